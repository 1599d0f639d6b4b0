package org.lintel.importer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.ifc.IfcGeoreference;
import org.lintel.ifc.IfcGeoreference.MapConversion;

class NorthTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            # case                      | TrueNorth | map | site | north | assumed | doubt
            nothing stated              |           |     | 0    | 0     | true    |
            only the site is turned     |           |     | 30   | 0     | true    |
            north to the east           | 1 0       |     | 0    | 90    | false   |
            not of unit length          | -2 2      |     | 0    | 315   | false   |
            with a third ratio          | 1 1 0     |     | 0    | 45    | false   |
            only the map is turned      | 0 1       | 60  | 0    | 60    | false   |
            the map is not turned       | 1 1       | 0   | 0    | 45    | false   |
            site and north differ       | 1 1       |     | 10   | 45    | false   |
            north and map agree         | 1 1       | 45  | 0    | 45    | false   | applied once
            north and map disagree      | 1 1       | 20  | 0    | 20    | true    | stated twice
            site repeats north          | 1 1       |     | 45   | 45    | true    | stated twice
            site repeats the map        |           | 45  | -45  | 45    | true    | stated twice
            dimensions written first    | 2 1 0.0001|     | 0    | 89.99 | true    | malformed
            no direction                | 0 0       |     | 0    | 0     | true    | malformed
            pointing up                 | 0 0 1     |     | 0    | 0     | true    | malformed
            """)
    void isCombinedOnce(
            String name, String ratios, Double map, double site, double expected, boolean assumed, String doubt) {
        IfcGeoreference stated = new IfcGeoreference(
                ratios == null
                        ? List.of()
                        : Arrays.stream(ratios.split(" ")).map(Double::valueOf).toList(),
                Optional.ofNullable(map).map(degrees -> new MapConversion(0, 0, 0, Math.toRadians(degrees))));

        North north = North.of(stated, new Matrix4d().rotateZ(Math.toRadians(site)));

        assertEquals(expected, north.bearing().value().base(), 0.01);
        assertEquals(assumed, !north.bearing().assumptions().isEmpty());
        assertEquals(doubt != null, north.doubt().isPresent());
        assertTrue(doubt == null || north.doubt().get().contains(doubt), north::toString);
    }
}
