package org.lintel.ifc;

import java.util.List;
import java.util.Optional;

/**
 * How the world coordinates of a file lie on the earth.
 *
 * @param trueNorth the ratios of TrueNorth as written, which may be malformed; empty when there is none
 */
public record IfcGeoreference(List<Double> trueNorth, Optional<MapConversion> mapConversion) {
    public IfcGeoreference {
        trueNorth = List.copyOf(trueNorth);
    }

    /**
     * The world origin on the map, in metres.
     *
     * @param rotation of the world's X axis, in radians anticlockwise from the map's east
     */
    public record MapConversion(double eastings, double northings, double height, double rotation) {}
}
