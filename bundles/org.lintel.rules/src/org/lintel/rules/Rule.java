package org.lintel.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Finding;
import org.lintel.model.Verdict;
import org.lintel.model.values.Attestation;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Value;

/**
 * One provision of a code.
 *
 * @param title what it limits, in a few words
 * @param paths the ids of the paths on which it applies; empty when it applies on all
 * @param test writes its findings
 */
public record Rule(
        String id,
        String clause,
        String title,
        BuildingSystem system,
        Kind kind,
        List<String> paths,
        Consumer<Inspection> test) {
    public static final String NOT_ATTESTED = "Not attested yet.";

    public enum Kind {
        COMPUTED,
        /** A value that other rules use. Its findings do not count towards a verdict. */
        DERIVED,
        ATTESTATION
    }

    public Rule {
        paths = List.copyOf(paths);
    }

    public static Rule computed(
            String id, String clause, String title, BuildingSystem system, Consumer<Inspection> test) {
        return new Rule(id, clause, title, system, Kind.COMPUTED, List.of(), test);
    }

    public static Rule derived(
            String id, String clause, String title, BuildingSystem system, Consumer<Inspection> test) {
        return new Rule(id, clause, title, system, Kind.DERIVED, List.of(), test);
    }

    /** A rule that cannot be calculated: it is undetermined until the reviewer attests it. */
    public static Rule attestation(String id, String clause, String title, BuildingSystem system) {
        return new Rule(
                id,
                clause,
                title,
                system,
                Kind.ATTESTATION,
                List.of(),
                check -> conclude(check.finding(), answer(id, check.design())));
    }

    /** The same rule, on these paths only. */
    public Rule on(CompliancePath... only) {
        return new Rule(
                id,
                clause,
                title,
                system,
                kind,
                Stream.of(only).map(CompliancePath::id).toList(),
                test);
    }

    /**
     * The same provision as another system must meet it too. Its findings there have ids of their own, and it gives
     * none where it has nothing to test.
     */
    public Rule repeatedFor(BuildingSystem other) {
        return new Rule(id, clause, title, other, kind, paths, check -> {
            test.accept(check);
            check.markRepeatedFor(other);
        });
    }

    /** The same rule, which does not apply and asks for nothing where this gives a reason. */
    public Rule unless(Function<Inspection, Optional<String>> exemption) {
        return new Rule(
                id,
                clause,
                title,
                system,
                kind,
                paths,
                check -> exemption
                        .apply(check)
                        .ifPresentOrElse(reason -> check.finding().doesNotApply(reason), () -> test.accept(check)));
    }

    /** What the reviewer attested for a rule. */
    public static Value<Attestation> answer(String id, Design design) {
        return design.answers()
                .forRule(id, Inputs.ATTESTED)
                .orElseGet(() -> Value.missing(Inputs.ATTESTED, design.building()));
    }

    /**
     * Concludes a finding of a computed rule on something that the reviewer has not described, and may attest instead.
     *
     * @param open a sentence that says why nothing is calculated, and what to attest
     */
    public static void attestInstead(Draft finding, String id, Design design, String open) {
        Value<Attestation> answer = answer(id, design);
        conclude(finding, answer);
        if (answer.isKnown()) {
            finding.remarking("It is not calculated.");
        } else {
            finding.undetermined(open);
        }
    }

    /** Whether an attestation is all that a finding waits for, whatever the kind of its rule. */
    public static boolean awaitsAttestation(Finding finding) {
        return finding.getVerdict() == Verdict.UNDETERMINED
                && !finding.getMissing().isEmpty()
                && finding.getMissing().stream().allMatch(need -> need.input().equals(Inputs.ATTESTED));
    }

    /** Concludes a finding as the reviewer attested. */
    public static void conclude(Draft finding, Value<Attestation> answer) {
        finding.given(Inputs.ATTESTED, answer);
        answer.optional()
                .ifPresentOrElse(
                        attested -> {
                            switch (attested) {
                                case YES -> finding.passes("Attested by the reviewer.");
                                case NO ->
                                    finding.fails(
                                            "The reviewer found that this is not met.",
                                            "Meet the clause, then attest it.");
                                case NOT_APPLICABLE ->
                                    finding.doesNotApply("The reviewer found that this does not apply.");
                            }
                        },
                        () -> finding.undetermined(NOT_ATTESTED));
    }
}
