package org.lintel.codes.california.mechanical;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.lintel.codes.Plan;
import org.lintel.codes.california.California;
import org.lintel.model.Finding;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.rules.Cell;
import org.lintel.rules.Verdicts;
import org.lintel.rules.Worksheet;
import org.lintel.units.Quantity;

/** Enters items as a designer's schedule lists them. */
public final class Schedules {
    private Schedules() {}

    /** An office building whose permit covers only these systems. */
    public static Plan permit(String systems) {
        return California.plan("office", 12).set("systems", systems);
    }

    /** @param values {@code key=value} between semicolons; null enters nothing */
    public static Plan enter(Plan plan, String target, String values) throws InputException {
        for (String pair : values == null ? List.<String>of() : List.of(values.split(";"))) {
            String[] parts = pair.strip().split("=");
            plan.row(target, parts[0], parts[1]);
        }
        return plan;
    }

    /** A mechanically ventilated room of the air system AHU. */
    public static Plan served(Plan plan, String name, String use, double area, String values) throws InputException {
        plan.room(name, use, area);
        return enter(enter(plan, "name:" + name, "air-system=AHU; ventilation=mechanical"), "name:" + name, values);
    }

    /** Of the findings of a rule taken together. */
    public static void assertRule(Verdict verdict, String missing, Plan plan, String rule) throws InputException {
        List<Finding> findings = plan.check().all(rule);
        String messages = findings.stream().map(Finding::getMessage).collect(Collectors.joining("\n"));
        assertEquals(
                verdict, Verdicts.all(findings.stream().map(Finding::getVerdict).toList()), messages);
        assertEquals(
                missing == null ? "" : missing,
                findings.stream()
                        .flatMap(finding -> finding.getMissing().stream())
                        .map(need -> need.input().key())
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(" ")),
                messages);
    }

    public static Worksheet.Section section(Plan plan, String form, String heading) throws InputException {
        return plan.worksheets().stream()
                .filter(sheet -> sheet.id().equals(form))
                .flatMap(sheet -> sheet.sections().stream())
                .filter(section -> section.heading().equals(heading))
                .findFirst()
                .orElseThrow();
    }

    public static Quantity<?> amount(Worksheet.Section section, int row, int column) {
        return ((Cell.Amount) section.rows().get(row).cells().get(column)).amount();
    }
}
