package org.lintel.rules;

import java.util.List;
import org.lintel.model.Measure;
import org.lintel.model.values.Input;
import org.lintel.units.UnitSystem;

/** A code made of the rules and paths that a test hands it. */
public record SampleCode(List<Rule> rules, List<CompliancePath> paths) implements EnergyCode {
    public SampleCode() {
        this(List.of(), List.of());
    }

    @Override
    public String id() {
        return "sample";
    }

    @Override
    public String title() {
        return "Sample";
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
}
