package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.Comparator;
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
        spans.sort(Comparator.comparingDouble(Span::from));
        return spans;
    }

    /** The free stretch of a line on both sides of its origin, as far as the ray goes. */
    Span<Vector3dc> clearance(Ray ray, Predicate<T> counts) {
        double from = ray.from();
        double to = ray.to();
        for (Span<T> span : along(ray)) {
            if (counts.test(span.owner())) {
                from = span.from() <= 0 ? Math.max(from, Math.min(0, span.to())) : from;
                to = span.to() >= 0 ? Math.min(to, Math.max(0, span.from())) : to;
            }
        }
        return new Span<>(ray.direction(), from, to);
    }

    Span<Vector3dc> clearance(Ray ray) {
        return clearance(ray, body -> true);
    }
}
