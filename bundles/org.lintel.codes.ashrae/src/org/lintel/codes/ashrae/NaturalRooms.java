package org.lintel.codes.ashrae;

import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Facing;
import org.lintel.model.Space;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Ventilation;
import org.lintel.rules.Draft;
import org.lintel.rules.kit.FreeArea;

/** The rooms that may be attested as naturally ventilated. One that is plainly shut in cannot be. */
final class NaturalRooms {
    static final Input<Boolean> THROUGH_ADJOINING = Input.of(
            "vented-through-adjoining-room",
            "Permanently open to a naturally ventilated room",
            Choice.YES_OR_NO,
            Scope.SPACE);

    private NaturalRooms() {}

    static boolean serves(Design design, Space room) {
        return isClaimed(design, room)
                && (design.value(room, THROUGH_ADJOINING).optional().orElse(false) || mayOpen(design, room));
    }

    /** Tells why a room that was entered as natural is held to a rate of supply. */
    static void explain(Design design, Space room, Draft finding) {
        if (isClaimed(design, room) && finding.verdict() != Verdict.PASS) {
            finding.remarking("The room is entered as naturally ventilated, but has nothing that opens to outdoors."
                    + " If it is permanently open to a room that has, enter " + THROUGH_ADJOINING.key() + ".");
        }
    }

    private static boolean isClaimed(Design design, Space room) {
        return design.value(room, Inputs.VENTILATION).optional().equals(Optional.of(Ventilation.NATURAL));
    }

    private static boolean mayOpen(Design design, Space room) {
        return Stream.concat(design.surfaces().stream(), design.unconditionedShell().stream())
                .filter(surface -> surface.getRoom() == room && surface.getFacing() == Facing.OUTDOORS)
                .filter(surface -> FreeArea.mayOpen(design, surface))
                .anyMatch(opening -> FreeArea.share(design, opening)
                        .optional()
                        .map(share -> share.base() > 0)
                        .orElse(true));
    }
}
