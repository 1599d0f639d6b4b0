package org.lintel.importer.values;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lintel.ifc.IfcModel;
import org.lintel.ifc.IfcProduct;
import org.lintel.model.Element;
import org.lintel.model.Problem;
import org.lintel.model.Space;
import org.lintel.model.values.Fact;
import org.lintel.model.values.InputException;

/** States the values that an IFC file holds for its elements. An instance serves one import, on one thread. */
public final class ModelValues {
    private static final String FOLDER_VARIABLE = "LINTEL_MAPPINGS";

    private final Mappings mappings;
    private final Vocabulary<Hint> hints;
    private final Vocabulary<LayerHint> layerHints;
    private final RoomNames roomNames;

    private ModelValues(Path userFolder) throws InputException {
        mappings = new Mappings(userFolder);
        hints = Hint.vocabulary();
        layerHints = LayerHint.vocabulary();
        roomNames = new RoomNames(userFolder);
    }

    /** With the user's own mappings from the folder that {@code LINTEL_MAPPINGS} names, else from {@code ~/.lintel}. */
    public static ModelValues load() throws InputException {
        return load(userFolder());
    }

    public static Path userFolder() throws InputException {
        String named = System.getenv(FOLDER_VARIABLE);
        if (named == null || named.isBlank()) {
            return Path.of(System.getProperty("user.home"), ".lintel");
        }
        if (!Files.isDirectory(Path.of(named))) {
            throw new InputException(named + ": " + FOLDER_VARIABLE + " must name a folder, and this is not one.");
        }
        return Path.of(named);
    }

    /** @throws InputException if {@code properties.csv} or {@code rooms.csv} in this folder has a mistake */
    public static ModelValues load(Path userFolder) throws InputException {
        return new ModelValues(userFolder);
    }

    /**
     * An element that is in several files is given once with each, so that a services model can complete a room.
     *
     * @param products the elements made from one file, in a fixed order, each with the product that it came from
     * @return what was doubtful, once for each type
     */
    public List<Problem> state(IfcModel file, Map<Element, IfcProduct> products) {
        Remarks remarks = new Remarks();
        List<Exported> all = new ArrayList<>();
        products.forEach((element, product) -> all.add(new Exported(element, product, file, mappings, remarks)));
        Glass glass = new Glass(hints, all);
        Layers layers = new Layers(hints, layerHints);
        RoomUses uses = new RoomUses(
                roomNames,
                all.stream().filter(each -> each.element() instanceof Space).toList());
        for (Exported each : all) {
            List<Fact<?>> earlier = List.copyOf(each.element().getFacts());
            each.element().getFacts().clear();
            StatedValues.settle(each);
            glass.settle(each);
            Sashes.settle(each, hints);
            layers.settle(each);
            Plausibility.review(each);
            uses.settle(each);
            earlier.forEach(fact -> Conflicts.merge(each, fact));
        }
        return remarks.problems();
    }
}
