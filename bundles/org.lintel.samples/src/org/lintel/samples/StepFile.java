package org.lintel.samples;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.Collectors;

/** The numbered lines of an ISO 10303-21 data section. An attribute that is null is written as unset. */
final class StepFile {
    /** An attribute that is already in its written form, such as a reference or an enumeration value. */
    record Token(String text) {}

    static final Token DERIVED = new Token("*");
    private static final int DECIMALS = 10;

    private final StringBuilder lines = new StringBuilder();
    private final Map<String, Token> shared = new HashMap<>();
    private int count;

    static Token enumeration(String name) {
        return name == null ? null : new Token("." + name + ".");
    }

    static Token typed(String type, Object value) {
        return new Token(call(type, value));
    }

    Token add(String entity, Object... attributes) {
        return line(call(entity, attributes));
    }

    /** As {@link #add}, but an equal instance is written only once. */
    Token share(String entity, Object... attributes) {
        return shared.computeIfAbsent(call(entity, attributes), this::line);
    }

    String data() {
        return lines.toString();
    }

    static String call(String name, Object... attributes) {
        return name + written(Arrays.asList(attributes));
    }

    private Token line(String instance) {
        count++;
        lines.append('#').append(count).append('=').append(instance).append(";\n");
        return new Token("#" + count);
    }

    private static String written(Object value) {
        if (value instanceof Token token) {
            return token.text();
        }
        if (value instanceof String text) {
            return quoted(text);
        }
        if (value instanceof Double number) {
            String digits = BigDecimal.valueOf(number)
                    .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                    .stripTrailingZeros()
                    .toPlainString();
            return digits.contains(".") ? digits : digits + ".";
        }
        if (value instanceof Boolean flag) {
            return flag ? ".T." : ".F.";
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(StepFile::written).collect(Collectors.joining(",", "(", ")"));
        }
        return value == null ? "$" : value.toString();
    }

    private static String quoted(String text) {
        HexFormat hex = HexFormat.of().withUpperCase();
        StringBuilder out = new StringBuilder("'");
        text.codePoints().forEach(c -> {
            if (c > Character.MAX_VALUE) {
                out.append("\\X4\\").append(hex.toHexDigits(c)).append("\\X0\\");
            } else if (c < ' ' || c > '~') {
                out.append("\\X2\\").append(hex.toHexDigits((char) c)).append("\\X0\\");
            } else {
                out.append(Character.toString(c).repeat(c == '\'' || c == '\\' ? 2 : 1));
            }
        });
        return out.append('\'').toString();
    }
}
