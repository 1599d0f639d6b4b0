package org.lintel.ui.findings;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.statushandlers.StatusManager;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Problem;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.session.Activity;
import org.lintel.ui.session.Edits;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.Marks;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.viewers.Cell;
import org.lintel.ui.viewers.ReviewView;
import org.lintel.ui.viewers.Row;
import org.lintel.ui.viewers.RowTree;

/** The verdicts, the findings and problems behind them, and the detail of what is selected. */
public final class FindingsView extends ReviewView {
    public static final String ID = "org.lintel.ui.findings";

    private static final int SIDE_BY_SIDE_CHARACTERS = 130;
    private static final int MOST_ROWS_REVEALED = 12;

    private final StackLayout pages = new StackLayout();
    private ActivityBar activityBar;
    private WelcomePage welcome;
    private Composite results;
    private VerdictBar verdicts;
    private ChangeBar changes;
    private RowTree<Line> tree;
    private DetailPane detail;
    private FindingMarkups markups;

    @Override
    protected void createContents(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        Composite book = new Composite(parent, SWT.NONE);
        book.setLayout(pages);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(book);
        activityBar = new ActivityBar(parent, session);
        book.moveBelow(null);
        welcome = new WelcomePage(book, () -> run("org.lintel.ui.open"));
        pages.topControl = welcome.control();

        results = new Composite(book, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(results);
        verdicts = new VerdictBar(results, () -> run("org.lintel.ui.settings"));
        changes = new ChangeBar(
                results,
                this::filter,
                () -> session.edit(Edits.stopComparing(
                        session.review().orElseThrow(),
                        session.outcome().orElseThrow().result())));
        SashForm sash = new SashForm(results, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        tree = new RowTree<>(sash, Line::tone, Line::label);
        tree.wrap(tree.addColumn("Finding", 20, 1, line -> new Cell(line.label(), line.icon())));
        tree.addColumn("Actual", 19, 0, line -> Cell.of(line.actual()));
        tree.addColumn("Limit", 18, 0, line -> Cell.of(line.limit()));
        tree.addColumn("", 4, 0, line -> new Cell("", line.markedUp() ? Icon.MARKUP : null))
                .setToolTipText("Marked up");
        detail = new DetailPane(sash);
        sash.addListener(
                SWT.Resize,
                event -> sash.setOrientation(
                        sash.getSize().x > new PixelConverter(sash).convertWidthInCharsToPixels(SIDE_BY_SIDE_CHARACTERS)
                                ? SWT.HORIZONTAL
                                : SWT.VERTICAL));
        MenuManager menu = new MenuManager();
        tree.viewer().getTree().setMenu(menu.createContextMenu(tree.viewer().getTree()));
        getSite().registerContextMenu(menu, tree.viewer());
        sash.setWeights(5, 3);
        sash.setSashWidth(5);
        tree.onSelection(rows -> {
            Focus focus = new Focus(rows.stream()
                    .<EObject>flatMap(row -> row.content().items().stream())
                    .toList());
            explain(focus);
            session.setFocus(focus, this);
        });
        getSite().setSelectionProvider(tree.viewer());
    }

    @Override
    public void outcomeChanged(Outcome outcome, boolean newBuilding) {
        verdicts.show(outcome);
        changes.show(outcome, newBuilding);
        markups = new FindingMarkups(outcome);
        List<Row<Line>> roots = new FindingRows(outcome).roots(changes.chosen());
        if (newBuilding
                || tree.rows().noneMatch(row -> row.content().items().stream().anyMatch(Finding.class::isInstance))) {
            tree.show(roots, row -> roots.size() == 1);
        } else {
            tree.replace(roots);
        }
        pages.topControl = results;
        results.getParent().layout();
    }

    @Override
    public void focusChanged(Focus focus) {
        Focus shown = session.outcome()
                .map(outcome -> shownFor(focus, outcome.marks()))
                .orElse(focus);
        if (!standsFor(tree.selected(), shown)) {
            tree.select(rowsOf(shown));
        }
        explain(shown);
    }

    @Override
    public void activityChanged(Activity activity) {
        activityBar.show(activity);
        if (session.outcome().isEmpty()) {
            welcome.control().setVisible(!activity.isBusy());
        }
    }

    @Override
    public void setFocus() {
        if (pages.topControl == results) {
            tree.viewer().getTree().setFocus();
        } else {
            welcome.setFocus();
        }
    }

    /** A problem, or the findings of one rule, to show for these elements; the Properties view lists the rest. */
    private static Focus mostTelling(List<Element> elements, Marks marks) {
        Optional<Finding> finding = elements.stream()
                .flatMap(element -> marks.findings(element).stream())
                .min(Marks.MOST_TELLING_FIRST);
        Optional<Problem> problem = elements.stream()
                .flatMap(element -> marks.problems(element).stream())
                .min(Comparator.comparing(candidate -> candidate.getBlocks().isEmpty()));
        boolean fails = finding.filter(Marks::isGoverningFailure).isPresent();
        return problem.filter(found ->
                        finding.isEmpty() || !fails && !found.getBlocks().isEmpty())
                .map(Focus::on)
                .or(() -> finding.map(worst -> new Focus(elements.stream()
                        .flatMap(element -> marks.findings(element).stream())
                        .filter(other -> other == worst
                                || elements.size() > 1
                                        && other.getRule().equals(worst.getRule())
                                        && Icon.of(other) == Icon.of(worst))
                        .toList())))
                .orElse(Focus.NONE);
    }

    private static boolean standsFor(List<Row<Line>> rows, Focus focus) {
        return !rows.isEmpty()
                && Set.copyOf(focus.items())
                        .equals(rows.stream()
                                .flatMap(row -> row.content().items().stream())
                                .collect(Collectors.toSet()));
    }

    /** The group that stands for exactly these items; else their own rows, or the groups that hold them if they are many. */
    private List<Row<Line>> rowsOf(Focus focus) {
        Set<EObject> items = new HashSet<>(focus.items());
        Predicate<Row<Line>> isChosen = row ->
                row.children().isEmpty() && items.containsAll(row.content().items());
        return tree.rows()
                .filter(row -> items.size() > 1
                        && items.size() == row.content().items().size()
                        && items.containsAll(row.content().items()))
                .findFirst()
                .map(List::of)
                .orElseGet(() -> tree.rows()
                        .filter(
                                items.size() > MOST_ROWS_REVEALED
                                        ? row -> row.children().stream().anyMatch(isChosen)
                                        : isChosen)
                        .toList());
    }

    /** The findings that the detail is about, which for selected elements are their most telling. */
    public static List<Finding> findingsOf(Focus focus, Marks marks) {
        return shownFor(focus, marks).all(Finding.class);
    }

    private static Focus shownFor(Focus focus, Marks marks) {
        return focus.all(Element.class).isEmpty() ? focus : mostTelling(focus.all(Element.class), marks);
    }

    private void filter() {
        List<Row<Line>> roots = new FindingRows(session.outcome().orElseThrow()).roots(changes.chosen());
        tree.show(roots, row -> changes.chosen().isPresent() && row.flattened().count() <= MOST_ROWS_REVEALED);
        focusChanged(session.focus());
    }

    private void explain(Focus focus) {
        detail.show(focus.all(Finding.class), focus.all(Problem.class), markups);
    }

    private void run(String command) {
        try {
            if (!session.activity().isBusy()) {
                getSite().getService(IHandlerService.class).executeCommand(command, null);
            }
        } catch (CommandException failure) {
            StatusManager.getManager().handle(Status.error(failure.getMessage(), failure));
        }
    }
}
