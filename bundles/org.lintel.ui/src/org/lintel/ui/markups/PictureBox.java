package org.lintel.ui.markups;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.lintel.markups.Ink;
import org.lintel.markups.Markups;
import org.lintel.markups.Pictures;
import org.lintel.model.Markup;
import org.lintel.model.markup.Drawing;
import org.lintel.model.markup.Viewpoint;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.viewers.Background;

/** Shows a viewpoint's picture, as large as fits, with drawings over it. */
final class PictureBox {
    private record Rendered(Viewpoint settled, ImageData pixels) {}

    private final Canvas canvas;
    private final Background rendering;
    private List<Object> subject = List.of();
    private List<Drawing> drawings = List.of();
    private String notice = "";
    /** Both null while there is no picture. */
    private Image image;

    private Viewpoint settled;

    PictureBox(Composite parent, int style) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | style);
        rendering = new Background("Drawing a markup's picture", canvas);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Dispose, event -> clear(""));
    }

    Canvas canvas() {
        return canvas;
    }

    /** The viewpoint as it is pictured, with a camera. Empty until the picture is there. */
    Optional<Viewpoint> settled() {
        return Optional.ofNullable(settled);
    }

    /** The picture is drawn again only if more than its drawings has changed. */
    void show(Pictures pictures, Markup markup, Viewpoint view) {
        Viewpoint bare = view.with(List.of());
        List<Object> about = List.of(pictures, Markups.globalIds(markup));
        if (!subject.equals(List.of(about, bare)) && !(subject.contains(about) && bare.equals(settled))) {
            clear("Drawing…");
            subject = List.of(about, bare);
            Markup copy = Markups.detached(markup);
            rendering.run(() -> render(pictures, copy, bare), rendered -> {
                settled = rendered.settled();
                image = new Image(canvas.getDisplay(), rendered.pixels());
                canvas.redraw();
            });
        }
        draw(view.drawings());
    }

    void draw(List<Drawing> shown) {
        drawings = shown;
        canvas.redraw();
    }

    void clear(String why) {
        rendering.cancel();
        if (image != null) {
            image.dispose();
        }
        image = null;
        settled = null;
        subject = List.of();
        notice = why;
        canvas.redraw();
    }

    /** Where the picture is on the canvas. */
    Rectangle frame() {
        Rectangle room = canvas.getClientArea();
        Rectangle size = image == null ? room : image.getBounds();
        double scale = Math.min((double) room.width / size.width, (double) room.height / size.height);
        int width = Math.max(1, (int) (scale * size.width));
        int height = Math.max(1, (int) (scale * size.height));
        return new Rectangle((room.width - width) / 2, (room.height - height) / 2, width, height);
    }

    private static Rendered render(Pictures pictures, Markup markup, Viewpoint view) {
        Viewpoint settled = pictures.settled(markup, view);
        BufferedImage picture = pictures.plain(markup, settled);
        int width = picture.getWidth();
        ImageData pixels = new ImageData(width, picture.getHeight(), 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        for (int y = 0; y < pixels.height; y++) {
            pixels.setPixels(0, y, width, picture.getRGB(0, y, width, 1, null, 0, width), 0);
        }
        return new Rendered(view.snapshot() == null ? settled : view, pixels);
    }

    private void paint(GC gc) {
        if (image == null) {
            Point size = gc.stringExtent(notice);
            gc.setForeground(Tone.QUIET.text(canvas));
            gc.drawString(notice, (canvas.getSize().x - size.x) / 2, (canvas.getSize().y - size.y) / 2, true);
            return;
        }
        Rectangle frame = frame();
        Rectangle whole = image.getBounds();
        gc.setInterpolation(SWT.HIGH);
        gc.drawImage(image, 0, 0, whole.width, whole.height, frame.x, frame.y, frame.width, frame.height);
        gc.setClipping(frame);
        for (Drawing drawing : drawings) {
            InkPainter.paint(
                    gc,
                    Ink.of(drawing, frame.width, frame.height),
                    AffineTransform.getTranslateInstance(frame.x, frame.y));
        }
        gc.setClipping((Rectangle) null);
    }
}
