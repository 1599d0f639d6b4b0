package org.lintel.model.values;

import org.lintel.model.Measure;
import org.lintel.units.Ratio;

/** A boundary's area on the centre lines and on the inside faces, as shares of its area on the outside faces. */
public record Offsets(Ratio centreLine, Ratio inside) {
    public static final Offsets NONE = new Offsets(new Ratio(1), new Ratio(1));

    public Ratio share(Measure measure) {
        return switch (measure) {
            case OUTSIDE -> new Ratio(1);
            case CENTRE_LINE -> centreLine;
            case INSIDE -> inside;
        };
    }
}
