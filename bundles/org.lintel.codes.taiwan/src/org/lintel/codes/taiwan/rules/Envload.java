package org.lintel.codes.taiwan.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.lintel.codes.taiwan.building.Category;
import org.lintel.codes.taiwan.building.Part;
import org.lintel.codes.taiwan.building.Room;
import org.lintel.codes.taiwan.building.Skin;
import org.lintel.codes.taiwan.building.Uses;
import org.lintel.codes.taiwan.building.Zone;
import org.lintel.codes.taiwan.building.Zoning;
import org.lintel.codes.taiwan.climate.Climate;
import org.lintel.codes.taiwan.plans.Floor;
import org.lintel.design.Design;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.units.Area;
import org.lintel.units.EnergyIntensity;
import org.lintel.units.UnitSystem;

/** The zones' loads and limits, weighted by their perimeter floors: formulas (13) to (15). */
final class Envload {
    private static final String NAME = "envelope load ENVLOAD 外殼耗能量";

    private final Uses uses;
    private final Zoning zoning;
    private final List<Part> parts;
    private final List<ZoneLoad> zones = new ArrayList<>();
    private final Area perimeter;
    private final Index index;

    private Envload(Design design, Skin skin, Climate climate) {
        uses = skin.uses();
        zoning = new Zoning(uses);
        parts = skin.parts(part -> zoning.counts(part.room()));
        perimeter = Floor.perimeter(uses.floors(zoning::counts));
        zoning.floors().forEach((zone, floors) -> {
            if (hasPerimeter(zone)) {
                List<Part> own =
                        parts.stream().filter(part -> zoneOf(part) == zone).toList();
                zones.add(new ZoneLoad(design, climate, zone, Floor.perimeter(floors), own));
            }
        });
        index = zones.isEmpty()
                ? withoutFloor()
                : Index.of(
                                weighted(NAME, ZoneLoad::load)
                                        .given(grounds())
                                        .below(weighted("limit ENVLOADs", ZoneLoad::limit)),
                                parts)
                        .blaming(parts.stream()
                                .filter(part -> part.role().isGlazed())
                                .toList())
                        .inTheSun(climate)
                        .creditingShade(Part::siteShading);
    }

    static Envload of(Inspection check) {
        return check.shared(Envload.class, design -> new Envload(design, Skin.of(check), Sheets.climate(check)));
    }

    /** None where no conditioned room has an envelope. */
    List<Index> indices() {
        return parts.isEmpty() ? List.of() : List.of(index);
    }

    Zoning zoning() {
        return zoning;
    }

    List<ZoneLoad> zones() {
        return zones;
    }

    List<Part> parts() {
        return parts;
    }

    /** Which rooms count, and in which zone. */
    List<Value<?>> grounds() {
        List<Value<?>> grounds = new ArrayList<>();
        for (Room room : uses.rooms()) {
            if (uses.isIn(room, Category.AIR_CONDITIONED)) {
                grounds.add(room.cooled());
            }
            if (zoning.counts(room)) {
                grounds.add(zoning.zone(room));
            }
        }
        return grounds.stream().distinct().toList();
    }

    private Index withoutFloor() {
        Figure<EnergyIntensity> limit =
                Figure.of("limit ENVLOADs", new Value.Unknown<>(List.of()), EnergyIntensity.DIMENSION);
        return Index.of(
                        Figure.of(NAME, new Value.Unknown<>(List.of()), EnergyIntensity.DIMENSION)
                                .below(limit),
                        parts)
                .remarking(
                        "No floor was found in the perimeter zone 外周區. Export the model with its rooms or its floor slabs.");
    }

    private boolean hasPerimeter(Zone zone) {
        return Floor.perimeter(zoning.floors().getOrDefault(zone, List.of())).base() > 0;
    }

    /** The envelope of a zone with no perimeter floor must not drop out, so it loads the largest zone. */
    private Zone zoneOf(Part part) {
        Zone own = zoning.zone(part.room()).value();
        return hasPerimeter(own) ? own : zoning.largest().orElseThrow();
    }

    private Figure<EnergyIntensity> weighted(String name, Function<ZoneLoad, Figure<EnergyIntensity>> figure) {
        List<Figure<EnergyIntensity>> terms = zones.stream()
                .map(zone -> figure.apply(zone)
                        .map(
                                "share of the zone " + zone.zone().label(),
                                "× AFp " + zone.perimeter().format(UnitSystem.SI) + " of "
                                        + perimeter.format(UnitSystem.SI),
                                load -> load.times(zone.perimeter().over(perimeter))))
                .toList();
        return Figure.sum(name, terms, EnergyIntensity.DIMENSION);
    }
}
