package org.lintel.reports.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lintel.markups.PlanViews;
import org.lintel.model.Element;
import org.lintel.model.Space;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Settings;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.plan.Callouts;
import org.lintel.plan.Drawing;
import org.lintel.plan.Drawing.Ink;
import org.lintel.plan.Elevation;
import org.lintel.plan.Fill;
import org.lintel.plan.Layer;
import org.lintel.plan.Plan;
import org.lintel.plan.Shape;
import org.lintel.plan.Sheet;
import org.lintel.reports.content.Block;
import org.lintel.reports.content.Section;
import org.lintel.units.Angle;
import org.locationtech.jts.geom.Envelope;

/** A plan of each storey and an elevation of each side. The plans share a scale, and so do the elevations. */
final class Drawings {

    /** In points: two plans fit a page, unless that would make the rooms too small to name. */
    private static final double HALF_PAGE = 275;

    private static final double WHOLE_PAGE = 590;
    private static final double LEGIBLE_SCALE = 9;
    private static final double ELEVATION_HEIGHT = 200;
    private static final List<String> POINTS =
            List.of("North", "North-east", "East", "South-east", "South", "South-west", "West", "North-west");

    private final Dossier dossier;
    private final Annotations annotations;
    private final double width;

    Drawings(Dossier dossier) {
        this.dossier = dossier;
        annotations = new Annotations(dossier);
        width = dossier.paper().measure() - 2;
    }

    Section section() {
        List<Block> blocks = new ArrayList<>(plans());
        blocks.addAll(elevations());
        if (!blocks.isEmpty()) {
            String key = dossier.result().code().isEmpty()
                    ? ""
                    : "Red elements fail and carry the failure's number (F); amber ones are undetermined; blue numbers are markups (M). ";
            blocks.add(
                    0,
                    new Block.Paragraph(
                            key
                                    + "Plans are cut at window height. Elevations show the faces that enclose rooms, without parapets or shades; the green line is grade."));
        }
        return new Section("Plans and elevations", blocks);
    }

    private List<Block> plans() {
        List<Plan> plans = dossier.building().getStoreys().stream()
                .map(storey -> Plan.of(dossier.building(), storey))
                .filter(this::isWorthPrinting)
                .toList();
        Envelope extent = new Envelope();
        plans.forEach(plan -> extent.expandToInclude(plan.extent(this::isOfBuilding)));
        if (extent.isNull()) {
            return List.of();
        }
        double half = Sheet.scaleToFit(extent, width, HALF_PAGE);
        double scale = half >= LEGIBLE_SCALE ? half : Sheet.scaleToFit(extent, width, WHOLE_PAGE);
        return plans.stream()
                .<Block>map(plan -> new Block.Figure(
                        "Plan of " + Objects.toString(plan.storey().getName(), "a storey") + ", floor at "
                                + plan.floor().format(dossier.units()),
                        new PlanSheet(dossier, annotations, plan, new Sheet(extent, scale, width)).draw()))
                .toList();
    }

    /** Exports have storeys for footings, ceilings and ridges. */
    private boolean isWorthPrinting(Plan plan) {
        boolean roomless = dossier.design().rooms().isEmpty();
        return plan.shapes().stream()
                        .filter(shape -> Plan.storeyOf(shape.element()).equals(Optional.of(plan.storey())))
                        .anyMatch(shape -> shape.layer() == (roomless ? Layer.CUT : Layer.ROOM)
                                || annotations.isMarked(shape.element()))
                || dossier.markups().stream()
                        .anyMatch(markup -> !PlanViews.drawings(dossier.building(), plan.storey(), markup)
                                .isEmpty());
    }

    /** Paving and a site's spaces would make the building small. */
    private boolean isOfBuilding(Shape shape) {
        return annotations.isMarked(shape.element())
                || shape.layer() == Layer.CUT
                || shape.layer() == Layer.FILLING
                || shape.element() instanceof Space room
                        && dossier.design().conditioning(room).value() != Conditioning.OUTDOORS;
    }

    private List<Block> elevations() {
        List<Elevation> sides = Elevation.around(dossier.building());
        double scale = sides.stream()
                .mapToDouble(side -> Sheet.scaleToFit(side.extent(), width, ELEVATION_HEIGHT))
                .min()
                .orElse(1);
        return sides.stream()
                .<Block>map(side -> new Block.Figure(title(side), draw(side, scale)))
                .toList();
    }

    private String title(Elevation side) {
        Optional<Angle> north = dossier.design().setting(Settings.TRUE_NORTH).optional();
        long bearing = Math.round(side.bearing()
                        .minus(north.orElse(Angle.ZERO))
                        .asBearing()
                        .in(Angle.DEGREES))
                % 360;
        return north.isEmpty()
                ? "Elevation facing " + bearing + "° from the model's +Y axis"
                : POINTS.get((int) Math.round(bearing / 45.0) % POINTS.size()) + " elevation, azimuth " + bearing + "°";
    }

    private Drawing draw(Elevation side, double scale) {
        Sheet sheet = new Sheet(side.extent(), scale, width);
        Callouts callouts = new Callouts(sheet);
        for (Elevation.Face face : side.faces()) {

            // A finding may name any layer of a wall.
            Element element = face.elements().stream()
                    .filter(annotations::isMarked)
                    .findFirst()
                    .orElse(face.elements().get(0));
            boolean opaque = SurfaceKinds.isOpaque(face.kind());
            int fill = opaque ? 0xF1F0EC : Fill.material(element).colour();
            sheet.paint(face.area(), annotations.ink(element, Ink.area(fill, Sheet.GREY, 0.3), opaque));
            if (annotations.isMarked(element)) {
                side.sight(face).ifPresent(at -> annotations.tag(element, at, callouts));
            }
        }
        dossier.design()
                .setting(Settings.GRADE)
                .optional()
                .ifPresent(grade -> sheet.level(grade, Ink.line(0x3F7D45, 0.9)));
        sheet.scaleBar(dossier.units());
        callouts.place();
        return sheet.drawing();
    }
}
