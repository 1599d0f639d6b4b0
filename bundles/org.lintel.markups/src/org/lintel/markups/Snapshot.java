package org.lintel.markups;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.lintel.model.Door;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.model.Panel;

/** The picture of a viewpoint: its subject in red, showing faintly through whatever hides it. */
final class Snapshot {
    static final int HIGHLIGHT = 0xE5392E;

    private static final int WIDTH = 800;
    private static final int BACKGROUND = 0xF7F9FB;
    private static final int SOLID = 0xF0EDE6;
    private static final int GLASS = 0xB4D0E4;
    private static final int DOOR = 0xD2C3AC;

    private final Raster subject;
    private final Raster rest;
    private final Raster ghosts;

    /** Drawn at twice the size and averaged down, which smooths the edges. */
    private Snapshot(Viewpoint viewpoint) {
        subject = new Raster(viewpoint.subject(), viewpoint.camera(), 2 * WIDTH);
        rest = new Raster(viewpoint.rest(), viewpoint.camera(), 2 * WIDTH);
        ghosts = new Raster(viewpoint.hidden(), viewpoint.camera(), 2 * WIDTH);
    }

    static byte[] png(Viewpoint viewpoint) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(new Snapshot(viewpoint).image(), "png", stream);
        }
        return bytes.toByteArray();
    }

    private BufferedImage image() {
        int height = rest.height / 2;
        int[] colours = new int[WIDTH * height];
        for (int i = 0; i < colours.length; i++) {
            int upper = 2 * (i / WIDTH * rest.width + i % WIDTH);
            int lower = upper + rest.width;
            colours[i] =
                    mix(mix(colour(upper), colour(upper + 1), 0.5), mix(colour(lower), colour(lower + 1), 0.5), 0.5);
        }
        BufferedImage image = new BufferedImage(WIDTH, height, BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, WIDTH, height, colours);
        return image;
    }

    private int colour(int pixel) {
        int colour = rest.owner(pixel) == Raster.NOTHING
                ? BACKGROUND
                : shaded(material(rest.body(pixel).element()), rest, pixel);
        if (subject.owner(pixel) != Raster.NOTHING) {
            int red = shaded(HIGHLIGHT, subject, pixel);
            colour = Viewpoint.covers(rest, subject, pixel) ? mix(colour, red, 0.22) : red;
        }
        if (ghosts.depth(pixel) < Math.min(rest.depth(pixel), subject.depth(pixel))) {
            colour = ghosts.isEdge(pixel) ? mix(colour, 0x606060, 0.4) : mix(colour, shaded(SOLID, ghosts, pixel), 0.2);
        }
        return colour;
    }

    private static int material(Element element) {
        if (element instanceof Door) {
            return DOOR;
        }
        return element instanceof Filling || element instanceof Panel ? GLASS : SOLID;
    }

    private static int shaded(int colour, Raster raster, int pixel) {
        return mix(colour, 0x20242C, raster.isEdge(pixel) ? 0.65 : 0.55 * (1 - raster.light(pixel)));
    }

    private static int mix(int from, int to, double share) {
        int weight = (int) (256 * share);
        int redAndBlue = ((from & 0xFF00FF) * (256 - weight) + (to & 0xFF00FF) * weight) >>> 8;
        int green = ((from & 0xFF00) * (256 - weight) + (to & 0xFF00) * weight) >>> 8;
        return redAndBlue & 0xFF00FF | green & 0xFF00;
    }
}
