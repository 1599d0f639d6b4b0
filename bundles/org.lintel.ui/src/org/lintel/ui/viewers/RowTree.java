package org.lintel.ui.viewers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.lintel.ui.labels.RowTips;
import org.lintel.ui.labels.Tone;

/** A tree with columns that keeps its place when its rows are replaced, and reports only the user's own selections. */
public final class RowTree<T> {
    private static final int INDENT = 18;
    private static final int PADDING = 8;
    private static final int RESIZE_PAUSE_MILLIS = 80;

    private final Map<TreeColumn, Wrapping> wrapped = new HashMap<>();

    private final Runnable rewrap = this::rewrap;
    private final TreeColumnLayout layout = new TreeColumnLayout();
    private final TreeViewer viewer;
    private final Function<T, Optional<Tone>> tone;

    private Map<Object, Row<T>> rows = new LinkedHashMap<>();
    private List<Row<T>> shownRoots = new ArrayList<>();
    private boolean updating;

    /** @param tone colours a row; a failing one is also tinted */
    public RowTree(Composite parent, Function<T, Optional<Tone>> tone, Function<T, String> toolTip) {
        this.tone = tone;

        Composite holder = new Composite(parent, SWT.NONE);
        holder.setLayout(layout);
        viewer = new TreeViewer(holder, SWT.MULTI | SWT.FULL_SELECTION | SWT.H_SCROLL | SWT.V_SCROLL);
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Content());
        viewer.getTree().setHeaderVisible(true);
        viewer.addDoubleClickListener(
                event -> Arrays.stream(viewer.getStructuredSelection().toArray())
                        .forEach(row -> viewer.setExpandedState(row, !viewer.getExpandedState(row))));
        RowTips.install(
                viewer.getTree(),
                item -> Optional.ofNullable(rows.get(item.getData()))
                        .map(Row::content)
                        .map(toolTip));
    }

    public Control control() {
        return viewer.getTree().getParent();
    }

    public TreeViewer viewer() {
        return viewer;
    }

    /** @param weight its share of the spare width; 0 for a column that stays {@code characters} wide */
    public TreeColumn addColumn(String title, int characters, int weight, Function<T, Cell> cell) {
        TreeViewerColumn column = new TreeViewerColumn(viewer, SWT.LEFT);
        column.getColumn().setText(title);
        column.setLabelProvider(new Labels(cell));
        int width = new PixelConverter(viewer.getTree()).convertWidthInCharsToPixels(characters);
        layout.setColumnData(
                column.getColumn(), weight == 0 ? new ColumnPixelData(width) : new ColumnWeightData(weight, width));
        return column.getColumn();
    }

    /** Lets a column's rows grow to hold their text. */
    public void wrap(TreeColumn column) {
        wrapped.put(column, new Wrapping(viewer.getTree()));
        column.addListener(SWT.Resize, event -> column.getDisplay().timerExec(RESIZE_PAUSE_MILLIS, rewrap));
    }

    private void rewrap() {
        if (!viewer.getTree().isDisposed()) {
            viewer.update(rows.keySet().toArray(), null);
        }
    }

    public void onSelection(Consumer<List<Row<T>>> listener) {
        viewer.addSelectionChangedListener(event -> {
            if (!updating) {
                listener.accept(
                        event.getStructuredSelection().stream().map(rows::get).toList());
            }
        });
    }

    /** Replaces the rows; what was expanded or selected stays so, and the tree stays scrolled to the same row. */
    public void replace(List<Row<T>> roots) {
        replace(roots, row -> false);
    }

    /** @param expandNew decides for the rows that were not there before */
    public void replace(List<Row<T>> roots, Predicate<Row<T>> expandNew) {
        if (refill(roots, expandNew)) {
            return;
        }
        Set<List<Object>> known = rows().map(Row::path).collect(Collectors.toSet());
        Set<List<Object>> expanded = Arrays.stream(viewer.getExpandedElements())
                .map(row -> rows.get(row).path())
                .collect(Collectors.toSet());
        Set<List<Object>> selected = selected().stream().map(Row::path).collect(Collectors.toSet());
        TreeItem topItem = viewer.getTree().getTopItem();
        Row<T> top = topItem == null ? null : rows.get(topItem.getData());
        show(roots, row -> known.contains(row.path()) ? expanded.contains(row.path()) : expandNew.test(row));
        quietly(() -> viewer.setSelection(
                new StructuredSelection(
                        rows().filter(row -> selected.contains(row.path())).toList()),
                false));
        if (top != null) {
            successor(top).ifPresent(this::scrollTo);
        }
    }

    public void show(List<Row<T>> roots, Predicate<Row<T>> expanded) {
        quietly(() -> {
            viewer.setInput(null);
            viewer.getTree().setToolTipText(null);
            rows = new LinkedHashMap<>();
            roots.stream().flatMap(Row::flattened).forEach(row -> rows.put(row, row));
            shownRoots = new ArrayList<>(roots);
            viewer.setInput(shownRoots);
            viewer.setExpandedElements(rows.values().stream()
                    .filter(row -> !row.children().isEmpty() && opens(row, expanded))
                    .toArray());
        });
    }

    /** All rows, from the top down. */
    public Stream<Row<T>> rows() {
        return rows.values().stream();
    }

    /** Selects and reveals rows without telling the listener, which is what keeps linked views from looping. */
    public void select(List<Row<T>> selected) {
        if (!Set.copyOf(selected).equals(Set.copyOf(selected()))) {
            quietly(() -> viewer.setSelection(new StructuredSelection(selected), true));
        }
    }

    /** Selects and reveals a row as the user would. */
    public void choose(Row<T> row) {
        viewer.setSelection(new StructuredSelection(row), true);
    }

    public List<Row<T>> selected() {
        return viewer.getStructuredSelection().stream().map(rows::get).toList();
    }

    /** The row that now stands where this one did, which may be itself. */
    public Optional<Row<T>> successor(Row<T> row) {
        List<Object> path = row.path();
        return rows().filter(other -> other.path().equals(path)).findFirst();
    }

    /** Empty while the row is inside a collapsed one. */
    public Optional<TreeItem> item(Row<T> row) {
        return findItem(viewer.getTree().getItems(), row);
    }

    /** Where the rows are the same, but for more at the end, their widgets are kept and nothing moves by a pixel. */
    private boolean refill(List<Row<T>> roots, Predicate<Row<T>> expandNew) {
        List<Row<T>> present = rows().toList();
        List<Row<T>> fresh = roots.stream().flatMap(Row::flattened).toList();
        if (present.isEmpty()
                || fresh.size() < present.size()
                || IntStream.range(0, present.size())
                        .anyMatch(index -> !present.get(index)
                                .path()
                                .equals(fresh.get(index).path()))) {
            return false;
        }
        List<Row<T>> added = fresh.subList(present.size(), fresh.size());
        if (added.stream().anyMatch(row -> row.parent() != null || expandNew.test(row))) {
            return false;
        }
        IntStream.range(0, present.size())
                .forEach(index -> present.get(index).refill(fresh.get(index).content()));
        added.forEach(row -> rows.put(row, row));
        shownRoots.addAll(added);
        quietly(() -> {
            viewer.update(present.toArray(), null);
            if (!added.isEmpty()) {
                viewer.refresh(false);
            }
        });
        return true;
    }

    private boolean opens(Row<T> row, Predicate<Row<T>> expanded) {
        return row == null || expanded.test(row) && opens(row.parent(), expanded);
    }

    private void scrollTo(Row<T> row) {
        findItem(viewer.getTree().getItems(), row).ifPresent(viewer.getTree()::setTopItem);
    }

    private static Optional<TreeItem> findItem(TreeItem[] items, Row<?> row) {
        return Arrays.stream(items)
                .flatMap(item -> item.getData() == row
                        ? Stream.of(item)
                        : item.getExpanded() ? findItem(item.getItems(), row).stream() : Stream.empty())
                .findFirst();
    }

    private void quietly(Runnable update) {
        updating = true;
        try {
            update.run();
        } finally {
            updating = false;
        }
    }

    private static final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object roots) {
            return ((List<?>) roots).toArray();
        }

        @Override
        public Object[] getChildren(Object row) {
            return ((Row<?>) row).children().toArray();
        }

        @Override
        public Object getParent(Object row) {
            return row instanceof Row<?> child ? child.parent() : null;
        }

        @Override
        public boolean hasChildren(Object row) {
            return !((Row<?>) row).children().isEmpty();
        }
    }

    private final class Labels extends CellLabelProvider {
        private final Function<T, Cell> cells;

        Labels(Function<T, Cell> cells) {
            this.cells = cells;
        }

        @Override
        public void update(ViewerCell target) {
            T content = rows.get(target.getElement()).content();
            Cell cell = cells.apply(content);
            Tone colour = tone.apply(content).orElse(null);
            TreeColumn column = viewer.getTree().getColumn(target.getColumnIndex());
            int levels = target.getColumnIndex() == 0
                    ? rows.get(target.getElement()).path().size()
                    : 0;
            // Where one cell of a column has an icon, all leave room for it.
            int room = column.getWidth() - (levels + 1) * INDENT - PADDING;
            target.setText(wrapped.containsKey(column) ? wrapped.get(column).toFit(cell.text(), room) : cell.text());
            target.setImage(cell.icon() == null ? null : cell.icon().image());
            target.setForeground(colour == null ? null : colour.text(viewer.getTree()));
            target.setBackground(colour == Tone.FAIL ? Tone.FAIL.tint(viewer.getTree()) : null);
        }
    }
}
