package org.lintel.codes.ashrae;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.advice.Lever;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.Components;
import org.lintel.rules.kit.OneOf;
import org.lintel.units.FFactor;
import org.lintel.units.Quantity;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

/** The prescriptive envelope of §5.5. A value equal to its limit passes. */
record EnvelopeChapter(Limits limits) implements Chapter {
    private static final Input<UValue> C_FACTOR = Input.of(
            "c-factor", "C-factor, without soil or air films", Amount.between(0.01, 50, UValue.SI), Scope.WALL);
    private static final Input<FFactor> F_FACTOR =
            Input.of("f-factor", "F-factor of the slab's edge", Amount.between(0.01, 10, FFactor.SI), Scope.FLOOR);
    private static final CompliancePath PRESCRIPTIVE = CompliancePath.of("prescriptive", BuildingSystem.ENVELOPE);
    private static final RValue AIR_FILMS = RValue.INCH_POUND.of(0.85);
    private static final Ratio WHOLE = Ratio.FRACTION.of(1);

    /** A rule on each surface of one sort. */
    private record Requirement(
            String name,
            String clause,
            String title,
            Function<Parts, List<Surface>> surfaces,
            BiFunction<Design, Surface, Optional<Components.Single>> demand) {
        Rule rule() {
            return EnvelopeChapter.rule(name, clause, title, check -> {
                Map<Surface, Components.Single> demands = demands(check.design());
                Components.check(check, List.copyOf(demands.keySet()), demands::get);
            });
        }

        Map<Surface, Components.Single> demands(Design design) {
            Map<Surface, Components.Single> demands = new LinkedHashMap<>();
            surfaces.apply(new Parts(design))
                    .forEach(surface -> demand.apply(design, surface).ifPresent(asked -> demands.put(surface, asked)));
            return demands;
        }
    }

    @Override
    public List<Input<?>> declared() {
        return List.of(
                Limits.CLIMATE_ZONE, Category.INPUT, Classes.ROOF, Classes.DOOR, Classes.SLAB, C_FACTOR, F_FACTOR);
    }

    @Override
    public List<Lever<?>> levers() {
        return List.of(
                Lever.to(C_FACTOR, Scope.WALL, UValue.SI.of(0.15)),
                Lever.to(F_FACTOR, Scope.FLOOR, FFactor.INCH_POUND.of(0.3)));
    }

    @Override
    public List<CompliancePath> paths() {
        return List.of(PRESCRIPTIVE);
    }

    @Override
    public List<Rule> rules() {
        return Stream.concat(
                        requirements().stream().map(Requirement::rule),
                        Stream.of(
                                rule("window-area", "§5.5.4.2.1", "Window area", GlazedAreas.WINDOWS::check),
                                rule("skylight-area", "§5.5.4.2.2", "Skylight area", GlazedAreas.SKYLIGHTS::check)))
                .toList();
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        List<Worksheet.Section> sections = new ArrayList<>(List.of(GlazedAreas.section(check.design())));
        for (Requirement requirement : requirements()) {
            Map<Surface, Components.Single> demands = requirement.demands(check.design());
            if (!demands.isEmpty()) {
                sections.add(Schedule.of(requirement.title() + ", " + requirement.clause(), demands));
            }
        }
        return List.of(new Worksheet("ENV", "Prescriptive envelope", BuildingSystem.ENVELOPE, sections));
    }

    private List<Requirement> requirements() {
        return List.of(
                greatestU("roof-u", "§5.5.3.1", "Roof U-factor", SurfaceKind.ROOF, Classes::ofRoof),
                greatestU("wall-u", "§5.5.3.2", "Wall U-factor", SurfaceKind.WALL, Classes::ofWall),
                new Requirement(
                        "below-grade-c",
                        "§5.5.3.3",
                        "Below-grade wall C-factor",
                        Parts::belowGradeWalls,
                        this::belowGradeC),
                greatestU("floor-u", "§5.5.3.4", "Floor U-factor", SurfaceKind.FLOOR, Classes::ofFloor),
                new Requirement("slab-f", "§5.5.3.5", "Slab-on-grade F-factor", Parts::slabs, this::slabF),
                greatestU("door-u", "§5.5.3.6", "Opaque door U-factor", SurfaceKind.DOOR, Classes::ofDoor),
                greatestU("window-u", "§5.5.4.3", "Window U-factor", SurfaceKind.WINDOW, Classes::ofWindow),
                greatestShgc("window-shgc", "§5.5.4.4.1", "Window SHGC", SurfaceKind.WINDOW, Classes::ofWindow),
                new Requirement(
                        "window-vt",
                        "§5.5.4.6",
                        "Window VT over SHGC",
                        parts -> parts.aboveGround(SurfaceKind.WINDOW),
                        this::lightToHeat),
                greatestU(
                        "skylight-u",
                        "§5.5.4.3",
                        "Skylight U-factor",
                        SurfaceKind.SKYLIGHT,
                        (design, any) -> OneOf.just("skylight")),
                greatestShgc(
                        "skylight-shgc",
                        "§5.5.4.4.2",
                        "Skylight SHGC",
                        SurfaceKind.SKYLIGHT,
                        (design, any) -> OneOf.just("skylight")));
    }

    private Requirement greatestU(
            String name,
            String clause,
            String title,
            SurfaceKind kind,
            BiFunction<Design, Surface, OneOf<String>> classes) {
        return new Requirement(
                name,
                clause,
                title,
                parts -> parts.aboveGround(kind),
                (design, surface) -> atMost(
                        Figure.of("U", design.value(surface, Inputs.U_VALUE), UValue.DIMENSION),
                        limits.of(
                                design,
                                surface,
                                classes.apply(design, surface),
                                "U",
                                UValue.INCH_POUND,
                                UValue.SI.of(0))));
    }

    private Requirement greatestShgc(
            String name,
            String clause,
            String title,
            SurfaceKind kind,
            BiFunction<Design, Surface, OneOf<String>> classes) {
        return new Requirement(
                name,
                clause,
                title,
                parts -> parts.aboveGround(kind),
                (design, surface) -> atMost(
                        shgc(design, surface),
                        limits.of(design, surface, classes.apply(design, surface), "SHGC", Ratio.FRACTION, WHOLE)));
    }

    /** Taking both air films out of a U-value gives the highest C-factor that it can stand for. */
    private Optional<Components.Single> belowGradeC(Design design, Surface wall) {
        Value<UValue> entered = design.value(wall, C_FACTOR);
        Value<UValue> u = design.value(wall, Inputs.U_VALUE);
        Figure<UValue> c = Figure.of("C", entered, UValue.DIMENSION);
        if (!entered.isKnown()
                && u.optional()
                        .filter(known -> !known.resistance().isAtMost(AIR_FILMS))
                        .isPresent()) {
            c = Figure.of("U", u, UValue.DIMENSION)
                    .map(
                            "C",
                            "U without air films of R-0.85",
                            known -> known.resistance().minus(AIR_FILMS).transmittance())
                    .assuming("The U-value of a wall below grade counts no soil, unless c-factor is entered.");
        }
        return atMost(
                c, limits.of(design, wall, OneOf.just("below-grade wall"), "C", UValue.INCH_POUND, UValue.SI.of(0)));
    }

    private Optional<Components.Single> slabF(Design design, Surface slab) {
        return atMost(
                Figure.of("F", design.value(slab, F_FACTOR), FFactor.DIMENSION),
                limits.of(design, slab, Classes.ofSlab(design, slab), "F", FFactor.INCH_POUND, FFactor.ZERO));
    }

    private Optional<Components.Single> lightToHeat(Design design, Surface window) {
        Figure<Ratio> ratio = Figure.within("VT", design.value(window, Inputs.VT), Ratio.ZERO, WHOLE)
                .against(shgc(design, window), "VT/SHGC", "VT ÷ SHGC", Ratio::over);
        Limits.Limit<Ratio> limit =
                limits.of(design, window, Classes.ofWindow(design, window), "VT/SHGC", Ratio.FRACTION, Ratio.ZERO);
        return demand(limit, ratio.atLeast(limit.figure()));
    }

    private static Figure<Ratio> shgc(Design design, Surface glass) {
        return Figure.of("SHGC", design.value(glass, Inputs.SHGC), Ratio.DIMENSION);
    }

    private static <Q extends Quantity<Q>> Optional<Components.Single> atMost(Figure<Q> actual, Limits.Limit<Q> limit) {
        return demand(limit, actual.atMost(limit.figure()));
    }

    private static Optional<Components.Single> demand(Limits.Limit<?> limit, Criterion<?> criterion) {
        return limit.isSet() ? Optional.of(new Components.Single(limit.name(), criterion)) : Optional.empty();
    }

    private static Rule rule(String name, String clause, String title, Consumer<Inspection> test) {
        return Rule.computed("ashrae.env." + name, clause, title, BuildingSystem.ENVELOPE, test)
                .on(PRESCRIPTIVE);
    }
}
