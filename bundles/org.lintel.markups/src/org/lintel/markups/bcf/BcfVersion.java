package org.lintel.markups.bcf;

import java.util.Arrays;
import java.util.Optional;

/** The versions that can be written. */
public enum BcfVersion {
    V2_1("2.1"),
    V3_0("3.0");

    private final String number;

    BcfVersion(String number) {
        this.number = number;
    }

    public static Optional<BcfVersion> of(String number) {
        return Arrays.stream(values())
                .filter(version -> version.number.equals(number))
                .findFirst();
    }

    public String number() {
        return number;
    }
}
