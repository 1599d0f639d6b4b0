package org.lintel.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lintel.design.Correction;
import org.lintel.markups.Names;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Problem;

/** A result as text for people. */
public final class Summary {
    private static final int MOST_PROBLEMS = 10;

    private Summary() {}

    public static String of(Result result) {
        Page page = new Page();
        String models = result.design().building().getFiles().stream()
                .map(file -> file.getPath().getFileName().toString())
                .collect(Collectors.joining(", "));
        if (result.code().isPresent()) {
            page.line(models + " against " + result.code().get().title());
            new CheckSummary(result, page).write();
        } else {
            page.line("Take-off of " + models);
            new TakeoffSummary(result.design(), page).write();
            page.section("Corrected", corrections(result), Integer.MAX_VALUE);
        }
        page.section("Problems", problems(result.assessment().getProblems()), MOST_PROBLEMS);
        result.code().ifPresent(code -> page.heading(code.scope()));
        return page.toString();
    }

    static List<String> corrections(Result result) {
        return result.design().corrections().stream()
                .map(Correction::sentence)
                .distinct()
                .toList();
    }

    /** Those that keep a system from passing come first, and equal ones share a line. */
    private static List<String> problems(List<Problem> problems) {
        Map<String, List<Problem>> byText = new LinkedHashMap<>();
        problems.stream()
                .sorted(Comparator.comparing(problem -> problem.getBlocks().isEmpty()))
                .forEach(problem -> byText.computeIfAbsent(text(problem), key -> new ArrayList<>())
                        .add(problem));
        return byText.entrySet().stream()
                .map(group -> subject(group.getValue(), group.getKey()) + group.getKey())
                .toList();
    }

    private static String text(Problem problem) {
        String blocks =
                problem.getBlocks().stream().map(BuildingSystem::getLiteral).collect(Collectors.joining(", "));
        return problem.getMessage() + (blocks.isEmpty() ? "" : " [blocks " + blocks + "]");
    }

    private static String subject(List<Problem> problems, String text) {
        String names = Names.of(problems.stream()
                .map(Problem::getElement)
                .filter(element -> element != null)
                .distinct()
                .toList());
        boolean namesItsSubject = text.contains(names) || text.matches("(?s)(.*\\s)?'.+'.*");
        return namesItsSubject ? "" : names + ": ";
    }
}
