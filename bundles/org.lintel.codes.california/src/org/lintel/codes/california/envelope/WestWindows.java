package org.lintel.codes.california.envelope;

import org.lintel.model.values.Input;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.kit.Orientation;
import org.lintel.units.Factor;
import org.lintel.units.Length;

/** The limit of 2005 on windows that face west, and what it does to the standard building. */
record WestWindows(Proposal proposal) {
    static final Input<Length> DISPLAY_PERIMETER = Input.setting(
            "west-display-perimeter", "Display perimeter that faces west", Settings.DISPLAY_PERIMETER.type());

    /** @param side the one that is taken to face west */
    AreaLimit area(Exterior walls, Orientation side) {
        return AreaLimit.ofWindows(
                walls.only(wall -> proposal.site().quarter(wall) == side), westDisplayPerimeter(), "west ");
    }

    /** Too much west glass is cut back by itself, and then the rest only if the whole is too much as well. */
    Factor adjustment(Orientation side) {
        AreaLimit west = area(proposal.exterior(), Orientation.WEST);
        if (!west.isExceeded()) {
            return proposal.windowArea().reduction();
        } else if (side == Orientation.WEST) {
            return west.reduction();
        }
        return proposal.windowArea().isExceeded() ? otherWindowArea().reduction() : Factor.PLAIN.of(1);
    }

    private AreaLimit otherWindowArea() {
        Value<Length> rest = AreaLimit.displayPerimeter(proposal.design())
                .with(
                        westDisplayPerimeter(),
                        Source.calculation("all less west"),
                        (all, west) -> all.minus(west).max(Length.ZERO));
        return AreaLimit.ofWindows(
                proposal.exterior().only(wall -> proposal.site().quarter(wall) != Orientation.WEST), rest, "other ");
    }

    private Value<Length> westDisplayPerimeter() {
        return proposal.design()
                .setting(DISPLAY_PERIMETER)
                .or(() -> Value.assumed(
                        Length.ZERO, "No display perimeter faces west unless west-display-perimeter is entered."));
    }
}
