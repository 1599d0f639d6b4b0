package org.lintel.rules;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lintel.design.Design;
import org.lintel.model.Boundary;
import org.lintel.model.Exposure;
import org.lintel.model.Facing;
import org.lintel.model.Finding;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Input;
import org.lintel.model.values.Need;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Value;
import org.lintel.units.Length;
import org.lintel.units.UnitSystem;

/** What a finding rests on: its steps, its assumptions and what is missing, each once and in the order met. */
final class Grounds {
    private final Design design;
    private final UnitSystem units;
    private final Set<String> steps = new LinkedHashSet<>();
    private final Set<String> assumptions = new LinkedHashSet<>();
    private final Set<Need> needs = new LinkedHashSet<>();

    Grounds(Design design, UnitSystem units) {
        this.design = design;
        this.units = units;
    }

    void step(String step) {
        steps.add(step);
    }

    void assume(String assumption) {
        assumptions.add(assumption);
    }

    void add(Value<?> value) {
        assumptions.addAll(value.assumptions());
        needs.addAll(value.needs());
    }

    <T> void add(Input<T> input, Value<T> value) {
        add(value);
        value.known()
                .ifPresent(known -> step(input.label() + ": " + input.type().format(known.value(), units) + " ("
                        + known.source() + ")"));
    }

    void add(Figure<?> figure) {
        steps.addAll(figure.steps(units));
        assumptions.addAll(figure.assumptions());
        figure.addNeeds(needs);
    }

    /** Whatever made this a surface of the envelope. */
    void add(Surface surface) {
        Boundary boundary = surface.getBoundary();
        addConditioning(surface.getRoom());
        boolean nearGround = surface.getFacing() == Facing.GROUND
                || surface.getKind() == SurfaceKind.WALL
                || surface.getKind() == SurfaceKind.FLOOR;
        if (boundary.getExposure() == Exposure.INDOORS) {
            addConditioning(boundary.getFront());
        } else if (nearGround) {
            Value<Length> grade = design.setting(Settings.GRADE);
            assumptions.addAll(grade.isKnown() ? grade.assumptions() : List.of("Grade is taken as elevation 0."));
        }
    }

    void writeTo(Finding finding) {
        finding.getCalculation().addAll(steps);
        finding.getAssumptions().addAll(assumptions);
        if (finding.getVerdict() == Verdict.UNDETERMINED) {
            finding.getMissing().addAll(needs);
        }
    }

    private void addConditioning(Space room) {
        if (room == null) {
            assume("An enclosed part of the building with no IfcSpace counts as conditioned.");
        } else {
            add(design.conditioning(room));
        }
    }
}
