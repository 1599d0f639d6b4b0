package org.lintel.ui.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Fixture;
import org.lintel.model.Opening;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.ui.labels.Words;

/** Tells apart elements of one name, of which exports have hundreds, by the room that each belongs to. */
public final class ElementNames {
    private final Map<String, Long> uses;
    private final Marks marks;

    ElementNames(Building building, Marks marks) {
        this.marks = marks;
        uses = building.getElements().stream()
                .filter(element -> !(element instanceof Opening))
                .collect(Collectors.groupingBy(Words::name, Collectors.counting()));
    }

    public String of(Element element) {
        String name = Words.name(element);
        return room(element)
                .filter(room -> uses.getOrDefault(name, 0L) > 1)
                .map(room -> name + " in " + Words.name(room))
                .orElse(name);
    }

    /** The room that a fixture serves, or the only one behind an element of the envelope. */
    public Optional<Space> room(Element element) {
        if (element instanceof Fixture fixture) {
            return Optional.ofNullable(fixture.getSpace());
        }
        List<Space> rooms = marks.surfaces(element).stream()
                .map(Surface::getRoom)
                .distinct()
                .toList();
        return rooms.size() == 1 ? Optional.ofNullable(rooms.get(0)) : Optional.empty();
    }
}
