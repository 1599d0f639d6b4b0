package org.lintel.importer.values;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Brings the spellings of a name together. */
final class Words {
    private static final Pattern ESCAPE = Pattern.compile("\\\\X\\\\(\\p{XDigit}{2})");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}*]+");
    private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    /** Chinese is written without spaces, so each character counts as a word. */
    private static final Pattern WORD = Pattern.compile("\\p{IsHan}|[\\p{L}&&\\P{IsHan}]+");

    private Words() {}

    /** Undoes the second round of STEP escapes that DDS-CAD writes. */
    static String unescaped(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(hex -> Matcher.quoteReplacement(Character.toString(HexFormat.fromHexDigits(hex.group(1)))));
    }

    /** Without case, accents, spaces or punctuation; a wildcard stays. */
    static String key(String name) {
        return PUNCTUATION.matcher(folded(unescaped(name))).replaceAll("");
    }

    /** Numbers and punctuation part words and are dropped. */
    static List<String> of(String text) {
        String spaced = CAMEL_HUMP.matcher(text).replaceAll(" ");
        return WORD.matcher(folded(spaced)).results().map(MatchResult::group).toList();
    }

    private static String folded(String text) {
        String german = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace("ä", "ae")
                .replace("ö", "oe")
                .replace("ü", "ue")
                .replace("ß", "ss");
        return ACCENTS.matcher(Normalizer.normalize(german, Normalizer.Form.NFD))
                .replaceAll("");
    }
}
