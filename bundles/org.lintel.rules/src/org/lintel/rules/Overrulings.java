package org.lintel.rules;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.lintel.design.Correction;
import org.lintel.design.Design;
import org.lintel.model.Boundary;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Element;

/** Says which of the reviewer's corrections to the take-off a finding rests on. */
final class Overrulings {
    private final Set<String> all = new LinkedHashSet<>();
    private final Map<Element, Set<String>> byElement = new HashMap<>();

    Overrulings(Design design) {
        for (Correction correction : design.corrections()) {
            Boundary boundary = correction.boundary();
            all.add(correction.sentence());
            Stream.concat(Stream.of(boundary.getElement(), boundary.getRoom()), boundary.getLayers().stream())
                    .filter(Objects::nonNull)
                    .forEach(element -> byElement
                            .computeIfAbsent(element, key -> new LinkedHashSet<>())
                            .add(correction.sentence()));
        }
    }

    /** A finding on the whole envelope rests as much on what was taken out of its sums as on what is in them. */
    void addTo(Draft draft, Rule rule) {
        if (all.isEmpty() || rule.kind() == Rule.Kind.ATTESTATION) {
            return;
        }
        if (rule.system() == BuildingSystem.ENVELOPE && draft.isOnBuilding()) {
            all.forEach(draft::assuming);
        } else if (rule.system() == BuildingSystem.ENVELOPE || rule.system() == BuildingSystem.VENTILATION) {
            draft.elements().stream()
                    .flatMap(element -> byElement.getOrDefault(element, Set.of()).stream())
                    .forEach(draft::assuming);
        }
    }
}
