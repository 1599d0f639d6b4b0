package org.lintel.codes.taiwan.building;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lintel.codes.taiwan.climate.Aspect;
import org.lintel.design.Design;
import org.lintel.model.Facing;
import org.lintel.model.Surface;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Inspection;
import org.lintel.units.Angle;
import org.lintel.units.Ratio;

/** The envelope of clause 3.2.1: all that faces outdoor air, whether or not the room behind is conditioned. */
public final class Skin {
    /** Ki where none is entered, which the text allows. */
    public static final Value<Ratio> UNSHADED = Value.assumed(
            Ratio.FRACTION.of(1), "No external shading is credited: Ki 外遮陽係數 is 1.0 unless shading-factor is entered.");

    private static final Angle STEEPEST_ROOF = Angle.DEGREES.of(80);
    private static final Ratio HALF = Ratio.PERCENT.of(50);
    private static final Ratio WHOLE = Ratio.FRACTION.of(1);

    private final Design design;
    private final Uses uses;
    private final List<Part> parts = new ArrayList<>();
    private final Set<String> assumptions = new LinkedHashSet<>();

    private Skin(Design design) {
        this.design = design;
        List<Surface> exposed = Stream.concat(design.surfaces().stream(), design.unconditionedShell().stream())
                .filter(surface -> surface.getFacing() == Facing.OUTDOORS)
                .toList();
        uses = new Uses(design, exposed);
        exposed.forEach(this::add);
    }

    public static Skin of(Inspection check) {
        return check.shared(Skin.class, Skin::new);
    }

    public Uses uses() {
        return uses;
    }

    public List<Part> parts(Predicate<Part> wanted) {
        return parts.stream().filter(wanted).toList();
    }

    /** The façade of clause 3.2.7, which leaves out roof projections. */
    public List<Part> facade(Predicate<Room> wanted) {
        return parts(part -> part.role().isUpright()
                && wanted.test(part.room())
                && !uses.projection(part.room()).value());
    }

    /** What the division of the façade into wall and window rests on. */
    public Value<Boolean> assumed() {
        Set<String> all = new LinkedHashSet<>(assumptions);
        uses.rooms().forEach(room -> all.addAll(uses.projection(room).assumptions()));
        return new Value.Known<>(true, Source.geometry(), List.copyOf(all));
    }

    private void add(Surface surface) {
        boolean overhead = !surface.getTilt().isAtLeast(STEEPEST_ROOF);
        Role glass = overhead ? Role.SKYLIGHT : Role.WINDOW;
        switch (surface.getKind()) {
            case WINDOW, SKYLIGHT -> add(surface, glass, WHOLE);
            case WALL, ROOF -> add(surface, overhead ? Role.ROOF : Role.WALL, WHOLE);
            case FLOOR -> add(surface, Role.FLOOR, WHOLE);
            case DOOR -> {
                Ratio glazed = glazedShare(surface);
                add(surface, glass, glazed);
                add(surface, overhead ? Role.ROOF : Role.DOOR, WHOLE.minus(glazed));
            }
        }
    }

    /** A door that is mostly glass counts whole, with its frame. */
    private Ratio glazedShare(Surface door) {
        Value<Ratio> share = design.value(door, Inputs.GLAZED_FRACTION);
        assumptions.addAll(
                share.isKnown()
                        ? share.assumptions()
                        : List.of("A door whose glazed-fraction is not known is opaque."));
        Ratio glazed = share.optional().orElse(Ratio.ZERO);
        return glazed.isAtMost(HALF) ? glazed : WHOLE;
    }

    private void add(Surface surface, Role role, Ratio share) {
        if (share.base() <= 0) {
            return;
        }
        Value<Ratio> none = Value.of(Ratio.ZERO, Source.geometry());
        Value<Ratio> shading =
                role.isGlazed() ? design.value(surface, Inputs.SHADING_FACTOR).or(() -> UNSHADED) : none;
        parts.add(new Part(
                surface,
                role,
                surface.getArea().times(share),
                uses.room(surface.getRoom()),
                Aspect.of(surface.getAzimuth(), surface.getTilt()),
                design.value(surface, Inputs.U_VALUE),
                role.isGlazed() ? design.value(surface, Inputs.SHGC) : none,
                shading,
                role.isGlazed()
                        ? design.value(surface, TaiwanInputs.SITE_SHADING_FACTOR)
                                .or(() -> shading)
                        : none,
                role == Role.FLOOR
                        || design.value(surface, TaiwanInputs.PERMANENT_SHADE)
                                .optional()
                                .orElse(false)));
    }
}
