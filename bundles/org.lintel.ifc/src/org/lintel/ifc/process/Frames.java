package org.lintel.ifc.process;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** Messages on a stream that native libraries also print to: each starts with a mark, and the rest is skipped. */
public final class Frames {
    private static final long MARK = 0xF5_4C_00_E9_4E_FF_54_A7L;

    private Frames() {}

    public static void write(OutputStream out, byte[] message) throws IOException {
        out.write(ByteBuffer.allocate(Long.BYTES + Integer.BYTES + message.length)
                .putLong(MARK)
                .putInt(message.length)
                .put(message)
                .array());
        out.flush();
    }

    /** Returns when the other process has gone. A message that it left unfinished is dropped. */
    public static void readAll(InputStream stream, Consumer<byte[]> receiver) {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(stream, 1 << 16))) {
            long window = 0;
            while (true) {
                window = window << Byte.SIZE | in.readUnsignedByte();
                if (window == MARK) {
                    byte[] message = new byte[in.readInt()];
                    in.readFully(message);
                    receiver.accept(message);
                }
            }
        } catch (IOException end) {
            // The end of the stream is how either side learns that the other has ended.
        }
    }
}
