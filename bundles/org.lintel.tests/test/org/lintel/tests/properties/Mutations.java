package org.lintel.tests.properties;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Damages a file in one place. */
final class Mutations {
    private static final Pattern WORD = Pattern.compile("\"[^\"\\n]*\"|[\\w.+-]+");
    private static final List<String> STRAYS = List.of(
            "",
            "\"\"",
            "\"",
            ",",
            ";",
            "\n",
            "\0",
            "*",
            ":",
            "<",
            "&",
            "{}",
            "[]",
            "[null]",
            "null",
            "true",
            "0",
            "-1",
            "NaN",
            "\"NaN\"",
            "1e999",
            "1E999999999",
            "\"99999999999\"",
            "99999999999999999999",
            "\u00ff",
            "\\",
            "\"\\u0000\"",
            "../",
            "\"x\"");

    private final Random random;

    Mutations(long seed) {
        random = new Random(seed);
    }

    byte[] of(byte[] sound) {
        String text = new String(sound, ISO_8859_1);
        int from = random.nextInt(text.length());
        int to = Math.min(text.length(), from + 1 + random.nextInt(40));
        String mutated =
                switch (random.nextInt(8)) {
                    case 0 -> text.substring(0, from);
                    case 1 -> text.substring(0, from) + text.substring(to);
                    case 2 -> text.substring(0, to) + text.substring(from);
                    case 3 -> text.substring(0, from) + (char) random.nextInt(256) + text.substring(from + 1);
                    default -> withAnotherWord(text);
                };
        return mutated.getBytes(ISO_8859_1);
    }

    /** Damage to an archive's bytes stops at its checksums, so this damages a member and packs it properly. */
    byte[] within(Path archive) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(archive.toFile());
                ZipOutputStream out = new ZipOutputStream(bytes)) {
            List<? extends ZipEntry> members = new ArrayList<>(Collections.list(zip.entries()));
            members.removeIf(member -> member.getSize() == 0);
            ZipEntry chosen = pick(members);
            for (ZipEntry member : members) {
                try (InputStream in = zip.getInputStream(member)) {
                    out.putNextEntry(new ZipEntry(member.getName()));
                    out.write(member == chosen ? of(in.readAllBytes()) : in.readAllBytes());
                }
            }
        }
        return bytes.toByteArray();
    }

    /** Keeps the syntax more often than not, and so reaches what lies behind the parser. */
    private String withAnotherWord(String text) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        if (words.isEmpty()) {
            return pick(STRAYS);
        }
        MatchResult word = pick(words);
        String other = random.nextInt(4) == 0 ? pick(words).group() : pick(STRAYS);
        return text.substring(0, word.start()) + other + text.substring(word.end());
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
