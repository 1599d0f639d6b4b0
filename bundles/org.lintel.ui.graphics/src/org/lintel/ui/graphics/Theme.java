package org.lintel.ui.graphics;

import org.eclipse.swt.graphics.Color;

/** The colours of a picture that depend on the workbench's theme, as 0xRRGGBB. */
public record Theme(int paper, int ink, int selection) {
    static final Theme LIGHT = new Theme(0xF7F9FB, 0x2A2F36, 0x0B63E5);
    static final Theme DARK = new Theme(0x23272C, 0xDDE2E8, 0x3D9BFF);

    public static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
    }
}
