package org.lintel.ifc.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;

/** Tells Big5, in which some Taiwanese exporters write names unescaped, from the Western code page. */
final class CodePages {
    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final String BIG5 = "x-windows-950";
    private static final int FARTHEST = 64 << 20;
    private static final int ENOUGH_CHARACTERS = 2000;
    private static final int FEWEST_CHARACTERS = 4;
    /** Punctuation and the frequent characters start with a byte up to this. */
    private static final int LAST_FREQUENT_LEAD = 0xc6;

    private int lead;
    private boolean afterCharacter;
    private int characters;
    private int frequent;
    private int joined;
    private int lowTrails;

    private CodePages() {}

    /** Most files have no text that needs it, and are spared a second reading. */
    static Supplier<Charset> whenAsked(InputStream file) {
        return new Supplier<>() {
            private Charset found;

            @Override
            public Charset get() {
                try {
                    found = found == null ? of(file) : found;
                } catch (IOException unreadable) {
                    // The copy comes to the same place, and reports it.
                    found = WESTERN;
                }
                return found;
            }
        };
    }

    /** Western unless the bytes of the file leave no doubt. */
    static Charset of(InputStream file) throws IOException {
        CodePages tally = new CodePages();
        byte[] block = new byte[1 << 16];
        for (int read = 0; read < FARTHEST && tally.characters < ENOUGH_CHARACTERS; read += block.length) {
            int length = file.readNBytes(block, 0, block.length);
            // Nearly all blocks are ASCII, which a decoder tells much faster than a loop.
            boolean ascii =
                    tally.lead == 0 && new String(block, 0, length, StandardCharsets.US_ASCII).indexOf('\ufffd') < 0;
            for (int i = 0; i < (ascii ? Math.min(1, length) : length); i++) {
                if (!tally.accepts(block[i] & 0xff)) {
                    return WESTERN;
                }
            }
            if (length < block.length) {
                break;
            }
        }
        return tally.isBig5() && Charset.isSupported(BIG5) ? Charset.forName(BIG5) : WESTERN;
    }

    /** False for a byte that Big5 cannot have here. */
    private boolean accepts(int next) {
        if (lead == 0) {
            lead = next < 0x80 ? 0 : next;
            afterCharacter &= lead != 0;
            return lead == 0 || lead >= 0xa1 && lead <= 0xf9;
        }
        characters++;
        frequent += lead <= LAST_FREQUENT_LEAD ? 1 : 0;
        joined += afterCharacter ? 1 : 0;
        lowTrails += next < 0x80 ? 1 : 0;
        afterCharacter = true;
        lead = 0;
        return next >= 0x40 && next <= 0x7e || next >= 0xa1 && next <= 0xfe;
    }

    /**
     * Chinese characters come in runs, which accents and signs such as ° do not. Cyrillic has few of the frequent lead
     * bytes, and neither UTF-8 nor everyday GBK ends a character with an ASCII byte.
     */
    private boolean isBig5() {
        return characters >= FEWEST_CHARACTERS
                && 10 * frequent >= 9 * characters
                && 3 * joined >= characters
                && 10 * lowTrails >= characters;
    }
}
