package org.lintel.ui.graphics.scene;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.opengl.GLCanvas;
import org.eclipse.swt.opengl.GLData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lintel.ui.graphics.Theme;
import org.lintel.ui.labels.Words;
import org.lintel.units.Angle;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GLCapabilities;

/** An OpenGL canvas with a camera on a stage. */
final class Viewport {
    /** OpenGL cannot be used; the message says why. */
    static final class Unavailable extends Exception {
        private static final long serialVersionUID = 1L;

        Unavailable(String reason, Throwable cause) {
            super(reason, cause);
        }
    }

    private static final long FLIGHT_NANOS = TimeUnit.MILLISECONDS.toNanos(350);

    private static final int REST_MILLIS = 250;

    private final Runnable repaint = this::redraw;
    private final GLCanvas canvas;
    private final GLCapabilities capabilities;
    private final Renderer renderer;
    private final Supplier<Theme> theme;
    private Stage stage = new Stage();
    private Optional<Angle> north = Optional.empty();
    private Orbit from = Orbit.FIRST;
    /** Asked for at each frame, so that a fitted picture stays fitted when the view is resized. */
    private Function<Point, Orbit> destination = size -> Orbit.FIRST;

    private long arrival = System.nanoTime();

    private Viewport(Composite parent, Supplier<Theme> theme) {
        this.theme = theme;
        GLData wanted = new GLData();
        wanted.doubleBuffer = true;
        wanted.depthSize = 24;
        canvas = new GLCanvas(parent, SWT.NO_BACKGROUND, wanted);
        canvas.setCurrent();
        capabilities = GL.createCapabilities();
        if (!capabilities.OpenGL21) {
            throw new IllegalStateException("The driver has version " + GL11.glGetString(GL11.GL_VERSION) + ".");
        }
        renderer = new Renderer();
        canvas.addListener(SWT.Paint, event -> paint());
    }

    /** Leaves the parent empty if it fails. */
    static Viewport open(Composite parent, Supplier<Theme> theme) throws Unavailable {
        if ("off".equals(System.getProperty("lintel.opengl"))) {
            throw new Unavailable("It is turned off by -Dlintel.opengl=off.", null);
        }
        // SWT's canvas would call X11 on a Wayland display, and take the process down.
        if ("wayland".equals(System.getProperty("org.eclipse.swt.internal.gdk.backend"))) {
            throw new Unavailable("Under Wayland, start with GDK_BACKEND=x11.", null);
        }
        try {
            return new Viewport(parent, theme);
        } catch (SWTException | SWTError | LinkageError | IllegalStateException e) {
            Arrays.stream(parent.getChildren()).forEach(Control::dispose);
            // SWT blames the colour depth whenever it gets no context.
            boolean noContext = e instanceof SWTException refusal && refusal.code == SWT.ERROR_UNSUPPORTED_DEPTH;
            throw new Unavailable(noContext ? "This display does not offer it." : Words.oneLine(e.getMessage()), e);
        }
    }

    Canvas canvas() {
        return canvas;
    }

    Stage stage() {
        return stage;
    }

    void show(Stage next, Optional<Angle> trueNorth) {
        stage = next;
        north = trueNorth;
        canvas.redraw();
    }

    /** Where the camera is at this moment. */
    Orbit orbit() {
        double left = Math.max(0, (double) (arrival - System.nanoTime()) / FLIGHT_NANOS);
        Orbit end = destination.apply(canvas.getSize());
        return left == 0 ? end : end.towards(from, left * left * (3 - 2 * left));
    }

    void jump(Function<Point, Orbit> to) {
        destination = to;
        arrival = System.nanoTime();
        canvas.redraw();
    }

    void fly(Function<Point, Orbit> to) {
        from = orbit();
        jump(to);
        arrival += FLIGHT_NANOS;
    }

    private void paint() {
        boolean flying = arrival - System.nanoTime() > 0;
        Orbit orbit = orbit();
        Point size = canvas.getSize();
        float zoom = Integer.getInteger("org.eclipse.swt.internal.deviceZoom", 100) / 100f;
        canvas.setCurrent();
        GL.setCapabilities(capabilities);
        // Smooth lines are slow without a graphics card, so they wait for the camera to rest.
        boolean resting = System.nanoTime() - arrival > TimeUnit.MILLISECONDS.toNanos(REST_MILLIS);
        if (resting) {
            GL11.glEnable(GL11.GL_LINE_SMOOTH);
        } else {
            GL11.glDisable(GL11.GL_LINE_SMOOTH);
        }
        renderer.draw(stage, orbit, size, zoom, theme.get());
        north.ifPresent(angle -> Compass.draw(angle, orbit, size, zoom, theme.get()));
        canvas.swapBuffers();
        if (!resting) {
            canvas.getDisplay().timerExec(flying ? 10 : REST_MILLIS, repaint);
        }
    }

    private void redraw() {
        if (!canvas.isDisposed()) {
            canvas.redraw();
        }
    }
}
