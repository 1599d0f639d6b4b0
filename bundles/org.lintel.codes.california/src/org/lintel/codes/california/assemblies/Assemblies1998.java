package org.lintel.codes.california.assemblies;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lintel.codes.california.Edition1998;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.values.Input;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.rules.DefaultTable;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.Chapter;
import org.lintel.units.HeatCapacity;

/** Where the thermal values of 1998 come from. */
public final class Assemblies1998 implements Chapter {
    @Override
    public List<Rule> rules() {
        return List.of(
                method("u-wood", "§141(c)4B", "U-value of a wood frame", Assembly.Method.WOOD),
                method("u-metal", "§141(c)4C", "U-value of a metal frame", Assembly.Method.METAL),
                method("u-masonry", "§141(c)4E", "U-value of masonry", Assembly.Method.MASONRY),
                method("u-tbar", "§143(a)1", "U-value of a lay-in ceiling", Assembly.Method.LAY_IN_CEILING),
                derived("heat-capacity", "§101", "Heat capacity", Assemblies1998::heatCapacities),
                derived("fenestration-default", "§116", "Default U-value and SHGC", Assemblies1998::defaults));
    }

    @Override
    public List<Input<?>> declared() {
        return Stream.of(AssemblyInputs.ALL, GlazingInputs.OF_U, List.<Input<?>>of(GlazingInputs.TINTED))
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<DefaultTable<?>> defaultTables() {
        return List.of(
                UnratedGlazing.OF_1998.uValuesToPick(),
                FenestrationDefaults.solarHeatGains(Edition1998.table("default-shgc")));
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        return AssemblyForms.filled(check);
    }

    static List<Schedule.Line> calculated(Inspection check, Assembly.Method method) {
        ThermalValues thermal = ThermalValues.of(check);
        return Schedule.of(
                check.design(),
                surface -> thermal.assembly(surface)
                        .filter(assembly -> assembly.method() == method)
                        .map(Assembly::u));
    }

    private static Rule method(String name, String clause, String title, Assembly.Method method) {
        return derived(
                name,
                clause,
                title,
                check -> state(
                        check,
                        calculated(check, method),
                        "No assembly is calculated by this method; none is described for it."));
    }

    private static void heatCapacities(Inspection check) {
        ThermalValues thermal = ThermalValues.of(check);
        List<Schedule.Line> lines = Schedule.of(
                check.design(),
                surface -> thermal.heatCapacity(surface)
                        .known()
                        .filter(capacity -> SurfaceKinds.isOpaque(surface.getKind()))
                        .map(capacity -> Figure.of("heat capacity", capacity, HeatCapacity.DIMENSION)));
        state(check, lines, "No assembly has a heat capacity, or the layers to calculate one.");
    }

    private static void defaults(Inspection check) {
        ThermalValues thermal = ThermalValues.of(check);
        List<Schedule.Line> lines = new ArrayList<>(Schedule.of(check.design(), thermal::defaultU));
        lines.addAll(Schedule.of(check.design(), thermal::defaultShgc));
        state(check, lines, "No product takes default values; none has an unrated-frame entered.");
    }

    private static void state(Inspection check, List<Schedule.Line> lines, String otherwise) {
        lines.forEach(line -> line.state(check));
        if (lines.isEmpty()) {
            check.finding().doesNotApply(otherwise);
        }
    }

    private static Rule derived(String name, String clause, String title, Consumer<Inspection> test) {
        return Rule.derived("ca1998.env." + name, clause, title, BuildingSystem.ENVELOPE, test);
    }
}
