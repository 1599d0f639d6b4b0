package org.lintel.inputs;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;

/** Turns the bytes of a text file into text. */
public final class Encodings {
    /** The mark of UTF-32LE begins with that of UTF-16LE, so it comes first. */
    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE);

    private Encodings() {}

    /** By its byte-order mark; else UTF-16 if it has zero bytes, UTF-8 if it is valid as that, or Windows-1252. */
    public static String decode(byte[] bytes) {
        for (ByteOrderMark mark : MARKS) {
            if (startsWith(bytes, mark.getBytes())) {
                Charset charset = Charset.forName(mark.getCharsetName());
                return new String(bytes, mark.length(), bytes.length - mark.length(), charset);
            }
        }
        int[] zeros = new int[2];
        for (int i = 0; i < bytes.length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > bytes.length / 8) {
            return new String(bytes, zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, Charset.forName("windows-1252"));
        }
    }

    static boolean startsWith(byte[] bytes, byte[] start) {
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }
}
