package org.lintel.revisions;

import java.util.List;
import org.lintel.model.Markup;
import org.lintel.model.revision.Baseline;
import org.lintel.model.values.Entry;

/**
 * How a check stands to an earlier one, beyond what its findings say.
 *
 * @param orphans the entries for elements that are gone
 * @param notes what could not be compared
 * @param markups those that the comparison brought back, proposed for closing or opened again, which a save must keep
 */
public record Revision(Baseline since, List<Orphan> orphans, List<String> notes, List<Markup> markups) {

    /** @param element its kind and name as they were; empty if they are not on record */
    public record Orphan(Entry entry, String element) {
        public String sentence() {
            return entry.input() + " = " + (entry.value() + " " + entry.unit()).strip() + " for "
                    + (element.isEmpty() ? "" : element + ", ") + entry.target() + " (" + entry.origin() + ")";
        }
    }
}
