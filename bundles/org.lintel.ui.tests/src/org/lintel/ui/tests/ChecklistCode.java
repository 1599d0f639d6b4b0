package org.lintel.ui.tests;

import java.util.List;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Measure;
import org.lintel.model.values.Input;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.EnergyCode;
import org.lintel.rules.Rule;
import org.lintel.units.UnitSystem;

/** A code that asks only for attestations. Its id sorts after those of the real codes. */
public final class ChecklistCode implements EnergyCode {
    static final String ID = "test-checklist";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String title() {
        return "Checklist";
    }

    @Override
    public String scope() {
        return "For tests.";
    }

    @Override
    public UnitSystem units() {
        return UnitSystem.SI;
    }

    @Override
    public Measure measure() {
        return Measure.OUTSIDE;
    }

    @Override
    public List<Input<?>> declared() {
        return List.of();
    }

    @Override
    public List<Rule> rules() {
        return List.of(Rule.attestation("test.sealed", "1.1", "Joints are sealed", BuildingSystem.ENVELOPE));
    }

    @Override
    public List<CompliancePath> paths() {
        return List.of();
    }
}
