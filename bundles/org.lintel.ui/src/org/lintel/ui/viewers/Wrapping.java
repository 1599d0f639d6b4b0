package org.lintel.ui.viewers;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Control;
import org.lintel.ui.labels.Words;

/** Breaks a cell's text into lines that fit its column. */
final class Wrapping {
    /** Only there does a row grow with its text; elsewhere the tool tip has it in full. */
    private static final boolean POSSIBLE = "gtk".equals(SWT.getPlatform());

    private Wrapping() {}

    static String toFit(String text, int width, Control control) {
        String line = Words.oneLine(text);
        if (!POSSIBLE || width <= 0 || line.isEmpty()) {
            return line;
        }
        TextLayout layout = new TextLayout(control.getDisplay());
        try {
            layout.setFont(control.getFont());
            layout.setWidth(width);
            layout.setText(line);
            int[] starts = layout.getLineOffsets();
            return IntStream.range(1, starts.length)
                    .mapToObj(end -> line.substring(starts[end - 1], starts[end]))
                    .collect(Collectors.joining("\n"));
        } finally {
            layout.dispose();
        }
    }
}
