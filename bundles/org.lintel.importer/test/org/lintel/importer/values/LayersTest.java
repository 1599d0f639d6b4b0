package org.lintel.importer.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.importer.values.Export.U_MEASURE;
import static org.lintel.importer.values.Export.layer;
import static org.lintel.importer.values.Export.number;
import static org.lintel.importer.values.Export.real;
import static org.lintel.importer.values.Export.u;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.ifc.IfcLayer;
import org.lintel.importer.values.Export.Item;
import org.lintel.model.values.Inputs;

class LayersTest {
    private final Export export = new Export();

    private static IfcLayer solid(String name, double thickness, double conductivity, double density, double heat) {
        return layer(
                name,
                thickness,
                real("ThermalConductivity", conductivity),
                real("MassDensity", density),
                real("SpecificHeatCapacity", heat));
    }

    private static IfcLayer brick() {
        return solid("Brick", 0.2, 0.8, 1800, 900);
    }

    private static IfcLayer wool() {
        return solid("Mineral wool", 0.1, 0.04, 30, 1000);
    }

    @Test
    void addsResistancesAndAirFilms() {
        Item wall = export.add("Wall").layers(brick(), layer("Vapour barrier", 0), wool());
        Item roof = export.add("Slab").layers(brick(), wool());
        assertEquals(1 / (0.04 + 0.25 + 2.5 + 0.13), wall.amount(Inputs.U_VALUE), 1e-9);
        assertEquals(1 / (0.04 + 0.25 + 2.5 + 0.10), roof.amount(Inputs.U_VALUE), 1e-9);
        assertEquals(2.5, wall.amount(Inputs.INSULATION_R), 1e-9);
        assertEquals(324 + 3, wall.amount(Inputs.HEAT_CAPACITY), 1e-9);
        assertTrue(wall.assumptions(Inputs.U_VALUE).contains("framing"));
    }

    @Test
    void keepsTheLayersWithWhatTheirNamesAndFiguresTell() {
        Item wall = export.add("Wall").layers(brick(), layer("Rigid insulation", 0.05), layer("Wood Studs", 0.09));
        assertNull(wall.value(Inputs.U_VALUE));
        assertEquals(
                List.of("MASONRY false true", "INSULATION false false", "OTHER true false"),
                wall.element.getMaterialLayers().stream()
                        .map(kept -> kept.kind() + " " + kept.framed() + " "
                                + kept.resistance().isPresent())
                        .toList());
    }

    @Test
    void takesStillAirBetweenMetalStudsForNoInsulation() {
        Item wall =
                export.add("Wall").layers(brick(), layer("Metal Stud Layer", 0.15, real("ThermalConductivity", 0.025)));
        assertEquals(0, wall.amount(Inputs.INSULATION_R), 1e-9);
    }

    @Test
    void computesNothingIfALayerLacksItsFigures() {
        Item wall = export.add("Wall").layers(solid("Leichtbeton", 0.3, 0, 0, 0), wool());
        assertNull(wall.value(Inputs.U_VALUE));
        assertNull(wall.value(Inputs.INSULATION_R));
        assertNull(wall.value(Inputs.HEAT_CAPACITY));
    }

    @Test
    void doesNotTakeACavityForInsulation() {
        Item stillAir = export.add("Wall").layers(brick(), solid("Metal Stud Layer", 0.15, 0.025, 1.2, 1003));
        Item named = export.add("Wall").layers(brick(), layer("Luftschicht", 0.05));
        Item aerated = export.add("Wall").layers(layer("Air entrained block", 0.2));
        assertEquals(1 / (0.17 + 0.25 + 0.16), stillAir.amount(Inputs.U_VALUE), 1e-9);
        assertEquals(0, stillAir.amount(Inputs.INSULATION_R));
        assertEquals(1 / (0.17 + 0.25 + 0.16), named.amount(Inputs.U_VALUE), 1e-9);
        assertNull(aerated.value(Inputs.U_VALUE));
    }

    @Test
    void warnsWhereRevitHasTakenACavityForInsulation() {
        // 70 mm of still air is 2.8 m²K/W, which is nearly all of the first wall's resistance.
        Item counted = export.by("Revit")
                .add("Wall")
                .own("Pset_WallCommon", u(0.35))
                .layers(layer("Plaster", 0.025), layer("Metal Stud Layer", 0.07));
        export.add("Wall").own("Pset_WallCommon", u(1.9)).layers(layer("Plaster", 0.025), layer("Air", 0.07));
        assertTrue(counted.assumptions(Inputs.U_VALUE).contains("may be far too low"));
        assertEquals(1, export.problems().size());
    }

    @Test
    void leavesOutWhatLiesBeyondAVentilatedCavity() {
        IfcLayer cavity = new IfcLayer("", OptionalDouble.of(0.04), true, List.of(), OptionalDouble.empty());
        assertEquals(
                1 / (0.17 + 2.5),
                export.add("Wall").layers(brick(), cavity, wool()).amount(Inputs.U_VALUE),
                1e-9);
    }

    @Test
    void refusesInsulationBetweenMetalStudsAndConcreteThatInsulates() {
        Item studs = export.add("Wall").layers(solid("Batts in steel studs", 0.1, 0.04, 30, 1000));
        Item concrete = export.add("Slab").layers(solid("Concrete", 0.18, 0.07, 2800, 900));
        assertNull(studs.value(Inputs.U_VALUE));
        assertEquals(2.5, studs.amount(Inputs.INSULATION_R), 1e-9);
        assertNull(concrete.value(Inputs.U_VALUE));
        assertEquals(2, export.problems().size());
    }

    @Test
    void readsFiguresAsBonsaiLibrariesWriteThem() {
        Item wall = export.add("Wall")
                .layers(layer(
                        "Masonry",
                        0.3,
                        number("ThermalConductivityTemperatureDerivative", U_MEASURE, 0.8),
                        real("MassDensity", 2000),
                        real("SpecificHeatCapacity", 1.1)));
        assertEquals(1 / (0.17 + 0.375), wall.amount(Inputs.U_VALUE), 1e-9);
        assertEquals(660, wall.amount(Inputs.HEAT_CAPACITY), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"2.2, 2.2, 0", "1.0, 1.0, 1", "0.42, NaN, 1"})
    void checksAStatedValueAgainstTheLayers(double stated, double used, int problems) {
        // The brick alone has U 2.38 W/m²K, which is 0.42 Btu/h·ft²·°F.
        assertEquals(
                used,
                export.add("Wall")
                        .own("Pset_WallCommon", u(stated))
                        .layers(brick())
                        .amount(Inputs.U_VALUE));
        assertEquals(problems, export.problems().size());
    }
}
