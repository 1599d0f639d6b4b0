package org.lintel.ui.markups;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.lintel.markups.Pictures;
import org.lintel.markups.PlanViews;
import org.lintel.model.Markup;
import org.lintel.model.Storey;
import org.lintel.model.markup.Drawing;
import org.lintel.model.markup.Drawing.Tool;
import org.lintel.model.markup.Viewpoint;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Session;

/** A markup's viewpoints in its editor: the choice of them, the drawing tools and the picture. Each step can be undone. */
final class ViewpointPane {
    private record State(List<Viewpoint> views, int shown) {}

    private enum Colour {
        BLUE(0x1F5FD0),
        RED(0xD11A0F),
        GREEN(0x1E8A3C),
        BLACK(0x16191D);

        final int rgb;

        Colour(int rgb) {
            this.rgb = rgb;
        }
    }

    private final Session session = Session.get();
    private final Markup markup;
    private final Deque<State> past = new ArrayDeque<>();
    private final Deque<State> future = new ArrayDeque<>();
    private final Combo choice;
    private final ToolItem remove;
    private final ToolItem undo;
    private final ToolItem redo;
    private final PictureBox box;
    private final DrawingPad pad;
    private State state;

    ViewpointPane(Composite parent, Markup markup, int shown) {
        this.markup = markup;
        state = new State(List.copyOf(markup.getViewpoints()), shown);
        Composite pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(pane);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(pane);
        choice = new Combo(pane, SWT.READ_ONLY);
        choice.setToolTipText("Viewpoint");
        choice.addListener(SWT.Selection, event -> show(new State(state.views(), choice.getSelectionIndex())));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(choice);
        ToolBar views = new ToolBar(pane, SWT.FLAT | SWT.RIGHT);
        button(views, SWT.PUSH, Icon.PLUS, "Add Viewpoint…", () -> offerViewpoints(views));
        remove = button(views, SWT.PUSH, Icon.MINUS, "Remove", this::removeViewpoint);
        ToolBar tools = new ToolBar(pane, SWT.FLAT | SWT.RIGHT);
        Combo colours = new Combo(pane, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().align(SWT.END, SWT.CENTER).applyTo(colours);
        box = new PictureBox(pane, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(640, 480)
                .applyTo(box.canvas());
        pad = new DrawingPad(box, this::drawn);
        button(tools, SWT.RADIO, Icon.POINTER, "Select", () -> pad.use(Optional.empty()))
                .setToolTipText("Drag a drawing or its ends; double-click a text; Delete removes it");
        for (Tool tool : Tool.values()) {
            button(tools, SWT.RADIO, Icon.valueOf(tool.name()), Words.title(tool), () -> pad.use(Optional.of(tool)))
                    .setSelection(tool == Tool.CLOUD);
        }
        pad.use(Optional.of(Tool.CLOUD));
        undo = button(tools, SWT.PUSH, Icon.UNDO, "Undo", () -> travel(past, future));
        redo = button(tools, SWT.PUSH, Icon.REDO, "Redo", () -> travel(future, past));
        colours.setToolTipText("Colour");
        colours.setItems(Arrays.stream(Colour.values()).map(Words::title).toArray(String[]::new));
        colours.addListener(SWT.Selection, event -> pad.useColour(Colour.values()[colours.getSelectionIndex()].rgb));
        colours.select(0);
        pad.useColour(Colour.values()[0].rgb);
        box.canvas().addListener(SWT.KeyDown, this::key);
        show(state);
    }

    List<Viewpoint> viewpoints() {
        return state.views();
    }

    private static ToolItem button(ToolBar bar, int style, Icon icon, String text, Runnable pressed) {
        ToolItem button = new ToolItem(bar, style);
        button.setText(text);
        button.setImage(icon.image());
        button.addListener(SWT.Selection, event -> {
            if (style != SWT.RADIO || button.getSelection()) {
                pressed.run();
            }
        });
        return button;
    }

    private void key(Event event) {
        if (event.stateMask == SWT.MOD1 && event.keyCode == 'z') {
            travel(past, future);
        } else if ((event.stateMask & SWT.MOD1) != 0 && (event.keyCode == 'z' || event.keyCode == 'y')) {
            travel(future, past);
        }
    }

    private void offerViewpoints(ToolBar under) {
        Optional.ofNullable(under.getMenu()).ifPresent(Menu::dispose);
        Menu menu = new Menu(under);
        under.setMenu(menu);
        for (Viewpoint view : session.viewpointsOnScreen()) {
            offer(menu, view.isPlan() ? "As in the Plan View" : "As in the 3D View", () -> view);
        }
        offer(
                menu,
                "Best View of the Elements",
                () -> Viewpoint.automatic(UUID.randomUUID().toString()));
        Pictures pictures = session.pictures();
        for (Storey storey : pictures.building().getStoreys()) {
            offer(
                    menu,
                    "Plan of " + Words.name(storey),
                    () -> PlanViews.whole(pictures.building(), pictures.plan(storey)));
        }
        menu.setLocation(under.toDisplay(0, under.getSize().y));
        menu.setVisible(true);
    }

    private void offer(Menu menu, String text, Supplier<Viewpoint> view) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(Words.literal(text));
        item.addListener(SWT.Selection, event -> step(state.views().size(), views -> views.add(view.get())));
    }

    private void removeViewpoint() {
        step(0, views -> views.remove(state.shown()));
    }

    /** Once drawn on, a viewpoint keeps its camera, or the drawings would point at something else. */
    private void drawn(List<Drawing> drawings) {
        box.settled().ifPresent(view -> step(state.shown(), views -> views.set(state.shown(), view.with(drawings))));
    }

    private void step(int shown, Consumer<List<Viewpoint>> change) {
        List<Viewpoint> views = new ArrayList<>(state.views());
        change.accept(views);
        past.push(state);
        future.clear();
        show(new State(List.copyOf(views), shown));
    }

    private void travel(Deque<State> from, Deque<State> to) {
        if (!from.isEmpty()) {
            to.push(state);
            show(from.pop());
        }
    }

    private void show(State next) {
        state = next;
        List<Viewpoint> views = next.views();
        choice.setItems(IntStream.range(0, views.size())
                .mapToObj(i -> MarkupWords.viewpoint(views, i))
                .toArray(String[]::new));
        choice.select(next.shown());
        remove.setEnabled(views.size() > 1);
        undo.setEnabled(!past.isEmpty());
        redo.setEnabled(!future.isEmpty());
        if (views.isEmpty()) {
            box.clear("Add a viewpoint to draw on.");
            pad.show(List.of());
        } else {
            box.show(session.pictures(), markup, views.get(next.shown()));
            pad.show(views.get(next.shown()).drawings());
        }
    }
}
