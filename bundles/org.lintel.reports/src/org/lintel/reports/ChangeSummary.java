package org.lintel.reports;

import java.util.List;
import org.lintel.model.Finding;
import org.lintel.model.revision.Change;
import org.lintel.model.values.Choice;
import org.lintel.revisions.Revision;

/** What changed since an earlier check, as text. */
record ChangeSummary(Changes changes, Page page) {

    private static final int MOST_LINES = 8;

    void write() {
        Revision revision = changes.revision();
        page.heading("Findings since " + revision.since().name() + ": " + changes.tally());
        for (Change change : List.of(Change.NEW, Change.CHANGED, Change.RESOLVED)) {
            page.list(
                    Page.INDENT,
                    changes.notable(change).stream()
                            .map(group -> line(change, group))
                            .toList(),
                    MOST_LINES);
        }
        revision.notes().forEach(note -> page.line(Page.INDENT + note));
        page.section(
                "Inputs whose elements are gone (kept, and not used)",
                revision.orphans().stream().map(Revision.Orphan::sentence).toList(),
                Integer.MAX_VALUE);
    }

    private String line(Change change, List<Finding> group) {
        String subjects = changes.subjects(group);
        return Choice.word(change) + ": " + group.get(0).getTitle() + (subjects.isEmpty() ? "" : ", " + subjects) + " ("
                + Changes.course(group.get(0)) + ")";
    }
}
