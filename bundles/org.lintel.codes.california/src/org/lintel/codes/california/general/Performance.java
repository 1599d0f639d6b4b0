package org.lintel.codes.california.general;

import java.util.List;
import org.lintel.design.Design;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Verdict;
import org.lintel.model.values.Amount;
import org.lintel.model.values.FreeText;
import org.lintel.model.values.Input;
import org.lintel.model.values.Value;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.units.EnergyIntensity;

/**
 * The performance approach (§141). Only an approved program may show it, so this checks what such a program reported.
 *
 * @param energy what the program measures
 * @param mayEqual whether a design that uses all of the budget complies
 */
record Performance(String energy, boolean mayEqual) {
    static final String PATH = "performance";
    private static final Amount<EnergyIntensity> ENERGY = Amount.between(0.1, 100_000, EnergyIntensity.INCH_POUND);

    static final Input<String> PROGRAM =
            Input.setting("approved-program", "Approved program and version that gave the results", FreeText.TYPE);
    static final Input<EnergyIntensity> STANDARD =
            Input.setting("standard-energy", "Energy of the standard design", ENERGY);
    static final Input<EnergyIntensity> PROPOSED =
            Input.setting("proposed-energy", "Energy of the proposed design", ENERGY);
    static final List<Input<?>> INPUTS = List.of(PROGRAM, STANDARD, PROPOSED);

    static CompliancePath path(BuildingSystem system) {
        return CompliancePath.of(PATH, system).onlyWhenChosen();
    }

    void check(Inspection check) {
        Design design = check.design();
        Draft finding = check.finding();
        Figure<EnergyIntensity> use =
                Figure.of("proposed " + energy, design.setting(PROPOSED), EnergyIntensity.DIMENSION);
        Figure<EnergyIntensity> budget =
                Figure.of("standard " + energy, design.setting(STANDARD), EnergyIntensity.DIMENSION);
        Value<String> program = design.setting(PROGRAM);
        finding.given(PROGRAM, program)
                .given(
                        Value.assumed(
                                true,
                                "The program's results are taken as entered: for this building, and trading only among the systems in the permit."))
                .requires(mayEqual ? use.atMost(budget) : use.below(budget));
        if (finding.verdict() == Verdict.PASS && program.optional().orElse("").isBlank()) {
            finding.inDoubt("The approved program is not named.");
        }
    }
}
