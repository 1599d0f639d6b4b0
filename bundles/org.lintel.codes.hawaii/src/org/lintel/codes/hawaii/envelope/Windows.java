package org.lintel.codes.hawaii.envelope;

import static org.lintel.model.Verdict.FAIL;
import static org.lintel.model.Verdict.PASS;
import static org.lintel.model.Verdict.UNDETERMINED;
import static org.lintel.units.UnitSystem.INCH_POUND;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.BuildingClass;
import org.lintel.codes.hawaii.Coverage;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Orientation;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Angle;
import org.lintel.units.Area;
import org.lintel.units.Ratio;

/** The relative solar heat gain of the windows, averaged for north and for the rest (8.4(c)). */
final class Windows {
    private final Design design;
    private final Fabric fabric;
    private final GlazingScope scope;
    private final List<Surface> grossWall;
    private final Map<Surface, Glass.Pane> panes = new LinkedHashMap<>();

    private Windows(Design design, Fabric fabric, GlazingScope scope) {
        this.design = design;
        this.fabric = fabric;
        this.scope = scope;
        grossWall = scope.limited(fabric.grossWall());
        for (Surface surface : grossWall) {
            Area glazed = fabric.glazedArea(surface);
            if (glazed.base() > 0) {
                panes.put(surface, Glass.pane(design, surface, glazed));
            }
        }
    }

    static Windows of(Inspection check) {
        return check.shared(Windows.class, design -> new Windows(design, Fabric.of(check), GlazingScope.of(check)));
    }

    List<Glass.Pane> panes() {
        return List.copyOf(panes.values());
    }

    /** Empty while north is not known. */
    List<Facade> facades() {
        return design.setting(Settings.TRUE_NORTH).isKnown()
                ? Stream.of(true, false)
                        .flatMap(north -> facade(north).stream())
                        .toList()
                : List.of();
    }

    void heatGains(Inspection check) {
        each(check, Glass.Pane::rshg);
    }

    void projectionFactors(Inspection check) {
        each(check, Glass.Pane::projectionFactor);
    }

    void ratios(Inspection check) {
        eachFacade(
                check,
                (finding, facade) -> finding.states(facade.windowWallRatio())
                        .passes("The window-wall ratio is "
                                + facade.windowWallRatio().least().format(INCH_POUND) + "."));
    }

    void limits(Inspection check) {
        OneOf<BuildingClass> building = Coverage.of(check).buildingClass();
        eachFacade(check, (finding, facade) -> {
            if (facade.panes().isEmpty()) {
                finding.doesNotApply("There is no window.");
                return;
            }
            limit(finding, facade, RshgLimits.limit(design, building, facade));
            if (finding.verdict() == UNDETERMINED && !building.cases().contains(BuildingClass.LOW_RISE_RESIDENTIAL)) {
                RshgLimits.hint(facade, Facade.meanRshg(facade.panes())).ifPresent(finding::remarking);
            }
            RshgLimits.misnamed(design).ifPresent(finding::remarking);
            scope.qualify(finding, facade.grossWall());
        });
    }

    private static void limit(Draft finding, Facade facade, Figure<Ratio> limit) {
        Criterion<Ratio> whole = Facade.meanRshg(facade.panes()).atMost(limit);
        List<Glass.Pane> kept =
                whole.verdict() == PASS ? facade.panes() : facade.withoutSmallAreas(Figure::most, limit.least());
        finding.given(facade.windowWallRatio());
        if (kept.isEmpty()) {
            finding.passes("The glass is at most 2 % of the wall that it is in, and may be left out.");
            return;
        }
        Criterion<Ratio> reduced = Facade.meanRshg(kept).atMost(limit);
        finding.requires(reduced.verdict() == PASS ? reduced : whole)
                .remarking("The window-wall ratio is "
                        + facade.windowWallRatio().least().format(INCH_POUND) + ".");
        if (finding.verdict() == PASS && kept.size() < facade.panes().size()) {
            finding.remarking(
                    Facade.area(facade.panes()).minus(Facade.area(kept)).format(INCH_POUND)
                            + " of glass, at most 2 % of the wall, is left out.");
        } else if (finding.verdict() == UNDETERMINED && !limit.isExact()) {
            finding.remarking("The manual lacks the table of limits; enter its row from the code.");
        } else if (finding.verdict() == FAIL) {
            List<Glass.Pane> atBest = facade.withoutSmallAreas(Figure::least, limit.most());
            if (atBest.isEmpty() || Facade.meanRshg(atBest).atMost(limit).verdict() != FAIL) {
                finding.inDoubt("It may pass with small windows, up to 2 % of the wall, left out.");
            } else {
                finding.highlighting(facade.panes().stream()
                        .filter(pane -> pane.rshg().atMost(limit).verdict() == FAIL)
                        .map(pane -> pane.surface().getBoundary().getElement())
                        .distinct()
                        .toList());
            }
        }
    }

    private void each(Inspection check, Function<Glass.Pane, Figure<Ratio>> figure) {
        if (grossWall.isEmpty() && !fabric.grossWall().isEmpty()) {
            scope.exempt(check.finding());
        }
        ByElement.each(check, List.copyOf(panes.keySet()), window -> figure.apply(panes.get(window)), Draft::states);
    }

    private void eachFacade(Inspection check, BiConsumer<Draft, Facade> conclusion) {
        Value<Angle> north = design.setting(Settings.TRUE_NORTH);
        if (grossWall.isEmpty() && !fabric.grossWall().isEmpty()) {
            scope.exempt(check.finding());
        } else if (!north.isKnown() && !panes.isEmpty()) {
            check.finding()
                    .given(north)
                    .undetermined("True north is not known, and north windows are taken apart from the others.");
        }
        for (Facade facade : facades()) {
            Draft finding = check.finding()
                    .part(facade.key())
                    .about(facade.title())
                    .total()
                    .given(north);
            conclusion.accept(finding.listing(facade.windows()).restingOn(facade.grossWall()), facade);
        }
    }

    private Optional<Facade> facade(boolean north) {
        List<Surface> wall = grossWall.stream()
                .filter(surface -> Quarters.of(surface) == Orientation.NORTH == north)
                .toList();
        List<Glass.Pane> glass =
                wall.stream().map(panes::get).filter(Objects::nonNull).toList();
        Figure<Ratio> ratio = Figure.exactly("fenestration area", Facade.area(glass), Source.geometry())
                .given(fabric.doorGrounds(wall))
                .against(
                        Figure.exactly("gross wall area", Surfaces.area(wall), Source.geometry()),
                        "window-wall ratio",
                        "quotient",
                        Area::over);
        return wall.isEmpty() ? Optional.empty() : Optional.of(new Facade(north, wall, glass, ratio));
    }
}
