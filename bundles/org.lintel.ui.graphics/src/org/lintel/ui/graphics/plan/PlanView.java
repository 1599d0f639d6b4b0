package org.lintel.ui.graphics.plan;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.lintel.markups.Ink;
import org.lintel.markups.PlanViews;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Space;
import org.lintel.model.Storey;
import org.lintel.model.markup.Viewpoint;
import org.lintel.model.values.Settings;
import org.lintel.plan.Layer;
import org.lintel.plan.Plan;
import org.lintel.ui.graphics.Bar;
import org.lintel.ui.graphics.Elements;
import org.lintel.ui.graphics.Gestures;
import org.lintel.ui.graphics.Legend;
import org.lintel.ui.graphics.Theme;
import org.lintel.ui.labels.Words;
import org.lintel.ui.markups.InkPainter;
import org.lintel.ui.markups.MarkupEditor;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.viewers.Background;
import org.lintel.ui.viewers.ReviewView;
import org.lintel.units.Length;
import org.locationtech.jts.geom.Envelope;

/** One storey from above, coloured by verdict. It turns to the storey of what is selected elsewhere. */
public final class PlanView extends ReviewView implements Gestures {
    /** In points: how near the pointer must be to a thin thing. */
    private static final int REACH = 3;
    /** In metres: how much is shown around a selection. */
    private static final int SURROUNDINGS = 3;

    private final Map<Storey, Plan> plans = new HashMap<>();
    private final Map<Storey, List<Ink>> drawings = new HashMap<>();
    private Bar bar;
    private Combo storeys;
    private Canvas canvas;
    private Legend legend;
    private Background cutting;
    private Outcome outcome;
    private Set<Element> selected = Set.of();
    /** Null while there is none to show. */
    private Plan plan;
    /** By the size of the view, which is unknown while it is being opened. Null while the whole plan is fitted to it. */
    private Function<Point, Sheet> moved;

    @Override
    protected void createContents(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        bar = new Bar(parent);
        storeys = bar.list("Storey", this::turnToStorey);
        bar.button("fit", "Show the whole storey (Home)", SWT.PUSH, this::showAll);
        bar.button("zoom", "Zoom to the selection (F)", SWT.PUSH, this::showSelection);
        bar.button(
                "new-markup",
                "Mark up this plan",
                SWT.PUSH,
                () -> MarkupEditor.create(getSite().getShell(), viewpoint()));
        bar.setEnabled(false);
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        canvas.setFont(JFaceResources.managerFor(canvas)
                .create(FontDescriptor.createFrom(parent.getFont()).increaseHeight(-2)));
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        listenTo(canvas);
        legend = new Legend(parent);
        cutting = new Background("Drawing the plan", canvas);
    }

    @Override
    public void outcomeChanged(Outcome next, boolean newBuilding) {
        outcome = next;
        drawings.clear();
        if (newBuilding) {
            List<Storey> all = next.building().getStoreys();
            plans.clear();
            cutting.cancel();
            plan = null;
            moved = null;
            storeys.setItems(all.stream().map(Words::name).toArray(String[]::new));
            bar.setEnabled(!all.isEmpty());
            groundFloor(all).ifPresent(this::turnTo);
        }
        legend.show(Legend.VERDICTS, next);
        canvas.redraw();
    }

    @Override
    public void focusChanged(Focus focus) {
        Set<Element> before = selected;
        selected = Elements.in(focus);
        if (!selected.equals(before)) {
            List<Storey> homes = selected.stream()
                    .flatMap(element -> Plan.storeyOf(element).stream())
                    .toList();
            if (!homes.isEmpty() && !homes.contains(storey())) {
                turnTo(homes.get(0));
            } else {
                keepSelectionInSight();
            }
        }
        canvas.redraw();
    }

    @Override
    public void viewpointChosen(Viewpoint view) {
        PlanViews.storey(outcome.building(), view).filter(any -> view.isPlan()).ifPresent(storey -> {
            turnTo(storey);
            Envelope extent = PlanViews.extent(outcome.building(), view);
            moved = size -> Sheet.around(extent, size);
        });
    }

    @Override
    public Optional<Viewpoint> viewpoint() {
        return Optional.ofNullable(plan)
                .map(shown -> moved == null
                        ? PlanViews.whole(outcome.building(), shown)
                        : PlanViews.viewpoint(outcome.building(), shown, sheet().extent()));
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    @Override
    public void drag(int right, int down, boolean secondary) {
        move(sheet().moved(right, down));
    }

    @Override
    public void zoom(Point about, double factor) {
        move(sheet().zoomed(about, factor));
    }

    @Override
    public void click(Point at, boolean adding) {
        Focus focus = Elements.clicked(session.focus(), pick(at), adding);
        selected = Elements.in(focus);
        session.setFocus(focus, this);
        canvas.redraw();
    }

    @Override
    public void showAll() {
        move(null);
    }

    @Override
    public void showSelection() {
        Envelope extent = selection();
        extent.expandBy(SURROUNDINGS);
        move(extent.isNull() ? null : Sheet.around(extent, canvas.getSize()));
    }

    @Override
    public Optional<String> toolTip(Point at) {
        return pick(at).map(element -> Elements.toolTip(element, outcome));
    }

    /** Of the storeys that have rooms, the nearest to grade; without rooms, the fullest. */
    private Optional<Storey> groundFloor(List<Storey> all) {
        Length grade = outcome.design().setting(Settings.GRADE).optional().orElse(Length.ZERO);
        return all.stream()
                .filter(storey -> storey.getElements().stream().anyMatch(Space.class::isInstance))
                .min(Comparator.comparingDouble(
                        storey -> Math.abs(storey.getElevation().minus(grade).in(Length.METRES))))
                .or(() -> all.stream()
                        .max(Comparator.comparing(storey -> storey.getElements().size())));
    }

    private Storey storey() {
        return outcome.building().getStoreys().get(storeys.getSelectionIndex());
    }

    private void turnToStorey() {
        turnTo(storey());
    }

    private void turnTo(Storey storey) {
        Building building = outcome.building();
        storeys.select(building.getStoreys().indexOf(storey));
        cutting.cancel();
        show(plans.get(storey));
        if (plan == null) {
            cutting.run(() -> Plan.of(building, storey), drawn -> {
                plans.put(storey, drawn);
                show(drawn);
            });
        }
    }

    private void show(Plan next) {
        plan = next;
        keepSelectionInSight();
        canvas.redraw();
    }

    private void keepSelectionInSight() {
        Envelope extent = selection();
        if (moved != null && !extent.isNull() && !sheet().extent().intersects(extent)) {
            showSelection();
        }
    }

    private Envelope selection() {
        return plan == null ? new Envelope() : plan.extent(shape -> selected.contains(shape.element()));
    }

    private Optional<Element> pick(Point at) {
        Sheet sheet = sheet();
        return plan == null ? Optional.empty() : plan.pick(sheet.at(at), REACH / sheet.scale());
    }

    private void move(Sheet sheet) {
        moved = plan == null || sheet == null ? null : size -> new Sheet(sheet.centre(), sheet.scale(), size);
        canvas.redraw();
    }

    /** Fitted to the rooms where there are some, since paving and garden walls can reach far beyond them. */
    private Sheet sheet() {
        if (moved != null) {
            return moved.apply(canvas.getSize());
        }
        Envelope extent = plan == null ? new Envelope() : plan.extent(shape -> true);
        Envelope rooms = plan == null ? extent : plan.extent(shape -> shape.layer() == Layer.ROOM);
        rooms.expandBy(rooms.getDiameter() / 15);
        return Sheet.around(rooms.isNull() ? extent : extent.intersection(rooms), canvas.getSize());
    }

    private void paint(GC gc) {
        Theme theme = bar.theme();
        gc.setBackground(Theme.colour(theme.paper()));
        gc.fillRectangle(canvas.getClientArea());
        if (plan != null && !plan.shapes().isEmpty()) {
            PlanPainter painter = new PlanPainter(gc, sheet(), theme, outcome.marks());
            painter.paint(plan);
            new Annotations(gc, sheet(), theme, outcome).paint(plan);
            painter.highlight(plan, selected);
            InkPainter.paint(gc, drawings.computeIfAbsent(plan.storey(), this::drawnOn), sheet().toScreen());
        } else {
            String text = notice();
            gc.setForeground(Theme.colour(theme.ink()));
            gc.drawString(text, (canvas.getSize().x - gc.stringExtent(text).x) / 2, canvas.getSize().y / 2, true);
        }
    }

    private List<Ink> drawnOn(Storey storey) {
        return outcome.result().markups().stream()
                .flatMap(markup -> PlanViews.drawings(outcome.building(), storey, markup).stream())
                .toList();
    }

    private String notice() {
        if (outcome == null) {
            return "No model is open.";
        }
        if (storeys.getItemCount() == 0) {
            return "The model has no storeys.";
        }
        return plan == null ? "Drawing…" : "There is nothing to draw on this storey.";
    }
}
