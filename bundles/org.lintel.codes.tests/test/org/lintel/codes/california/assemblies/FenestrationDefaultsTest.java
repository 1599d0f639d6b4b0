package org.lintel.codes.california.assemblies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lintel.codes.california.Edition1998;
import org.lintel.codes.california.Edition2005;
import org.lintel.model.values.Value;
import org.lintel.rules.DefaultTable;
import org.lintel.rules.DefaultTable.Product;
import org.lintel.rules.kit.Table;
import org.lintel.units.Numbers;
import org.lintel.units.Quantity;
import org.lintel.units.UValue;

class FenestrationDefaultsTest {
    private final DefaultTable<UValue> uValues =
            FenestrationDefaults.uValues(Edition1998.table("default-u"), Edition1998.table("default-u-adjustments"));

    @Test
    void theTablesHoldTheManualsFiguresInItsOrder() throws IOException {
        Path manual = Path.of(System.getProperty("lintel.root"), "..", "shared", "codes", "text", "ca-t24-1998.txt");
        assumeTrue(Files.exists(manual));
        List<String> lines = Files.readAllLines(manual);

        assertEquals(printed(lines, "Table 3-10:", 15), figures(uValues));
        assertEquals(
                printed(lines, "Table 3-11:", 12),
                figures(FenestrationDefaults.solarHeatGains(Edition1998.table("default-shgc"))));
    }

    /** The sample label, Example 3-1 and Example 3-27 of 2005. */
    @Test
    void theLaterEditionsTableHoldsTheCoefficientsThatTheManualQuotes() {
        Table table = Edition2005.table("default-shgc-2013");
        assertEquals(0.53, table.number("metal with thermal break, operable, tinted", "double pane"));
        assertEquals(0.73, table.number("metal, fixed, clear", "double pane"));
        assertEquals(0.83, table.number("metal, fixed, clear", "single pane"));
    }

    @Test
    void adjustmentsAddUpAndAreNamed() {
        Product<UValue> product = product("non-metal, fixed, double pane");
        Value.Known<UValue> picked = uValues.pick(
                product,
                List.of(
                        product.adjustments().get(0),
                        product.adjustments().get(1),
                        product.adjustments().get(3)));

        assertEquals(0.57 + 0.04 - 0.05 - 0.05, picked.value().in(UValue.INCH_POUND), 1e-9);
        assertEquals(
                "Table 3-10: non-metal, fixed, double pane; manufactured with metal cladding; spacer 7/16 in or wider; certified low-E glazing",
                picked.source().detail());
    }

    @Test
    void aSingleMetalPaneHasNoAdjustmentAndASpacerHasOneWidth() {
        assertEquals(List.of(), product("metal, fixed, single pane").adjustments());
        Product<UValue> product = product("metal, fixed, double pane");
        assertThrows(IllegalArgumentException.class, () -> uValues.pick(product, product.adjustments()));
    }

    private Product<UValue> product(String name) {
        return uValues.products().stream()
                .filter(product -> product.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static List<Double> printed(List<String> lines, String heading, int rows) {
        return lines.stream()
                .dropWhile(line -> !line.startsWith(heading))
                .filter(line -> line.matches("(Non- ?)?Metal.*\t.*"))
                .limit(rows)
                .flatMap(line -> Stream.of(line.split("\t")))
                .filter(cell -> cell.matches("[\\d.]+"))
                .map(Double::valueOf)
                .toList();
    }

    private static <Q extends Quantity<Q>> List<Double> figures(DefaultTable<Q> table) {
        return table.products().stream()
                .map(product -> Double.valueOf(Numbers.format(
                        product.value().in(product.value().dimension().inchPound()))))
                .toList();
    }
}
