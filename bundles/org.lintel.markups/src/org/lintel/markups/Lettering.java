package org.lintel.markups;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.lintel.fonts.Typeface;

/** Text as outlines, from Lintel's own fonts, since a server may have none. */
@SuppressWarnings("resource") // The fonts are in memory, and stay open.
final class Lettering {
    private static final double LEADING = 1.25;
    /** It warns of tables that outlines do not need. */
    private static final Logger PARSER_LOG = Logger.getLogger("org.apache.fontbox");

    private static final Map<Typeface, TrueTypeFont> FONTS = new EnumMap<>(Typeface.class);

    private Lettering() {}

    /** With its top left at the origin, Y down, in letters one unit high. */
    static synchronized Shape outline(String text) {
        Path2D letters = new Path2D.Double();
        double baseline = 1;
        try {
            for (String line : Normalizer.normalize(text, Normalizer.Form.NFC).split("\\R")) {
                double left = 0;
                for (int character :
                        line.replaceAll("\\p{Cc}", " ").codePoints().toArray()) {
                    left += append(letters, character, left, baseline);
                }
                baseline += LEADING;
            }
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
        return letters;
    }

    /** @return the character's width */
    private static double append(Path2D letters, int character, double left, double baseline) throws IOException {
        boolean western = font(Typeface.REGULAR).getUnicodeCmapLookup().getGlyphId(character) > 0;
        TrueTypeFont font = font(western ? Typeface.REGULAR : Typeface.CHINESE);
        int id = font.getUnicodeCmapLookup().getGlyphId(character);
        double scale = 1.0 / font.getUnitsPerEm();
        GlyphData glyph = font.getGlyph().getGlyph(id);
        if (glyph != null) {
            letters.append(
                    glyph.getPath().getPathIterator(new AffineTransform(scale, 0, 0, -scale, left, baseline)), false);
        }
        return scale * font.getAdvanceWidth(id);
    }

    private static TrueTypeFont font(Typeface face) throws IOException {
        if (!FONTS.containsKey(face)) {
            PARSER_LOG.setLevel(Level.SEVERE);
            FONTS.put(face, new TTFParser().parse(new RandomAccessReadBuffer(face.bytes())));
        }
        return FONTS.get(face);
    }
}
