package org.lintel.markups;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.lintel.model.Assessment;
import org.lintel.model.Building;
import org.lintel.model.Markup;
import org.lintel.model.ModelFactory;

/** Makes markups from findings. */
public final class Markups {
    private Markups() {}

    /**
     * One for each failing rule and type. Its GUID depends on the project, the rule and the type alone, so a viewer
     * that is sent it again updates the topic that it has.
     */
    public static List<Markup> ofFailures(Building building, Assessment assessment, Instant now) {
        String project =
                building.getFiles().isEmpty() ? "" : building.getFiles().get(0).getProjectGuid();
        List<Markup> markups = new ArrayList<>();
        for (Failure failure : Failure.of(assessment)) {
            Markup markup = ModelFactory.eINSTANCE.createMarkup();
            markup.setGuid(guid(project, failure.rule(), failure.type()));
            markup.setTitle(failure.title());
            markup.setDescription(description(failure));
            markup.setStatus("Open");
            markup.setAuthor("Lintel");
            markup.setCreated(now.truncatedTo(ChronoUnit.SECONDS));
            markup.getElements().addAll(failure.elements());
            markups.add(markup);
        }
        return List.copyOf(markups);
    }

    static String guid(String... parts) {
        return UUID.nameUUIDFromBytes(String.join("\n", parts).getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    private static String description(Failure failure) {
        List<String> lines = new ArrayList<>();
        lines.add("Does not comply with " + failure.clause() + " (" + failure.rule() + ").");
        for (Failure.Statement statement : failure.statements()) {
            String subject = Names.of(statement.elements());
            lines.add((subject.isEmpty() ? "" : subject + ": ") + statement.text());
        }
        failure.findings().stream()
                .flatMap(finding -> finding.getAssumptions().stream())
                .distinct()
                .forEach(assumption -> lines.add("Assumed: " + assumption));
        return String.join("\n", lines);
    }
}
