package org.lintel.rules.kit;

import java.util.List;
import org.lintel.design.Design;
import org.lintel.model.Frame;
import org.lintel.model.Surface;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.units.Area;
import org.lintel.units.Ratio;

/** The area through which air passes when a window, a skylight or a door is open. */
public final class FreeArea {
    private FreeArea() {}

    /** A door or a skylight counts only once it is said to open, since most cannot be left open. */
    public static boolean mayOpen(Design design, Surface surface) {
        return switch (surface.getKind()) {
            case WINDOW -> !(surface.getBoundary().getElement() instanceof Frame);
            case SKYLIGHT -> !(surface.getBoundary().getElement() instanceof Frame) && isSaidToOpen(design, surface);
            case DOOR -> design.value(surface, Inputs.OPENABLE_FRACTION).isKnown();
            case WALL, ROOF, FLOOR -> false;
        };
    }

    private static boolean isSaidToOpen(Design design, Surface skylight) {
        return design.value(skylight, Inputs.OPENABLE_FRACTION).isKnown()
                || design.value(skylight, Inputs.OPERABLE).optional().orElse(false);
    }

    /** The openable fraction, which is 0 for a window that is fixed. */
    public static Value<Ratio> share(Design design, Surface opening) {
        Value<Ratio> fraction = design.value(opening, Inputs.OPENABLE_FRACTION);
        Value<Boolean> operable = design.value(opening, Inputs.OPERABLE);
        boolean fixed = !operable.optional().orElse(true) && (operable.isEntered() || !fraction.isEntered());
        return fixed ? operable.map(no -> Ratio.ZERO) : fraction;
    }

    /** @param surfaces the parts of one opening */
    public static Figure<Area> of(Design design, List<Surface> surfaces) {
        String name = Rooms.name(surfaces.get(0).getBoundary().getElement());
        Value<Ratio> stated = share(design, surfaces.get(0));
        String label = "openable fraction of " + name;
        Figure<Ratio> share = stated.isKnown()
                ? Figure.of(label, stated, Ratio.DIMENSION)
                : Figure.among(label, List.of(Ratio.ZERO, Ratio.FRACTION.of(1)), Source.calculation("not given"))
                        .given(stated);
        return Figure.exactly("area of " + name, Surfaces.area(surfaces), Source.geometry())
                .with(share, "free area of " + name, "area × openable fraction", Area::times);
    }
}
