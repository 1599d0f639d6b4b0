package org.lintel.rules;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.model.values.InputException;

class CodesTest {
    @Test
    void findsACodeOnAFlatClasspath(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("plugin.xml"), """
                <plugin>
                  <extension point="another.point"><code class="no.such.Class"/></extension>
                  <extension point="org.lintel.rules.codes"><code class="org.lintel.rules.SampleCode"/></extension>
                </plugin>
                """);
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            assertTrue(ClasspathCodes.read(loader).contains(new SampleCode()));
        }
    }

    @Test
    void namesAnUnknownCode() {
        InputException refusal = assertThrows(InputException.class, () -> Codes.get("t24"));
        assertTrue(refusal.getMessage().startsWith("unknown code 't24'; "));
        Codes.all().forEach(code -> assertTrue(refusal.getMessage().contains(code.id())));
    }
}
