package org.lintel.plan;

import org.lintel.model.Door;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.model.Panel;
import org.lintel.model.Verdict;

/**
 * What an element is painted with. Failing and undetermined have a pattern too, for those who cannot tell the colours.
 *
 * @param colour as 0xRRGGBB
 */
public record Fill(int colour, Pattern pattern) {
    public enum Pattern {
        PLAIN,
        STRIPES,
        DOTS
    }

    public static final Fill SOLID = plain(0xE4E1DA);
    private static final Fill GLASS = plain(0xB4D0E4);
    private static final Fill DOOR = plain(0xD2C3AC);

    public static Fill plain(int colour) {
        return new Fill(colour, Pattern.PLAIN);
    }

    public static Fill of(Verdict verdict) {
        return switch (verdict) {
            case FAIL -> new Fill(0xE5392E, Pattern.STRIPES);
            case UNDETERMINED -> new Fill(0xF2C155, Pattern.DOTS);
            case PASS -> plain(0x8CC79A);
            case NOT_APPLICABLE -> SOLID;
        };
    }

    /** Windows and doors are paler than a wall of the same verdict, unless they fail. */
    public static Fill of(Element element, Verdict verdict) {
        return verdict == Verdict.FAIL || material(element).equals(SOLID)
                ? of(verdict)
                : of(verdict).towards(0xFFFFFF, 0.5);
    }

    /** For an element without a verdict. */
    public static Fill material(Element element) {
        if (element instanceof Door) {
            return DOOR;
        }
        return element instanceof Filling || element instanceof Panel ? GLASS : SOLID;
    }

    /** @param share of the other colour, from 0 to 1 */
    public Fill towards(int other, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |=
                    (int) Math.round((colour >> shift & 0xFF) * (1 - share) + (other >> shift & 0xFF) * share) << shift;
        }
        return new Fill(mixed, pattern);
    }
}
