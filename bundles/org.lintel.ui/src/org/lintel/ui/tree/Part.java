package org.lintel.ui.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lintel.model.Element;
import org.lintel.model.Subject;
import org.lintel.model.Verdict;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.labels.Words;

/**
 * What a row of the model tree shows.
 *
 * @param subject null for a row that only groups others
 * @param verdict the row's own, or the worst that is open or failing below it
 * @param failing the number of failing elements, this one included
 */
record Part(String label, Icon icon, Subject subject, Optional<Verdict> verdict, int failing, int undetermined) {
    boolean is(Verdict wanted) {
        return verdict.filter(wanted::equals).isPresent();
    }

    Optional<Tone> tone() {
        return is(Verdict.FAIL) ? Optional.of(Tone.FAIL) : Optional.empty();
    }

    String toolTip() {
        List<String> lines = new ArrayList<>(List.of(label));
        if (subject instanceof Element element && element.getType() != null) {
            lines.add("Type: " + Words.type(element));
        }
        if (subject instanceof Element && failing + undetermined <= 1) {
            verdict.map(Words::verdict).ifPresent(lines::add);
        } else if (failing + undetermined > 0) {
            lines.add(Words.count(failing, "failing element") + ", " + undetermined + " undetermined");
        }
        return String.join("\n", lines);
    }
}
