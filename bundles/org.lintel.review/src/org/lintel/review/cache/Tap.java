package org.lintel.review.cache;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads what a {@link Sink} was given. Anything else ends in a runtime exception. */
final class Tap {
    private final List<String> texts = new ArrayList<>();
    private final ByteBuffer buffer;
    private final List<Path> models;

    Tap(ByteBuffer buffer, List<Path> models) {
        this.buffer = buffer;
        this.models = models;
    }

    int count() {
        int count = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = buffer.get();
            count |= (next & 0x7f) << shift;
            if (next >= 0) {
                return count;
            }
        }
    }

    /** The number of things that follow, which is thus safe to allocate. */
    int size() {
        int size = count();
        if (size < 0 || size > buffer.remaining()) {
            throw new BufferUnderflowException();
        }
        return size;
    }

    double real() {
        return buffer.getDouble();
    }

    byte[] bytes() {
        byte[] bytes = new byte[size()];
        buffer.get(bytes);
        return bytes;
    }

    String text() {
        int number = count();
        if (number == texts.size()) {
            char[] characters = new char[size()];
            for (int i = 0; i < characters.length; i++) {
                characters[i] = (char) count();
            }
            texts.add(new String(characters));
        }
        return texts.get(number);
    }

    Path model() {
        return models.get(count());
    }
}
