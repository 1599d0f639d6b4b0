package org.lintel.ifc.text;

import java.util.Arrays;

/** Copies the stretches of STEP text that need no mending, which is nearly all of a file, in one tight loop. */
final class UsualText {
    static final int DEEPEST_NESTING = 100;

    /** The h stands for a hexadecimal digit, and the l for one that is a letter. */
    private static final String ESCAPE = "\\X2\\00lh\\X0\\";

    private static final byte UNUSUAL = 0;
    private static final byte PLAIN = 1;
    private static final byte PUNCTUATION = 2;
    private static final byte[] KINDS = new byte['~' + 1];

    static {
        Arrays.fill(KINDS, ' ', KINDS.length, PLAIN);
        KINDS['\r'] = PLAIN;
        KINDS['\n'] = PLAIN;
        KINDS['*'] = UNUSUAL;
        KINDS['/'] = UNUSUAL;
        "'();-".chars().forEach(mark -> KINDS[mark] = PUNCTUATION);
    }

    private int depth;

    /** Counts a bracket or a semicolon; false if the brackets now nest too deep. */
    boolean nest(int mark) {
        depth = mark == ';' ? 0 : depth + (mark == '(' ? 1 : -1);
        return depth <= DEEPEST_NESTING;
    }

    /** Starts and stops outside a text, and returns how many characters it copied. */
    int copy(char[] source, int start, int end, byte[] target, int from) {
        byte[] kinds = KINDS;
        int shift = from - start;
        int at = start;
        while (at < end) {
            char next = source[at];
            byte kind = next < kinds.length ? kinds[next] : UNUSUAL;
            target[at + shift] = (byte) next;
            if (kind == PLAIN) {
                at++;
            } else {
                int after = kind == UNUSUAL ? at : punctuation(source, at, end, target, shift);
                if (after == at) {
                    break;
                }
                at = after;
            }
        }
        return at - start;
    }

    /** Where the mark or the text that starts here ends; here, if it needs a closer look. */
    private int punctuation(char[] source, int at, int end, byte[] target, int shift) {
        char mark = source[at];
        if (mark == '\'') {
            return text(source, at, end, target, shift);
        }
        if (mark == '-') {
            // A letter may follow in END-ISO-10303-21.
            return at + 1 < end && source[at + 1] <= '9' ? at + 1 : at;
        }
        return depth < DEEPEST_NESTING && nest(mark) ? at + 1 : at;
    }

    private static int text(char[] source, int start, int end, byte[] target, int shift) {
        for (int at = start + 1; at + 1 < end; at++) {
            char next = source[at];
            target[at + shift] = (byte) next;
            if (next == '\'') {
                return source[at + 1] == ',' || source[at + 1] == ')' ? at + 1 : start;
            }
            if (next == '\\' && isEscape(source, at, end)) {
                for (int last = at + ESCAPE.length() - 1; at < last; at++) {
                    target[at + 1 + shift] = (byte) source[at + 1];
                }
            } else if (!StepStrings.isPlain(next)) {
                break;
            }
        }
        return start;
    }

    /** Of one accented letter, as most exporters write it. */
    private static boolean isEscape(char[] source, int start, int end) {
        if (start + ESCAPE.length() > end) {
            return false;
        }
        for (int i = 0; i < ESCAPE.length(); i++) {
            char next = source[start + i];
            boolean letter = next >= 'A' && next <= 'F';
            boolean fits =
                    switch (ESCAPE.charAt(i)) {
                        case 'l' -> letter;
                        case 'h' -> letter || next >= '0' && next <= '9';
                        default -> next == ESCAPE.charAt(i);
                    };
            if (!fits) {
                return false;
            }
        }
        return true;
    }
}
