package org.lintel.inputs;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lintel.design.Design;
import org.lintel.design.Spandrels;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.Problem;
import org.lintel.model.Subject;
import org.lintel.model.SystemResult;
import org.lintel.model.Verdict;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Need;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Target;

/** Gathers what a check still lacks into one question for each input and type or room name. */
public final class Questions {
    private record Key(Target target, Input<?> input) {}

    private static final class Tally {
        private final Set<Subject> subjects = new LinkedHashSet<>();
        private final Set<String> reasons = new LinkedHashSet<>();
        private int governing;
        private int others;
    }

    private final Map<Key, Tally> tallies = new LinkedHashMap<>();
    private final Targets targets;

    private Questions(Design design, Assessment assessment) {
        targets = new Targets(
                design,
                assessment.getFindings().stream()
                        .flatMap(finding -> finding.getMissing().stream())
                        .collect(Collectors.toSet()));
    }

    /** Settings first, then what the most findings wait for. A system that passes asks for nothing. */
    public static List<Question> open(Design design, Assessment assessment) {
        Set<BuildingSystem> open = EnumSet.noneOf(BuildingSystem.class);
        for (SystemResult system : assessment.getSystems()) {
            if (system.getVerdict() == Verdict.UNDETERMINED || system.getVerdict() == Verdict.FAIL) {
                open.add(system.getSystem());
            }
        }
        Questions questions = new Questions(design, assessment);
        for (Finding finding : assessment.getFindings()) {
            if (open.contains(finding.getSystem())) {
                finding.getMissing().stream().filter(Need::canBeEntered).forEach(need -> questions.ask(need, finding));
            }
        }
        for (Problem problem : assessment.getProblems()) {
            if (problem.getBlocks().stream().anyMatch(open::contains)) {
                Subject subject = problem.getElement() == null ? design.building() : problem.getElement();
                Need need = new Need(Inputs.PROBLEM_ACCEPTED, subject);
                questions.tally(questions.targets.choose(need), need, problem.getMessage());
            }
        }
        return questions.mostUsefulFirst();
    }

    /** The plain U-value of a partly glazed curtain wall is its glazing's, whichever rule asks. */
    private void ask(Need lacking, Finding finding) {
        Need need = lacking.input().equals(Inputs.U_VALUE) && Spandrels.isOpaquePart(lacking.subject())
                ? new Need(Inputs.SPANDREL_U_VALUE, lacking.subject())
                : lacking;
        boolean ofRule = need.input().scopes().contains(Scope.RULE);
        Target target = ofRule ? new Target(Target.Level.RULE, finding.getRule()) : targets.choose(need);
        Tally tally = tally(target, need, finding.getTitle());
        if (finding.isGoverning()) {
            tally.governing++;
        } else {
            tally.others++;
        }
    }

    private Tally tally(Target target, Need need, String reason) {
        Tally tally = tallies.computeIfAbsent(new Key(target, need.input()), key -> new Tally());
        tally.subjects.add(need.subject());
        tally.reasons.add(reason);
        return tally;
    }

    private List<Question> mostUsefulFirst() {
        Comparator<Key> usefulness = Comparator.comparing(
                        (Key key) -> !key.input().isSetting())
                .thenComparing(key -> -tallies.get(key).governing)
                .thenComparing(key -> -tallies.get(key).others);
        return tallies.keySet().stream().sorted(usefulness).map(this::question).toList();
    }

    private Question question(Key key) {
        Tally tally = tallies.get(key);
        return new Question(key.target(), key.input(), List.copyOf(tally.subjects), List.copyOf(tally.reasons));
    }
}
