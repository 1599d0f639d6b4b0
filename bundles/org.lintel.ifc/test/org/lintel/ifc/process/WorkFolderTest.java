package org.lintel.ifc.process;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class WorkFolderTest {
    @Test
    void goesWithAllThatTheEngineLeftInIt() throws IOException {
        WorkFolder folder = WorkFolder.create();
        Files.writeString(folder.model(), "model");
        Files.createDirectories(folder.path().resolve(".cache/JNA"));
        folder.delete();
        assertTrue(Files.notExists(folder.path()));
    }
}
