package org.lintel.markups;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.model.markup.Camera;
import org.lintel.model.markup.Visibility;
import org.lintel.units.Length;

/**
 * A way to look at some elements.
 *
 * @param subject those elements' bodies
 * @param hidden what a viewer must take away to show them, as it must the roof over a room
 * @param rest the remainder of the building
 */
public record Sight(Camera camera, List<Body> subject, List<Body> hidden, List<Body> rest) {
    private static final int TRIAL_WIDTH = 240;
    /** With less than this share of the subject in sight, what covers it is taken away. */
    private static final double ENOUGH = 0.3;

    public static Sight on(List<Element> elements, Scene scene) {
        List<Body> subject = elements.stream().flatMap(Body::of).distinct().toList();
        List<Body> rest = without(subject, scene);
        Camera camera = scene.cameraOn(subject);
        Raster target = new Raster(subject, camera, TRIAL_WIDTH);
        List<Body> hidden = new ArrayList<>();
        Set<Element> covering = new HashSet<>();
        boolean obscured = covered(target, new Raster(rest, camera, TRIAL_WIDTH), covering) > 1 - ENOUGH;
        while (obscured && !covering.isEmpty()) {
            Predicate<Body> goes = body -> covering.contains(body.element()) || covering.contains(host(body));
            rest.stream().filter(goes).forEach(hidden::add);
            rest.removeIf(goes);
            covering.clear();
            obscured = covered(target, new Raster(rest, camera, TRIAL_WIDTH), covering) > 0.05;
        }
        return new Sight(camera, subject, hidden, rest);
    }

    /** What a given camera sees. Where a few elements are shown alone, the others leave no trace. */
    static Sight from(Camera camera, List<Element> elements, Visibility visibility, Scene scene) {
        List<Body> subject = elements.stream().flatMap(Body::of).distinct().toList();
        Predicate<Element> shown = visibility.shown();
        Map<Boolean, List<Body>> others =
                without(subject, scene).stream().collect(Collectors.partitioningBy(body -> shown.test(body.element())));
        return new Sight(camera, subject, visibility.byDefault() ? others.get(false) : List.of(), others.get(true));
    }

    /** With all above this level taken away. */
    Sight below(Length level) {
        Function<List<Body>, List<Body>> cut =
                bodies -> bodies.stream().map(body -> body.below(level)).toList();
        return new Sight(camera, cut.apply(subject), cut.apply(hidden), cut.apply(rest));
    }

    private static List<Body> without(List<Body> subject, Scene scene) {
        Set<Element> own = subject.stream().map(Body::element).collect(Collectors.toSet());
        List<Body> rest = new ArrayList<>(scene.bodies());
        rest.removeIf(body -> own.contains(body.element()));
        return rest;
    }

    /** A window goes with its wall, or it would be left floating. Null for anything else. */
    private static Element host(Body body) {
        return body.element() instanceof Filling filling && filling.getOpening() != null
                ? filling.getOpening().getHost()
                : null;
    }

    /** Whether something stands in front of the subject, and not just flush with it. */
    static boolean covers(Raster others, Raster subject, int pixel) {
        return others.depth(pixel) < subject.depth(pixel) - 0.002;
    }

    /** The share of the subject that is out of sight; what is in front of it is added to the set. */
    private static double covered(Raster subject, Raster others, Set<Element> covering) {
        int all = 0;
        int covered = 0;
        for (int pixel = 0; pixel < subject.size(); pixel++) {
            if (subject.owner(pixel) != Raster.NOTHING) {
                all++;
                if (covers(others, subject, pixel)) {
                    covered++;
                    covering.add(others.body(pixel).element());
                }
            }
        }
        return all == 0 ? 0 : (double) covered / all;
    }
}
