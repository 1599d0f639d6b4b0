package org.lintel.rules.kit;

import java.util.EnumSet;
import org.lintel.design.Design;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;

/** What the permit is for. */
public enum Work {
    NEW_BUILDING,
    ADDITION,
    ALTERATION;

    /** What the work does to a room or a part of the envelope. A repair leaves it existing. */
    public enum Status {
        NEW,
        ALTERED,
        EXISTING
    }

    public static final Input<Work> PROJECT_TYPE =
            Input.setting("project-type", "New building, addition or alteration", Choice.of(Work.class));
    public static final Input<Status> STATUS = new Input<>(
            "work-status", "New, altered or existing", Choice.of(Status.class), EnumSet.range(Scope.WALL, Scope.SPACE));

    public static Work of(Design design) {
        return design.setting(PROJECT_TYPE).optional().orElse(NEW_BUILDING);
    }

    /**
     * All of a new building is new whatever is entered, and so is all that encloses an added room. Otherwise a surface
     * has its own status, or that of its room.
     */
    public static Value<Status> status(Design design, Subject subject) {
        if (of(design) == NEW_BUILDING) {
            return Value.assumed(Status.NEW, "The building is new unless project-type is entered.");
        }
        Value<Status> own = design.value(subject, STATUS);
        if (!(subject instanceof Surface surface) || surface.getRoom() == null) {
            return own;
        }
        Value<Status> room = design.value(surface.getRoom(), STATUS);
        Status ofRoom = room.optional().orElse(Status.ALTERED);
        if (ofRoom == Status.NEW && of(design) == ADDITION) {
            return room;
        }
        // That a room is altered does not say whether a window of it is replaced or added.
        return own.isKnown() || ofRoom == Status.ALTERED ? own : room;
    }
}
