package org.lintel.ui.graphics.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.swt.graphics.Point;
import org.lintel.geometry.Box;
import org.lintel.geometry.Ray;
import org.lintel.model.Element;
import org.lintel.model.markup.Camera;
import org.lintel.ui.graphics.Gestures;

/** Moves a viewport's camera for the mouse, the keys and the view's buttons. */
final class Navigator implements Gestures {
    private final Viewport viewport;
    private final BiConsumer<Optional<Element>, Boolean> picked;
    private final Function<Element, String> description;
    /** Whether the camera is where it was put to show everything. */
    private boolean fitted;

    /** @param picked is told what was clicked, and whether that adds to the selection */
    Navigator(Viewport viewport, BiConsumer<Optional<Element>, Boolean> picked, Function<Element, String> description) {
        this.viewport = viewport;
        this.picked = picked;
        this.description = description;
        listenTo(viewport.canvas());
    }

    @Override
    public void drag(int right, int down, boolean secondary) {
        Orbit now = viewport.orbit();
        Orbit next = secondary ? now.panned(right, down, viewport.canvas().getSize()) : now.turned(right, down);
        move(next);
    }

    /** Comes up to what is under the pointer, and from then on turns about that depth. */
    @Override
    public void zoom(Point about, double factor) {
        Orbit now = viewport.orbit();
        Ray ray = ray(about);
        double reach = viewport.stage().pick(ray).map(Stage.Hit::distance).orElse(now.distance());
        Orbit next =
                now.pivotingAt(reach * ray.direction().dot(now.direction())).zoomed(ray.at(reach), factor);
        move(next);
    }

    @Override
    public void click(Point at, boolean adding) {
        picked.accept(pick(at), adding);
    }

    @Override
    public void showAll() {
        showAll(viewport.orbit());
    }

    @Override
    public void showSelection() {
        showSelection(viewport.orbit());
    }

    @Override
    public Optional<String> toolTip(Point at) {
        return pick(at).map(description);
    }

    void showAll(Orbit side) {
        whole(side).ifPresent(viewport::fly);
    }

    /** After what is on view has changed; a camera that the reviewer has moved stays. */
    void refit() {
        if (fitted) {
            showAll();
        }
    }

    void start() {
        whole(Orbit.FIRST).ifPresent(viewport::jump);
    }

    /** A small thing is shown with enough around it to tell where it is. */
    void showSelection(Orbit side) {
        List<Box> boxes = viewport.stage().selection();
        if (boxes.isEmpty()) {
            showAll();
        } else {
            fitted = false;
            double span = boxes.stream().reduce(Box.EMPTY, Box::union).size().length();
            viewport.fly(size -> side.framing(boxes, Math.max(0.5, 3.5 - span / 5), size));
        }
    }

    void show(Camera camera) {
        fitted = false;
        List<Box> selection = viewport.stage().selection();
        Box around = (selection.isEmpty() ? viewport.stage().building() : selection)
                .stream().reduce(Box.EMPTY, Box::union);
        Orbit orbit = Orbit.like(camera, around.isEmpty() ? camera.eye() : around.centre());
        viewport.fly(size -> orbit);
    }

    private void move(Orbit next) {
        fitted = false;
        viewport.jump(size -> next);
    }

    private Optional<Function<Point, Orbit>> whole(Orbit side) {
        fitted = true;
        List<Box> boxes = viewport.stage().building();
        return boxes.isEmpty() ? Optional.empty() : Optional.of(size -> side.framing(boxes, 0.5, size));
    }

    private Optional<Element> pick(Point at) {
        return viewport.stage().pick(ray(at)).map(Stage.Hit::element);
    }

    private Ray ray(Point at) {
        return viewport.orbit().through(at, viewport.canvas().getSize());
    }
}
