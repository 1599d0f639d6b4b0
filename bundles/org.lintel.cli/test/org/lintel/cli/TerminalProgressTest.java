package org.lintel.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class TerminalProgressTest {
    private final StringWriter terminal = new StringWriter();

    private String shown(String text, int draws) {
        try (TerminalProgress progress = new TerminalProgress(new PrintWriter(terminal))) {
            progress.step(text, 0.25);
            for (int i = 0; i < draws; i++) {
                progress.draw();
            }
        }
        return terminal.toString();
    }

    @Test
    void aQuickRunShowsNothing() {
        assertEquals("", shown("Reading", 0));
    }

    @Test
    void drawsALineOnceAndWipesIt() {
        assertEquals("\r\r25 % Reading\r" + " ".repeat(12) + "\r", shown("Reading", 2));
    }

    @Test
    void aLongNameDoesNotWrap() {
        assertEquals("25 % " + "樓".repeat(32), shown("樓".repeat(60), 1).split("\r")[2]);
    }
}
