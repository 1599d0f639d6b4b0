package org.lintel.ui.graphics.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lintel.model.Surface;
import org.lintel.ui.graphics.Legend;
import org.lintel.ui.session.Outcome;

/**
 * The envelope under one check and one colouring.
 *
 * @param keys the colour of each surface
 * @param legend the colours that occur, in their order
 */
record Skin(List<Surface> surfaces, Batch batch, List<Legend.Key> keys, List<Legend.Key> legend) {
    /** @param before whose batch is kept if the surfaces lie where they did */
    static Skin of(Outcome outcome, Colouring colouring, Optional<Skin> before) {
        List<Surface> surfaces = outcome.design().surfaces();
        Batch batch = before.filter(skin -> skin.hasTheShapeOf(surfaces))
                .map(Skin::batch)
                .orElseGet(() -> Batch.of(surfaces));
        List<Colouring.Band> bands = surfaces.stream()
                .map(surface -> colouring.band(surface, outcome))
                .toList();
        return new Skin(
                surfaces,
                batch,
                bands.stream().map(Colouring.Band::key).toList(),
                bands.stream()
                        .sorted(Comparator.comparing(Colouring.Band::rank))
                        .map(Colouring.Band::key)
                        .distinct()
                        .toList());
    }

    private boolean hasTheShapeOf(List<Surface> others) {
        return surfaces.size() == others.size()
                && IntStream.range(0, others.size())
                        .allMatch(i ->
                                surfaces.get(i).getBoundary() == others.get(i).getBoundary()
                                        && surfaces.get(i)
                                                .getFacets()
                                                .equals(others.get(i).getFacets()));
    }
}
