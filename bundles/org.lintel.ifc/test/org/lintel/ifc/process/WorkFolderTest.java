package org.lintel.ifc.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class WorkFolderTest {
    @Test
    void goesWithAllThatTheEngineLeftInIt() throws IOException {
        WorkFolder folder = WorkFolder.create();
        Files.writeString(folder.model(), "model");
        Files.createDirectories(folder.path().resolve(".cache/JNA"));
        folder.delete();
        assertTrue(Files.notExists(folder.path()));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsTheCopyOfAModelFromOtherUsers() throws IOException {
        WorkFolder folder = WorkFolder.create();
        String permissions = PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.path()));
        folder.delete();
        assertEquals("rwx------", permissions);
    }
}
