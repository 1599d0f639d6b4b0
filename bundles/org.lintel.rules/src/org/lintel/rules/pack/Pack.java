package org.lintel.rules.pack;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.design.Answers;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.Building;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Measure;
import org.lintel.model.values.Input;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.DefaultTable;
import org.lintel.rules.EnergyCode;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.advice.Lever;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.UnitSystem;

/** A pack's own rules hold on every path of the code that it extends, so it can only make that code stricter. */
record Pack(Path file, String id, String title, Optional<EnergyCode> base, UnitSystem units, List<Rule> own)
        implements EnergyCode {
    @Override
    public String reference() {
        return file.toString();
    }

    @Override
    public String scope() {
        String rules = own.size() == 1 ? "1 rule" : own.size() + " rules";
        return "Checks " + rules + " of the pack " + file.getFileName()
                + base.map(code -> ", on top of " + code.title() + ". " + code.scope())
                        .orElse(", and no energy code.");
    }

    @Override
    public Measure measure() {
        return base.map(EnergyCode::measure).orElse(Measure.OUTSIDE);
    }

    @Override
    public Design design(Building building, Answers answers) {
        return base.map(code -> code.design(building, answers))
                .orElseGet(() -> EnergyCode.super.design(building, answers));
    }

    @Override
    public List<Input<?>> declared() {
        return Stream.concat(inherited(EnergyCode::declared).stream(), Stream.of(Rooms.ALL_ROOMS_MODELLED))
                .distinct()
                .toList();
    }

    @Override
    public List<Rule> rules() {
        return Stream.concat(inherited(EnergyCode::rules).stream(), own.stream())
                .toList();
    }

    @Override
    public List<CompliancePath> paths() {
        return inherited(EnergyCode::paths);
    }

    @Override
    public List<DefaultTable<?>> defaultTables() {
        return inherited(EnergyCode::defaultTables);
    }

    @Override
    public List<Lever<?>> levers() {
        return inherited(EnergyCode::levers);
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        return inherited(code -> code.worksheets(check, assessment));
    }

    @Override
    public boolean covers(BuildingSystem system) {
        return own.stream().anyMatch(rule -> rule.system() == system)
                || base.filter(code -> code.covers(system)).isPresent();
    }

    @Override
    public Optional<String> outOfScope(Inspection check) {
        return base.flatMap(code -> code.outOfScope(check));
    }

    @Override
    public boolean coversUnconditionedRooms() {
        return base.filter(EnergyCode::coversUnconditionedRooms).isPresent();
    }

    private <T> List<T> inherited(Function<EnergyCode, List<T>> part) {
        return base.map(part).orElse(List.of());
    }
}
