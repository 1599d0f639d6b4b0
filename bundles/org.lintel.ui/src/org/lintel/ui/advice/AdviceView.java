package org.lintel.ui.advice;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.lintel.model.Element;
import org.lintel.model.SystemResult;
import org.lintel.rules.advice.Advice;
import org.lintel.rules.advice.Suggestion;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.session.Session;
import org.lintel.ui.session.Setup;
import org.lintel.ui.viewers.Cell;
import org.lintel.ui.viewers.Layouts;
import org.lintel.ui.viewers.ReviewView;
import org.lintel.ui.viewers.Row;
import org.lintel.ui.viewers.RowTree;

/** Lists sets of changes that would pass, and tries one as an edit. It searches only while it can be seen. */
public final class AdviceView extends ReviewView {
    public static final String ID = "org.lintel.ui.advice";

    /** @param way null on the line that says that there is none */
    private record Line(String text, Suggestion way, List<Element> elements, boolean heads) {}

    private RowTree<Line> tree;
    private Label status;
    private Button tryIt;
    private Outcome sought;
    private Job search;

    @Override
    protected void createContents(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
        tree = new RowTree<>(parent, line -> Optional.of(Tone.QUIET).filter(tone -> line.way() == null), Line::text);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.control());
        tree.wrap(tree.addColumn(
                "Changes",
                30,
                1,
                line -> new Cell(
                        Words.oneLine(line.text()),
                        line.heads() ? Icon.of(line.way().verdict()) : null)));
        tree.viewer().getTree().setHeaderVisible(false);
        Composite foot = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 2).applyTo(foot);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(foot);
        status = Layouts.paragraph(foot);
        tryIt = new Button(foot, SWT.PUSH);
        tryIt.setText("&Try These Changes");
        tryIt.setEnabled(false);
        tryIt.addListener(SWT.Selection, event -> chosen().ifPresent(this::apply));
        tree.onSelection(rows -> {
            tryIt.setEnabled(chosen().isPresent());
            session.setFocus(
                    new Focus(rows.stream()
                            .flatMap(row -> row.content().elements().stream())
                            .distinct()
                            .toList()),
                    this);
        });
        IPartListener2 shown = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (ID.equals(part.getId())) {
                    seek();
                }
            }
        };
        getSite().getPage().addPartListener(shown);
        parent.addListener(SWT.Dispose, event -> {
            getSite().getPage().removePartListener(shown);
            abandon();
        });
    }

    @Override
    public void outcomeChanged(Outcome outcome, boolean newBuilding) {
        if (sought == null || sought.result() != outcome.result()) {
            abandon();
            tree.show(List.of(), row -> true);
            tryIt.setEnabled(false);
            if (getSite().getPage().isPartVisible(this)) {
                seek();
            }
        }
    }

    @Override
    public void setFocus() {
        tree.viewer().getTree().setFocus();
    }

    private void abandon() {
        sought = null;
        if (search != null) {
            search.cancel();
        }
    }

    private void seek() {
        Outcome outcome = session.outcome().orElse(null);
        if (outcome == null || sought != null) {
            return;
        }
        sought = outcome;
        say("Trying changes…");
        Display display = status.getDisplay();
        search = new Job("Trying changes") {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    List<Suggestion> ways = outcome.result().advice().suggestions(monitor::isCanceled);
                    display.asyncExec(() -> show(outcome, ways));
                    return Status.OK_STATUS;
                } catch (CancellationException outdated) {
                    return Status.CANCEL_STATUS;
                }
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == Session.JOBS;
            }
        };
        search.setSystem(true);
        search.schedule();
    }

    private void show(Outcome outcome, List<Suggestion> ways) {
        if (sought != outcome) {
            return;
        }
        List<Row<Line>> rows = new ArrayList<>();
        for (SystemResult system : outcome.assessment().getSystems()) {
            List<Suggestion> own = ways.stream()
                    .filter(way -> way.system() == system.getSystem())
                    .toList();
            own.forEach(way -> rows.add(row(way, own.indexOf(way))));
            if (own.isEmpty() && Advice.isWantedFor(system)) {
                rows.add(new Row<>(
                        system,
                        new Line(Words.title(system.getSystem()) + ": " + Advice.NONE_FOUND, null, List.of(), false),
                        List.of()));
            }
        }
        tree.show(rows, row -> true);
        if (!ways.isEmpty()) {
            tree.select(
                    tree.rows().filter(row -> row.content().heads()).limit(1).toList());
        }
        tryIt.setEnabled(chosen().isPresent());
        say(
                rows.isEmpty()
                        ? "No system fails."
                        : "A set is tried as inputs, which Undo takes back. The model itself is not changed.");
    }

    private static Row<Line> row(Suggestion way, int index) {
        List<Row<Line>> changes = way.changes().stream()
                .map(change ->
                        new Row<>(change, new Line(change.text(), way, change.elements(), false), List.<Row<Line>>of()))
                .toList();
        List<Element> all = way.changes().stream()
                .flatMap(change -> change.elements().stream())
                .toList();
        return new Row<>(
                way,
                new Line(Words.title(way.system()) + ", way " + (index + 1) + ": " + way.outcome(), way, all, true),
                changes);
    }

    private Optional<Suggestion> chosen() {
        List<Suggestion> ways = tree.selected().stream()
                .map(row -> row.content().way())
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return ways.size() == 1 ? Optional.of(ways.get(0)) : Optional.empty();
    }

    private void apply(Suggestion way) {
        Setup setup = session.setup();
        session.apply(
                "Try Changes",
                new Setup(
                        setup.code(),
                        Stream.concat(setup.entries().stream(), way.entries().stream())
                                .toList()));
    }

    private void say(String text) {
        status.setText(text);
        status.requestLayout();
    }
}
