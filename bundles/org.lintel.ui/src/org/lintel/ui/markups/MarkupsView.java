package org.lintel.ui.markups;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.lintel.markups.Author;
import org.lintel.markups.Markups;
import org.lintel.model.Element;
import org.lintel.model.Markup;
import org.lintel.model.ModelPackage.Literals;
import org.lintel.model.markup.Viewpoint;
import org.lintel.ui.Perspective;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Edits;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.viewers.Cell;
import org.lintel.ui.viewers.ReviewView;
import org.lintel.ui.viewers.Row;
import org.lintel.ui.viewers.RowTree;

/** The markups that an export would write. Those only proposed for a failure are grey. A click restores a view. */
public final class MarkupsView extends ReviewView {
    public static final String ID = "org.lintel.ui.markups";

    /** A markup, or one of several viewpoints under it. */
    private record Item(Markup markup, int viewpoint, boolean isViewpoint) {
        Optional<Viewpoint> view() {
            return markup.getViewpoints().stream().skip(viewpoint).findFirst();
        }
    }

    private Text search;
    private Combo showing;
    private Label count;
    private RowTree<Item> tree;
    private PictureBox picture;
    private Text detail;
    private Comparator<Markup> order = (first, second) -> 0;

    @Override
    protected void createContents(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        Composite list = new Composite(sash, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(list);
        search = new Text(list, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Search text, status or assignee");
        search.addListener(SWT.Modify, event -> refresh());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        showing = new Combo(list, SWT.READ_ONLY);
        showing.setItems(Arrays.stream(Showing.values()).map(Words::title).toArray(String[]::new));
        showing.select(0);
        showing.addListener(SWT.Selection, event -> refresh());
        count = new Label(list, SWT.NONE);
        tree = new RowTree<>(list, item -> tone(item.markup()), this::toolTip);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(tree.control());
        addColumns();
        SashForm preview = new SashForm(sash, SWT.VERTICAL);
        picture = new PictureBox(preview, SWT.NONE);
        detail = new Text(preview, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
        sash.setWeights(3, 1);
        tree.onSelection(rows -> {
            preview();
            current().ifPresent(this::restore);
        });
        tree.viewer().addOpenListener(event -> edit());
        tree.viewer().getTree().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.DEL) {
                delete();
            }
        });
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        tree.viewer().getTree().setMenu(menu.createContextMenu(tree.viewer().getTree()));
        getSite().setSelectionProvider(tree.viewer());
    }

    @Override
    public void outcomeChanged(Outcome outcome, boolean newBuilding) {
        refresh();
    }

    @Override
    public void setFocus() {
        tree.viewer().getTree().setFocus();
    }

    public List<Markup> selected() {
        return tree.selected().stream()
                .map(row -> row.content().markup())
                .distinct()
                .toList();
    }

    private void addColumns() {
        sortBy(
                tree.addColumn(
                        "Markup",
                        20,
                        1,
                        item -> item.isViewpoint()
                                ? Cell.of(MarkupWords.viewpoint(item.markup().getViewpoints(), item.viewpoint()))
                                : new Cell(Words.oneLine(item.markup().getTitle()), Icon.MARKUP)),
                Comparator.comparing(markup -> Words.sortKey(markup.getTitle())));
        addColumn("Status", 11, Markup::getStatus, Comparator.naturalOrder());
        addColumn(
                "Priority",
                10,
                Markup::getPriority,
                Comparator.comparing(priority -> Integer.toUnsignedLong(Markups.PRIORITIES.indexOf(priority))));
        addColumn("Assignee", 12, Markup::getAssignee, Comparator.naturalOrder());
        addColumn("Due", 12, Markup::getDue, Comparator.naturalOrder());
        addColumn(
                "Comments",
                13,
                markup -> markup.getComments().isEmpty()
                        ? null
                        : markup.getComments().size(),
                Comparator.<Integer>reverseOrder());
    }

    private <T> void addColumn(String title, int characters, Function<Markup, T> value, Comparator<T> values) {
        sortBy(
                tree.addColumn(
                        title,
                        characters,
                        0,
                        item -> item.isViewpoint()
                                ? Cell.EMPTY
                                : Cell.of(Objects.toString(value.apply(item.markup()), ""))),
                Comparator.comparing(value, Comparator.nullsLast(values)));
    }

    private void sortBy(TreeColumn column, Comparator<Markup> markups) {
        column.addListener(SWT.Selection, event -> {
            Tree table = column.getParent();
            boolean again = table.getSortColumn() == column && table.getSortDirection() == SWT.UP;
            table.setSortColumn(column);
            table.setSortDirection(again ? SWT.DOWN : SWT.UP);
            order = again ? markups.reversed() : markups;
            refresh();
        });
    }

    private void refresh() {
        List<Markup> all =
                session.outcome().map(outcome -> outcome.result().markups()).orElse(List.of());
        List<Row<Item>> rows = all.stream()
                .filter(markup -> Showing.values()[showing.getSelectionIndex()].includes(markup, search.getText()))
                .sorted(order)
                .map(MarkupsView::row)
                .toList();
        tree.replace(rows);
        count.setText(rows.size() + " of " + all.size());
        count.requestLayout();
        preview();
    }

    private static Row<Item> row(Markup markup) {
        int views = markup.getViewpoints().size();
        return new Row<>(
                markup.getGuid(),
                new Item(markup, 0, false),
                IntStream.range(0, views > 1 ? views : 0)
                        .mapToObj(i -> new Row<>(i, new Item(markup, i, true), List.of()))
                        .toList());
    }

    private Optional<Tone> tone(Markup markup) {
        return session.isInReview(markup) ? Optional.empty() : Optional.of(Tone.QUIET);
    }

    private String toolTip(Item item) {
        return item.markup().getTitle()
                + (session.isInReview(item.markup())
                        ? ""
                        : "\nProposed for a failure. It is exported while that fails; edit it to keep it in the review.");
    }

    private Optional<Item> current() {
        return tree.selected().size() == 1 ? Optional.of(tree.selected().get(0).content()) : Optional.empty();
    }

    private void preview() {
        Optional<Markup> markup = current().map(Item::markup);
        current()
                .flatMap(Item::view)
                .ifPresentOrElse(
                        view -> picture.show(session.pictures(), markup.orElseThrow(), view),
                        () -> picture.clear(
                                markup.isPresent() ? "It has no viewpoint." : "Select a markup to see it."));
        detail.setText(markup.map(
                        one -> Stream.of(one.getDescription(), MarkupWords.comments(one), MarkupWords.origin(one))
                                .filter(part -> part != null && !part.isEmpty())
                                .collect(Collectors.joining("\n\n")))
                .orElse(""));
    }

    /** Selects its findings, or else its elements, and turns the 3D or plan view to it. */
    private void restore(Item item) {
        Markup markup = item.markup();
        List<Element> elements = item.view()
                .map(view -> session.pictures().subject(markup, view))
                .orElse(markup.getElements());
        Set<String> ids = Set.copyOf(markup.getFindings());
        Focus findings = new Focus(session.outcome().orElseThrow().assessment().getFindings().stream()
                .filter(finding -> ids.contains(finding.getId()))
                .toList());
        session.setFocus(
                Set.copyOf(findings.elements()).equals(Set.copyOf(elements)) ? findings : new Focus(elements), this);
        item.view().ifPresent(view -> {
            reveal(view.isPlan() ? Perspective.PLAN : Perspective.SCENE);
            session.showViewpoint(view);
        });
    }

    private void fill(IMenuManager menu) {
        menu.add(action("&Edit…", current().isPresent(), this::edit));
        MenuManager statuses = new MenuManager("Set &Status");
        for (String status : Markups.STATUSES) {
            statuses.add(action(status, !selected().isEmpty(), () -> setStatus(status)));
        }
        menu.add(statuses);
        menu.add(action("&Delete", selected().stream().anyMatch(session::isInReview), this::delete));
    }

    private Action action(String text, boolean possible, Runnable work) {
        Action action = new Action(text) {
            @Override
            public void run() {
                work.run();
            }
        };
        action.setEnabled(possible && !session.activity().isBusy());
        return action;
    }

    private void edit() {
        if (!session.activity().isBusy()) {
            current().ifPresent(item -> MarkupEditor.edit(getSite().getShell(), item.markup(), item.viewpoint()));
        }
    }

    private void setStatus(String status) {
        List<Markup> markups = selected().stream().map(Markups::detached).toList();
        markups.forEach(markup -> Author.current().set(markup, Literals.MARKUP__STATUS, status));
        session.edit(Edits.markUp("Set Status", session.review().orElseThrow(), markups));
    }

    private void delete() {
        session.review().ifPresent(review -> session.edit(Edits.removeMarkups(review, selected())));
    }
}
