import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Lays out the native engine, one folder a platform, from the parts that engine.properties pins. Maven supplies
 * libpython; the pip inside it downloads IfcOpenShell, so the machine needs no Python and its pip settings hold.
 */
final class FetchEngine {
    private static final String STANDARD_LIBRARY = "(?:lib/python3\\.13|lib)/";
    private static final Pattern PYTHON_PARTS = Pattern.compile("(libpython3\\.13[^/]*|python313\\.dll)|"
            + STANDARD_LIBRARY + "(encodings/(?:__init__|aliases|utf_8)\\.py|vcruntime[^/]*)");
    private static final Pattern LIBRARY = Pattern.compile("ifcopenshell/([^/]+\\.(?:so[.\\d]*|dylib|dll|pyd))");
    /** Exporters, viewers and the kernels that Lintel does not use. */
    private static final Pattern UNUSED = Pattern.compile("ifcopenshell_document_(json|xml)"
            + "|ifcopenshell_geometry_(?!mapping|kernel_manifold|kernel_opencascade)"
            + "|TK(?!(BO|BRep|Bool|Fillet|G2d|G3d|GeomAlgo|GeomBase|Math|Mesh|Offset|Prim|ShHealing|TopAlgo|ernel)\\.)"
            + "|COLLADA|MathML|SaxParser|python313|lib(UTF|buffer|ftoa|pcre|xml2|wgpu|gmp|mpfr)");

    private final Properties pins = new Properties();
    private final List<String> classpath;
    private final Path cache;
    private final String host;

    private FetchEngine(String classpath, Path cache, String host) throws IOException {
        this.classpath = List.of(classpath.split(File.pathSeparator));
        this.cache = cache;
        this.host = host;
        try (InputStream in = Files.newInputStream(Path.of("build", "engine.properties"))) {
            pins.load(in);
        }
    }

    /** Arguments: a classpath with the cpython jars, the cache, the output, this platform, the platforms wanted. */
    public static void main(String[] args) throws Exception {
        FetchEngine fetch = new FetchEngine(args[0], Path.of(args[1]), args[3]);
        for (String platform : args[4].split(",")) {
            fetch.layOut(platform, Path.of(args[2], platform));
        }
    }

    private void layOut(String platform, Path folder) throws Exception {
        Path stamp = folder.resolve("parts.txt");
        String parts = "IfcOpenShell " + pins.getProperty("ifcopenshell") + " " + pin(platform, "wheel.sha256")
                + "\nCPython " + pin(platform, "cpython.sha256")
                + "\nSelection " + sha256(Path.of("build", "FetchEngine.java")) + "\n";
        if (Files.exists(stamp) && Files.readString(stamp).equals(parts)) {
            return;
        }
        delete(folder);
        unpack(
                wheel(platform),
                folder,
                name -> match(LIBRARY, name).filter(UNUSED.asPredicate().negate()));
        unpack(cpython(platform), folder, name -> inCpython(name).flatMap(path -> match(PYTHON_PARTS, path)));
        Files.writeString(stamp, parts);
    }

    private Path cpython(String platform) throws IOException, NoSuchAlgorithmException {
        Path jar = classpath.stream()
                .filter(entry -> entry.contains("cpython-") && entry.endsWith(platform + ".jar"))
                .map(Path::of)
                .findFirst()
                .orElseThrow(() -> new IOException("The build lists no cpython jar for " + platform));
        return verified(jar, pin(platform, "cpython.sha256"));
    }

    private Path wheel(String platform) throws Exception {
        String name = "ifcopenshell-" + pins.getProperty("ifcopenshell") + "-py313-none-" + pin(platform, "wheel");
        Path wheel = cache.resolve(name + ".whl");
        if (!Files.exists(wheel)) {
            Path work = Files.createTempDirectory(Files.createDirectories(cache), "download");
            try {
                download(platform, work);
                Path fetched = verified(work.resolve(wheel.getFileName()), pin(platform, "wheel.sha256"));
                Files.move(fetched, wheel, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                delete(work);
            }
        }
        return verified(wheel, pin(platform, "wheel.sha256"));
    }

    private void download(String platform, Path work) throws Exception {
        Path home = work.resolve("python");
        unpack(cpython(host), home, FetchEngine::inCpython);
        Path python = home.resolve(host.startsWith("windows") ? "python.exe" : "bin/python3.13");
        python.toFile().setExecutable(true);
        ProcessBuilder pip = new ProcessBuilder(python.toString(), "-m", "pip", "download", "--quiet", "--no-deps");
        pip.command().addAll(List.of("--disable-pip-version-check", "--only-binary=:all:", "--python-version=3.13"));
        pip.command().addAll(List.of("--platform=" + pin(platform, "wheel"), "--dest=" + work));
        pip.command().add("ifcopenshell==" + pins.getProperty("ifcopenshell"));
        Map<String, String> environment = pip.environment();
        environment.remove("PYTHONPATH");
        for (String variable : List.of("PYTHONHOME", "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH")) {
            environment.put(variable, home.toString());
        }
        if (pip.inheritIO().start().waitFor() != 0) {
            throw new IOException("IfcOpenShell could not be downloaded. The first build needs the network.");
        }
    }

    private String pin(String platform, String key) throws IOException {
        return Optional.ofNullable(pins.getProperty(platform + "." + key))
                .orElseThrow(() -> new IOException("There is no IFC engine for " + platform));
    }

    private static Optional<String> inCpython(String entry) {
        return match(Pattern.compile("org/bytedeco/cpython/[^/]+/(.+)"), entry);
    }

    /** The last group that took part in a match of the whole text. */
    private static Optional<String> match(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        return Optional.ofNullable(matcher.group(matcher.groupCount())).or(() -> Optional.of(matcher.group(1)));
    }

    private static void unpack(Path archive, Path folder, Function<String, Optional<String>> rename)
            throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Optional<Path> target = rename.apply(entry.getName()).map(folder::resolve);
                if (target.isPresent() && !entry.isDirectory()) {
                    Files.createDirectories(target.get().getParent());
                    try (InputStream in = zip.getInputStream(entry)) {
                        Files.copy(in, target.get());
                    }
                }
            }
        }
    }

    private static Path verified(Path file, String expected) throws IOException, NoSuchAlgorithmException {
        if (!sha256(file).equals(expected)) {
            throw new IOException(file + " does not have the pinned SHA-256. Delete it and build again.");
        }
        return file;
    }

    private static String sha256(Path file) throws IOException, NoSuchAlgorithmException {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
