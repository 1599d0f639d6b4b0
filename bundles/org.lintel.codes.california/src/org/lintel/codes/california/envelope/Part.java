package org.lintel.codes.california.envelope;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Source;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.TypeNames;
import org.lintel.units.Area;
import org.lintel.units.Conductance;
import org.lintel.units.Factor;
import org.lintel.units.HeatFlow;
import org.lintel.units.HeatFlux;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;
import org.lintel.units.TemperatureDifference;
import org.lintel.units.UValue;
import org.lintel.units.UnitSystem;

/**
 * A row of the overall method: an assembly as proposed, and as it is in the building that it is compared with.
 *
 * @param weighting zero for what the equations give no solar gain
 */
record Part(
        String name,
        List<Surface> surfaces,
        SurfaceKind role,
        Figure<TemperatureDifference> temperatureFactor,
        Figure<Factor> weighting,
        Side proposed,
        Side reference) {
    /** @param solar the RSHG of a window, the SHGC of a skylight or the absorptance of a roof */
    record Side(Area area, Figure<UValue> u, Figure<Ratio> solar) {
        static final Figure<Ratio> NO_SUN = Figure.exactly("solar gain", Ratio.ZERO, Source.calculation("none"));
        static final Side ABSENT =
                new Side(Area.ZERO, Figure.exactly("U", UValue.ZERO, Source.calculation("none")), NO_SUN);

        private static Side merged(List<Side> sides, String name) {
            return new Side(
                    sides.stream().map(Side::area).reduce(Area.ZERO, Area::plus),
                    of(name, Figures.merged(sides.stream().map(Side::u).toList())),
                    of(name, Figures.merged(sides.stream().map(Side::solar).toList())));
        }

        private static <Q extends Quantity<Q>> Figure<Q> of(String part, Figure<Q> figure) {
            return figure.named(part + ", " + figure.name());
        }
    }

    private static final Figure<Factor> UNWEIGHTED =
            Figure.exactly("weighting factor", Factor.ZERO, Source.calculation("no solar gain"));

    static Part of(Proposal proposal, Surface surface, SurfaceKind role, Side proposed, Side reference) {
        GainFactors factors = proposal.gainFactors();
        OneOf<ConstructionClass.Mass> mass = SurfaceKinds.isGlazed(role)
                ? OneOf.just(ConstructionClass.Mass.LIGHT)
                : proposal.classes().forTemperatureFactor(surface);
        Figure<TemperatureDifference> temperature = Figures.across(
                mass,
                each -> Figure.of(
                        "temperature factor", factors.temperatureFactor(each), TemperatureDifference.DIMENSION));
        OneOf<String> aspect =
                role == SurfaceKind.WINDOW ? proposal.facing(surface).map(Choice::word) : OneOf.just(Choice.word(role));
        boolean sunlit = proposed.solar() != Side.NO_SUN || reference.solar() != Side.NO_SUN;
        Figure<Factor> weighting = sunlit
                ? Figures.across(
                        aspect,
                        way -> Figures.across(
                                proposal.isDwelt(surface),
                                dwelt -> Figure.of(
                                        "weighting factor", factors.weightingFactor(way, dwelt), Factor.DIMENSION)))
                : UNWEIGHTED;
        String name = (role == SurfaceKind.WINDOW && aspect.cases().size() == 1
                        ? aspect.cases().get(0) + " "
                        : "")
                + Choice.word(role)
                + (role == proposal.whole().role(surface) ? " " : " in place of ")
                + "'" + TypeNames.of(surface) + "'";
        return new Part(name, List.of(surface), role, temperature, weighting, proposed, reference);
    }

    /** One row for all surfaces of a type that have the same values. */
    static List<Part> gathered(List<Part> parts) {
        Map<List<?>, List<Part>> alike = new LinkedHashMap<>();
        parts.forEach(part ->
                alike.computeIfAbsent(part.key(), key -> new ArrayList<>()).add(part));
        return alike.values().stream()
                .map(Part::merged)
                .sorted(Comparator.comparing(Part::role).thenComparing(Part::name))
                .toList();
    }

    boolean isSunlit() {
        return weighting.most().base() > 0;
    }

    Figure<Conductance> heatLoss(Side side) {
        return side.u()
                .map(
                        name + ", UA",
                        side.area().format(UnitSystem.INCH_POUND) + " × U",
                        u -> Conductance.of(side.area(), u));
    }

    Figure<HeatFlow> conductionGain(Side side) {
        return heatLoss(side)
                .with(temperatureFactor, name + ", conduction", "UA × temperature factor", Conductance::across);
    }

    /** The equation for a roof takes its U-value in inch-pound units as a plain number. */
    Figure<HeatFlow> solarGain(Side side, Figure<HeatFlux> solarFactor) {
        Figure<Ratio> admitted = role == SurfaceKind.ROOF
                ? side.solar()
                        .with(
                                side.u(),
                                name + ", U × absorptance",
                                "product",
                                (share, u) -> share.times(u.in(UValue.INCH_POUND)))
                : side.solar();
        return solarFactor
                .with(
                        weighting,
                        name + ", weighted solar factor",
                        "product",
                        (flux, weight) -> flux.times(weight.base()))
                .with(
                        admitted,
                        name + ", radiation",
                        side.area().format(UnitSystem.INCH_POUND) + " × weighted solar factor × share admitted",
                        (flux, share) -> flux.times(side.area()).times(share));
    }

    private List<?> key() {
        List<Double> amounts = new ArrayList<>();
        for (Figure<?> figure :
                List.of(temperatureFactor, weighting, proposed.u, proposed.solar, reference.u, reference.solar)) {
            amounts.add(figure.least().base());
            amounts.add(figure.most().base());
        }
        return List.of(name, amounts);
    }

    private static Part merged(List<Part> parts) {
        Part first = parts.get(0);
        return new Part(
                first.name,
                parts.stream().flatMap(part -> part.surfaces.stream()).toList(),
                first.role,
                Figures.merged(parts.stream().map(Part::temperatureFactor).toList()),
                Figures.merged(parts.stream().map(Part::weighting).toList()),
                Side.merged(parts.stream().map(Part::proposed).toList(), first.name),
                Side.merged(parts.stream().map(Part::reference).toList(), first.name));
    }
}
