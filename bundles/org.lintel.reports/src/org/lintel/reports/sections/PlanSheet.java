package org.lintel.reports.sections;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lintel.markups.Names;
import org.lintel.markups.PlanViews;
import org.lintel.model.Fixture;
import org.lintel.model.Markup;
import org.lintel.model.Space;
import org.lintel.model.values.Settings;
import org.lintel.plan.Callouts;
import org.lintel.plan.Drawing;
import org.lintel.plan.Drawing.Ink;
import org.lintel.plan.Drawing.Label;
import org.lintel.plan.Fill;
import org.lintel.plan.Layer;
import org.lintel.plan.Plan;
import org.lintel.plan.Shape;
import org.lintel.plan.Sheet;
import org.lintel.plan.Tag;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/** One storey's plan with its room names, failures and markups. */
record PlanSheet(Dossier dossier, Annotations annotations, Plan plan, Sheet sheet) {

    private static final double NAME = 6;
    private static final int SLAB = 0xF4F4F1;
    private static final int WALL = 0x8B929C;

    Drawing draw() {
        Callouts callouts = new Callouts(sheet);
        for (Shape shape : plan.shapes()) {
            if (isDrawn(shape)) {
                boolean pale = shape.layer().compareTo(Layer.ROOM) <= 0 || shape.layer() == Layer.FIXTURE;
                sheet.paint(shape.area(), annotations.ink(shape.element(), ink(shape), pale));
            }
        }
        dossier.markups().forEach(markup -> sketch(markup, callouts));
        sheet.scaleBar(dossier.units());
        dossier.design().setting(Settings.TRUE_NORTH).optional().ifPresent(sheet::northArrow);
        // One tag stands for all the fixtures of a room.
        Set<Optional<Space>> lit = new HashSet<>();
        for (Shape shape : plan.shapes()) {
            Coordinate at = plan.tag(shape).at();
            if (shape.element() instanceof Space room) {
                name(room, plan.tag(shape));
                at = beside(shape, at);
            }
            if (!(shape.element() instanceof Fixture fixture) || lit.add(Optional.ofNullable(fixture.getSpace()))) {
                annotations.tag(shape.element(), at, callouts);
            }
        }
        callouts.place();
        return sheet.drawing();
    }

    private boolean isDrawn(Shape shape) {
        return shape.layer() != Layer.FIXTURE || annotations.isMarked(shape.element());
    }

    private static Ink ink(Shape shape) {
        return switch (shape.layer()) {
            case FLOOR -> Ink.area(SLAB, 0xB8BDC5, 0.3);
            case ROOM -> Ink.area(Sheet.WHITE, 0xB8BDC5, 0.3);
            case ROOF -> new Ink(Drawing.NONE, Sheet.GREY, 0.4, true);
            case CUT -> Ink.area(WALL, Sheet.BLACK, 0.3);
            case BEYOND -> new Ink(Drawing.NONE, Sheet.GREY, 0.4, true);
            case FILLING, FIXTURE -> Ink.area(Fill.material(shape.element()).colour(), Sheet.BLACK, 0.3);
        };
    }

    /** Below the room's name, where the room is deep enough. */
    private Coordinate beside(Shape room, Coordinate middle) {
        Coordinate below = new Coordinate(middle.x, middle.y - 1.6 * NAME / sheet.scale());
        return room.area().contains(room.area().getFactory().createPoint(below)) ? below : middle;
    }

    /** As much of the number and the name as fits between the walls. */
    private void name(Space room, Tag tag) {
        Coordinate at = sheet.onPaper(tag.at());
        String number = Objects.toString(room.getName(), "");
        for (String text : List.of(Names.of(room), number)) {
            for (double size : new double[] {NAME, NAME - 1}) {
                Label label = new Label(text, at, size, Sheet.BLACK, false);
                if (!text.isBlank()
                        && label.box().getWidth() < tag.width() * sheet.scale()
                        && sheet.isFree(label.box())) {
                    sheet.write(label);
                    return;
                }
            }
        }
    }

    /** What the reviewer drew on this plan. */
    private void sketch(Markup markup, Callouts callouts) {
        GeometryFactory shapes = new GeometryFactory();
        var strokes = PlanViews.drawings(dossier.building(), plan.storey(), markup);
        for (var stroke : strokes) {
            sheet.paint(
                    shapes.createMultiLineString(stroke.rings().stream()
                            .filter(ring -> ring.length > 1)
                            .map(shapes::createLineString)
                            .toArray(LineString[]::new)),
                    Ink.area(stroke.colour(), Drawing.NONE, 0));
        }
        strokes.stream()
                .flatMap(stroke -> stroke.rings().stream())
                .flatMap(Stream::of)
                .max(Comparator.comparingDouble(point -> point.y - point.x))
                .ifPresent(corner -> Annotations.tag(dossier.number(markup), corner, callouts));
    }
}
