package org.lintel.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.InternalEList;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.ModelFactory;
import org.lintel.model.Problem;
import org.lintel.model.Space;
import org.lintel.model.SystemResult;
import org.lintel.model.Verdict;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.PathTried;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Value;

/** Checks one system: tries its paths, takes the best, and then applies the rules that hold on all of them. */
final class SystemCheck {
    private static final List<Verdict> BEST_FIRST =
            List.of(Verdict.PASS, Verdict.UNDETERMINED, Verdict.FAIL, Verdict.NOT_APPLICABLE);

    record Checked(SystemResult result, List<Finding> findings) {
        void addTo(Assessment assessment) {
            // Unchecked, since EMF would compare each finding with all before it.
            ((InternalEList<Finding>) assessment.getFindings()).addAllUnique(findings);
            assessment.getSystems().add(result);
        }
    }

    /** @param path null for a rule that applies on every path */
    private record Outcome(Rule rule, String path, Draft draft) {
        boolean counts() {
            return (rule.kind() != Rule.Kind.DERIVED || draft.isDecisive()) && draft.counts();
        }
    }

    /** @param usage the greatest share of a limit that the path uses */
    private record Attempt(String path, boolean fallback, Eligibility eligibility, Verdict verdict, double usage) {}

    private final EnergyCode code;
    private final BuildingSystem system;
    private final Inspection inspection;
    private final Design design;
    private final List<Rule> rules;
    private final List<Problem> blocking;
    private final Optional<String> nothingToCheck;
    private final List<Outcome> outcomes = new ArrayList<>();
    private final List<Attempt> attempts = new ArrayList<>();
    private final Optional<String> chosen;

    /** @param only the one path to try; if empty, that is left to the settings */
    SystemCheck(EnergyCode code, BuildingSystem system, Design design, Optional<String> only) {
        this.code = code;
        this.system = system;
        this.design = design;
        inspection = new Inspection(design, code);
        rules = code.rules().stream().filter(rule -> rule.system() == system).toList();
        chosen = only.or(() -> PathSetting.of(system)
                .flatMap(setting -> design.setting(setting).optional()));
        blocking = design.problemsBlocking(system);
        nothingToCheck = nothingToCheck();
    }

    Checked check() {
        Optional<Attempt> best = bestPath();
        String path = best.map(Attempt::path).orElse(null);
        for (Rule rule : rules) {
            for (Draft draft : rule.paths().isEmpty() ? run(rule, path) : List.<Draft>of()) {
                best.filter(attempt -> draft.followsPath())
                        .ifPresent(attempt -> draft.subjectTo(attempt.eligibility()));
                outcomes.add(new Outcome(rule, draft.followsPath() ? path : null, draft));
            }
        }
        Map<Rule, Integer> order = new IdentityHashMap<>();
        rules.forEach(rule -> order.put(rule, order.size()));
        outcomes.sort(Comparator.comparing(outcome -> order.get(outcome.rule())));
        Optional<String> standing = best.flatMap(this::failureLeftStanding);
        List<Finding> findings = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            boolean governing = outcome.counts()
                    && (outcome.path() == null
                            || outcome.path().equals(path)
                            || standing.equals(Optional.of(outcome.path())));
            findings.add(outcome.draft().finish(outcome.rule(), outcome.path(), governing));
        }
        openProblems(findings, path).ifPresent(findings::add);

        SystemResult result = result(
                findings.stream()
                        .filter(finding -> standing.isEmpty() || !standing.get().equals(finding.getPath()))
                        .toList(),
                path);
        best.flatMap(this::comparison)
                .ifPresent(note -> result.setNote(result.getNote() == null ? note : note + " " + result.getNote()));
        return new Checked(result, findings);
    }

    /** While a fallback is undetermined the system is too, but the failures that it may rescue are still shown. */
    private Optional<String> failureLeftStanding(Attempt best) {
        return best.fallback() && best.verdict() == Verdict.UNDETERMINED ? failedFirstChoice() : Optional.empty();
    }

    private Optional<String> failedFirstChoice() {
        return attempts.stream()
                .filter(attempt -> !attempt.fallback() && attempt.verdict() == Verdict.FAIL)
                .map(Attempt::path)
                .findFirst();
    }

    /** What became of the other paths, where one fails. */
    private Optional<String> comparison(Attempt best) {
        List<String> failed = attempts.stream()
                .filter(attempt -> attempt.verdict() == Verdict.FAIL)
                .map(Attempt::path)
                .toList();
        if (failed.isEmpty() || attempts.size() == 1) {
            return Optional.empty();
        }
        String opening = "It fails the "
                + String.join(" and the ", best.verdict() == Verdict.FAIL ? failed.subList(0, 1) : failed) + " path";
        return Optional.of(opening
                + switch (best.verdict()) {
                    case PASS -> " and passes the " + best.path() + " path.";
                    case UNDETERMINED -> ", and may yet pass the " + best.path() + " path.";
                    case FAIL, NOT_APPLICABLE ->
                        failed.size() == 1
                                ? "."
                                : ", and the " + String.join(" and ", failed.subList(1, failed.size()))
                                        + (failed.size() > 2 ? " paths too." : " path too.");
                });
    }

    private Optional<Attempt> bestPath() {
        for (CompliancePath path : code.paths(system)) {
            if (chosen.map(path.id()::equals).orElse(!path.onRequest())) {
                Eligibility eligibility = path.eligibility().apply(inspection);
                if (eligibility.isBarred() && chosen.isEmpty()) {
                    passOver(path, eligibility);
                } else {
                    attempts.add(attempt(path, eligibility));
                }
            }
        }
        return attempts.stream()
                .min(Comparator.comparingInt((Attempt attempt) -> BEST_FIRST.indexOf(attempt.verdict()))
                        .thenComparing(
                                attempt -> !attempt.eligibility().allowed().isKnown())
                        .thenComparing(Attempt::fallback)
                        .thenComparingDouble(Attempt::usage));
    }

    private void passOver(CompliancePath path, Eligibility eligibility) {
        for (Rule rule : rulesOn(path)) {
            Draft draft =
                    inspection.blank("building").given(eligibility.allowed()).doesNotApply(eligibility.reason());
            outcomes.add(new Outcome(rule, path.id(), draft));
        }
    }

    private Attempt attempt(CompliancePath path, Eligibility eligibility) {
        List<Verdict> verdicts = new ArrayList<>();
        double usage = 0;
        for (Rule rule : rulesOn(path)) {
            for (Draft draft : run(rule, path.id())) {
                Outcome outcome = new Outcome(rule, path.id(), draft);
                outcomes.add(outcome);
                if (outcome.counts()) {
                    draft.subjectTo(eligibility);
                    verdicts.add(draft.verdict());
                    usage = Math.max(usage, draft.usage());
                }
            }
        }
        return new Attempt(path.id(), path.fallback(), eligibility, Verdicts.all(verdicts), usage);
    }

    private List<Rule> rulesOn(CompliancePath path) {
        return rules.stream().filter(rule -> rule.paths().contains(path.id())).toList();
    }

    private List<Draft> run(Rule rule, String path) {
        List<Draft> drafts = inspection.run(rule, path);
        for (Draft draft : drafts) {
            boolean open = draft.verdict() == Verdict.NOT_APPLICABLE || draft.verdict() == Verdict.UNDETERMINED;
            if (open && nothingToCheck.isPresent() && rule.kind() != Rule.Kind.ATTESTATION) {
                draft.given(Value.missing(Settings.SYSTEMS, design.building())).undetermined(nothingToCheck.get());
            }
            draft.heldBy(blocking);
            inspection.shared(Overrulings.class, Overrulings::new).addTo(draft, rule);
        }
        return drafts;
    }

    private Optional<String> nothingToCheck() {
        String remedy = ", or leave " + system.getLiteral() + " out of the setting systems.";
        boolean noEnvelope = design.surfaces().isEmpty()
                && (!code.coversUnconditionedRooms()
                        || design.unconditionedShell().isEmpty());
        if (system == BuildingSystem.ENVELOPE && noEnvelope) {
            return Optional.of("No envelope around a conditioned room was found. Add the architectural model" + remedy);
        }
        boolean ofRooms = system == BuildingSystem.LIGHTING || system == BuildingSystem.VENTILATION;
        if (!ofRooms || !design.rooms().isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                design.elements(Space.class).isEmpty()
                        ? "The model has no rooms (IfcSpace). Export it with its spaces" + remedy
                        : "All of the model's spaces are outdoors or have no roof. Add the roof, enter their conditioning"
                                + remedy);
    }

    /** Where no total is held back by the problems, a finding of the system's first rule asks for them to be seen to. */
    private Optional<Finding> openProblems(List<Finding> findings, String path) {
        long asked = findings.stream()
                .filter(Finding::isGoverning)
                .flatMap(finding -> finding.getMissing().stream())
                .filter(need -> need.input().equals(Inputs.PROBLEM_ACCEPTED))
                .distinct()
                .count();
        if (asked >= blocking.stream().map(Problem::getElement).distinct().count()) {
            return Optional.empty();
        }
        return rules.stream()
                .filter(rule -> rule.kind() == Rule.Kind.COMPUTED)
                .filter(rule ->
                        rule.paths().isEmpty() || path != null && rule.paths().contains(path))
                .findFirst()
                .map(rule -> {
                    Draft draft = inspection.blank("problems").total().undetermined("The check may be incomplete.");
                    draft.heldBy(blocking);
                    return draft.finish(rule, rule.paths().isEmpty() ? null : path, true);
                });
    }

    private SystemResult result(List<Finding> findings, String path) {
        SystemResult result = ModelFactory.eINSTANCE.createSystemResult();
        result.setSystem(system);
        result.setPath(path);
        attempts.forEach(attempt -> result.getAttempts().add(new PathTried(attempt.path(), attempt.verdict())));
        result.setVerdict(Verdicts.all(findings.stream()
                .filter(Finding::isGoverning)
                .map(Finding::getVerdict)
                .toList()));
        if (result.getVerdict() != Verdict.FAIL) {
            doubt(path).ifPresent(note -> {
                result.setVerdict(Verdict.UNDETERMINED);
                result.setNote(note);
            });
        }
        if (result.getVerdict() == Verdict.NOT_APPLICABLE) {
            code.outOfScope(inspection).ifPresent(reason -> {
                result.setPath(null);
                result.getAttempts().clear();
                result.setNote(reason);
            });
        }
        tightest(findings, result).ifPresent(finding -> {
            result.setTightest(finding);
            result.setMargin(finding.getMargin());
        });
        return result;
    }

    /** Room to spare is reported only once every calculation has passed; open attestations do not hide it. */
    private Optional<Finding> tightest(List<Finding> findings, SystemResult result) {
        Set<String> computed = rules.stream()
                .filter(rule -> rule.kind() == Rule.Kind.COMPUTED)
                .map(Rule::id)
                .collect(Collectors.toSet());
        List<Finding> calculations = findings.stream()
                .filter(finding -> finding.isGoverning() && computed.contains(finding.getRule()))
                .filter(finding -> !Rule.awaitsAttestation(finding))
                .toList();
        boolean fails = result.getVerdict() == Verdict.FAIL;
        boolean open = result.getNote() != null
                || calculations.stream().anyMatch(finding -> finding.getVerdict() == Verdict.UNDETERMINED);
        return calculations.stream()
                .filter(finding -> finding.getMargin() != null)
                .filter(finding -> fails ? finding.getVerdict() == Verdict.FAIL : !open)
                .min(Comparator.comparing(Finding::getMargin));
    }

    /** Why the system cannot pass, whatever its findings say. */
    private Optional<String> doubt(String path) {
        if (rules.stream().allMatch(rule -> rule.kind() == Rule.Kind.DERIVED)) {
            return Optional.of("Lintel checks no " + system.getLiteral() + " rule of " + code.id() + ".");
        } else if (path == null && !code.paths(system).isEmpty()) {
            return Optional.of("This building may use none of the paths that were tried.");
        } else if (nothingToCheck.isEmpty() && !blocking.isEmpty()) {
            String count = blocking.size() == 1 ? "1 problem" : blocking.size() + " problems";
            return Optional.of(count + " in the model must be mended, or accepted with problem-accepted.");
        }
        return nothingToCheck;
    }
}
