package org.lintel.ifc.process;

import com.sun.jna.Native;
import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.lintel.geometry.Mesh;
import org.locationtech.jts.geom.Geometry;

/** Finds what the child process needs from where the classes were loaded, which works with or without Equinox. */
public final class Installation {
    private static final String FRAGMENT = "org.lintel.ifc.natives_";

    private static final List<Class<?>> ENGINE =
            List.of(Installation.class, Mesh.class, Matrix4d.class, Geometry.class, Native.class);

    private Installation() {}

    /** The jars of the engine and of these classes, and the list of the engine's native parts with their hashes. */
    public static List<Path> software(List<Class<?>> others) throws Refusal, IOException {
        return Stream.concat(
                        Stream.concat(ENGINE.stream(), others.stream()).map(Installation::origin),
                        Stream.of(natives().resolve("parts.txt")))
                .toList();
    }

    /** JOML's old bytecode would take a tenth of a second to check, which Java does not do on the boot class path. */
    static String bootClasspath() {
        return origin(Matrix4d.class).toString();
    }

    static String classpath() {
        return ENGINE.stream()
                .map(type -> origin(type).toString())
                .distinct()
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** The native libraries for this machine. */
    static Path natives() throws Refusal, IOException {
        String platform = platform();
        for (Path folder : engineFolders()) {
            if (Files.isDirectory(folder.resolve(platform))) {
                return folder.resolve(platform).toAbsolutePath();
            }
        }
        throw new Refusal("it cannot be read, because this installation has no IFC engine for " + platform + ".");
    }

    private static List<Path> engineFolders() throws IOException {
        String override = System.getProperty("lintel.engine");
        if (override != null) {
            return List.of(Path.of(override));
        }
        Path bundle = origin(Installation.class);
        List<Path> folders = new ArrayList<>();
        try (Stream<Path> siblings = Files.list(bundle.getParent())) {
            siblings.filter(sibling -> sibling.getFileName().toString().startsWith(FRAGMENT))
                    .sorted(Comparator.reverseOrder())
                    .forEach(fragment -> folders.add(fragment.resolve("engine")));
        }
        // In a build, it lies beside the classes and the jar.
        folders.add(bundle.resolveSibling("engine"));
        return folders;
    }

    private static String platform() {
        String system = System.getProperty("os.name");
        String processor = System.getProperty("os.arch");
        String family = system.startsWith("Windows") ? "windows" : system.startsWith("Mac") ? "macosx" : "linux";
        return family + "-" + processor.replace("amd64", "x86_64").replace("aarch64", "arm64");
    }

    private static Path origin(Class<?> type) {
        URL location = location(type);
        // Equinox does not escape its URLs and the JDK does.
        File literal = new File(location.getPath());
        try {
            return literal.exists() ? literal.toPath() : Path.of(location.toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("Lintel cannot find its own file " + location, e);
        }
    }

    private static URL location(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source != null) {
            return source.getLocation();
        }
        // A class on the boot class path has none.
        try {
            return ((JarURLConnection)
                            type.getResource(type.getSimpleName() + ".class").openConnection())
                    .getJarFileURL();
        } catch (IOException e) {
            throw new IllegalStateException("Lintel cannot find the file of " + type, e);
        }
    }
}
