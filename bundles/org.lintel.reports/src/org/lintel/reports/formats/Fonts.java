package org.lintel.reports.formats;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.lintel.fonts.Typeface;

/** The typefaces that one text needs, opened. */
@SuppressWarnings("resource") // The fonts are closed together.
final class Fonts implements Closeable {

    /** The parser warns of tables that it has no use for. Held here, since a logger that nobody holds forgets its level. */
    private static final Logger PARSER_LOG = Logger.getLogger("org.apache.fontbox");

    private final Map<Typeface, TrueTypeFont> faces = new EnumMap<>(Typeface.class);
    private final Set<Integer> characters = new TreeSet<>();
    private final Set<Integer> others = new TreeSet<>();

    Fonts(String text) throws IOException {
        PARSER_LOG.setLevel(Level.SEVERE);
        open(Typeface.REGULAR);
        open(Typeface.BOLD);
        CmapLookup known = faces.get(Typeface.REGULAR).getUnicodeCmapLookup();
        text.codePoints()
                .filter(character -> character >= ' ')
                .distinct()
                .forEach(character -> (known.getGlyphId(character) > 0 ? characters : others).add(character));
        if (!others.isEmpty()) {
            open(Typeface.CHINESE);
        }
    }

    private void open(Typeface face) throws IOException {
        TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(face.bytes()));
        // Ligatures would keep a search from finding words such as "office".
        font.setEnableGsub(false);
        faces.put(face, font);
    }

    Set<Typeface> faces() {
        return faces.keySet();
    }

    /** The document takes the glyphs that it has used when it is saved. */
    PDType0Font embed(Typeface face, PDDocument document) throws IOException {
        return PDType0Font.load(document, faces.get(face), true);
    }

    /** As report.css names it. */
    static String family(Typeface face) {
        return face == Typeface.CHINESE ? "Report Chinese" : "Report";
    }

    /** The Chinese face stands in for its own bold, since thickening its strokes fills in small characters. */
    static List<Integer> weights(Typeface face) {
        return switch (face) {
            case REGULAR -> List.of(400);
            case BOLD -> List.of(700);
            case CHINESE -> List.of(400, 700);
        };
    }

    /** A font file with no more than the glyphs of the text. */
    byte[] subset(Typeface face) throws IOException {
        TTFSubsetter subsetter = new TTFSubsetter(
                faces.get(face),
                List.of(
                        "head", "hhea", "loca", "maxp", "cvt ", "prep", "glyf", "hmtx", "fpgm", "gasp", "cmap", "name",
                        "OS/2", "post"));
        subsetter.add(' ');
        // The subsetter writes no map for characters beyond the basic plane.
        (face == Typeface.CHINESE ? others : characters)
                .stream().filter(Character::isBmpCodePoint).forEach(subsetter::add);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        subsetter.writeToStream(bytes);
        return bytes.toByteArray();
    }

    @Override
    public void close() throws IOException {
        for (TrueTypeFont font : faces.values()) {
            font.close();
        }
    }
}
