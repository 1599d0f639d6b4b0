package org.lintel.ui.session;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Markup;
import org.lintel.model.ModelPackage.Literals;
import org.lintel.model.Review;

/** The edits that the workbench makes to a review. */
public final class Edits {
    private Edits() {}

    static Edit setup(String label, Review review, Setup setup) {
        return new Edit(label)
                .set(review, Literals.REVIEW__CODE, setup.codeId())
                .set(review, Literals.REVIEW__ENTRIES, setup.entries());
    }

    /** Markups follow their elements into the new building. */
    static Edit building(String label, Review review, Building building) {
        Map<String, Element> byGuid = new HashMap<>();
        building.getElements().forEach(element -> byGuid.putIfAbsent(element.getGuid(), element));
        Edit edit = new Edit(label).set(review, Literals.REVIEW__BUILDING, building);
        for (Markup markup : review.getMarkups()) {
            edit.set(
                    markup,
                    Literals.MARKUP__ELEMENTS,
                    markup.getElements().stream()
                            .map(element -> byGuid.get(element.getGuid()))
                            .filter(Objects::nonNull)
                            .distinct()
                            .toList());
        }
        return edit;
    }
}
