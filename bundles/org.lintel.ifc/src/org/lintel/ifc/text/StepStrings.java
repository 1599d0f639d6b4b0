package org.lintel.ifc.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the content of a STEP string with only well-formed escapes. */
final class StepStrings {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:\\\\|S\\\\(?<shifted>[ -~])|P(?<page>[A-I])\\\\"
            + "|X\\\\(?<latin>\\p{XDigit}{2})|X(?<width>[24])\\\\(?<units>\\p{XDigit}*+)\\\\X0\\\\)");

    private StepStrings() {}

    /** @param content the bytes that stood between the quotes, with apostrophes no longer doubled */
    static String mended(String content, Supplier<Charset> codePage) {
        return escaped(unescaped(fromBytes(content, codePage)));
    }

    /** Whether it needs no mending. */
    static boolean isPlain(String content) {
        for (int i = 0; i < content.length(); i++) {
            if (!isPlain(content.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    static boolean isPlain(int character) {
        return character >= ' ' && character <= '~' && character != '\\' && character != '\'';
    }

    /** Text in a legacy code page is next to never valid UTF-8. */
    private static String fromBytes(String content, Supplier<Charset> codePage) {
        byte[] bytes = content.getBytes(StandardCharsets.ISO_8859_1);
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(bytes, codePage.get());
        }
    }

    /** One pass from left to right; a backslash that starts no escape stands for itself. */
    private static String unescaped(String content) {
        StringBuilder text = new StringBuilder();
        Matcher escape = ESCAPE.matcher(content);
        Charset page = StandardCharsets.ISO_8859_1;
        int done = 0;
        while (escape.find()) {
            text.append(content, done, escape.start());
            done = escape.end();
            if (escape.group("page") != null) {
                String name = "ISO-8859-" + (escape.group("page").charAt(0) - 'A' + 1);
                page = Charset.isSupported(name) ? Charset.forName(name) : page;
            } else {
                text.append(meaning(escape, page));
            }
        }
        return text.append(content, done, content.length()).toString();
    }

    private static String meaning(Matcher escape, Charset page) {
        if (escape.group("shifted") != null) {
            return new String(new byte[] {(byte) (escape.group("shifted").charAt(0) + 128)}, page);
        }
        if (escape.group("latin") != null) {
            // The standard says Latin-1, where the codes that differ are controls that no exporter means.
            return new String(HEX.parseHex(escape.group("latin")), CodePages.WESTERN);
        }
        String units = escape.group("units");
        if (units == null) {
            return "\\";
        }
        Charset charset = "2".equals(escape.group("width")) ? StandardCharsets.UTF_16BE : Charset.forName("UTF-32BE");
        return units.length() % 4 == 0 ? new String(HEX.parseHex(units), charset) : escape.group();
    }

    private static String escaped(String text) {
        StringBuilder content = new StringBuilder();
        for (int point : text.codePoints().toArray()) {
            if (isPlain(point)) {
                content.append((char) point);
            } else if (point == '\\' || point == '\'') {
                content.append((char) point).append((char) point);
            } else if (!Character.isBmpCodePoint(point)) {
                content.append("\\X4\\").append(HEX.toHexDigits(point)).append("\\X0\\");
            } else if (point != 0) {
                content.append("\\X2\\").append(HEX.toHexDigits((char) point)).append("\\X0\\");
            }
        }
        return content.toString();
    }
}
