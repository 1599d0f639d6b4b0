package org.lintel.codes.california.envelope;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.lintel.rules.Cell;
import org.lintel.rules.Criterion;
import org.lintel.rules.Figure;
import org.lintel.rules.Worksheet;
import org.lintel.units.HeatFlow;
import org.lintel.units.HeatFlux;

/** The tables of the overall method's form: heat loss, then heat gain by conduction and by radiation. */
record BalanceSheet(Balance balance) {
    List<Worksheet.Section> sections() {
        return List.of(heatLoss(), conduction(), radiation(), result());
    }

    private Worksheet.Section heatLoss() {
        Worksheet.Section section = section("Overall heat loss", List.of(), "U", "UA");
        for (Part part : balance.parts()) {
            row(section, part, List.of(), Part.Side::u, part::heatLoss);
        }
        return total(section, balance.heatLoss());
    }

    private Worksheet.Section conduction() {
        Worksheet.Section section = section("Heat gain from conduction", List.of("Temperature factor"), "U", "gain");
        for (Part part : balance.parts()) {
            row(section, part, List.of(part.temperatureFactor()), Part.Side::u, part::conductionGain);
        }
        return total(section, balance.compare("conduction", Part::conductionGain, HeatFlow.DIMENSION));
    }

    private Worksheet.Section radiation() {
        Worksheet.Section section = section(
                "Heat gain from radiation",
                List.of("Weighting factor", "Solar factor"),
                "RSHG, SHGC or absorptance",
                "gain");
        Figure<HeatFlux> sun = balance.solarFactor();
        for (Part part : balance.parts()) {
            if (part.isSunlit()) {
                row(section, part, List.of(part.weighting(), sun), Part.Side::solar, side -> part.solarGain(side, sun));
            }
        }
        return total(
                section, balance.compare("radiation", (part, side) -> part.solarGain(side, sun), HeatFlow.DIMENSION));
    }

    private Worksheet.Section result() {
        Worksheet.Section section = new Worksheet.Section("Result", "Total", "Proposed", reference(), "Verdict");
        for (Criterion<?> total : List.of(balance.heatLoss(), balance.heatGain())) {
            section.total(
                    Cell.of(total.actual().name().replace("proposed ", "")),
                    Cell.of(total.actual()),
                    Cell.of(total.limit()),
                    Cell.of(total.verdict()));
        }
        return section;
    }

    private Worksheet.Section section(String heading, List<String> factors, String property, String product) {
        List<String> columns = new ArrayList<>(List.of("Assembly"));
        columns.addAll(factors);
        for (String building : List.of("Proposed", reference())) {
            columns.addAll(List.of(building + " area", building + " " + property, building + " " + product));
        }
        return new Worksheet.Section(heading, columns.toArray(String[]::new));
    }

    private String reference() {
        return Character.toUpperCase(balance.reference().charAt(0))
                + balance.reference().substring(1);
    }

    private static void row(
            Worksheet.Section section,
            Part part,
            List<Figure<?>> factors,
            Function<Part.Side, Figure<?>> property,
            Function<Part.Side, Figure<?>> product) {
        List<Cell> cells = new ArrayList<>(List.of(Cell.of(part.name())));
        factors.forEach(factor -> cells.add(Cell.of(factor)));
        for (Part.Side side : List.of(part.proposed(), part.reference())) {
            cells.addAll(
                    side.area().base() > 0
                            ? List.of(Cell.of(side.area()), Cell.of(property.apply(side)), Cell.of(product.apply(side)))
                            : Collections.nCopies(3, Cell.BLANK));
        }
        section.row(cells.toArray(Cell[]::new));
    }

    /** Each building has three columns, of which the last is added up. */
    private static Worksheet.Section total(Worksheet.Section section, Criterion<?> sums) {
        List<Cell> cells = new ArrayList<>(Collections.nCopies(section.columns().size(), Cell.BLANK));
        cells.set(0, Cell.of("Total"));
        cells.set(cells.size() - 4, Cell.of(sums.actual()));
        cells.set(cells.size() - 1, Cell.of(sums.limit()));
        return section.total(cells.toArray(Cell[]::new));
    }
}
