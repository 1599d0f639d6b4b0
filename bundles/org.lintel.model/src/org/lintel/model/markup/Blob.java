package org.lintel.model.markup;

import java.util.Arrays;

/** The content of a file. */
public final class Blob {
    private final byte[] bytes;
    private final int hash;

    public Blob(byte[] bytes) {
        this.bytes = bytes.clone();
        hash = Arrays.hashCode(bytes);
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Blob blob && hash == blob.hash && Arrays.equals(bytes, blob.bytes);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
