package org.lintel.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.joml.Vector3d;
import org.lintel.ifc.IfcException;
import org.lintel.ifc.IfcFile;
import org.lintel.ifc.IfcProduct;
import org.lintel.ifc.IfcShape;
import org.lintel.ifc.ShapeRequest;
import org.lintel.ifc.ShapeRequest.Detail;

/** Gives a model's items the shapes that the take-off needs, and asks the engine for no others. */
final class Shapes {
    /** Its share of the time, roughly. */
    private static final double FIRST_ROUND = 0.95;

    private final Model model;
    private final IfcFile file;
    private final DoubleConsumer progress;

    Shapes(Model model, IfcFile file, DoubleConsumer progress) {
        this.model = model;
        this.file = file;
        this.progress = progress;
    }

    void build() throws IfcException {
        // One round keeps both engines busy; a second is needed only where an opening could not be built.
        Predicate<Item> surely = item -> !item.role().isFilling() || lacksOpening(item);
        build(surely, 0, FIRST_ROUND);
        build(
                surely.negate()
                        .and(filling -> filling.holder().orElseThrow().body().isEmpty()),
                FIRST_ROUND,
                1);
        for (Item item : model.items()) {
            if (item.role() == Role.CURTAIN_PART) {
                item.setRole(CurtainParts.roleOf(item));
            }
            if (item.role().isFixture() && item.place().isEmpty()) {
                item.product().placement().ifPresent(matrix -> item.placeAt(matrix.getTranslation(new Vector3d())));
            }
        }
    }

    private void build(Predicate<Item> wanted, double from, double to) throws IfcException {
        List<ShapeRequest> requests = new ArrayList<>();
        List<Item> owners = new ArrayList<>();
        for (Item item : model.items().stream().filter(wanted).toList()) {
            Detail detail = detailOf(item);
            for (IfcProduct source : item.bodySources()) {
                requests.add(new ShapeRequest(source.id(), detail));
                owners.add(item);
            }
        }
        int stride = requests.size() / 100 + 1;
        List<IfcShape> shapes = file.shapes(requests, done -> {
            if (done % stride == 0) {
                progress.accept(from + (to - from) * done / requests.size());
            }
        });
        for (int i = 0; i < shapes.size(); i++) {
            owners.get(i).addShape(shapes.get(i));
        }
    }

    private static Detail detailOf(Item item) {
        if (item.role().isFixture()) {
            return Detail.BOUNDS;
        }

        if (item.role() == Role.DOOR) {
            return Detail.BARE;
        }
        if (hasHole(item)) {
            return Detail.CUT;
        }
        return item.role() == Role.STRUCTURE ? Detail.STRUCTURAL : Detail.UNCUT;
    }

    /** Whether it, or its whole, has an opening that no window or door closes. */
    private static boolean hasHole(Item item) {
        return item.role().isConstruction()
                && (item.held().stream()
                                .anyMatch(opening -> opening.held().isEmpty()
                                        && opening.product().hasBody())
                        || item.whole().filter(Shapes::hasHole).isPresent());
    }

    /** Whether it has no opening to itself, and so is measured by its own body. */
    private static boolean lacksOpening(Item filling) {
        return filling.holder().filter(opening -> opening.held().size() == 1).isEmpty();
    }
}
