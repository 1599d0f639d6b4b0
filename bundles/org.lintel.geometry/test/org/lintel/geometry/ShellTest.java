package org.lintel.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class ShellTest {
    private static final Ray ACROSS = Ray.line(new Vector3d(0, 1.37, 0.41), new Vector3d(1, 0, 0));

    /** 4 x 3 m with a 1 m square well, 2 m high. */
    private static Mesh ring() throws ParseException {
        Geometry plan = new WKTReader().read("POLYGON((0 0, 4 0, 4 3, 0 3, 0 0), (1 1, 2 1, 2 2, 1 2, 1 1))");
        return Outlines.prism(plan, Plane.PLAN, 0, 2);
    }

    /** Gives every triangle vertices of its own, and turns every so-manyth inside out. */
    private static Mesh soup(Mesh mesh, int flipEvery) {
        double[] coordinates = new double[9 * mesh.triangleCount()];
        for (int i = 0; i < coordinates.length; i++) {
            int triangle = i / 9;
            int corner = i / 3 % 3;
            coordinates[i] = mesh.corner(triangle, triangle % flipEvery == 0 ? 2 - corner : corner)
                    .get(i % 3);
        }
        return new Mesh(coordinates, IntStream.range(0, coordinates.length / 3).toArray());
    }

    @Test
    void aPrismIsClosedAndWoundOutwards() throws ParseException {
        assertEquals(22, ring().signedVolume(), 1e-9);
        assertEquals(
                11, Outlines.section(Shells.of(ring()), Plane.PLAN.shifted(1)).getArea(), 1e-6);
    }

    @Test
    void aLineFindsTheInsideWhateverTheWinding() throws ParseException {
        for (Mesh mesh : List.of(ring(), soup(ring(), 1), soup(ring(), 3))) {
            List<Shell> shells = Shells.of(mesh);
            assertEquals(1, shells.size());
            assertArrayEquals(new double[] {0, 1, 2, 4}, shells.get(0).chords(ACROSS), 1e-9);
        }
    }

    @Test
    void overlappingSolidsStaySeparate() throws ParseException {
        assertEquals(2, Shells.of(Mesh.merged(List.of(ring(), ring()))).size());
    }

    @Test
    void aSheetBlocksRaysAndLooksBothWays() {
        Shell sheet = Shells.of(new Mesh(new double[] {3, 0, 0, 3, 5, 0, 3, 0, 5}, new int[] {0, 1, 2}))
                .get(0);

        assertFalse(sheet.isSolid());
        assertTrue(sheet.blocks(ACROSS));
        assertArrayEquals(new double[] {3, 3}, sheet.chords(ACROSS), 1e-3);
        assertEquals(2, sheet.faces().size());
    }
}
