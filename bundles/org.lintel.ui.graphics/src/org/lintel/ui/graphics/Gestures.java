package org.lintel.ui.graphics;

import java.util.Optional;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;

/** What the mouse and keys do to a picture. Places are in the canvas's points. */
public interface Gestures {
    /** @param secondary with Shift, or with the middle or right button */
    void drag(int right, int down, boolean secondary);

    /** @param factor above 1 to come closer */
    void zoom(Point about, double factor);

    void click(Point at, boolean adding);

    void showAll();

    void showSelection();

    Optional<String> toolTip(Point at);

    default void listenTo(Canvas canvas) {
        new GestureReader(canvas, this).install();
    }
}
