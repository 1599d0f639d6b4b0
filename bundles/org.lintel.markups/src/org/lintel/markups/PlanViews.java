package org.lintel.markups;

import java.awt.geom.AffineTransform;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.geometry.Vectors;
import org.lintel.model.Building;
import org.lintel.model.Markup;
import org.lintel.model.Storey;
import org.lintel.model.markup.Camera;
import org.lintel.model.markup.Lens;
import org.lintel.model.markup.Viewpoint;
import org.lintel.model.markup.Visibility;
import org.lintel.plan.Layer;
import org.lintel.plan.Plan;
import org.lintel.units.Length;
import org.locationtech.jts.geom.Envelope;

/** Viewpoints that are plans: an orthogonal camera at the cut, looking down, with +Y up the page. */
public final class PlanViews {
    private PlanViews() {}

    /** @param extent what must be in the picture, in the plan's coordinates */
    public static Viewpoint viewpoint(Building building, Plan plan, Envelope extent) {
        Envelope box = extent.isNull() ? new Envelope(0, 0, 0, 0) : extent;
        double height = Math.max(1, Math.max(box.getHeight(), box.getWidth() / Camera.ASPECT));
        Camera camera = new Camera(
                new Vector3d(box.centre().x, box.centre().y, plan.cut().in(Length.METRES)),
                Vectors.DOWN,
                new Vector3d(0, 1, 0),
                new Lens.Orthogonal(Length.METRES.of(height)));
        return Viewpoint.of(
                UUID.randomUUID().toString(),
                camera.moved(origin(building)),
                Objects.toString(plan.storey().getGuid(), ""),
                Visibility.ALL);
    }

    /** Fitted to the rooms where there are some, since paving and garden walls can reach far beyond them. */
    public static Viewpoint whole(Building building, Plan plan) {
        Envelope rooms = plan.extent(shape -> shape.layer() == Layer.ROOM);
        Envelope extent = rooms.isNull() ? plan.extent(shape -> true) : rooms;
        extent.expandBy(1 + extent.getDiameter() / 15);
        return viewpoint(building, plan, extent);
    }

    /** What was drawn on a markup's plans of this storey, in the coordinates of its {@link Plan}, in painting order. */
    public static List<Ink> drawings(Building building, Storey storey, Markup markup) {
        return markup.getViewpoints().stream()
                .filter(view -> view.isPlan() && storey(building, view).equals(Optional.of(storey)))
                .flatMap(view -> {
                    Envelope box = extent(building, view);
                    AffineTransform toPlan = new AffineTransform(1, 0, 0, -1, box.getMinX(), box.getMaxY());
                    return view.drawings().stream()
                            .flatMap(drawing -> Ink.of(drawing, box.getWidth(), box.getHeight()).stream())
                            .map(ink -> ink.transformed(toPlan));
                })
                .toList();
    }

    /** The storey at which a viewpoint cuts. If a new export changed its id, a plan finds it by its height. */
    public static Optional<Storey> storey(Building building, Viewpoint view) {
        return building.getStoreys().stream()
                .filter(storey -> view.storey() != null && view.storey().equals(storey.getGuid()))
                .findFirst()
                .or(() -> building.getStoreys().stream()
                        .filter(storey -> view.isPlan() && storey.getElevation() != null)
                        .filter(storey ->
                                elevation(storey) < view.camera().eye().z())
                        .max(Comparator.comparingDouble(PlanViews::elevation)));
    }

    /** What a plan's picture covers, in the plan's coordinates. */
    public static Envelope extent(Building building, Viewpoint view) {
        Vector3dc centre = camera(building, view).eye();
        double half = view.camera().lens().heightAt(1) / 2;
        Envelope extent = new Envelope(centre.x(), centre.x(), centre.y(), centre.y());
        extent.expandBy(half * Camera.ASPECT, half);
        return extent;
    }

    /** A viewpoint's camera in the building's own coordinates. */
    public static Camera camera(Building building, Viewpoint view) {
        return view.camera().moved(Vectors.opposite(origin(building)));
    }

    public static Vector3dc origin(Building building) {
        return building.getOrigin() == null ? new Vector3d() : building.getOrigin();
    }

    private static double elevation(Storey storey) {
        return storey.getElevation().in(Length.METRES);
    }
}
