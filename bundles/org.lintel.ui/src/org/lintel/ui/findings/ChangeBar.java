package org.lintel.ui.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.lintel.model.Finding;
import org.lintel.model.revision.Change;
import org.lintel.model.values.Choice;
import org.lintel.reports.Changes;
import org.lintel.revisions.Revision;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.viewers.Layouts;

/** Says what the findings are compared with, and filters them by their change. It is there only after a new export. */
final class ChangeBar {

    private static final int MOST_ORPHANS = 3;

    private final Composite bar;
    private final Label since;
    private final Combo filter;
    private final Label remarks;

    ChangeBar(Composite parent, Runnable filterChanged, Runnable stop) {
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(8, 3)
                .spacing(8, 2)
                .applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        since = Layouts.paragraph(bar);
        filter = new Combo(bar, SWT.READ_ONLY);
        filter.setToolTipText("Show only the findings that changed in this way");
        filter.addListener(SWT.Selection, event -> filterChanged.run());
        Link link = new Link(bar, SWT.NONE);
        link.setText("<a>Stop comparing</a>");
        link.setLinkForeground(Tone.NOTE.text(link));
        link.addListener(SWT.Selection, event -> stop.run());
        remarks = new Label(bar, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, false)
                .hint(1, SWT.DEFAULT)
                .applyTo(remarks);
    }

    void show(Outcome outcome, boolean newBuilding) {
        Optional<Changes> changes = Changes.of(outcome.result());
        int chosen = changes.isEmpty() || newBuilding ? 0 : Math.max(0, filter.getSelectionIndex());
        filter.setItems("All findings");
        changes.ifPresent(known -> {
            since.setText(
                    Words.literal("Compared with " + known.revision().since().name()));
            for (Change change : Change.values()) {
                filter.add(word(change) + " (" + known.findings(change).size() + ")");
            }
            remarks.setText(Words.literal(remarks(known.revision())));
            Layouts.show(remarks, !remarks.getText().isEmpty());
        });
        filter.select(chosen);
        Layouts.show(bar, changes.isPresent());
        bar.getParent().layout(true, true);
    }

    /** Empty while all are shown. */
    Optional<Change> chosen() {
        return filter.getSelectionIndex() < 1
                ? Optional.empty()
                : Optional.of(Change.values()[filter.getSelectionIndex() - 1]);
    }

    /** Such as {@code · 2 new · 1 resolved}, to follow the label of these findings; empty if none has changed. */
    static String suffix(List<Finding> findings) {
        StringBuilder text = new StringBuilder();
        for (Change change : List.of(Change.NEW, Change.CHANGED, Change.RESOLVED)) {
            long count = findings.stream()
                    .filter(finding -> finding.getChange() == change)
                    .count();
            if (count > 0) {
                text.append(" · " + (count == findings.size() ? "" : count + " ") + Choice.word(change));
            }
        }
        return text.toString();
    }

    static String word(Change change) {
        return change.name().charAt(0) + Choice.word(change).substring(1);
    }

    private static String remarks(Revision revision) {
        List<String> lines = new ArrayList<>(revision.notes());
        revision.orphans().stream()
                .limit(MOST_ORPHANS)
                .forEach(orphan -> lines.add("Its element is gone: " + Words.oneLine(orphan.sentence())));
        if (revision.orphans().size() > MOST_ORPHANS) {
            lines.add("and " + (revision.orphans().size() - MOST_ORPHANS) + " more, listed under Model problems.");
        }
        return String.join("\n", lines);
    }
}
