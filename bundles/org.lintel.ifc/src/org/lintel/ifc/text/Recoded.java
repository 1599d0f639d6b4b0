package org.lintel.ifc.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** A text as the bytes of UTF-8. */
final class Recoded extends InputStream {
    private final Reader reader;
    private final char[] characters = new char[1 << 14];
    private byte[] bytes = {};
    private int position;

    Recoded(Reader reader) {
        this.reader = reader;
    }

    @Override
    public int read() throws IOException {
        return fill() ? bytes[position++] & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int most) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(most, bytes.length - position);
        System.arraycopy(bytes, position, target, offset, count);
        position += count;
        return count;
    }

    private boolean fill() throws IOException {
        if (position == bytes.length) {
            int count = reader.read(characters, 0, characters.length - 1);
            if (count > 0 && Character.isHighSurrogate(characters[count - 1])) {
                count += Math.max(0, reader.read(characters, count, 1));
            }
            bytes = new String(characters, 0, Math.max(0, count)).getBytes(StandardCharsets.UTF_8);
            position = 0;
        }
        return position < bytes.length;
    }
}
