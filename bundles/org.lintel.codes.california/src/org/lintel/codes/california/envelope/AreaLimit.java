package org.lintel.codes.california.envelope;

import java.util.List;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.Verdict;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Area;
import org.lintel.units.Factor;
import org.lintel.units.Length;
import org.lintel.units.Numbers;
import org.lintel.units.Ratio;
import org.lintel.units.UnitSystem;

/**
 * The glazing of some walls or roofs, against the area that it may have.
 *
 * @param length the display perimeter of walls, or the height of an atrium under roofs
 */
record AreaLimit(
        List<Surface> surfaces,
        List<Surface> glazing,
        Figure<Area> gross,
        Figure<Length> length,
        Figure<Area> glazed,
        Figure<Area> allowed) {
    private static final Ratio WALL_SHARE = Ratio.PERCENT.of(40);
    private static final Length DISPLAY_HEIGHT = Length.FEET.of(6);
    private static final Ratio ROOF_SHARE = Ratio.PERCENT.of(5);
    private static final Ratio ROOF_SHARE_WITH_ATRIUM = Ratio.PERCENT.of(10);
    private static final Length TALL_ATRIUM = Length.FEET.of(55);

    static Value<Length> displayPerimeter(Design design) {
        return design.setting(Settings.DISPLAY_PERIMETER)
                .or(() -> Value.assumed(Length.ZERO, "There is no display perimeter unless entered."));
    }

    /**
     * Windows may cover 40 % of the gross wall, or a 6 ft band along the display perimeter if that is more.
     *
     * @param side such as {@code "west "}; empty for all the walls
     */
    static AreaLimit ofWindows(Exterior walls, Value<Length> displayPerimeter, String side) {
        List<Surface> surfaces = walls.grossWall();
        Figure<Area> gross =
                Figure.exactly("gross " + side + "exterior wall area", Surfaces.area(surfaces), Source.geometry());
        Figure<Length> perimeter = Figure.of(side + "display perimeter", displayPerimeter, Length.DIMENSION);
        Figure<Area> allowed = gross.with(
                perimeter,
                "allowed " + side + "window area",
                "the greater of 40 % of the gross wall and 6 ft × the display perimeter",
                (wall, display) -> wall.times(WALL_SHARE).max(display.times(DISPLAY_HEIGHT)));
        return new AreaLimit(
                surfaces, walls.windows(), gross, perimeter, walls.windowArea(side + "window area"), allowed);
    }

    /** Skylights may cover 5 % of the gross roof, or 10 % in a building with an atrium over 55 ft high. */
    static AreaLimit ofSkylights(Design design, Exterior roofs) {
        List<Surface> surfaces = roofs.grossRoof();
        Figure<Area> gross = Figure.exactly("gross exterior roof area", Surfaces.area(surfaces), Source.geometry());
        Figure<Length> atrium = Figure.of(
                "atrium height",
                design.setting(Title24Inputs.ATRIUM_HEIGHT)
                        .or(() -> Value.assumed(Length.ZERO, "There is no atrium unless atrium-height is entered.")),
                Length.DIMENSION);
        Figure<Area> allowed = gross.with(
                atrium,
                "allowed skylight area",
                "5 % of the gross roof, or 10 % with an atrium over 55 ft",
                (roof, height) -> roof.times(height.isAtMost(TALL_ATRIUM) ? ROOF_SHARE : ROOF_SHARE_WITH_ATRIUM));
        List<Surface> skylights = roofs.skylights();
        return new AreaLimit(surfaces, skylights, gross, atrium, roofs.glazedArea("skylight area", skylights), allowed);
    }

    Criterion<Area> criterion() {
        return glazed.atMost(allowed);
    }

    boolean isExceeded() {
        return criterion().verdict() == Verdict.FAIL;
    }

    /** The glazed share of the gross area. */
    Ratio ratio() {
        return surfaces.isEmpty() ? Ratio.ZERO : glazed.least().over(gross.least());
    }

    /** What brings the glazing within the limit; 1 where it is already. */
    Factor reduction() {
        return Factor.PLAIN.of(
                isExceeded() ? allowed.least().over(glazed.least()).base() : 1);
    }

    Draft conclude(Draft finding) {
        String opaque = gross.name().replace(" area", "");
        finding.total().listing(Surfaces.elements(glazing)).restingOn(surfaces);
        if (surfaces.isEmpty()) {
            return finding.doesNotApply("The building has no " + opaque.replace("gross ", "") + ".");
        }
        return finding.requires(criterion())
                .remarking("It is " + Numbers.format(ratio().in(Ratio.PERCENT)) + " % of "
                        + gross.least().format(UnitSystem.INCH_POUND) + " of " + opaque + ".");
    }
}
