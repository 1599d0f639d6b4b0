package org.lintel.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Intersectiond;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;

/** Against trying every box, with JOML's own test for a ray. One box is far away, and one is as large as a site. */
class BoxIndexTest {
    private final Random random = new Random(3);
    private final List<Box> boxes = Stream.concat(
                    Stream.generate(this::box).limit(400),
                    Stream.of(Box.at(new Vector3d(4e5, 6e6, 0)), new Box(-900, 0, -1, 900, 2000, 0)))
            .toList();
    private final BoxIndex index = BoxIndex.of(boxes, box -> box, 8);

    private Vector3d point() {
        return new Vector3d(random.nextDouble(-40, 40), random.nextDouble(900, 960), random.nextDouble(-3, 12));
    }

    private Box box() {
        Vector3d corner = point();
        Vector3d size = new Vector3d(random.nextDouble(9), random.nextDouble(9), random.nextDouble(3));
        return Box.at(corner)
                .union(Box.at(size.setComponent(random.nextInt(3), 0.01).add(corner)));
    }

    @Test
    void findsTheBoxesThatMeetABox() {
        int found = 0;
        for (int i = 0; i < 500; i++) {
            Box wanted = box().grown(random.nextDouble(i % 50 == 0 ? 500 : 2));
            List<Box> met = index.meeting(wanted, boxes);
            assertEquals(boxes.stream().filter(wanted::meets).collect(Collectors.toSet()), Set.copyOf(met));
            assertEquals(Set.copyOf(met).size(), met.size());
            found += met.size();
        }
        assertTrue(found > 500);
    }

    @Test
    void findsTheBoxesAlongShortLongAndEndlessRays() {
        List<Double> reaches = List.of(0.3, 4.0, 30.0, Double.POSITIVE_INFINITY);
        int found = 0;
        for (int i = 0; i < 3000; i++) {
            Vector3d direction = i % 3 == 0
                    ? new Vector3d().setComponent(random.nextInt(3), random.nextBoolean() ? 1 : -1)
                    : new Vector3d(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).normalize();
            double reach = reaches.get(i % 4);
            Ray ray = new Ray(point().mul(1, 1, i % 7 == 0 ? 9 : 1), direction, i % 5 < 2 ? -reach : 0, reach);
            Set<Box> met = new HashSet<>();
            RaySearch search = index.along(ray);
            for (int next = search.next(); next >= 0; next = search.next()) {
                assertTrue(met.add(boxes.get(next)), "found twice");
            }
            assertTrue(met.containsAll(
                    boxes.stream().filter(box -> meets(ray, box)).toList()));
            // Beyond the grid, every box is on its last step.
            assertTrue(met.stream()
                    .filter(box -> box.minY() < 1000 && box.minY() > 0)
                    .allMatch(box -> meets(ray, box.grown(0.01))));
            found += met.size();
        }
        assertTrue(found > 500);
    }

    private static boolean meets(Ray ray, Box box) {
        return meets(ray.origin(), ray.direction(), ray.to(), box)
                || meets(ray.origin(), Vectors.opposite(ray.direction()), -ray.from(), box);
    }

    private static boolean meets(Vector3dc origin, Vector3dc direction, double reach, Box box) {
        Vector2d stretch = new Vector2d();
        Vector3d least = new Vector3d(box.minX(), box.minY(), box.minZ());
        return Intersectiond.intersectRayAab(
                        origin, direction, least, box.size().add(least), stretch)
                && stretch.x <= reach;
    }

    @Test
    void anEmptyIndexAndASinglePointAreSearchedToo() {
        Box spot = Box.at(new Vector3d(1, 2, 3));
        Ray through = Ray.line(new Vector3d(1, 2, 0), Vectors.UP);
        BoxIndex empty = BoxIndex.of(List.<Box>of(), box -> box);
        BoxIndex single = BoxIndex.of(List.of(spot), box -> box);

        assertEquals(-1, empty.meeting(spot).next());
        assertEquals(-1, empty.along(through).next());
        assertEquals(0, single.meeting(spot).next());
        assertEquals(0, single.along(through).next());
    }
}
