package org.lintel.plan;

/** Estimates how wide a text is set, without opening a font. */
public final class TextWidth {

    private static final int FIRST_IDEOGRAPHIC = 0x2E80;

    private TextWidth() {}

    /** As a multiple of the font's size. */
    public static double of(String text) {
        return text.codePoints().mapToDouble(TextWidth::of).sum();
    }

    /** Whether it takes a whole square, and a line may break after it. */
    public static boolean isIdeographic(int character) {
        return character >= FIRST_IDEOGRAPHIC;
    }

    private static double of(int character) {
        if (isIdeographic(character)) {
            return 1;
        } else if ("mwMW%@—".indexOf(character) >= 0) {
            return 0.93;
        } else if (" .,:;'|ijlI()·".indexOf(character) >= 0) {
            return 0.29;
        } else if ("frt-/²³°".indexOf(character) >= 0) {
            return 0.41;
        }
        return Character.isUpperCase(character) ? 0.7 : 0.6;
    }
}
