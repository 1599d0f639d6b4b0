package org.lintel.ui.entry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.lintel.model.values.Value;
import org.lintel.rules.DefaultTable;
import org.lintel.rules.DefaultTable.Adjustment;
import org.lintel.rules.DefaultTable.Product;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.viewers.Layouts;
import org.lintel.units.Quantity;
import org.lintel.units.UnitSystem;

/** Picks a row of a code's default table, and the adjustments that apply to the product. */
final class DefaultsDialog<Q extends Quantity<Q>> extends Dialog {
    private static final int VISIBLE_ROWS = 12;

    private final DefaultTable<Q> table;
    private final List<Product<Q>> products;
    private final UnitSystem units;
    private final Map<Adjustment<Q>, Button> boxes = new LinkedHashMap<>();
    private Table list;
    private Label result;
    private Value.Known<Q> picked;

    private DefaultsDialog(Shell parent, DefaultTable<Q> table, Field field, UnitSystem units) {
        super(parent);
        this.table = table;
        this.units = units;
        products = table.products().stream().filter(field::fits).toList();
    }

    /** The value is entered in the code's own units, so that it keeps the table's digits. */
    static <Q extends Quantity<Q>> Optional<Typed> ask(
            Shell parent, DefaultTable<Q> table, Field field, Outcome outcome) {
        DefaultsDialog<Q> dialog = new DefaultsDialog<>(parent, table, field, outcome.units());
        if (dialog.open() != OK) {
            return Optional.empty();
        }
        UnitSystem own = outcome.code().orElseThrow().units();
        return Optional.of(new Typed(
                Typed.number(dialog.picked.value(), own),
                Typed.unit(table.input(), own),
                dialog.picked.source().detail()));
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Default " + table.input().label());
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        new Label(area, SWT.NONE).setText(Words.literal(table.name()) + ", for a product without a rating:");
        list = new Table(area, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        List<TableColumn> columns = List.of(new TableColumn(list, SWT.LEFT), new TableColumn(list, SWT.LEFT));
        products.forEach(product -> new TableItem(list, SWT.NONE)
                .setText(new String[] {product.name(), product.value().format(units)}));
        columns.forEach(TableColumn::pack);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, Math.min(VISIBLE_ROWS, products.size()) * list.getItemHeight())
                .applyTo(list);
        list.addListener(SWT.Selection, event -> update());
        products.stream()
                .flatMap(product -> product.adjustments().stream())
                .distinct()
                .forEach(adjustment -> boxes.put(adjustment, box(area, adjustment)));
        result = Layouts.paragraph(area);
        result.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Use", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        update();
    }

    private Button box(Composite area, Adjustment<Q> adjustment) {
        Button box = new Button(area, SWT.CHECK);
        String sign = adjustment.change().base() > 0 ? "+" : "";
        box.setText(Words.literal(
                adjustment.name() + " (" + sign + adjustment.change().format(units) + ")"));
        box.addListener(SWT.Selection, event -> {
            boxes.forEach((other, rival) -> rival.setSelection(
                    rival.getSelection() && (rival == box || !other.aspect().equals(adjustment.aspect()))));
            update();
        });
        return box;
    }

    private void update() {
        Optional<Product<Q>> product = Optional.of(list.getSelectionIndex())
                .filter(index -> index >= 0)
                .map(products::get);
        List<Adjustment<Q>> possible = product.map(Product::adjustments).orElse(List.of());
        boxes.forEach((adjustment, box) -> {
            box.setEnabled(possible.contains(adjustment));
            box.setSelection(box.getSelection() && possible.contains(adjustment));
        });
        picked = product.map(row -> table.pick(
                        row,
                        possible.stream()
                                .filter(adjustment -> boxes.get(adjustment).getSelection())
                                .toList()))
                .orElse(null);
        result.setText(
                picked == null
                        ? "Choose a row."
                        : table.input().label() + ": " + picked.value().format(units));
        getButton(IDialogConstants.OK_ID).setEnabled(picked != null);
    }
}
