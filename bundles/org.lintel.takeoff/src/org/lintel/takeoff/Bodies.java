package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.BoxTree;
import org.lintel.geometry.Ray;
import org.lintel.geometry.Shell;

/** Things that have a shell, indexed for rays. */
final class Bodies<T> {
    /** More than a sheet's chord sticks out of its bounds. */
    private static final double MARGIN = 0.001;

    /** The triangle that stopped the last of a series of like rays, and so most likely stops the next. */
    static final class Suspect {
        private Shell shell;
        private int triangle;

        boolean blocks(Ray ray) {
            return shell != null && shell.blocks(ray, triangle);
        }
    }

    private final List<T> all;
    private final Function<T, Shell> shellOf;
    private final BoxTree<T> tree;

    Bodies(List<T> all, Function<T, Shell> shellOf) {
        this.all = List.copyOf(all);
        this.shellOf = shellOf;
        tree = new BoxTree<>(all, shellOf.andThen(Shell::bounds));
    }

    List<T> all() {
        return all;
    }

    List<T> meeting(Box box) {
        return tree.meeting(box);
    }

    List<Shell> shellsMeeting(Box box) {
        return meeting(box).stream().map(shellOf).toList();
    }

    /** Whether the ray crosses any surface. */
    boolean block(Ray ray) {
        return block(ray, body -> true);
    }

    boolean block(Ray ray, Predicate<T> counts) {
        return tree.anyAlong(
                ray, body -> counts.test(body) && shellOf.apply(body).blocks(ray));
    }

    /** The same, and notes what it met. */
    boolean block(Ray ray, Suspect next) {
        return tree.anyAlong(ray, body -> {
            Shell shell = shellOf.apply(body);
            int triangle = shell.triangleMetBy(ray);
            if (triangle >= 0) {
                next.shell = shell;
                next.triangle = triangle;
            }
            return triangle >= 0;
        });
    }

    /** What the ray passes through, by where it enters. Spans are whole even where they outrun the ray. */
    List<Span<T>> along(Ray ray) {
        List<Span<T>> spans = new ArrayList<>();
        tree.anyAlong(ray, body -> {
            double[] chords = shellOf.apply(body).chords(ray);
            for (int i = 0; i < chords.length; i += 2) {
                if (chords[i + 1] >= ray.from() && chords[i] <= ray.to()) {
                    spans.add(new Span<>(body, chords[i], chords[i + 1]));
                }
            }
            return false;
        });
        spans.sort((first, second) -> Double.compare(first.from(), second.from()));
        return spans;
    }

    /** The free stretch of a line on both sides of its origin, as far as the ray goes. */
    Span<Vector3dc> clearance(Ray ray, Predicate<T> counts) {
        double[] free = {ray.from(), ray.to()};
        double[] searched = free.clone();
        tree.anyAlong(ray, searched, body -> {
            if (counts.test(body)) {
                narrow(free, shellOf.apply(body).chords(ray), ray);
                searched[0] = Math.max(ray.from(), Math.min(0, free[0]) - MARGIN);
                searched[1] = Math.min(ray.to(), Math.max(0, free[1]) + MARGIN);
            }
            return false;
        });
        return new Span<>(ray.direction(), free[0], free[1]);
    }

    private static void narrow(double[] free, double[] chords, Ray ray) {
        for (int i = 0; i < chords.length; i += 2) {
            if (chords[i + 1] >= ray.from() && chords[i] <= ray.to()) {
                free[0] = chords[i] <= 0 ? Math.max(free[0], Math.min(0, chords[i + 1])) : free[0];
                free[1] = chords[i + 1] >= 0 ? Math.min(free[1], Math.max(0, chords[i])) : free[1];
            }
        }
    }

    Span<Vector3dc> clearance(Ray ray) {
        return clearance(ray, body -> true);
    }
}
