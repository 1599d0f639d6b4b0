package org.lintel.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lintel.plan.Drawing.Ink;
import org.lintel.plan.Drawing.Label;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;

/** Numbered tags on a sheet, kept clear of its text and of each other. */
public final class Callouts {

    private record Callout(String text, int colour, Coordinate at) {}

    private static final double TEXT = 6.5;
    private static final double STEP = 13;
    /** How many steps away a tag may go: the first of its kind, and one that repeats it. */
    private static final int FARTHEST = 12;

    private static final int NEAREST = 1;
    /** A repeat this close to a tag that says the same adds nothing. */
    private static final double APART = 42;

    private final Sheet sheet;
    private final List<Callout> wanted = new ArrayList<>();

    public Callouts(Sheet sheet) {
        this.sheet = sheet;
    }

    /** @param at in the model */
    public void add(String text, int colour, Coordinate at) {
        wanted.add(new Callout(text, colour, sheet.onPaper(at)));
    }

    /** One of each text is placed first, so that repeats never crowd a number out. */
    public void place() {
        Map<String, List<Coordinate>> placed = new HashMap<>();
        for (Callout callout : wanted) {
            if (!placed.containsKey(callout.text()) && place(callout, FARTHEST)) {
                placed.put(callout.text(), new ArrayList<>(List.of(callout.at())));
            }
        }
        for (Callout callout : wanted) {
            List<Coordinate> same = placed.computeIfAbsent(callout.text(), text -> new ArrayList<>());
            if (same.stream().allMatch(other -> other.distance(callout.at()) > APART) && place(callout, NEAREST)) {
                same.add(callout.at());
            }
        }
    }

    private boolean place(Callout callout, int steps) {
        for (int step = 1; step <= steps; step++) {
            for (int eighth : new int[] {0, 4, 1, 7, 3, 5, 2, 6}) {
                Coordinate at = Sheet.towards(callout.at(), eighth * Math.PI / 4, step * STEP);
                Label label = new Label(callout.text(), at, TEXT, Sheet.WHITE, true);
                Envelope box = label.box();
                box.expandBy(2.5, 1);
                if (sheet.isFree(box) && !box.contains(callout.at())) {
                    draw(callout, label, box);
                    return true;
                }
            }
        }
        return false;
    }

    private void draw(Callout callout, Label label, Envelope box) {
        GeometryFactory shapes = new GeometryFactory();
        Ink ink = Ink.area(callout.colour(), Sheet.WHITE, 0.5);
        sheet.trace(Ink.line(callout.colour(), 0.6), callout.at(), label.at());
        sheet.trace(ink, shapes.createPoint(callout.at()).buffer(1.5, 3).getCoordinates());
        Envelope core = new Envelope(box);
        core.expandBy(-3);
        sheet.trace(ink, shapes.toGeometry(core).buffer(3, 3).getCoordinates());
        sheet.write(label);
        sheet.reserve(box);
    }
}
