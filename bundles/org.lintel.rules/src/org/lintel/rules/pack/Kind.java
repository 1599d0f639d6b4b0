package org.lintel.rules.pack;

import java.util.List;
import org.lintel.design.Design;
import org.lintel.model.Luminaire;
import org.lintel.model.Space;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.values.Scope;

/** What a pack's rule is about. */
enum Kind {
    WALL,
    ROOF,
    FLOOR,
    WINDOW,
    DOOR,
    SKYLIGHT,
    ROOM,
    LUMINAIRE;

    boolean isSurface() {
        return this != ROOM && this != LUMINAIRE;
    }

    Scope scope() {
        return this == ROOM ? Scope.SPACE : Scope.valueOf(name());
    }

    List<? extends Subject> subjects(Design design) {
        if (isSurface()) {
            return design.surfaces().stream()
                    .filter(surface -> Scope.of(surface.getKind()) == scope())
                    .toList();
        }
        return this == ROOM ? design.rooms() : design.elements(Luminaire.class);
    }

    /** Null where it is in no room. */
    static Space room(Subject subject) {
        if (subject instanceof Surface surface) {
            return surface.getRoom();
        }
        return subject instanceof Luminaire luminaire ? luminaire.getSpace() : (Space) subject;
    }
}
