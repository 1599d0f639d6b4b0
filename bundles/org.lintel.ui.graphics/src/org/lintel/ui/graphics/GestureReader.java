package org.lintel.ui.graphics;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/** Turns a canvas's events into gestures. */
final class GestureReader {
    /** A hand that moves no farther than this meant to click. */
    private static final int SLACK = 3;

    private static final int KEY_STEP = 30;
    private static final double ZOOM_STEP = 1.25;

    private final Canvas canvas;
    private final Gestures gestures;
    private Point last;
    private int button;
    private boolean dragged;

    GestureReader(Canvas canvas, Gestures gestures) {
        this.canvas = canvas;
        this.gestures = gestures;
    }

    void install() {
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            last = at(event);
            button = event.button;
            dragged = false;
        });
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, event -> {
            if (last != null && !dragged && event.button == 1) {
                gestures.click(at(event), (event.stateMask & SWT.MOD1) != 0);
            }
            last = null;
        });
        canvas.addListener(SWT.MouseDoubleClick, event -> {
            last = null;
            gestures.showSelection();
        });
        canvas.addListener(SWT.MouseWheel, event -> gestures.zoom(at(event), Math.pow(ZOOM_STEP, event.count / 3.0)));
        canvas.addListener(
                SWT.MouseHover,
                event -> canvas.setToolTipText(
                        last == null ? gestures.toolTip(at(event)).orElse(null) : null));
        canvas.addListener(SWT.MouseExit, event -> canvas.setToolTipText(null));
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit |=
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    private void move(Event event) {
        if (canvas.getToolTipText() != null) {
            canvas.setToolTipText(null);
        }
        if (last != null && (dragged || Math.hypot(event.x - last.x, event.y - last.y) > SLACK)) {
            dragged = true;
            gestures.drag(event.x - last.x, event.y - last.y, button != 1 || (event.stateMask & SWT.SHIFT) != 0);
            last = at(event);
        }
    }

    private void key(Event event) {
        boolean shift = (event.stateMask & SWT.SHIFT) != 0;
        Point middle = new Point(canvas.getSize().x / 2, canvas.getSize().y / 2);
        switch (event.character == 0 ? event.keyCode : Character.toLowerCase(event.character)) {
            case SWT.ARROW_LEFT -> gestures.drag(KEY_STEP, 0, shift);
            case SWT.ARROW_RIGHT -> gestures.drag(-KEY_STEP, 0, shift);
            case SWT.ARROW_UP -> gestures.drag(0, KEY_STEP, shift);
            case SWT.ARROW_DOWN -> gestures.drag(0, -KEY_STEP, shift);
            case '+', '=' -> gestures.zoom(middle, ZOOM_STEP);
            case '-' -> gestures.zoom(middle, 1 / ZOOM_STEP);
            case SWT.HOME -> gestures.showAll();
            case 'f' -> gestures.showSelection();
            default -> {}
        }
    }

    private static Point at(Event event) {
        return new Point(event.x, event.y);
    }
}
