package org.lintel.ifc.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.lintel.ifc.process.Refusal;

/** A stream of characters with a short look ahead. It enforces the size limit, and notices a cancel. */
final class Characters {
    static final int END = -1;
    private static final int END_OF_FILE_MARK = 0x1a;

    private final InputStream in;
    private final BooleanSupplier cancelled;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    private long total;

    Characters(InputStream in, BooleanSupplier cancelled) {
        this.in = in;
        this.cancelled = cancelled;
    }

    static void checkSize(long size) throws Refusal {
        if (size > ModelSource.LARGEST) {
            throw new Refusal(
                    "the model is larger than the limit of " + (ModelSource.LARGEST >> 30) + " GB, unpacked.");
        }
    }

    int next() throws IOException, Refusal {
        return position < limit || fill(0) ? buffer[position++] & 0xff : END;
    }

    int peek(int ahead) throws IOException, Refusal {
        return position + ahead < limit || fill(ahead) ? buffer[position + ahead] & 0xff : END;
    }

    /** Copies what needs no mending for as long as there is room; returns where it stopped writing. */
    int copy(UsualText usual, byte[] target, int from) {
        int count = usual.end(buffer, position, Math.min(limit, position + target.length - from)) - position;
        System.arraycopy(buffer, position, target, from, count);
        position += count;
        return from + count;
    }

    /** Whether these upper-case characters come next, in either case. */
    boolean continuesWith(String expected) throws IOException, Refusal {
        for (int i = 0; i < expected.length(); i++) {
            if (Character.toUpperCase(peek(i)) != expected.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    void skipBlanks() throws IOException, Refusal {
        while (Character.isWhitespace(peek(0)) || peek(0) == END_OF_FILE_MARK) {
            next();
        }
    }

    /** Skips the rest of a space in UTF-8, such as an ideographic one, if this byte starts one. */
    boolean skipsWideSpace(int lead) throws IOException, Refusal {
        byte[] bytes = {(byte) lead, (byte) peek(0), (byte) peek(1)};
        char first = new String(bytes, StandardCharsets.UTF_8).charAt(0);
        if (!Character.isSpaceChar(first)) {
            return false;
        }
        for (int i = first < 0x800 ? 1 : 2; i > 0; i--) {
            next();
        }
        return true;
    }

    /** Reads to the end, so that an archive's checksum covers all of it. Returns whether the text occurred. */
    boolean drainLookingFor(String text) throws IOException, Refusal {
        boolean found = false;
        do {
            found |= continuesWith(text);
        } while (next() != END);
        return found;
    }

    private boolean fill(int ahead) throws IOException, Refusal {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        limit -= position;
        System.arraycopy(buffer, position, buffer, 0, limit);
        position = 0;
        while (limit <= ahead) {
            int count = in.read(buffer, limit, buffer.length - limit);
            if (count < 0) {
                return false;
            }
            limit += count;
            total += count;
            checkSize(total);
        }
        return true;
    }
}
