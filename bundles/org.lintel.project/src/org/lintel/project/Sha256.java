package org.lintel.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Tells one state of a file from another. */
public final class Sha256 {
    private Sha256() {}

    /** In hexadecimal; empty if there is no such file or it cannot be read. */
    public static String of(Path file) {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        return Hasher.of(file).orElseGet(() -> {
            try (InputStream in = Files.newInputStream(file)) {
                return of(in);
            } catch (IOException unreadable) {
                return "";
            }
        });
    }

    static String of(InputStream in) throws IOException {
        MessageDigest digest = digest();
        byte[] buffer = new byte[1 << 16];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            digest.update(buffer, 0, count);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    public static String of(byte[] content) {
        return HexFormat.of().formatHex(digest().digest(content));
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalStateException("Every Java has SHA-256", absent);
        }
    }
}
