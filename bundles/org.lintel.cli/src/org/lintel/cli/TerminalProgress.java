package org.lintel.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import org.lintel.importer.Progress;
import org.lintel.reports.Page;

/** One line on a terminal, which a quick run never shows and every run leaves clean. */
final class TerminalProgress implements Progress, AutoCloseable {
    /** Java cannot tell whether standard error is a terminal, so the start script does. */
    private static final String PROPERTY = "lintel.terminal";

    private static final long QUIET_MILLISECONDS = 1000;
    private static final long REDRAW_MILLISECONDS = 200;
    /** A line that wraps cannot be drawn over. */
    private static final int COLUMNS = 70;

    private final PrintWriter terminal;
    private Timer timer;
    private String line = "";
    private String shown = "";

    TerminalProgress(PrintWriter terminal) {
        this.terminal = terminal;
    }

    @SuppressWarnings("resource") // The writers belong to the process.
    static TerminalProgress start(PrintWriter err) {
        Console console = System.getProperty("os.name").startsWith("Windows") ? System.console() : null;
        TerminalProgress progress = new TerminalProgress(console == null ? err : console.writer());
        if (console != null || Boolean.getBoolean(PROPERTY)) {
            progress.timer = new Timer("Progress", true);
            progress.timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            progress.draw();
                        }
                    },
                    QUIET_MILLISECONDS,
                    REDRAW_MILLISECONDS);
        }
        return progress;
    }

    @Override
    public synchronized void step(String text, double fraction) {
        line = (int) (100 * fraction) + " % " + text;
    }

    @Override
    public boolean isCancelled() {
        return false;
    }

    synchronized void draw() {
        String next = Page.printable(line);
        while (columns(next) > COLUMNS) {
            next = next.substring(0, next.offsetByCodePoints(next.length(), -1));
        }
        if (!next.equals(shown)) {
            terminal.print("\r" + " ".repeat(columns(shown)) + "\r" + next);
            terminal.flush();
            shown = next;
        }
    }

    /** At most: Chinese characters take two. */
    private static int columns(String text) {
        return text.codePoints().map(point -> point < 0x1100 ? 1 : 2).sum();
    }

    @Override
    public synchronized void close() {
        if (timer != null) {
            timer.cancel();
        }
        line = "";
        if (!shown.isEmpty()) {
            draw();
        }
    }
}
