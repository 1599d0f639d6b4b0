package org.lintel.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lintel.geometry.Box;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds what several models of one building have in common. Within one model nothing is a duplicate. */
final class Duplicates {
    private static final double SAME_SHAPE = 0.05;
    private static final double SAME_POSITION = 0.1;
    /** A services model redraws rooms, often to another height and to the middle of the walls. */
    private static final double SAME_FLOOR = 0.7;

    private static final double SAME_LEVEL = 0.5;

    private final List<Item> kept = new ArrayList<>();
    private final Map<Item, Item> originals = new HashMap<>();

    /** @param models all in the same coordinates; the earlier one keeps what two share, unless it has no shape for it */
    Duplicates(List<Model> models) {
        kept.addAll(models.get(0).items());
        models.stream().skip(1).forEach(this::add);
    }

    /** The item that stands for this one in the building, which is itself unless it is a duplicate. */
    Item original(Item item) {
        Item original = originals.get(item);
        return original == null ? item : original(original);
    }

    private void add(Model model) {
        Map<String, Item> byGuid = new HashMap<>();
        STRtree byPlace = new STRtree();
        for (Item item : kept) {
            byGuid.putIfAbsent(item.product().own().guid(), item);
            if (!item.place().isEmpty()) {
                byPlace.insert(plan(item.place().grown(SAME_POSITION)), item);
            }
        }
        byGuid.remove("");
        // One item answers for one of each other model, so two lights side by side do not both vanish into it.
        Set<Item> matched = new HashSet<>();
        List<Item> rest = new ArrayList<>();
        for (Item item : model.items()) {
            Item twin = byGuid.get(item.product().own().guid());
            if (twin == null || twin.role() != item.role() || !matched.add(twin)) {
                rest.add(item);
            } else if (twin.place().isEmpty() && !item.place().isEmpty()) {
                originals.put(twin, item);
                kept.set(kept.indexOf(twin), item);
            } else {
                originals.put(item, twin);
            }
        }
        for (Item item : rest) {
            Optional<Item> twin = atSamePlace(item, byPlace, matched);
            twin.ifPresent(matched::add);
            twin.ifPresentOrElse(found -> originals.put(item, found), () -> kept.add(item));
        }
    }

    private static Optional<Item> atSamePlace(Item item, STRtree byPlace, Set<Item> matched) {
        Box place = item.place();
        List<?> near = place.isEmpty() ? List.of() : byPlace.query(plan(place));
        return near.stream()
                .map(Item.class::cast)
                .filter(other -> other.role() == item.role() && !matched.contains(other))
                .filter(other -> coincide(item.role(), place, other.place()))
                .min(Comparator.comparingDouble(other -> other.place().centre().distance(place.centre())));
    }

    private static boolean coincide(Role role, Box first, Box second) {
        double apart = first.centre().distance(second.centre());
        if (role.isFixture()) {
            return apart < SAME_POSITION;
        }
        if (role != Role.SPACE) {
            return apart < SAME_SHAPE && first.size().distance(second.size()) < 2 * SAME_SHAPE;
        }
        double sharedFloor = plan(first).intersection(plan(second)).getArea();
        double sharedHeight = Math.min(first.maxZ(), second.maxZ()) - Math.max(first.minZ(), second.minZ());
        return sharedFloor
                        > SAME_FLOOR
                                * Math.max(plan(first).getArea(), plan(second).getArea())
                && sharedHeight > SAME_LEVEL * Math.min(first.size().z, second.size().z);
    }

    private static Envelope plan(Box box) {
        return new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
    }
}
