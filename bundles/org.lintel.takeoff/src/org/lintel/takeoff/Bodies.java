package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.joml.Vector3dc;
import org.lintel.geometry.Box;
import org.lintel.geometry.BoxIndex;
import org.lintel.geometry.BoxSearch;
import org.lintel.geometry.Flat;
import org.lintel.geometry.Gap;
import org.lintel.geometry.Ray;
import org.lintel.geometry.RaySearch;
import org.lintel.geometry.Shell;
import org.lintel.geometry.Vectors;

/** Things that have a shell, indexed for rays. */
final class Bodies<T> {

    private static final double CELLS_PER_BODY = 12;

    /** The face that stopped the last of a series of like rays, and so most likely stops the next. */
    static final class Suspect {
        private Flat flat;

        static Suspect[] some(int count) {
            Suspect[] suspects = new Suspect[count];
            Arrays.setAll(suspects, i -> new Suspect());
            return suspects;
        }
    }

    private final List<T> all;
    private final Shell[] shells;
    private final BoxIndex index;

    Bodies(List<T> all, Function<T, Shell> shellOf) {
        this.all = List.copyOf(all);
        shells = all.stream().map(shellOf).toArray(Shell[]::new);
        index = BoxIndex.of(List.of(shells), Shell::bounds, CELLS_PER_BODY);
    }

    List<T> all() {
        return all;
    }

    List<T> meeting(Box box) {
        return index.meeting(box, all);
    }

    /** Those that meet any of the boxes, each once. */
    List<Shell> shellsMeeting(List<Box> boxes) {
        List<Shell> found = new ArrayList<>();
        BitSet seen = new BitSet();
        for (Box box : boxes) {
            BoxSearch search = index.meeting(box);
            for (int i = search.next(); i >= 0; i = search.next()) {
                if (!seen.get(i)) {
                    seen.set(i);
                    found.add(shells[i]);
                }
            }
        }
        return found;
    }

    /** Whether the ray crosses any surface. */
    boolean block(Ray ray) {
        RaySearch search = index.along(ray);
        for (int i = search.next(); i >= 0; i = search.next()) {
            if (shells[i].blocks(ray)) {
                return true;
            }
        }
        return false;
    }

    boolean block(Ray ray, Predicate<T> counts) {
        RaySearch search = index.along(ray);
        for (int i = search.next(); i >= 0; i = search.next()) {
            if (shells[i].blocks(ray) && counts.test(all.get(i))) {
                return true;
            }
        }
        return false;
    }

    /** The same, trying the suspect first, and noting what it met. */
    boolean block(Ray ray, Suspect next) {
        if (next.flat != null && next.flat.blocks(ray)) {
            return true;
        }
        RaySearch search = index.along(ray);
        for (int i = search.next(); i >= 0; i = search.next()) {
            Flat met = shells[i].metBy(ray);
            if (met != null) {
                next.flat = met;
                return true;
            }
        }
        return false;
    }

    /** What the ray passes through, by where it enters. Spans are whole even where they outrun the ray. */
    List<Span<T>> along(Ray ray) {
        List<Span<T>> spans = new ArrayList<>(4);
        RaySearch search = index.along(ray);
        for (int body = search.next(); body >= 0; body = search.next()) {
            double[] chords = shells[body].chords(ray);
            for (int i = 0; i < chords.length; i += 2) {
                if (chords[i + 1] >= ray.from() && chords[i] <= ray.to()) {
                    int at = spans.size();
                    while (at > 0 && Double.compare(spans.get(at - 1).from(), chords[i]) > 0) {
                        at--;
                    }
                    spans.add(at, new Span<>(all.get(body), chords[i], chords[i + 1]));
                }
            }
        }
        return spans;
    }

    /** The free stretch of a line on both sides of its origin, which is in air, as far as the ray goes. */
    Span<Vector3dc> clearance(Ray ray, Predicate<T> counts) {
        Gap gap = new Gap(ray);
        RaySearch search = index.along(ray);
        for (int i = search.next(); i >= 0; i = search.next()) {
            if (counts.test(all.get(i))) {
                shells[i].narrow(gap);
                search.keepTo(gap.from(), gap.to());
            }
        }
        return new Span<>(ray.direction(), gap.from(), gap.to());
    }

    Span<Vector3dc> clearance(Ray ray) {
        return clearance(ray, body -> true);
    }

    boolean hold(Vector3dc point) {
        return !along(Ray.through(point, Vectors.UP, 0)).isEmpty();
    }
}
