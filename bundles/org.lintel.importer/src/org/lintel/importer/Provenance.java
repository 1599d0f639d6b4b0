package org.lintel.importer;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.lintel.ifc.IfcFile;
import org.lintel.importer.values.ModelValues;
import org.lintel.model.Building;
import org.lintel.model.values.InputException;
import org.lintel.units.Length;
import org.locationtech.jts.geom.Geometry;

/** What decides the result of an import, besides its models. */
public final class Provenance {
    private Provenance() {}

    /**
     * A text that differs between any two builds of the importer, its engine and its libraries.
     *
     * @param others a class of each further bundle that is to count
     * @return empty if the engine is missing, or a bundle is a folder of classes
     */
    public static Optional<String> build(Class<?>... others) {
        List<Class<?>> types = new ArrayList<>(List.of(Importer.class, Building.class, Length.class, Geometry.class));
        types.addAll(List.of(others));
        StringBuilder build = new StringBuilder(Runtime.version().toString());
        try {
            for (Path file : IfcFile.software(types)) {
                CRC32 checksum = new CRC32();
                checksum.update(Files.readAllBytes(file));
                build.append(' ').append(file.getFileName()).append(' ').append(checksum.getValue());
            }
            return Optional.of(build.toString());
        } catch (IOException notAFile) {
            return Optional.empty();
        }
    }

    /** The files among which the user's own mappings are. */
    public static List<Path> mappings() throws InputException {
        return Stream.ofNullable(ModelValues.userFolder().toFile().listFiles())
                .flatMap(Stream::of)
                .filter(file -> file.getName().toLowerCase(Locale.ROOT).endsWith(".csv"))
                .map(File::toPath)
                .sorted()
                .toList();
    }
}
