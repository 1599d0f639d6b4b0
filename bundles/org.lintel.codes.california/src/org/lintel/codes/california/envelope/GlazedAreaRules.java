package org.lintel.codes.california.envelope;

import org.lintel.codes.california.Title24Inputs;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.Numbers;
import org.lintel.units.Ratio;
import org.lintel.units.UnitSystem;

/** The limits on the area of all windows and of all skylights. */
final class GlazedAreaRules {
    private static final Ratio WALL_SHARE = Ratio.PERCENT.of(40);
    private static final Length DISPLAY_HEIGHT = Length.FEET.of(6);
    private static final Ratio ROOF_SHARE = Ratio.PERCENT.of(5);
    private static final Ratio ROOF_SHARE_WITH_ATRIUM = Ratio.PERCENT.of(10);
    private static final Length TALL_ATRIUM = Length.FEET.of(55);

    private GlazedAreaRules() {}

    /** Windows may cover 40 % of the gross wall, or a 6 ft band along the display perimeter if that is more. */
    static void windows(Inspection check) {
        Exterior exterior = Exterior.of(check);
        Value<Length> entered = check.design().setting(Settings.DISPLAY_PERIMETER);
        Figure<Area> gross =
                Figure.exactly("gross exterior wall area", Surfaces.area(exterior.grossWall()), Source.geometry());
        Figure<Length> perimeter = Figure.of(
                "display perimeter",
                entered.or(() -> Value.assumed(Length.ZERO, "There is no display perimeter unless entered.")),
                Length.DIMENSION);
        Figure<Area> allowed = gross.with(
                perimeter,
                "allowed window area",
                "the greater of 40 % of the gross wall and 6 ft × the display perimeter",
                (wall, display) -> wall.times(WALL_SHARE).max(display.times(DISPLAY_HEIGHT)));
        Draft finding = check.finding()
                .total()
                .listing(Surfaces.elements(exterior.windows()))
                .restingOn(exterior.grossWall());
        conclude(finding, exterior.windowArea().atMost(allowed), gross, "exterior wall");
    }

    /** Skylights may cover 5 % of the gross roof, or 10 % in a building with an atrium over 55 ft high. */
    static void skylights(Inspection check) {
        Exterior exterior = Exterior.of(check);
        Value<Length> entered = check.design().setting(Title24Inputs.ATRIUM_HEIGHT);
        Figure<Area> gross =
                Figure.exactly("gross exterior roof area", Surfaces.area(exterior.grossRoof()), Source.geometry());
        Figure<Length> atrium = Figure.of(
                "atrium height",
                entered.or(() -> Value.assumed(Length.ZERO, "There is no atrium unless atrium-height is entered.")),
                Length.DIMENSION);
        Figure<Area> allowed = gross.with(
                atrium,
                "allowed skylight area",
                "5 % of the gross roof, or 10 % with an atrium over 55 ft",
                (roof, height) -> roof.times(height.isAtMost(TALL_ATRIUM) ? ROOF_SHARE : ROOF_SHARE_WITH_ATRIUM));
        Draft finding = check.finding()
                .total()
                .listing(Surfaces.elements(exterior.skylights()))
                .restingOn(exterior.grossRoof());
        conclude(finding, exterior.skylightArea().atMost(allowed), gross, "exterior roof");
    }

    private static void conclude(Draft finding, Criterion<Area> criterion, Figure<Area> gross, String opaque) {
        if (gross.least().base() == 0) {
            finding.doesNotApply("The building has no " + opaque + ".");
            return;
        }
        Area glazed = criterion.actual().least();
        String share = Numbers.format(glazed.over(gross.least()).in(Ratio.PERCENT));
        finding.requires(criterion)
                .remarking("It is " + share + " % of " + gross.least().format(UnitSystem.INCH_POUND) + " of gross "
                        + opaque + ".");
    }
}
