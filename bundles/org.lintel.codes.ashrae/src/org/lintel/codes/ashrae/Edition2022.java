package org.lintel.codes.ashrae;

/** 90.1-2022 with 62.1-2022. */
public final class Edition2022 extends Standard {
    public Edition2022() {
        super(2022);
    }
}
