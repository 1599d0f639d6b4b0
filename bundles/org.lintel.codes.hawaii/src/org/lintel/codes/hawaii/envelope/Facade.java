package org.lintel.codes.hawaii.envelope;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lintel.codes.hawaii.Figures;
import org.lintel.model.Element;
import org.lintel.model.Surface;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.Orientation;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Area;
import org.lintel.units.Ratio;

/** The north walls, or all the others together, with their fenestration. */
record Facade(boolean north, List<Surface> grossWall, List<Glass.Pane> panes, Figure<Ratio> windowWallRatio) {
    private static final Ratio MAY_BE_LEFT_OUT = Ratio.PERCENT.of(2);

    String key() {
        return north ? "north" : "east-south-west";
    }

    String title() {
        return north ? "North" : "East, south and west";
    }

    List<Element> windows() {
        return Surfaces.elements(panes.stream().map(Glass.Pane::surface).toList());
    }

    static Figure<Ratio> meanRshg(List<Glass.Pane> panes) {
        return Figures.mean(
                "mean RSHG",
                panes.stream()
                        .map(pane -> new Figures.Weighted<>(pane.area(), pane.rshg()))
                        .toList());
    }

    /**
     * The panes that remain once whole windows, up to 2 % of the wall that faces each way, are left out.
     *
     * @param gain the worst by this measure go first, and only those above the limit
     */
    List<Glass.Pane> withoutSmallAreas(Function<Figure<Ratio>, Ratio> gain, Ratio limit) {
        List<Glass.Pane> kept = new ArrayList<>(panes);
        for (Orientation quarter : Orientation.values()) {
            Area allowed = Surfaces.area(grossWall.stream()
                            .filter(wall -> Quarters.of(wall) == quarter)
                            .toList())
                    .times(MAY_BE_LEFT_OUT);
            List<List<Glass.Pane>> windows = new ArrayList<>(panes.stream()
                    .filter(pane -> Quarters.of(pane.surface()) == quarter
                            && !gain.apply(pane.rshg()).isAtMost(limit))
                    .collect(Collectors.groupingBy(
                            pane -> pane.surface().getBoundary().getElement(), LinkedHashMap::new, Collectors.toList()))
                    .values());
            windows.sort(Comparator.comparing((List<Glass.Pane> window) ->
                            gain.apply(window.get(0).rshg()))
                    .thenComparing(Facade::area)
                    .reversed());
            Area leftOut = Area.ZERO;
            for (List<Glass.Pane> window : windows) {
                if (leftOut.plus(area(window)).isAtMost(allowed)) {
                    leftOut = leftOut.plus(area(window));
                    kept.removeAll(window);
                }
            }
        }
        return kept;
    }

    static Area area(List<Glass.Pane> panes) {
        return panes.stream().map(Glass.Pane::area).reduce(Area.ZERO, Area::plus);
    }
}
