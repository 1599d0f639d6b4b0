import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lintel.importer.Progress;
import org.lintel.inputs.Questions;
import org.lintel.model.Building;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Target;
import org.lintel.reports.Result;
import org.lintel.review.Reviews;

/**
 * Times what the workbench does in the background after one edit: a whole check, and the list of what is missing. Give it
 * a model, the product's plug-ins as its class path, and the workbench's options.
 */
public final class Recheck {
    private static final int EDITS = 30;
    private static final int SETTLED_AFTER = 10;

    private record Case(String code, String setting, String value) {}

    private static final List<Case> CASES = List.of(
            new Case("ca-t24-1998", "climate-zone", "12"),
            new Case("ca-t24-2005", "climate-zone", "7"),
            new Case("ashrae-90.1-2022", "climate-zone", "4A"),
            new Case("hi-mec-1994", "altitude", "10"),
            new Case("tw-2019", "location", "taipei"));

    private Recheck() {}

    public static void main(String[] arguments) throws InputException {
        Building building = Reviews.read(List.of(Path.of(arguments[0])), Progress.NONE);
        System.out.println("| Code | First edit, ms | Median of later edits, ms |");
        for (Case timed : CASES) {
            edit(building, timed, 0);
            List<Double> times = new ArrayList<>();
            for (int number = 1; number <= EDITS; number++) {
                times.add(edit(building, timed, number));
            }
            List<Double> later = times.stream().skip(SETTLED_AFTER).sorted().toList();
            System.out.printf(
                    Locale.ROOT, "| %s | %.0f | %.0f |%n", timed.code(), times.get(0), later.get(later.size() / 2));
        }
    }

    /** In milliseconds. Each edit gives the windows another U-value. */
    private static double edit(Building building, Case timed, int number) throws InputException {
        List<Entry> entries = List.of(
                Entry.setting("building-use", "office", "benchmark"),
                Entry.setting(timed.setting(), timed.value(), "benchmark"),
                entry("kind:wall", "u-value", 0.5),
                entry("kind:roof", "u-value", 0.2),
                entry("kind:window", "u-value", 2 + number / 100.0),
                entry("kind:window", "shgc", 0.3),
                entry("kind:space", "lighting-watts", 100),
                entry("kind:space", "outdoor-air", 50));
        long start = System.nanoTime();
        Result result = Reviews.check(building, timed.code(), entries);
        Questions.open(result.design(), result.assessment());
        return (System.nanoTime() - start) / 1e6;
    }

    private static Entry entry(String target, String input, double value) throws InputException {
        return new Entry(Target.parse(target), input, Double.toString(value), "", "", "benchmark");
    }
}
