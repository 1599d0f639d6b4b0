package org.lintel.codes.ashrae;

import java.util.List;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Source;
import org.lintel.rules.Cell;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Area;
import org.lintel.units.Numbers;
import org.lintel.units.Ratio;

/** The share of the walls that may be window, and of the roofs that may be skylight. Semiheated rooms count apart. */
enum GlazedAreas {
    WINDOWS("window area", "gross above-grade wall area", 40, SurfaceKind.WINDOW, SurfaceKind.WALL, SurfaceKind.DOOR),
    SKYLIGHTS("skylight area", "gross roof area", 3, SurfaceKind.SKYLIGHT, SurfaceKind.ROOF);

    private final String glazedName;
    private final String grossName;
    private final int percent;
    private final SurfaceKind[] gross;

    /** @param gross the kinds that make up the gross area, the glazed one first */
    GlazedAreas(String glazedName, String grossName, int percent, SurfaceKind... gross) {
        this.glazedName = glazedName;
        this.grossName = grossName;
        this.percent = percent;
        this.gross = gross;
    }

    static Worksheet.Section section(Design design) {
        Parts parts = new Parts(design);
        Worksheet.Section section = new Worksheet.Section(
                "Glazed areas, §5.5.4.2", "Glazing", "Gross area", "Proposed", "Allowed", "Result");
        for (GlazedAreas limit : values()) {
            for (boolean semiheated : limit.groups(parts)) {
                Criterion<Area> criterion = limit.criterion(parts, semiheated);
                section.row(
                        Cell.of(limit.glazedName + (semiheated ? ", semiheated" : "")),
                        Cell.of(Surfaces.area(parts.exterior(semiheated, limit.gross))),
                        Cell.of(criterion.actual()),
                        Cell.of(criterion.limit()),
                        Cell.of(criterion.verdict()));
            }
        }
        return section;
    }

    void check(Inspection check) {
        Parts parts = new Parts(check.design());
        for (boolean semiheated : groups(parts)) {
            List<Surface> all = parts.exterior(semiheated, gross);
            Criterion<Area> criterion = criterion(parts, semiheated);
            Ratio share = criterion.actual().least().over(Surfaces.area(all));
            (semiheated ? check.finding().part("semiheated").about("Semiheated rooms") : check.finding())
                    .total()
                    .listing(Surfaces.elements(parts.exterior(semiheated, gross[0])))
                    .restingOn(all)
                    .requires(criterion)
                    .remarking("It is " + Numbers.format(share.in(Ratio.PERCENT)) + " % of the " + grossName + ".");
        }
    }

    private List<Boolean> groups(Parts parts) {
        return Stream.of(false, true)
                .filter(semiheated -> !parts.exterior(semiheated, gross).isEmpty())
                .toList();
    }

    private Criterion<Area> criterion(Parts parts, boolean semiheated) {
        Figure<Area> allowed = Figure.exactly(
                        grossName, Surfaces.area(parts.exterior(semiheated, gross)), Source.geometry())
                .map(
                        "allowed " + glazedName,
                        percent + " % of the " + grossName,
                        area -> area.times(Ratio.PERCENT.of(percent)));
        return Figure.exactly(glazedName, Surfaces.area(parts.exterior(semiheated, gross[0])), Source.geometry())
                .given(this == WINDOWS ? parts.assumedOfDoors() : List.of())
                .atMost(allowed);
    }
}
