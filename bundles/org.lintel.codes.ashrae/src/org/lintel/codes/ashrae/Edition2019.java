package org.lintel.codes.ashrae;

/** 90.1-2019 with 62.1-2019. */
public final class Edition2019 extends Standard {
    public Edition2019() {
        super(2019);
    }
}
