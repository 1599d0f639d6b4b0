package org.lintel.markups;

import java.awt.image.BufferedImage;
import org.lintel.plan.Fill;

/** The picture of a sight: its subject in red, showing faintly through whatever hides it. */
final class Snapshot {
    private static final int WIDTH = 800;
    private static final int BACKGROUND = 0xF7F9FB;
    private static final int SOLID = 0xF0EDE6;

    private final Raster subject;
    private final Raster rest;
    private final Raster ghosts;

    /** Drawn at twice the size and averaged down, which smooths the edges. */
    private Snapshot(Sight sight) {
        subject = new Raster(sight.subject(), sight.camera(), 2 * WIDTH);
        rest = new Raster(sight.rest(), sight.camera(), 2 * WIDTH);
        ghosts = new Raster(sight.hidden(), sight.camera(), 2 * WIDTH);
    }

    static BufferedImage of(Sight sight) {
        return new Snapshot(sight).image();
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
        int colour = rest.owner(pixel) == Raster.NOTHING ? BACKGROUND : shaded(material(rest.body(pixel)), rest, pixel);
        if (subject.owner(pixel) != Raster.NOTHING) {
            int red = shaded(Pictures.HIGHLIGHT, subject, pixel);
            colour = Sight.covers(rest, subject, pixel) ? mix(colour, red, 0.22) : red;
        }
        if (ghosts.depth(pixel) < Math.min(rest.depth(pixel), subject.depth(pixel))) {
            colour = ghosts.isEdge(pixel) ? mix(colour, 0x606060, 0.4) : mix(colour, shaded(SOLID, ghosts, pixel), 0.2);
        }
        return colour;
    }

    private static int material(Body body) {
        Fill fill = Fill.material(body.element());
        return fill.equals(Fill.SOLID) ? SOLID : fill.colour();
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
