package org.lintel.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Intersectiond;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** Against trying every box, with JOML's own test for a ray. */
class BoxTreeTest {
    private final Random random = new Random(3);
    private final List<Box> boxes = Stream.generate(this::box).limit(400).toList();
    private final BoxTree<Box> tree = new BoxTree<>(boxes, box -> box);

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
            assertEquals(
                    boxes.stream().filter(wanted::meets).collect(Collectors.toSet()), Set.copyOf(tree.meeting(wanted)));
            found += tree.meeting(wanted).size();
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
            Ray ray = new Ray(point(), direction, 0, reaches.get(i % 4));
            Set<Box> met = new HashSet<>();
            tree.anyAlong(ray, box -> !met.add(box));
            assertEquals(boxes.stream().filter(box -> meets(ray, box)).collect(Collectors.toSet()), met);
            found += met.size();
        }
        assertTrue(found > 500);
    }

    private static boolean meets(Ray ray, Box box) {
        Vector2d stretch = new Vector2d();
        return Intersectiond.intersectRayAab(
                        ray.origin(),
                        ray.direction(),
                        new Vector3d(box.minX(), box.minY(), box.minZ()),
                        new Vector3d(box.maxX(), box.maxY(), box.maxZ()),
                        stretch)
                && stretch.x <= ray.to();
    }

    @Test
    void anEmptyTreeAndASinglePointAreSearchedToo() {
        Box spot = Box.at(new Vector3d(1, 2, 3));
        Ray through = Ray.line(new Vector3d(1, 2, 0), Vectors.UP);
        BoxTree<Box> empty = new BoxTree<>(new ArrayList<>(), box -> box);
        BoxTree<Box> single = new BoxTree<>(List.of(spot), box -> box);

        assertEquals(List.of(), empty.meeting(spot));
        assertFalse(empty.anyAlong(through, box -> true));
        assertEquals(List.of(spot), single.meeting(spot));
        assertTrue(single.anyAlong(through, box -> true));
    }
}
