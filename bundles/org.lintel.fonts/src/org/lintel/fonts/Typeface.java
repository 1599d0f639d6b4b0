package org.lintel.fonts;

import java.io.IOException;
import java.io.InputStream;

/** A TrueType font that comes with Lintel. */
public enum Typeface {
    /** Latin, Greek and Cyrillic. */
    REGULAR("OpenSans/OpenSans-Regular.ttf"),
    BOLD("OpenSans/OpenSans-Bold.ttf"),
    /** Traditional and Simplified Chinese, kana and symbols. It has 10 MB, so open it only for text that needs it. */
    CHINESE("NotoSansSC/NotoSansSC-Regular.ttf");

    private final String file;

    Typeface(String file) {
        this.file = file;
    }

    public byte[] bytes() throws IOException {
        try (InputStream stream = Typeface.class.getResourceAsStream("/fonts/ttf/" + file)) {
            if (stream == null) {
                throw new IOException("the font " + file + " is missing from this installation of Lintel");
            }
            return stream.readAllBytes();
        }
    }
}
