package org.lintel.design;

import java.util.List;
import java.util.Locale;

/** A name in which {@code *} stands for any text. Case and spaces at the ends do not matter. */
final class Wildcard {
    private final List<String> pieces;

    private final String whole;

    Wildcard(String pattern) {
        whole = pattern.strip();
        pieces = List.of(folded(pattern).split("\\*", -1));
    }

    boolean matches(String name) {
        if (name == null) {
            return false;
        }
        if (pieces.size() == 1) {
            return name.strip().equalsIgnoreCase(whole);
        }
        String text = folded(name);
        String last = pieces.get(pieces.size() - 1);
        int position = pieces.get(0).length();
        for (String piece : pieces.subList(1, pieces.size() - 1)) {
            int found = text.indexOf(piece, position);
            if (found < 0) {
                return false;
            }
            position = found + piece.length();
        }
        return text.startsWith(pieces.get(0)) && text.endsWith(last) && position <= text.length() - last.length();
    }

    private static String folded(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }
}
