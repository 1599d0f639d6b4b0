package org.lintel.codes.california.lighting;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Frame;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.DaylitAreas;
import org.lintel.rules.kit.DaylitZone;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.Ratio;

/** The daylit areas and effective apertures of rooms (§101). */
final class Daylight {
    /** Windows and skylights are measured, switched and credited apart. */
    enum Through {
        WINDOWS("window", 0.1, 0.2, 0.4),
        SKYLIGHTS("skylight", 0.01, 0.01, 0.03);

        final String noun;
        final Ratio leastAperture;
        /** The middle column of Table 5-10 runs from this ratio of glazing to the next. */
        final Ratio mediumFrom;

        final Ratio mediumTo;

        Through(String noun, double leastAperture, double mediumFrom, double mediumTo) {
            this.noun = noun;
            this.leastAperture = Ratio.FRACTION.of(leastAperture);
            this.mediumFrom = Ratio.FRACTION.of(mediumFrom);
            this.mediumTo = Ratio.FRACTION.of(mediumTo);
        }
    }

    static final Input<Ratio> WELL_EFFICIENCY =
            Input.of("well-efficiency", "Efficiency of the light well (Figure 5-7)", Amounts.SHARE, Scope.SKYLIGHT);

    private static final Length DEPTH = Length.FEET.of(15);
    private static final Length SIDE = Length.FEET.of(2);
    private static final double DIRT_FACTOR = 0.85;

    private final Design design;
    private final DaylitAreas areas;

    Daylight(Design design, DaylitAreas areas) {
        this.design = design;
        this.areas = areas;
    }

    List<Surface> glazing(Space room, Through through) {
        return through == Through.WINDOWS ? areas.windows(room) : areas.skylights(room);
    }

    List<Through> sources(Space room) {
        return Stream.of(Through.values())
                .filter(through -> !glazing(room, through).isEmpty())
                .toList();
    }

    Value<Length> ceilingHeight(Space room) {
        return areas.ceilingHeight(room);
    }

    Value<DaylitZone> zone(Space room, Through through) {
        return through == Through.WINDOWS
                ? Value.of(areas.besideWindows(room, DEPTH, SIDE), Source.geometry())
                : ceilingHeight(room)
                        .flatMap(height -> Value.of(areas.underSkylights(room, height), Source.geometry()));
    }

    /** Of windows to the room's exterior wall from floor to ceiling, or of skylights to its gross roof. */
    Figure<Ratio> ratio(Space room, Through through) {
        boolean windows = through == Through.WINDOWS;
        List<Surface> gross = windows
                ? areas.exterior(room, SurfaceKind.WALL, SurfaceKind.WINDOW, SurfaceKind.DOOR)
                : areas.exterior(room, SurfaceKind.ROOF, SurfaceKind.SKYLIGHT);
        Area whole = gross.stream().map(Daylight::seenFromInside).reduce(Area.ZERO, Area::plus);
        Area glass = glazing(room, through).stream().map(this::glassArea).reduce(Area.ZERO, Area::plus);
        return Figure.exactly(through.noun + " area", glass, Source.geometry())
                .against(
                        Figure.exactly(
                                windows ? "exterior wall of the room, floor to ceiling" : "gross roof of the room",
                                whole,
                                Source.geometry()),
                        windows ? "window wall ratio" : "skylight to roof ratio",
                        "glazing ÷ gross area",
                        Area::over);
    }

    Figure<Ratio> transmittance(Space room, Through through) {
        return mean(
                "visible light transmittance",
                room,
                through,
                pane -> design.value(pane, Inputs.VT),
                pane -> Value.of(Amounts.WHOLE, Source.geometry()));
    }

    Figure<Ratio> aperture(Space room, Through through) {
        String name = "effective aperture of the " + through.noun + "s";
        if (through == Through.WINDOWS) {
            return transmittance(room, through).with(ratio(room, through), name, "VLT × ratio", Ratio::times);
        }
        Function<Surface, Value<Ratio>> well = pane -> design.value(pane, WELL_EFFICIENCY)
                .or(() -> Value.assumed(
                        Amounts.WHOLE, "A skylight's well loses no light unless well-efficiency is entered."));
        return mean("VLT × well efficiency", room, through, pane -> design.value(pane, Inputs.VT), well)
                .with(
                        ratio(room, through),
                        name,
                        "VLT × well efficiency × ratio × 0.85",
                        (light, ratio) -> light.times(ratio).times(DIRT_FACTOR));
    }

    /** Weighted by area. Mullions are window area, and take the values of the glass. */
    private Figure<Ratio> mean(
            String name,
            Space room,
            Through through,
            Function<Surface, Value<Ratio>> light,
            Function<Surface, Value<Ratio>> loss) {
        List<Surface> all = glazing(room, through);
        List<Surface> panes = all.stream()
                .filter(surface -> !(surface.getBoundary().getElement() instanceof Frame))
                .toList();
        Area whole = Area.ZERO;
        Area least = Area.ZERO;
        Area most = Area.ZERO;
        List<Value<Ratio>> values = new ArrayList<>();
        Set<String> sources = new LinkedHashSet<>();
        for (Surface pane : panes.isEmpty() ? all : panes) {
            Value<Ratio> passed = light.apply(pane);
            Value<Ratio> kept = loss.apply(pane);
            Area clear = glassArea(pane).times(kept.optional().orElseThrow());
            whole = whole.plus(glassArea(pane));
            least = least.plus(clear.times(passed.optional().orElse(Ratio.ZERO)));
            most = most.plus(clear.times(passed.optional().orElse(Amounts.WHOLE)));
            values.addAll(List.of(passed, kept));
            passed.known().ifPresent(known -> sources.add(known.source().detail()));
        }
        return Figure.among(
                        name,
                        List.of(least.over(whole), most.over(whole)),
                        Source.calculation(String.join("; ", sources)))
                .given(values);
    }

    private Area glassArea(Surface surface) {
        return surface.getKind() == SurfaceKind.DOOR
                ? surface.getArea()
                        .times(design.value(surface, Inputs.GLAZED_FRACTION)
                                .optional()
                                .orElseThrow())
                : surface.getArea();
    }

    /** Slab edges and the thickness of the walls at corners are outside the room. */
    private static Area seenFromInside(Surface surface) {
        if (surface.getKind() != SurfaceKind.WALL) {
            return surface.getArea();
        }
        return surface.getBoundary().isStrip()
                ? Area.ZERO
                : surface.getArea().times(surface.getBoundary().getOffsets().inside());
    }
}
