package org.lintel.ui.setup;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A text field. A bare number is in the unit shown beside it; any other unit can be typed. */
final class TextEditor implements Editor {
    private final Composite row;
    private final Text text;
    private final String unit;

    TextEditor(Composite parent, String value, String unit, Runnable changed) {
        this.unit = unit;
        row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        text = new Text(row, SWT.BORDER);
        text.setText(value);
        text.addListener(SWT.Modify, event -> changed.run());
        GridDataFactory.swtDefaults()
                .hint(new PixelConverter(text).convertWidthInCharsToPixels(16), SWT.DEFAULT)
                .applyTo(text);
        new Label(row, SWT.NONE).setText(unit);
    }

    @Override
    public String value() {
        String typed = text.getText().strip();
        return typed.matches("[-+−]?[\\d.,]+([eE][-+]?\\d+)?") ? (typed + " " + unit).strip() : typed;
    }

    @Override
    public Control control() {
        return row;
    }
}
