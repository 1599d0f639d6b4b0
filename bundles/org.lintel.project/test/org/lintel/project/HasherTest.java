package org.lintel.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HasherTest {
    /** Of a million times "a", from FIPS 180-2. */
    private static final String HASH = "cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0";

    @Test
    void bothProcessesGiveTheStandardsHash(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("a model.ifc"), "a".repeat(1_000_000));

        assertEquals(Optional.of(HASH), Hasher.start(file));
        assertEquals(HASH, Sha256.of(file));
    }
}
