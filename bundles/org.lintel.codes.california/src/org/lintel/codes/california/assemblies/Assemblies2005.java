package org.lintel.codes.california.assemblies;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.codes.california.Edition2005;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Surface;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.rules.Cell;
import org.lintel.rules.DefaultTable;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.Surfaces;

/** The default fenestration values of 2005. */
public final class Assemblies2005 implements Chapter {
    @Override
    public List<Rule> rules() {
        return List.of();
    }

    @Override
    public List<Input<?>> declared() {
        return Stream.concat(GlazingInputs.OF_U.stream(), Stream.of(GlazingInputs.GLASS_SHGC))
                .toList();
    }

    /** Forms FC-1 and FC-2, the label certificates of products that take default values. */
    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        ThermalValues thermal = ThermalValues.of(check);
        List<Schedule.Line> lines = Schedule.of(
                check.design(),
                product -> thermal.defaultU(product).<Figure<?>>map(u -> u).or(() -> thermal.defaultShgc(product)));
        Worksheet.Section section =
                new Worksheet.Section("Product lines", "Product", "Fabrication", "Area", "U-factor", "SHGC");
        for (Schedule.Line line : lines) {
            Map<Cell, List<Surface>> byShgc = line.surfaces().stream()
                    .collect(Collectors.groupingBy(
                            product -> Cell.of(thermal.shgc(product)), LinkedHashMap::new, Collectors.toList()));
            byShgc.forEach((shgc, products) -> section.row(
                    Cell.of(line.name()),
                    Cell.of(Choice.word(GlazingInputs.fabrication(check.design(), products.get(0))
                            .value())),
                    Cell.of(Surfaces.area(products)),
                    Cell.of(thermal.uValue(products.get(0))),
                    shgc));
        }
        return lines.isEmpty()
                ? List.of()
                : List.of(new Worksheet(
                        "FC-1, FC-2", "Default label certificates", BuildingSystem.ENVELOPE, List.of(section)));
    }

    /** The manual does not print Table 116-B, so a later edition's is offered under its own name and never applied unasked. */
    @Override
    public List<DefaultTable<?>> defaultTables() {
        return List.of(
                UnratedGlazing.OF_2005.uValuesToPick(),
                FenestrationDefaults.solarHeatGains(Edition2005.table("default-shgc-2013")));
    }
}
