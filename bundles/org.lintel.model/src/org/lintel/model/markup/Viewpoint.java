package org.lintel.model.markup;

import java.util.List;

/**
 * One view of what a markup is about.
 *
 * @param camera null to look from wherever the elements are best seen
 * @param storey the GlobalId of the storey at whose plan the building is cut; null for the whole building
 * @param selected GlobalIds; empty for the markup's own elements
 * @param snapshot the picture that it was imported with; null for one drawn from the models
 * @param foreign XML: the viewpoint as it was imported, which is how it is exported; otherwise empty
 */
public record Viewpoint(
        String guid,
        Camera camera,
        String storey,
        List<String> selected,
        Visibility visibility,
        Blob snapshot,
        List<Drawing> drawings,
        String foreign) {
    public Viewpoint {
        selected = List.copyOf(selected);
        drawings = List.copyOf(drawings);
    }

    public static Viewpoint automatic(String guid) {
        return of(guid, null, null, Visibility.ALL);
    }

    public static Viewpoint of(String guid, Camera camera, String storey, Visibility visibility) {
        return new Viewpoint(guid, camera, storey, List.of(), visibility, null, List.of(), "");
    }

    public boolean isPlan() {
        return storey != null && camera != null && camera.lens() instanceof Lens.Orthogonal;
    }

    public Viewpoint with(List<Drawing> others) {
        return new Viewpoint(guid, camera, storey, selected, visibility, snapshot, others, foreign);
    }

    public Viewpoint from(Camera other, Visibility shown) {
        return new Viewpoint(guid, other, storey, selected, shown, snapshot, drawings, foreign);
    }
}
