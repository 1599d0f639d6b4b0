package org.lintel.codes.california.lighting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lintel.model.Item;
import org.lintel.model.Space;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Need;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.units.Area;

/** The tenant spaces that the reviewer defined, by naming a tenant for each of their rooms. */
final class Tenants {
    static final ItemKind KIND = ItemKind.of("tenant", "Tenant", "tenants", "Tenants");
    static final Input<String> TENANT = Input.of("tenant", "Tenant", KIND.reference(), Scope.SPACE);
    static final Input<Boolean> SEPARATELY_METERED =
            KIND.input("separately-metered", "Separately metered", Choice.YES_OR_NO);
    static final Input<Area> FLOOR_AREA = KIND.input(
            "tenant-floor-area",
            "Conditioned floor area, to outside faces",
            Amount.between(1, 1e7, Area.SQUARE_METRES));
    static final List<Input<?>> INPUTS = List.of(TENANT, SEPARATELY_METERED, FLOOR_AREA);

    private final Map<Space, Item> byRoom = new HashMap<>();
    private final Map<Item, List<Space>> rooms = new LinkedHashMap<>();

    private Tenants(LightingDesign lighting) {
        for (Space room : lighting.allRooms()) {
            lighting.design
                    .items()
                    .referredTo(room, TENANT)
                    .optional()
                    .flatMap(Function.identity())
                    .ifPresent(tenant -> {
                        byRoom.put(room, tenant);
                        rooms.computeIfAbsent(tenant, key -> new ArrayList<>()).add(room);
                    });
        }
    }

    static Tenants of(LightingDesign lighting) {
        return lighting.part(Tenants.class, Tenants::new);
    }

    Optional<Item> occupying(Space room) {
        return Optional.ofNullable(byRoom.get(room));
    }

    List<Space> rooms(Item tenant) {
        return rooms.get(tenant);
    }

    /** What is unknown for want of these rooms' tenants; it has no needs once each has one. */
    <T> Value<T> missingFor(List<Space> some) {
        return new Value.Unknown<>(some.stream()
                .filter(room -> !byRoom.containsKey(room))
                .map(room -> new Need(TENANT, room))
                .toList());
    }

    /** Those that have any of these rooms. */
    List<Item> in(List<Space> some) {
        return some.stream()
                .flatMap(room -> occupying(room).stream())
                .distinct()
                .toList();
    }
}
