package org.lintel.ifc.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.lintel.ifc.process.Refusal;

/** Copies STEP text, mending what IfcOpenShell would refuse or silently misread, and refuses a cut-off file. */
final class StepFilter {
    private static final String KEYWORD = "ISO-10303-21";

    private static final int LONGEST_STRING = 64 << 20;
    private static final int MOST_KNOWN = 10_000;
    private static final int LONGEST_KNOWN = 500;
    private static final int LOOK_AHEAD = 200;
    private static final int NO_BREAK_SPACE = 0xa0;

    private final Characters in;
    private final Supplier<Charset> codePage;
    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private final StringBuilder string = new StringBuilder();
    private final Map<String, String> known = new HashMap<>();
    private final UsualText usual = new UsualText();
    private int used;

    private boolean schemaIsNext;
    private boolean schemaSeen;

    /** @param codePage the encoding of texts that are not UTF-8 */
    StepFilter(Characters in, Supplier<Charset> codePage, OutputStream out) {
        this.in = in;
        this.codePage = codePage;
        this.out = out;
    }

    void run() throws IOException, Refusal {
        while (in.continuesWith("/*")) {
            in.next();
            skipComment();
            in.skipBlanks();
        }
        if (!in.continuesWith(KEYWORD)) {
            throw new Refusal("it is not an IFC file: it does not start with " + KEYWORD + ".");
        }
        for (int next = in.next(); next != '-' || !in.continuesWith(KEYWORD); next = in.next()) {
            copy(next);
            used = schemaSeen ? in.copy(usual, buffer, used) : used;
        }
        put("-" + KEYWORD + ";\n");
        out.write(buffer, 0, used);
        if (in.drainLookingFor("FILE_SCHEMA")) {
            throw new Refusal("it holds several models, one after another. Export each to its own file.");
        }
        if (!schemaSeen) {
            throw new Refusal("its header names no schema. Export it again.");
        }
    }

    private void copy(int next) throws IOException, Refusal {
        switch (next) {
            case Characters.END -> throw cutOff();
            case '\'' -> copyString();
            // The engine needs no mark for a derived attribute, and drops shapes that have it on an unset one.
            case '*' -> put('$');
            case '/' -> {
                if (in.peek(0) == '*') {
                    skipComment();
                } else {
                    put(next);
                }
            }
            case '(', ')', ';' -> {
                if (!usual.nest(next)) {
                    throw new Refusal("its brackets nest deeper than the limit of " + UsualText.DEEPEST_NESTING + ".");
                }
                put(next);
            }
            case '_' -> {
                schemaIsNext |= !schemaSeen && in.continuesWith("SCHEMA");
                put(next);
            }
            default -> put(next >= ' ' && next <= '~' ? next : blank(next));
        }
    }

    /** The parser would skip the entity around any other character, or misread it. */
    private int blank(int next) throws IOException, Refusal {
        if (next == '\t' || next == '\n' || next == '\r') {
            return next;
        }
        if (next == NO_BREAK_SPACE || Character.isWhitespace(next) || in.skipsWideSpace(next)) {
            return ' ';
        }
        throw new Refusal("it is damaged: it has zeros, curly quotes or other foreign characters outside its texts."
                + " Copy or export it again.");
    }

    private void skipComment() throws IOException, Refusal {
        in.next();
        for (int next = in.next(); next != '*' || in.peek(0) != '/'; next = in.next()) {
            if (next == Characters.END) {
                throw cutOff();
            }
        }
        in.next();
    }

    private void copyString() throws IOException, Refusal {
        string.setLength(0);
        for (int next = in.next(); next != '\'' || !closesString(); next = in.next()) {
            if (next == Characters.END) {
                throw cutOff();
            }
            if (string.length() > LONGEST_STRING) {
                throw new Refusal("one of its texts is longer than the limit of " + (LONGEST_STRING >> 20) + " MB.");
            }
            if (next != '\r' && next != '\n') {
                string.append((char) next);
            }
        }
        put('\'');
        put(schemaIsNext ? supportedSchema(string.toString()) : mended(string.toString()));
        put('\'');
        schemaSeen |= schemaIsNext;
        schemaIsNext = false;
    }

    /** Names with accents come again and again, and are slow to mend. */
    private String mended(String content) {
        if (StepStrings.isPlain(content)) {
            return content;
        }
        if (known.size() == MOST_KNOWN) {
            known.clear();
        }
        return content.length() > LONGEST_KNOWN
                ? StepStrings.mended(content, codePage)
                : known.computeIfAbsent(content, first -> StepStrings.mended(first, codePage));
    }

    /** After an apostrophe: skips its double, if it has one. One that no delimiter follows was left undoubled. */
    private boolean closesString() throws IOException, Refusal {
        boolean shifted = string.length() >= 3 && string.indexOf("\\S\\", string.length() - 3) >= 0;
        if (in.peek(0) == '\'' && !(shifted && isDelimiter(1))) {
            in.next();
            return false;
        }
        return isDelimiter(0);
    }

    private boolean isDelimiter(int from) throws IOException, Refusal {
        int ahead = from;
        while (ahead < LOOK_AHEAD && Character.isWhitespace(in.peek(ahead))) {
            ahead++;
        }
        int next = in.peek(ahead);
        return next == ',' || next == ')' || next == '/' && in.peek(ahead + 1) == '*' || ahead == LOOK_AHEAD;
    }

    /** The engine knows each schema by one name, and exporters also write those of its editions. */
    private static String supportedSchema(String stated) throws Refusal {
        String name = stated.strip().toUpperCase(Locale.ROOT);
        String edition = name.replaceAll("(_?(ADD|TC|RC)\\d)+$", "");
        return switch (edition) {
            case "IFC2X3", "IFC4" -> edition;
            case "IFC4X3" -> "IFC4X3_ADD2";
            default -> {
                String shown = name.replaceAll("[^ -~]", "?").substring(0, Math.min(name.length(), 60));
                throw new Refusal("its schema is '" + shown + "'. Export it as IFC2X3, IFC4 or IFC4X3.");
            }
        };
    }

    private static Refusal cutOff() {
        return new Refusal("the file is cut off: END-" + KEYWORD + " is missing. Copy or export it again.");
    }

    private void put(String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            put(text.charAt(i));
        }
    }

    private void put(int character) throws IOException {
        if (used == buffer.length) {
            out.write(buffer);
            used = 0;
        }
        buffer[used++] = (byte) character;
    }
}
