package org.lintel.ui.markups;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.lintel.markups.Ink;
import org.lintel.model.markup.Drawing;
import org.lintel.model.markup.Drawing.Tool;

/** Turns the mouse and keys on a picture into new, moved, reshaped and deleted drawings. */
final class DrawingPad {
    private static final int NONE = -1;
    /** In points: how near the pointer must be to a line or a handle, and the least that makes a drawing. */
    private static final int REACH = 6;

    private final PictureBox box;
    private final Consumer<List<Drawing>> changed;
    private List<Drawing> drawings = List.of();
    /** Empty while the mouse selects. */
    private Optional<Tool> tool = Optional.empty();

    private int colour;
    private int selected = NONE;
    private int handle = NONE;
    /** Where the pointer has been since its button went down. */
    private final List<Vector2dc> track = new ArrayList<>();

    /** @param changed is told of each finished step */
    DrawingPad(PictureBox box, Consumer<List<Drawing>> changed) {
        this.box = box;
        this.changed = changed;
        Canvas canvas = box.canvas();
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseDoubleClick, event -> reword());
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit |= (event.detail & (SWT.TRAVERSE_TAB_NEXT | SWT.TRAVERSE_TAB_PREVIOUS)) != 0);
        canvas.addListener(SWT.Paint, event -> showSelection(event.gc));
    }

    void show(List<Drawing> shown) {
        selected = shown.equals(drawings) ? selected : NONE;
        drawings = shown;
    }

    void use(Optional<Tool> chosen) {
        tool = chosen;
        selected = NONE;
        box.canvas().setCursor(tool.isEmpty() ? null : box.canvas().getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
        box.canvas().redraw();
    }

    /** For the selected drawing too. */
    void useColour(int rgb) {
        colour = rgb;
        selection().ifPresent(old -> finish(with(new Drawing(old.tool(), old.points(), old.text(), rgb))));
    }

    private Optional<Drawing> selection() {
        return selected == NONE ? Optional.empty() : Optional.of(drawings.get(selected));
    }

    private void press(Event event) {
        if (event.button != 1 || box.settled().isEmpty()) {
            return;
        }
        box.canvas().setFocus();
        track.clear();
        track.add(onPicture(event));
        if (tool.isEmpty()) {
            List<Vector2dc> handles = selection().map(DrawingPad::handles).orElse(List.of());
            handle = last(handles, point -> distance(point, track.get(0)) <= REACH);
            selected = handle != NONE ? selected : pick(track.get(0));
            box.canvas().redraw();
        }
    }

    private void drag(Event event) {
        if (!track.isEmpty()) {
            Vector2dc at = onPicture(event);
            if (distance(at, track.get(track.size() - 1)) >= 2) {
                track.add(at);
            }
            box.draw(dragged());
        }
    }

    private void release(Event event) {
        if (event.button != 1 || track.isEmpty()) {
            return;
        }
        drag(event);
        List<Drawing> next = dragged();
        Vector2dc start = track.get(0);
        track.clear();
        finish(next);
        if (tool.equals(Optional.of(Tool.TEXT))) {
            ask("").ifPresent(text -> finish(with(new Drawing(Tool.TEXT, List.of(start), text, colour))));
        }
    }

    /** The drawings as they would be if the button were let go now. A click moves nothing and draws nothing. */
    private List<Drawing> dragged() {
        Vector2dc start = track.get(0);
        Vector2dc end = track.get(track.size() - 1);
        if (track.stream().allMatch(point -> distance(point, start) < REACH)) {
            return drawings;
        }
        if (tool.isPresent()) {
            return switch (tool.get()) {
                case CLOUD, ARROW -> with(new Drawing(tool.get(), List.of(start, end), "", colour));
                case PEN -> with(new Drawing(Tool.PEN, track, "", colour));
                case TEXT -> drawings;
            };
        }
        return selection()
                .map(old -> handle == NONE
                        ? old.moved(end.sub(start, new Vector2d()))
                        : old.through(
                                handle == 0
                                        ? List.of(end, old.points().get(1))
                                        : List.of(old.points().get(0), end)))
                .map(this::with)
                .orElse(drawings);
    }

    private void key(Event event) {
        switch (event.keyCode) {
            case SWT.DEL, SWT.BS -> delete();
            case SWT.F2 -> reword();
            case SWT.ARROW_LEFT -> nudge(-1, 0);
            case SWT.ARROW_RIGHT -> nudge(1, 0);
            case SWT.ARROW_UP -> nudge(0, -1);
            case SWT.ARROW_DOWN -> nudge(0, 1);
            default -> {}
        }
    }

    private void nudge(int right, int down) {
        selection().ifPresent(old -> finish(with(old.moved(new Vector2d(right, down).mul(0.005)))));
    }

    private void delete() {
        if (selected != NONE) {
            List<Drawing> rest = new ArrayList<>(drawings);
            rest.remove(selected);
            selected = NONE;
            finish(rest);
        }
    }

    private void reword() {
        selection().filter(old -> old.tool() == Tool.TEXT).ifPresent(old -> {
            track.clear();
            ask(old.text()).ifPresent(text -> finish(with(new Drawing(Tool.TEXT, old.points(), text, old.colour()))));
        });
    }

    private Optional<String> ask(String text) {
        InputDialog dialog = new InputDialog(
                box.canvas().getShell(), "Text", "Text on the picture:", text, typed -> typed.isBlank() ? "" : null);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }

    /** In the place of the selected drawing, or else on top. */
    private List<Drawing> with(Drawing drawing) {
        List<Drawing> next = new ArrayList<>(drawings);
        if (selected == NONE) {
            next.add(drawing);
        } else {
            next.set(selected, drawing);
        }
        return next;
    }

    private void finish(List<Drawing> next) {
        box.draw(next);
        if (!next.equals(drawings)) {
            drawings = List.copyOf(next);
            changed.accept(drawings);
        }
    }

    /** A line under the pointer comes before a drawing that only surrounds it. */
    private int pick(Vector2dc at) {
        Rectangle frame = box.frame();
        Rectangle2D near = new Rectangle2D.Double(
                at.x() * frame.width - REACH, at.y() * frame.height - REACH, 2 * REACH, 2 * REACH);
        int touched = last(drawings, drawing -> outline(drawing).intersects(near));
        return touched != NONE
                ? touched
                : last(drawings, drawing -> outline(drawing).getBounds2D().intersects(near));
    }

    private void showSelection(GC gc) {
        if (selected == NONE || track.size() > 1) {
            return;
        }
        Rectangle frame = box.frame();
        Rectangle2D bounds = outline(drawings.get(selected)).getBounds2D();
        gc.setForeground(gc.getDevice().getSystemColor(SWT.COLOR_BLACK));
        gc.setBackground(gc.getDevice().getSystemColor(SWT.COLOR_WHITE));
        gc.setLineStyle(SWT.LINE_DOT);
        gc.drawRectangle(frame.x + (int) bounds.getX(), frame.y + (int) bounds.getY(), (int) bounds.getWidth(), (int)
                bounds.getHeight());
        gc.setLineStyle(SWT.LINE_SOLID);
        for (Vector2dc point : handles(drawings.get(selected))) {
            Rectangle grip = new Rectangle(
                    frame.x + (int) (point.x() * frame.width) - 4,
                    frame.y + (int) (point.y() * frame.height) - 4,
                    8,
                    8);
            gc.fillRectangle(grip);
            gc.drawRectangle(grip);
        }
    }

    private Shape outline(Drawing drawing) {
        return Ink.of(drawing, box.frame().width, box.frame().height).get(0).outline();
    }

    private Vector2dc onPicture(Event event) {
        Rectangle frame = box.frame();
        return new Vector2d(event.x - frame.x, event.y - frame.y).div(frame.width, frame.height);
    }

    /** In points on the screen. */
    private double distance(Vector2dc from, Vector2dc to) {
        return to.sub(from, new Vector2d())
                .mul(box.frame().width, box.frame().height)
                .length();
    }

    private static List<Vector2dc> handles(Drawing drawing) {
        return drawing.tool() == Tool.CLOUD || drawing.tool() == Tool.ARROW ? drawing.points() : List.of();
    }

    private static <T> int last(List<T> items, Predicate<T> wanted) {
        return IntStream.range(0, items.size())
                .filter(i -> wanted.test(items.get(i)))
                .max()
                .orElse(NONE);
    }
}
