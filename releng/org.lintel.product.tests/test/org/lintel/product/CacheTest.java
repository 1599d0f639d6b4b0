package org.lintel.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.product.Product.Ended;

@DisabledOnOs(OS.WINDOWS)
class CacheTest {
    private static final FileTime LONG_AGO = FileTime.fromMillis(0);

    @TempDir
    Path folder;

    private record Outcome(Ended run, String json) {}

    private Outcome check(String... options) throws Exception {
        ProcessBuilder command = Product.command(
                folder,
                Product.script(),
                "check",
                Product.SAMPLE,
                Product.CALIFORNIA,
                "--out",
                "a.json",
                List.of(options));
        command.environment().put("LINTEL_CACHE", folder.resolve("cache").toString());
        return new Outcome(Product.headless(command), Files.readString(folder.resolve("a.json")));
    }

    private static Object identity(Path file) throws Exception {
        return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    }

    @Test
    void isUsedUnlessRefusedAndChangesNothing() throws Exception {
        Outcome afresh = check("--no-cache");
        assertEquals("", afresh.run().err());
        assertFalse(Files.exists(folder.resolve("cache")));

        assertEquals(afresh, check());
        Path entry = folder.resolve("cache").toFile().listFiles()[0].toPath();
        Object written = identity(entry);
        Files.setLastModifiedTime(entry, LONG_AGO);
        assertEquals(afresh, check("--no-cache"));
        assertEquals(LONG_AGO, Files.getLastModifiedTime(entry));

        // Reading an entry dates it; writing one replaces it.
        assertEquals(afresh, check());
        assertNotEquals(LONG_AGO, Files.getLastModifiedTime(entry));
        assertEquals(written, identity(entry));
    }
}
