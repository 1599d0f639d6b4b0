package org.lintel.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.review.Request;

class ArgumentsTest {
    @Test
    void readsModelsAndOptionsInAnyOrder() throws InputException {
        Request request = WorkbenchArguments.parse(
                "a.ifc", "--inputs", "walls.csv", "b.ifc", "--set", "systems=envelope,lighting", "--code=x");
        assertEquals(List.of(Path.of("a.ifc"), Path.of("b.ifc")), request.models());
        assertEquals(List.of(Path.of("walls.csv")), request.inputs());
        assertEquals("x", request.code());
        assertEquals(List.of(Entry.setting("systems", "envelope,lighting", "--set systems")), request.settings());
    }

    @Test
    void needsNoArgument() throws InputException {
        assertNull(WorkbenchArguments.parse().code());
    }

    @Test
    void takesAnAtSignAsPartOfAName(@TempDir Path folder) throws Exception {
        String name = "@" + Files.writeString(folder.resolve("home.ifc"), "--code x");
        assertEquals(List.of(Path.of(name)), WorkbenchArguments.parse(name).models());
    }

    @Test
    void refusesTheOptionsOfEquinox() {
        assertThrows(InputException.class, () -> WorkbenchArguments.parse("-data", "a.ifc"));
    }
}
