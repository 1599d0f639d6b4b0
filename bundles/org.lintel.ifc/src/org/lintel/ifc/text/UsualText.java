package org.lintel.ifc.text;

import java.util.Arrays;

/** Finds the stretches of STEP text that need no mending, which is nearly all of a file, in one tight loop. */
final class UsualText {
    static final int DEEPEST_NESTING = 100;

    /** The h stands for a hexadecimal digit, and the l for one that is a letter. */
    private static final String ESCAPE = "\\X2\\00lh\\X0\\";

    /** Takes the depth past any limit, so that one comparison stops the loop. */
    private static final int STOP = 1 << 16;
    /** What each byte adds to the depth of brackets. A semicolon takes it below 0, which counts as 0. */
    private static final int[] STEPS = new int[256];

    private static final boolean[] PLAIN = new boolean[256];

    static {
        Arrays.fill(STEPS, STOP);
        Arrays.fill(STEPS, ' ', '~' + 1, 0);
        STEPS['\r'] = 0;
        STEPS['\n'] = 0;
        STEPS['('] = 1;
        STEPS[')'] = -1;
        STEPS[';'] = -STOP;
        for (char mark : "*/'-".toCharArray()) {
            STEPS[mark] = STOP;
        }
        for (int i = 0; i < PLAIN.length; i++) {
            PLAIN[i] = StepStrings.isPlain(i);
        }
    }

    private int depth;

    /** Counts a bracket or a semicolon; false if the brackets now nest too deep. */
    boolean nest(int mark) {
        depth = Math.max(0, depth + STEPS[mark]);
        return depth <= DEEPEST_NESTING;
    }

    /** Where the stretch ends. It starts and stops outside a text. */
    int end(byte[] source, int start, int limit) {
        int at = start;
        while (true) {
            at = endOfMarks(source, at, limit);
            int after =
                    at + 1 >= limit ? at : source[at] == '\'' ? endOfText(source, at, limit) : endOfSign(source, at);
            if (after == at) {
                return at;
            }
            at = after;
        }
    }

    private int endOfMarks(byte[] source, int start, int limit) {
        int[] steps = STEPS;
        int level = depth;
        int at = start;
        for (; at < limit; at++) {
            int step = steps[source[at] & 0xff];
            if (step != 0) {
                if (level + step > DEEPEST_NESTING) {
                    break;
                }
                level = Math.max(0, level + step);
            }
        }
        depth = level;
        return at;
    }

    /** A letter may follow in END-ISO-10303-21. */
    private static int endOfSign(byte[] source, int at) {
        return source[at] == '-' && source[at + 1] <= '9' ? at + 1 : at;
    }

    /** Its start, if it needs a closer look. */
    private static int endOfText(byte[] source, int start, int limit) {
        boolean[] plain = PLAIN;
        for (int at = start + 1; at + 1 < limit; at++) {
            if (!plain[source[at] & 0xff]) {
                if (source[at] == '\'') {
                    return source[at + 1] == ',' || source[at + 1] == ')' ? at + 1 : start;
                }
                if (!isEscape(source, at, limit)) {
                    break;
                }
                at += ESCAPE.length() - 1;
            }
        }
        return start;
    }

    /** Of one accented letter, as most exporters write it. */
    private static boolean isEscape(byte[] source, int start, int limit) {
        if (start + ESCAPE.length() > limit) {
            return false;
        }
        for (int i = 0; i < ESCAPE.length(); i++) {
            byte next = source[start + i];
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
