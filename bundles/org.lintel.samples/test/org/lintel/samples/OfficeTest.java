package org.lintel.samples;

import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OfficeTest {
    @Test
    void theCommittedSampleIsWhatTheProgramWrites() throws IOException {
        Path committed = Path.of(System.getProperty("lintel.root"), "samples", "office.ifc");
        assertIterableEquals(
                Office.build().text().lines().toList(),
                Files.readAllLines(committed),
                "samples/office.ifc is stale; samples/README.md says how to write it again");
    }
}
