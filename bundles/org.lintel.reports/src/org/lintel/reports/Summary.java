package org.lintel.reports;

import java.util.stream.Collectors;

/** A result as text for people. */
public final class Summary {
    private static final int MOST_PROBLEMS = 10;

    private Summary() {}

    public static String of(Result result) {
        Page page = new Page();
        Digest digest = new Digest(result);
        String models = result.design().building().getFiles().stream()
                .map(file -> file.getPath().getFileName().toString())
                .collect(Collectors.joining(", "));
        if (result.code().isPresent()) {
            page.line(models + " against " + result.code().get().title());
            new CheckSummary(result, digest, page).write();
            Changes.of(result).ifPresent(changes -> new ChangeSummary(changes, page).write());
        } else {
            page.line("Take-off of " + models);
            new TakeoffSummary(result.design(), page).write();
            page.section("Corrected", digest.corrections(), Integer.MAX_VALUE);
        }
        page.section("Problems", digest.problems(), MOST_PROBLEMS);
        result.code().ifPresent(code -> page.heading(code.scope()));
        return page.toString();
    }
}
