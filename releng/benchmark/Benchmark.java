import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/**
 * Times Lintel and its peers in turn, as whole processes, and prints the table of docs/speed.md. For Linux. From the
 * repository's folder: {@code java releng/benchmark/Benchmark.java [ROUNDS]}.
 */
public final class Benchmark {
    private static final Path SHARED = Path.of("..", "shared");
    private static final String PEER = SHARED.resolve("tools/peer").toString();
    private static final Path WORK = Path.of(System.getProperty("java.io.tmpdir"), "lintel-benchmark");
    private static final Path CACHE = WORK.resolve("cache");
    private static final Path OUTPUT = WORK.resolve("output.txt");
    private static final List<String> CODE =
            List.of("--code", "ca-t24-1998", "--set", "climate-zone=12", "--set", "building-use=office");
    private static final List<Integer> VERDICTS = List.of(0, 1, 3);
    private static final int COPIES = 10;
    private static final long SAMPLE_MILLISECONDS = 100;

    /** @param limitOfCopies on our time for ten copies, over ifc-lite's; 0 if those are not run */
    private record Model(String name, double limitOfCopies) {}

    private static final List<Model> MODELS = List.of(
            new Model("archicad-institute", 4),
            new Model("archicad-hybrid-office", 0),
            new Model("revit-digitalhub-de", 0),
            new Model("revit-restaurant-feet", 0.7));

    private record Run(double seconds, String output) {}

    private final int rounds;

    private Benchmark(int rounds) {
        this.rounds = rounds;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (!Files.isDirectory(SHARED.resolve("corpus/ifc"))
                || !String.join(" ", arguments).matches("([1-9]\\d?)?")) {
            System.err.println("usage: java releng/benchmark/Benchmark.java [ROUNDS], with the corpus in " + SHARED);
            System.exit(2);
        }
        Files.createDirectories(WORK);
        // The first runs install the peers, build Lintel and let it prepare its start.
        run(List.of(0), PEER, "python", "-c", "import ifcopenshell.geom, ifclite_geom");
        check(Path.of("samples/office.ifc"), "--no-cache");
        System.out.println("Load before: " + Files.readString(Path.of("/proc/loadavg")));
        System.out.println("| Model | Case | Seconds | Against | Ratio (range) | Target | Met | Peak GB |");
        System.out.println("|---|---|--:|---|--:|--:|---|--:|");
        Benchmark benchmark = new Benchmark(arguments.length == 0 ? 3 : Integer.parseInt(arguments[0]));
        for (Model model : MODELS) {
            benchmark.measure(model);
        }
        System.out.println("\nLoad after: " + Files.readString(Path.of("/proc/loadavg")));
    }

    private void measure(Model model) throws IOException, InterruptedException {
        Path file = unpacked(model.name());
        List<Run> peer = new ArrayList<>();
        List<Run> cold = new ArrayList<>();
        for (int i = 0; i < rounds; i++) {
            peer.add(run(List.of(0), PEER, "ifcopenshell", file.toString()));
            cold.add(check(file, "--no-cache"));
        }
        print(model.name(), "cold", cold, "IfcOpenShell", peer, 0.5, peakGigabytes(file, "--no-cache"));
        if (model.limitOfCopies() > 0) {
            measureCopies(model, tiled(file), cold);
        }
    }

    private void measureCopies(Model model, Path file, List<Run> single) throws IOException, InterruptedException {
        emptyCache();
        Run filling = check(file);
        List<Run> peer = new ArrayList<>();
        List<Run> cold = new ArrayList<>();
        List<Run> warm = new ArrayList<>();
        for (int i = 0; i < rounds; i++) {
            peer.add(run(List.of(0), PEER, "ifc-lite", file.toString()));
            cold.add(check(file, "--no-cache"));
            warm.add(check(file));
        }
        double coldPeak = peakGigabytes(file, "--no-cache");
        double warmPeak = peakGigabytes(file);
        emptyCache();
        if (Stream.concat(cold.stream(), warm.stream())
                .anyMatch(run -> !run.output().equals(filling.output()))) {
            throw new IllegalStateException("The runs on " + file + " did not all print the same.");
        }
        String name = model.name() + " x " + COPIES;
        print(name, "cold", cold, "ifc-lite", peer, model.limitOfCopies(), coldPeak);
        print(name, "cold", cold, "one copy", single, COPIES, coldPeak);
        print(name, "cached", warm, "cold", cold, 1.0 / 3, warmPeak);
    }

    private void print(
            String model,
            String kind,
            List<Run> ours,
            String other,
            List<Run> theirs,
            double target,
            double gigabytes) {
        double[] ratios = IntStream.range(0, rounds)
                .mapToDouble(i -> ours.get(i).seconds() / theirs.get(i).seconds())
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.1f | %s, %.1f s | %.2f (%.2f to %.2f) | %.2f | %s | %.2f |%n",
                model,
                kind,
                seconds(ours),
                other,
                seconds(theirs),
                median(ratios),
                ratios[0],
                ratios[rounds - 1],
                target,
                median(ratios) <= target ? "yes" : "**no**",
                gigabytes);
    }

    private static double seconds(List<Run> runs) {
        return median(runs.stream().mapToDouble(Run::seconds).sorted().toArray());
    }

    private static double median(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    /** The peers read no archives. */
    private static Path unpacked(String name) throws IOException {
        Path file = WORK.resolve(name + ".ifc");
        try (ZipFile zip = new ZipFile(
                        SHARED.resolve("corpus/ifc/" + name + ".ifczip").toFile());
                InputStream model = zip.getInputStream(zip.entries().nextElement())) {
            Files.copy(model, file, StandardCopyOption.REPLACE_EXISTING);
        }
        return file;
    }

    private static Path tiled(Path model) throws IOException, InterruptedException {
        Path file = WORK.resolve(model.getFileName().toString().replace(".ifc", "-x" + COPIES + ".ifc"));
        if (Files.notExists(file)) {
            Path draft = WORK.resolve("draft.ifc");
            String tool = SHARED.resolve("tools/tile-ifc").toString();
            run(List.of(0), tool, model.toString(), String.valueOf(COPIES), draft.toString());
            Files.move(draft, file);
        }
        return file;
    }

    private static void emptyCache() throws IOException {
        if (Files.exists(CACHE)) {
            try (Stream<Path> files = Files.walk(CACHE)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static Run check(Path model, String... options) throws IOException, InterruptedException {
        return run(VERDICTS, checking(model, options));
    }

    private static String[] checking(Path model, String... options) {
        return Stream.of(List.of("./lintel", "check", model.toString()), CODE, List.of(options))
                .flatMap(List::stream)
                .toArray(String[]::new);
    }

    private static Run run(List<Integer> statuses, String... command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = start(command);
        process.waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        requireStatus(process, statuses, command);
        return new Run(seconds, Files.readString(OUTPUT));
    }

    /** In a run that is not timed, since sampling takes processor time from it. */
    private static double peakGigabytes(Path model, String... options) throws IOException, InterruptedException {
        String[] command = checking(model, options);
        Process process = start(command);
        long peak = 0;
        while (!process.waitFor(SAMPLE_MILLISECONDS, TimeUnit.MILLISECONDS)) {
            long now = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                    .mapToLong(Benchmark::residentBytes)
                    .sum();
            peak = Math.max(peak, now);
        }
        requireStatus(process, VERDICTS, command);
        return peak / 1e9;
    }

    private static Process start(String... command) throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectOutput(OUTPUT.toFile()).redirectError(Redirect.INHERIT);
        builder.environment().put("LINTEL_CACHE", CACHE.toString());
        return builder.start();
    }

    private static void requireStatus(Process ended, List<Integer> statuses, String... command) {
        if (!statuses.contains(ended.exitValue())) {
            throw new IllegalStateException(String.join(" ", command) + " ended with " + ended.exitValue());
        }
    }

    private static long residentBytes(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmRSS:"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }
}
