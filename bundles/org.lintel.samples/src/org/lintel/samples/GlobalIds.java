package org.lintel.samples;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** GlobalIds that depend on names alone, so that an element keeps its id when others are added or moved. */
final class GlobalIds {
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
    private static final int LENGTH = 22;

    private final String project;
    private final Map<String, Integer> uses = new HashMap<>();

    GlobalIds(String project) {
        this.project = project;
    }

    String next(String name) {
        String seed = project + "/" + name + "/" + uses.merge(name, 1, Integer::sum);
        UUID uuid = UUID.nameUUIDFromBytes(seed.getBytes(StandardCharsets.UTF_8));
        BigInteger bits = new BigInteger(uuid.toString().replace("-", ""), 16);
        StringBuilder id = new StringBuilder();
        for (int i = LENGTH - 1; i >= 0; i--) {
            id.append(DIGITS.charAt(bits.shiftRight(6 * i).intValue() & 63));
        }
        return id.toString();
    }
}
