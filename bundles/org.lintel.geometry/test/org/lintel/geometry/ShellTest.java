package org.lintel.geometry;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Intersectiond;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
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

    /** Against JOML's test of each triangle. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "POLYGON((0 0, 4 0, 4 3, 0 3, 0 0))",
                "POLYGON((0 0, 4 1, 3 3, 1 2, 0 0))",
                "POLYGON((0 0, 4 0, 4 3, 3 3, 2.5 1, 2 3, 1.5 1, 1 3, 0.7 2, 0.5 3, 0.3 2, 0 3, 0 0), (1 0.2, 3 0.3, 3 0.7, 1 0.6, 1 0.2))"
            })
    void aLineCrossesAShellWhereItCrossesItsTriangles(String plan) throws ParseException {
        Random random = new Random(5);
        int crossed = 0;
        for (Matrix4d turn : List.of(new Matrix4d(), new Matrix4d().rotationXYZ(0.3, 0.7, 1.1))) {
            Mesh mesh =
                    Outlines.prism(new WKTReader().read(plan), Plane.PLAN, 0, 2).transformed(turn);
            Shell shell = Shells.of(mesh).get(0);
            for (int i = 0; i < 500; i++) {
                Vector3d direction =
                        new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize();
                Vector3d start = mesh.bounds()
                        .centre()
                        .add(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                        .fma(-20, direction);
                double[] expected = IntStream.range(0, mesh.triangleCount())
                        .mapToDouble(t -> Intersectiond.intersectRayTriangle(
                                start, direction, mesh.corner(t, 0), mesh.corner(t, 1), mesh.corner(t, 2), 1e-12))
                        .filter(distance -> distance > 0)
                        .sorted()
                        .toArray();
                assertArrayEquals(expected, shell.chords(Ray.line(start, direction)), 1e-9);
                assertEquals(
                        Arrays.stream(expected).anyMatch(distance -> distance >= 19 && distance <= 20),
                        shell.blocks(new Ray(start, direction, 19, 20)));
                crossed += expected.length;
            }
        }
        assertTrue(crossed > 500);
    }

    @Test
    void growingMovesEachFaceByTheMarginEvenInAWell() throws ParseException {
        // 4.02 x 3.02 m less a well of 0.98 m, 2.02 m high.
        assertEquals((4.02 * 3.02 - 0.98 * 0.98) * 2.02, ring().grown(0.01).signedVolume(), 1e-6);
    }

    @Test
    void aConvexShellHasItsSectionAndItsFootprint() throws ParseException {
        Mesh box = Outlines.prism(new WKTReader().read("POLYGON((0 0, 4 0, 4 3, 0 3, 0 0))"), Plane.PLAN, 0, 2);
        List<Shell> tilted = Shells.of(box.transformed(new Matrix4d().rotationY(Math.PI / 2)));

        assertEquals(2 * 3, Outlines.footprint(tilted.get(0)).getArea(), 1e-6);
        assertEquals(2 * 3, Outlines.section(tilted, Plane.PLAN.shifted(-1)).getArea(), 1e-6);
        assertTrue(Outlines.section(tilted, Plane.PLAN.shifted(1)).isEmpty());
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
