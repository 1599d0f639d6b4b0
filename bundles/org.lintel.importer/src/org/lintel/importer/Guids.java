package org.lintel.importer;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import org.lintel.ifc.IfcProduct;

/** Gives each element a GlobalId of its own, because findings, inputs and markups name elements by it. */
final class Guids {
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
    private static final int LENGTH = 22;
    private static final int BITS = 6;

    private final Set<String> taken = new HashSet<>();
    private int replaced;

    /** The product's own, unless that is missing or taken; then one that is the same each time the file is read. */
    String of(IfcProduct product) {
        String guid = product.own().guid();
        if (guid.isBlank() || !taken.add(guid)) {
            replaced++;
            do {
                guid = derivedFrom(guid + "#" + product.id());
            } while (!taken.add(guid));
        }
        return guid;
    }

    /** How many were replaced since this was last asked. */
    int takeReplaced() {
        int count = replaced;
        replaced = 0;
        return count;
    }

    private static String derivedFrom(String text) {
        UUID uuid = UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8));
        BigInteger number = new BigInteger(uuid.toString().replace("-", ""), 16);
        StringBuilder guid = new StringBuilder();
        for (int i = LENGTH - 1; i >= 0; i--) {
            guid.append(DIGITS.charAt(number.shiftRight(BITS * i).intValue() & DIGITS.length() - 1));
        }
        return guid.toString();
    }
}
