package org.lintel.importer;

import java.util.HashSet;
import java.util.Set;

/** Leaves out the spaces that would count a floor twice: gross areas, and either a whole or its parts. */
final class NestedSpaces {
    /** Parts that make up this share of a space replace it; less than that are only zones within it. */
    private static final double MOST = 0.8;

    private NestedSpaces() {}

    static void thinOut(Model model, ProblemList problems) {
        Set<Item> repeated = new HashSet<>();
        for (Item space : model.items()) {
            if (space.role() != Role.SPACE) {
                continue;
            }
            boolean divided = !space.parts().isEmpty() && volumeOfParts(space) >= MOST * volume(space);
            if (divided || "GFA".equals(space.product().predefinedType())) {
                repeated.add(space);
            } else {
                addParts(space, repeated);
            }
        }
        if (model.items().removeAll(repeated)) {
            problems.note(
                    model,
                    "spaces that repeat the floor of others, as a gross area, a whole or a part, are left out ("
                            + repeated.size() + ").");
        }
    }

    private static void addParts(Item space, Set<Item> repeated) {
        repeated.addAll(space.parts());
        space.parts().forEach(part -> addParts(part, repeated));
    }

    private static double volume(Item space) {
        return Math.abs(space.body().signedVolume());
    }

    private static double volumeOfParts(Item space) {
        return space.parts().stream()
                .mapToDouble(part -> Math.max(volume(part), volumeOfParts(part)))
                .sum();
    }
}
