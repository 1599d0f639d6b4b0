package org.lintel.codes.california.envelope;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Value;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Orientation;
import org.lintel.rules.kit.Table;
import org.lintel.units.Angle;

/**
 * Where a building stands.
 *
 * @param zones more than one for a relocatable building, which must meet the strictest limit of them all
 * @param turn clockwise from the way that the model faces
 */
record Site(Value<List<Integer>> zones, Angle turn) {
    private static final Map<String, BitSet> ZONES_OF_HEADINGS = new ConcurrentHashMap<>();

    static Site of(Design design) {
        return new Site(
                design.setting(Title24Inputs.CLIMATE_ZONE).map(zone -> List.of(Integer.valueOf(zone))), Angle.ZERO);
    }

    /** The one zone, or the first. */
    Value<Integer> zone() {
        return zones.map(all -> all.get(0));
    }

    OneOf<Orientation> facing(Design design, Surface surface) {
        return OneOf.from(
                design.setting(Settings.TRUE_NORTH).map(north -> quarter(surface)), List.of(Orientation.values()));
    }

    /** Tells the sides of a building apart even while north is not known. */
    Orientation quarter(Surface surface) {
        return Orientation.of(surface.getAzimuth().plus(turn));
    }

    /** A cell of a table whose columns are headed by zones and ranges of zones: {@code 1 16}, {@code 2-5}. */
    static double cell(Table table, String row, int zone) {
        for (String heading : table.columns()) {
            if (ZONES_OF_HEADINGS.computeIfAbsent(heading, Site::zonesOf).get(zone)) {
                return table.number(row, heading);
            }
        }
        throw new IllegalArgumentException(table.name() + " has no column for zone " + zone);
    }

    /** Of a heading such as {@code 2-5 11}. */
    private static BitSet zonesOf(String heading) {
        BitSet zones = new BitSet();
        for (String range : heading.split(" ")) {
            String[] ends = range.split("-");
            zones.set(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]) + 1);
        }
        return zones;
    }
}
