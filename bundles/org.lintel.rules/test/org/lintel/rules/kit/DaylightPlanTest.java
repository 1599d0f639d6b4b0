package org.lintel.rules.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.geometry.Facet;
import org.lintel.model.ModelFactory;
import org.lintel.model.Space;
import org.lintel.rules.kit.DaylightPlan.Pane;
import org.lintel.units.Length;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Windows are in the south wall, whose outside face is 1 m from the room, and light 15 m in and 2 m to each side. */
class DaylightPlanTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                      room depth, from, to, second from, second to, area
            clear of everything,         30,         10,   16, ,            ,          150
            a shallow room,              12,         10,   16, ,            ,          120
            a wall 1 m from the jamb,    30,         1,    7,  ,            ,          135
            two windows share their gap, 30,         10,   16, 18,          24,        270
            two windows far apart,       30,         10,   16, 25,          31,        300
            """)
    void besideWindows(String name, double depth, double from, double to, Double next, Double end, double area) {
        List<Pane> windows = next == null ? List.of(window(from, to)) : List.of(window(from, to), window(next, end));
        assertEquals(area, sidelit(box(0, 40, 0, depth), windows, List.of()), 1e-3);
    }

    @Test
    void aPartitionShadesWhatIsBehindItAndAColumnDoesNot() {
        List<Pane> window = List.of(window(10, 16));
        Geometry room = box(0, 40, 0, 30);
        assertEquals(150 - 5 * 10, sidelit(room.difference(box(0, 13, 5, 6)), window, List.of()), 1e-3);
        assertEquals(150 - 5 * 10, sidelit(room, window, List.of(upright(0, 13, 5))), 1e-3);
        assertEquals(150 - 0.25, sidelit(room.difference(box(12, 12.5, 5, 5.5)), window, List.of()), 1e-3);
    }

    /** The first two have the dimensions of the Title 24 manuals' examples: 1998's 5-6, and 2005's Figure 3-8. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                     length, width, spread, south edge, window, area
            32 by 27,                   10,     5,     11,     40,         false,  864
            36 by 32,                   8,      4,     14,     40,         false,  1152
            6 m from a wall,            10,     5,     11,     6,          false,  704
            7 m from a window's glass,  10,     5,     11,     6,          true,   624
            """)
    void underASkylight(
            String name, double length, double width, double spread, double south, boolean window, double area) {
        Pane skylight = new Pane(
                List.of(facet(new Vector3d(40, south, 9), new Vector3d(length, 0, 0), new Vector3d(0, width, 0))),
                new Vector3d(0, 0, 1));
        DaylightPlan plan = DaylightPlan.of(
                space(box(0, 100, 0, 100)), window ? List.of(window(40, 50)) : List.of(), List.of(skylight), List::of);
        assertEquals(area, plan.underSkylights(Length.METRES.of(spread)).area().base(), 1e-3);
    }

    private static double sidelit(Geometry room, List<Pane> windows, List<Facet> partitions) {
        return DaylightPlan.of(space(room), windows, List.of(), () -> partitions)
                .besideWindows(Length.METRES.of(15), Length.METRES.of(2))
                .area()
                .base();
    }

    private static Space space(Geometry footprint) {
        Space space = ModelFactory.eINSTANCE.createSpace();
        space.setFootprint(footprint);
        return space;
    }

    private static Pane window(double from, double to) {
        return new Pane(List.of(upright(from, to, -1)), new Vector3d(0, -1, 0));
    }

    private static Facet upright(double from, double to, double y) {
        return facet(new Vector3d(from, y, 0), new Vector3d(to - from, 0, 0), new Vector3d(0, 0, 2));
    }

    private static Facet facet(Vector3d corner, Vector3d side, Vector3d other) {
        return new Facet(Stream.of(new Vector3d(), side, new Vector3d(side).add(other), other)
                .<Vector3dc>map(offset -> new Vector3d(corner).add(offset))
                .toList());
    }

    private static Geometry box(double west, double east, double south, double north) {
        return new GeometryFactory().toGeometry(new Envelope(west, east, south, north));
    }
}
