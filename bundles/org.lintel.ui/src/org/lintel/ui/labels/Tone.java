package org.lintel.ui.labels;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Control;
import org.lintel.model.Verdict;

/** Colours that stay readable on a light or a dark background. */
public enum Tone {
    FAIL(new RGB(0xb7, 0x1c, 0x1c), new RGB(0xff, 0x8a, 0x80)),
    UNDETERMINED(new RGB(0x85, 0x58, 0x00), new RGB(0xf2, 0xc1, 0x55)),
    PASS(new RGB(0x1e, 0x6b, 0x33), new RGB(0x81, 0xc9, 0x95)),
    NOTE(new RGB(0x24, 0x5a, 0x94), new RGB(0x8a, 0xb4, 0xf8)),
    QUIET(new RGB(0x62, 0x6a, 0x72), new RGB(0xa8, 0xb0, 0xb8));

    private static final double TINT = 0.16;

    private final RGB onLight;
    private final RGB onDark;

    Tone(RGB onLight, RGB onDark) {
        this.onLight = onLight;
        this.onDark = onDark;
    }

    public static Tone of(Verdict verdict) {
        return switch (verdict) {
            case FAIL -> FAIL;
            case UNDETERMINED -> UNDETERMINED;
            case PASS -> PASS;
            case NOT_APPLICABLE -> QUIET;
        };
    }

    public Color text(Control on) {
        float brightness = on.getBackground().getRGB().getHSB()[2];
        return new Color(brightness < 0.5 ? onDark : onLight);
    }

    /** The control's background with a little of this colour in it. */
    public Color tint(Control on) {
        Color ground = on.getBackground();

        return new Color(
                blend(ground.getRed(), onDark.red),
                blend(ground.getGreen(), onDark.green),
                blend(ground.getBlue(), onDark.blue));
    }

    private static int blend(int ground, int colour) {
        return (int) Math.round(ground + TINT * (colour - ground));
    }
}
