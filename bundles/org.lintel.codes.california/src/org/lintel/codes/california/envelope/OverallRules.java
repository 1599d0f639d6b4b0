package org.lintel.codes.california.envelope;

import java.util.List;
import java.util.stream.Stream;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Orientation;
import org.lintel.units.Angle;
import org.lintel.units.Area;
import org.lintel.units.UnitSystem;

/** The overall envelope method of §143(b): no more heat loss and no more heat gain than the standard building. */
final class OverallRules {
    private OverallRules() {}

    static void standardAreas(Inspection check, Proposal proposal) {
        StandardAreas areas = proposal.standardAreas();
        for (SurfaceKind role : List.of(SurfaceKind.WINDOW, SurfaceKind.WALL, SurfaceKind.SKYLIGHT, SurfaceKind.ROOF)) {
            Area proposed = areas.total(role, StandardAreas.Share::proposed);
            Area standard = areas.total(role, StandardAreas.Share::standard);
            if (proposed.max(standard).base() > 0) {
                String name = "standard " + Choice.word(role) + " area";
                check.finding()
                        .part(Choice.word(role))
                        .states(Figure.exactly(name, standard, Source.calculation("§143(b)"))
                                .given(areas.grounds()))
                        .remarking("The proposed building has " + proposed.format(UnitSystem.INCH_POUND) + ".");
            }
        }
    }

    static void heatLoss(Inspection check, Proposal proposal) {
        doubtWithoutNorth(proposal, proposal.balance().concludeHeatLoss(check.finding()));
    }

    static void heatGain(Inspection check, Proposal proposal) {
        doubtWithoutNorth(proposal, proposal.balance().concludeHeatGain(check.finding()));
    }

    /** Where the west side has a limit of its own, the standard areas depend on which side that is. */
    private static void doubtWithoutNorth(Proposal proposal, Draft finding) {
        Value<Angle> north = proposal.design().setting(Settings.TRUE_NORTH);
        if (!north.isKnown()
                && proposal instanceof Proposal2005
                && Stream.of(Orientation.values())
                        .anyMatch(side -> new WestWindows(proposal)
                                .area(proposal.exterior(), side)
                                .isExceeded())) {
            finding.given(north).inDoubt("The standard building's windows depend on which side faces west.");
        }
    }
}
