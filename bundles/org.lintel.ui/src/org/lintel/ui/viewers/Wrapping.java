package org.lintel.ui.viewers;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Control;
import org.lintel.ui.labels.Words;

/** Breaks cells' texts into lines that fit their columns. */
final class Wrapping {
    private record Request(String text, int width) {}

    /** Only there does a row grow with its text; elsewhere the tool tip has it in full. */
    private static final boolean POSSIBLE = "gtk".equals(SWT.getPlatform());
    /** Exporters join the words of a name with these. */
    private static final Pattern JOINT = Pattern.compile("(?<=[:_])(?=\\S)|(?<=\\p{L}\\.)(?=\\p{L})");

    private static final String MAY_BREAK = "\u200b";
    private static final int MOST_REMEMBERED = 10_000;

    private final Control control;
    /** Measuring is slow, and most texts are the same after a check. */
    private final Map<Request, String> remembered = new HashMap<>();

    Wrapping(Control control) {
        this.control = control;
    }

    String toFit(String text, int width) {
        String line = Words.oneLine(text);
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        return !POSSIBLE || width <= 0 || line.isEmpty()
                ? line
                : remembered.computeIfAbsent(new Request(line, width), this::broken);
    }

    private String broken(Request request) {
        String text = JOINT.matcher(request.text()).replaceAll(MAY_BREAK);
        TextLayout layout = new TextLayout(control.getDisplay());
        try {
            layout.setFont(control.getFont());
            layout.setWidth(request.width());
            layout.setText(text);
            int[] starts = layout.getLineOffsets();
            return IntStream.range(1, starts.length)
                    .mapToObj(
                            end -> text.substring(starts[end - 1], starts[end]).replace(MAY_BREAK, ""))
                    .collect(Collectors.joining("\n"));
        } finally {
            layout.dispose();
        }
    }
}
