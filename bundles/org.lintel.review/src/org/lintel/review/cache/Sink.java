package org.lintel.review.cache;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The bytes of an entry, as they are written. Each text is stored once, and a model's path as its number. */
final class Sink {
    private final Map<String, Integer> texts = new HashMap<>();
    private final List<Path> models;
    private ByteBuffer buffer = ByteBuffer.allocate(1 << 16);

    Sink(List<Path> models) {
        this.models = models;
    }

    /** Seven bits to a byte, since most are small. */
    void count(int count) {
        int rest = count;
        for (; rest >>> 7 != 0; rest >>>= 7) {
            room(1).put((byte) (rest | 0x80));
        }
        room(1).put((byte) rest);
    }

    void real(double value) {
        room(Double.BYTES).putDouble(value);
    }

    void bytes(byte[] bytes) {
        count(bytes.length);
        room(bytes.length).put(bytes);
    }

    void text(String text) {
        Integer earlier = texts.get(text);
        count(earlier == null ? texts.size() : earlier);
        if (earlier == null) {
            texts.put(text, texts.size());
            // By character, because no encoding keeps half a surrogate pair.
            count(text.length());
            for (int i = 0; i < text.length(); i++) {
                count(text.charAt(i));
            }
        }
    }

    void model(Path path) {
        if (!models.contains(path)) {
            throw new IllegalArgumentException("Not one of the models: " + path);
        }
        count(models.indexOf(path));
    }

    ByteBuffer content() {
        return buffer.duplicate().flip();
    }

    private ByteBuffer room(int size) {
        if (buffer.remaining() < size) {
            buffer = ByteBuffer.allocate(Math.addExact(buffer.capacity(), buffer.capacity() / 2 + size))
                    .put(buffer.flip());
        }
        return buffer;
    }
}
