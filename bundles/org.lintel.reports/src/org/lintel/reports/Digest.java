package org.lintel.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.lintel.design.Correction;
import org.lintel.markups.Names;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.Problem;
import org.lintel.model.SystemResult;
import org.lintel.model.Verdict;
import org.lintel.rules.Rule;

/** What every account of a result says in the same words: its counts, assumptions and problems. */
public final class Digest {

    private final Result result;
    private final List<Finding> governing;
    private final Set<String> attestations;

    public Digest(Result result) {
        this.result = result;
        governing = result.assessment().getFindings().stream()
                .filter(Finding::isGoverning)
                .toList();
        attestations = result.code().stream()
                .flatMap(code -> code.rules().stream())
                .filter(rule -> rule.kind() == Rule.Kind.ATTESTATION)
                .map(Rule::id)
                .collect(Collectors.toSet());
    }

    /** The findings that count towards the verdict. */
    public List<Finding> governing() {
        return governing;
    }

    public List<Finding> governing(Verdict verdict) {
        return governing.stream()
                .filter(finding -> finding.getVerdict() == verdict)
                .toList();
    }

    public boolean isAttestation(Finding finding) {
        return attestations.contains(finding.getRule()) || Rule.awaitsAttestation(finding);
    }

    /** Such as {@code 2 failing, 14 passing, 6 attestations open}, with the system's note. */
    public String standing(SystemResult system) {
        String tally = tally(governing.stream()
                .filter(finding -> finding.getSystem() == system.getSystem())
                .toList());
        return system.getNote() == null ? tally : (tally.isEmpty() ? "" : tally + ". ") + system.getNote();
    }

    public List<String> corrections() {
        return result.design().corrections().stream()
                .map(Correction::sentence)
                .distinct()
                .toList();
    }

    /** What the most findings rest on comes first. */
    public List<String> assumptions() {
        List<String> corrections = corrections();
        Map<String, Long> uses = governing.stream()
                .flatMap(finding -> finding.getAssumptions().stream())
                .filter(assumption -> !corrections.contains(assumption))
                .collect(Collectors.groupingBy(Objects::toString, LinkedHashMap::new, Collectors.counting()));
        return uses.keySet().stream()
                .sorted(Comparator.comparing(assumption -> -uses.get(assumption)))
                .toList();
    }

    /** Those that keep a system from passing come first, and equal ones share a line. */
    public List<String> problems() {
        Map<String, List<Problem>> byText = new LinkedHashMap<>();
        result.assessment().getProblems().stream()
                .sorted(Comparator.comparing(problem -> problem.getBlocks().isEmpty()))
                .forEach(problem -> byText.computeIfAbsent(text(problem), key -> new ArrayList<>())
                        .add(problem));
        return byText.entrySet().stream()
                .map(group -> subject(group.getValue(), group.getKey()) + group.getKey())
                .toList();
    }

    private String tally(List<Finding> findings) {
        long unattested = findings.stream()
                .filter(this::isAttestation)
                .filter(finding -> finding.getVerdict() == Verdict.UNDETERMINED)
                .count();
        long failed = count(findings, Verdict.FAIL);
        long open = count(findings, Verdict.UNDETERMINED) - unattested;
        long passed = count(findings, Verdict.PASS);
        List<String> parts = new ArrayList<>();
        if (failed + open == 0 && passed > 0 && unattested > 0) {
            parts.add("all calculations pass");
        } else {
            parts.addAll(List.of(failed + " failing", open + " undetermined", passed + " passing"));
        }
        parts.add(Page.count(unattested, "attestation") + " open");
        long waived =
                findings.stream().filter(finding -> finding.getWaiver() != null).count();
        return parts.stream().filter(part -> !part.startsWith("0 ")).collect(Collectors.joining(", "))
                + (waived == 0 ? "" : "; " + waived + " waived");
    }

    private static long count(List<Finding> findings, Verdict verdict) {
        return findings.stream()
                .filter(finding -> finding.getVerdict() == verdict)
                .count();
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
