package org.lintel.ui.tests;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;

/** The 3D or plan view as it is on the screen. */
record Picture(Composite view, Canvas canvas) {
    static final String SCENE = "org.lintel.ui.scene";
    static final String PLAN = "org.lintel.ui.plan";

    /** Opens the view afresh, with its controls and camera as they start. */
    static Picture open(String id, String firstList) throws PartInitException {
        reopen(id);
        Composite view = Screen.all(Screen.window().getShell(), Combo.class)
                .filter(list -> firstList.equals(list.getToolTipText()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no picture; the window shows:\n" + Screen.labels()))
                .getParent()
                .getParent();
        return new Picture(view, Screen.all(view, Canvas.class).findFirst().orElseThrow());
    }

    static void reopen(String id) throws PartInitException {
        IWorkbenchPage page = Screen.window().getActivePage();
        page.hideView(page.findView(id));
        page.showView(id);
        Screen.settle();
    }

    static boolean isRed(RGB colour) {
        return colour.red > 2 * colour.green && colour.red > 2 * colour.blue;
    }

    static boolean isGreen(RGB colour) {
        return colour.green > colour.red + 15 && colour.green > colour.blue + 10;
    }

    static boolean isBlue(RGB colour) {
        return colour.blue > colour.red + 70 && colour.blue > colour.green + 40;
    }

    /** The share of the pixels that are of this colour, in a square of this size round the middle. */
    double share(Predicate<RGB> colour, int square) {
        Point size = new Point(Math.min(square, canvas.getSize().x), Math.min(square, canvas.getSize().y));
        Point corner = canvas.toDisplay(middle().x - size.x / 2, middle().y - size.y / 2);
        Image image = new Image(canvas.getDisplay(), size.x, size.y);
        GC screen = new GC(canvas.getDisplay());
        try {
            screen.copyArea(image, corner.x, corner.y);
            ImageData pixels = image.getImageData();
            return IntStream.range(0, size.x * size.y)
                            .mapToObj(i -> pixels.palette.getRGB(pixels.getPixel(i % size.x, i / size.x)))
                            .filter(colour)
                            .count()
                    / (double) (size.x * size.y);
        } finally {
            screen.dispose();
            image.dispose();
        }
    }

    double share(Predicate<RGB> colour) {
        return share(colour, Integer.MAX_VALUE);
    }

    /** Waits for a picture, without reading the screen for every event. */
    void waitUntil(BooleanSupplier shown) {
        Screen.waitUntil(() -> {
            Screen.settle();
            return shown.getAsBoolean();
        });
    }

    Point middle() {
        return new Point(canvas.getSize().x / 2, canvas.getSize().y / 2);
    }

    void click(Point at) {
        for (int type : List.of(SWT.MouseDown, SWT.MouseUp)) {
            Event event = new Event();
            event.button = 1;
            event.x = at.x;
            event.y = at.y;
            canvas.notifyListeners(type, event);
        }
    }

    void press(String toolTip) {
        ToolItem button = Screen.all(view, ToolBar.class)
                .flatMap(tools -> Arrays.stream(tools.getItems()))
                .filter(item -> item.getToolTipText().startsWith(toolTip))
                .findFirst()
                .orElseThrow();
        button.setSelection(!button.getSelection());
        button.notifyListeners(SWT.Selection, new Event());
    }

    static void choose(Composite within, String choice) {
        Combo list = Screen.all(within, Combo.class)
                .filter(combo -> combo.indexOf(choice) >= 0)
                .findFirst()
                .orElseThrow();
        list.select(list.indexOf(choice));
        list.notifyListeners(SWT.Selection, new Event());
    }
}
