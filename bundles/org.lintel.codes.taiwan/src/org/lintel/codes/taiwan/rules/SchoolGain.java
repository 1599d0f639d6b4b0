package org.lintel.codes.taiwan.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.joml.Vector3dc;
import org.lintel.codes.taiwan.building.Category;
import org.lintel.codes.taiwan.building.Part;
import org.lintel.codes.taiwan.building.Role;
import org.lintel.codes.taiwan.building.Skin;
import org.lintel.codes.taiwan.climate.Climate;
import org.lintel.design.Design;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.units.EnergyIntensity;
import org.lintel.units.Length;

/** A school's AWSG, and the windows that clause 9.3.6.2 leaves out of it. */
final class SchoolGain {
    static final Input<Length> CORRIDOR_DEPTH = Input.of(
            "corridor-depth",
            "Depth of the outdoor corridor in front 戶外走廊深度",
            Amount.between(0, 100, Length.METRES),
            Scope.WINDOW,
            Scope.DOOR);
    static final Input<Boolean> CENTRAL_CORRIDOR =
            Input.of("central-corridor", "Faces a central corridor 面臨中間走廊", Choice.YES_OR_NO, Scope.WINDOW, Scope.DOOR);

    private static final Set<SpaceUse> SERVICE_ROOMS = EnumSet.of(
            SpaceUse.RESTROOM,
            SpaceUse.BATHROOM,
            SpaceUse.STAIR,
            SpaceUse.MECHANICAL,
            SpaceUse.SHAFT,
            SpaceUse.PARKING);
    private static final Length DEEP = Length.METRES.of(2);

    private final Design design;
    private final List<Part> all;
    private final Map<String, List<Part>> leftOut = new LinkedHashMap<>();
    private final WindowGain gain;

    private SchoolGain(Design design, Skin skin, Climate climate) {
        this.design = design;
        all = Part.only(skin.facade(room -> skin.uses().isIn(room, Category.SCHOOL)), Role.WINDOW);
        List<Part> counted = new ArrayList<>();
        all.forEach(window -> whyLeftOut(window)
                .map(reason -> leftOut.computeIfAbsent(reason, key -> new ArrayList<>()))
                .orElse(counted)
                .add(window));
        gain = new WindowGain(climate, counted, true);
    }

    static SchoolGain of(Inspection check) {
        return check.shared(SchoolGain.class, design -> new SchoolGain(design, Skin.of(check), Sheets.climate(check)));
    }

    WindowGain gain() {
        return gain;
    }

    /** By the reason. */
    Map<String, List<Part>> leftOut() {
        return leftOut;
    }

    List<Index> indices() {
        Figure<EnergyIntensity> limit = gain.climate()
                .limit("limit AWSGs", Req.LIMITS, "school", EnergyIntensity.SI)
                .given(all.stream()
                        .map(window -> window.room().use())
                        .filter(Value::isKnown)
                        .distinct()
                        .toList());
        if (gain.windows().stream().anyMatch(window -> !window.room().use().isKnown())) {
            limit = limit.assuming("The windows of a room of unknown use count, like a classroom's.");
        }
        boolean open = gain.windows().stream().anyMatch(window -> depth(window).isEmpty());
        return gain.below(
                open
                        ? limit.assuming(
                                "A window faces no corridor unless its corridor-depth or central-corridor is entered.")
                        : limit);
    }

    private Optional<String> whyLeftOut(Part window) {
        if (window.room().isOneOf(SERVICE_ROOMS)) {
            return Optional.of("toilets, stairs, plant rooms and parking 浴廁、樓梯間、機械間及停車空間");
        } else if (design.value(window.surface(), CENTRAL_CORRIDOR).optional().orElse(false)) {
            return Optional.of("facing a central corridor 面臨中間走廊");
        }
        return depth(window)
                .flatMap(own -> oppositeDepth(window)
                        .map(other -> Optional.of("the deeper of two corridors 雙邊走廊之較深邊")
                                .filter(reason -> !own.isAtMost(other)))
                        .orElseGet(() -> Optional.of("facing an outdoor corridor of 2 m or more 面臨2.0m以上戶外走廊")
                                .filter(reason -> own.isAtLeast(DEEP))));
    }

    private Optional<Length> depth(Part window) {
        return design.value(window.surface(), CORRIDOR_DEPTH).optional().filter(depth -> depth.base() > 0);
    }

    /** The corridor on the far side of the same room. */
    private Optional<Length> oppositeDepth(Part window) {
        Vector3dc normal = window.surface().getBoundary().getNormal();
        return all.stream()
                .filter(other -> other.room() == window.room()
                        && other.surface().getBoundary().getNormal().dot(normal) < -0.5)
                .flatMap(other -> depth(other).stream())
                .min(Comparator.naturalOrder());
    }
}
