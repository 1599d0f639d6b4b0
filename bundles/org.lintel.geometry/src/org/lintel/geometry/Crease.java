package org.lintel.geometry;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3dc;

/** An edge where a shell folds or ends. */
public record Crease(Vector3dc start, Vector3dc end) {
    /** @param smooth the cosine of the sharpest fold that is left out */
    public static List<Crease> of(Shell shell, double smooth) {
        List<Crease> creases = new ArrayList<>();
        for (Flat flat : shell.flats()) {
            for (int i = 0; i < flat.neighbours.length; i++) {
                Flat beyond = flat.neighbours[i];
                int start = flat.ends[2 * i];
                int end = flat.ends[2 * i + 1];
                if (beyond == null
                        || beyond.number > flat.number
                                && Math.abs(beyond.normal().dot(flat.normal())) < smooth) {
                    creases.add(new Crease(
                            shell.mesh().vertex(start / 3), shell.mesh().vertex(end / 3)));
                }
            }
        }
        return creases;
    }
}
