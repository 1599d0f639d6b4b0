package org.lintel.reports.formats;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The templates beside this class. Whatever they are filled with is escaped, and is fit for XML. */
final class Templates {

    private static final Pattern NOT_TEXT =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\ufffe\\uffff\\u202a-\\u202e\\u2066-\\u2069&&[^\\n]]");

    private final Mustache.Compiler compiler =
            Mustache.compiler().emptyStringIsFalse(true).withEscaper(text -> Escapers.HTML.escape(printable(text)));
    private final Map<String, Template> compiled = new HashMap<>();

    /** Without what XML forbids, and without the marks that reverse the direction of text. */
    static String printable(String text) {
        return NOT_TEXT.matcher(text).replaceAll(" ");
    }

    String fill(String name, Object view) {
        return compiled.computeIfAbsent(name, key -> compiler.compile(read(key + ".mustache")))
                .execute(view);
    }

    static String read(String file) {
        try (InputStream stream = Templates.class.getResourceAsStream(file)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
