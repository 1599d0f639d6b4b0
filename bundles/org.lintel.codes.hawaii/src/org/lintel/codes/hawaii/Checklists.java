package org.lintel.codes.hawaii;

import static org.lintel.model.Verdict.FAIL;
import static org.lintel.model.Verdict.NOT_APPLICABLE;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.SystemResult;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.rules.Cell;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Verdicts;
import org.lintel.rules.Worksheet;
import org.lintel.rules.Worksheet.Section;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.Table;
import org.lintel.rules.kit.Work;

/** The compliance checklist of the manual's Appendix F, and for low-rise dwellings the shorter one of Appendix A. */
final class Checklists implements Chapter {
    /** An article of the code, and how the ids of its rules go on after the prefix. */
    private enum Heading {
        POWER("5. Electrical", "elec\\..*"),
        LIGHTS("6. Lighting", "ltg\\..*"),
        FABRIC("8. Envelope", "env\\..*|vent\\.comfort.*"),
        SYSTEMS("9. HVAC systems", "hvac\\.(?!equipment).*|vent\\.outdoor-air"),
        EQUIPMENT("10. HVAC equipment", "hvac\\.equipment"),
        WATER("11. Service water heating", "swh\\..*"),
        MANAGEMENT("12. Energy management", "ems\\..*"),
        BUDGET("13. Energy cost budget", "ecb\\..*");

        private final String title;
        private final Pattern rules;

        Heading(String title, String rules) {
            this.title = title;
            this.rules = Pattern.compile(Pattern.quote(Article.PREFIX) + "(" + rules + ")");
        }

        boolean has(Rule rule) {
            return rules.matcher(rule.id()).matches();
        }
    }

    private static final Set<String> ON_BOTH_ENVELOPE_PATHS =
            Set.of(Article.PREFIX + "env.roof-rhgf", Article.PREFIX + "env.skylight-ea");

    @Override
    public List<Rule> rules() {
        return List.of();
    }

    @Override
    public List<Input<?>> declared() {
        return Coverage.DECLARED;
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        if (assessment.getSystems().isEmpty()) {
            return List.of();
        }
        Set<String> seen = new HashSet<>();
        List<Rule> rules = check.code().rules().stream()
                .filter(rule -> rule.kind() != Rule.Kind.DERIVED && seen.add(rule.id()))
                .toList();
        BuildingSystem first = assessment.getSystems().get(0).getSystem();
        if (Coverage.of(check).buildingClass().is(BuildingClass.LOW_RISE_RESIDENTIAL)) {
            return List.of(new Worksheet(
                    "A", "Residential checklist", first, List.of(building(check), residential(assessment))));
        }
        return List.of(new Worksheet(
                "F",
                "Compliance checklist",
                first,
                List.of(
                        building(check),
                        methods(rules, assessment),
                        requirements("Basic requirements", rules, assessment, Checklists::isBasic),
                        requirements(
                                "Prescriptive requirements",
                                rules,
                                assessment,
                                rule -> ON_BOTH_ENVELOPE_PATHS.contains(rule.id())
                                        || rule.paths().contains(Methods.PRESCRIPTIVE)),
                        requirements(
                                "System performance requirements",
                                rules,
                                assessment,
                                rule -> rule.paths().contains(Methods.SYSTEM_PERFORMANCE)),
                        requirements("Energy cost budget", rules, assessment, Heading.BUDGET::has))));
    }

    private static Section building(Inspection check) {
        Coverage coverage = Coverage.of(check);
        boolean someUncooled = coverage.rooms().stream()
                .anyMatch(room -> !coverage.isAirConditioned(room) && !Uses.isUnoccupied(check.design(), room));
        return new Section("Building information")
                .line("Project", Cell.of(check.design().building().getName()))
                .line("Building type", Sheets.word(coverage.buildingClass()))
                .line(
                        "Space conditioning",
                        Cell.of(
                                coverage.hasCooling()
                                        ? someUncooled ? "mixed" : "air conditioned"
                                        : "naturally ventilated"))
                .line("Phase of construction", Cell.of(Choice.word(Work.of(check.design()))))
                .line("Date and address", Cell.BLANK)
                .line("Author and telephone", Cell.BLANK);
    }

    private static Section methods(List<Rule> rules, Assessment assessment) {
        Section section = new Section(
                "Compliance method",
                "Article",
                "Basic requirements",
                "Method",
                "Designer, telephone and date of plans");
        for (Heading heading : EnumSet.range(Heading.POWER, Heading.MANAGEMENT)) {
            List<Rule> own = rules.stream().filter(heading::has).toList();
            Optional<String> method = own.stream()
                    .filter(rule -> !rule.paths().isEmpty())
                    .flatMap(rule -> result(assessment, rule).stream())
                    .flatMap(result -> Stream.ofNullable(result.getPath()))
                    .findFirst();
            section.row(
                    Cell.of(heading.title),
                    outcome(assessment, own.stream().filter(Checklists::isBasic).toList()),
                    method.map(Cell::of).orElse(Cell.BLANK),
                    Cell.BLANK);
        }
        return section;
    }

    private static Section requirements(String title, List<Rule> rules, Assessment assessment, Predicate<Rule> wanted) {
        Section section = new Section(title, "Article", "Clause", "Requirement", "Rule", "Result");
        for (Heading heading : Heading.values()) {
            rules.stream()
                    .filter(heading::has)
                    .filter(wanted)
                    .forEach(rule -> section.row(
                            Cell.of(heading.title),
                            Cell.of(rule.clause()),
                            Cell.of(rule.title()),
                            Cell.of(rule.id()),
                            outcome(assessment, List.of(rule))));
        }
        return section;
    }

    private static Section residential(Assessment assessment) {
        Table lines = new Table(Checklists.class, "residential-checklist.csv");
        Section section = new Section("Requirements", "Requirement", "For", "Clause", "Result");
        for (String line : lines.rows()) {
            List<Verdict> verdicts = assessment.getFindings().stream()
                    .filter(finding -> lines.words(line, "rules")
                            .contains(finding.getRule().substring(Article.PREFIX.length())))
                    .map(finding -> finding.isGoverning() ? finding.getVerdict() : NOT_APPLICABLE)
                    .toList();
            section.row(
                    Cell.of(line),
                    Cell.of(lines.text(line, "for")),
                    Cell.of(lines.text(line, "clause")),
                    verdicts.isEmpty() ? Cell.of("not checked") : Cell.of(Verdicts.all(verdicts)));
        }
        return section;
    }

    private static boolean isBasic(Rule rule) {
        return rule.paths().isEmpty() && !ON_BOTH_ENVELOPE_PATHS.contains(rule.id());
    }

    /** A line that is only partly in the permit cannot show a pass. */
    private static Cell outcome(Assessment assessment, List<Rule> rules) {
        List<Rule> checked = rules.stream()
                .filter(rule -> assessment.getFindings().stream()
                        .anyMatch(finding -> finding.getRule().equals(rule.id())))
                .toList();
        Verdict verdict = Verdicts.all(checked.stream()
                .map(rule -> Sheets.verdict(assessment, rule.id().substring(Article.PREFIX.length())))
                .toList());
        if (checked.size() < rules.size() && verdict != FAIL) {
            return Cell.of(checked.isEmpty() ? "not checked" : "partly checked");
        }
        return Cell.of(verdict);
    }

    private static Optional<SystemResult> result(Assessment assessment, Rule rule) {
        return assessment.getSystems().stream()
                .filter(result -> result.getSystem() == rule.system())
                .findFirst();
    }
}
