package org.lintel.codes.california.assemblies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertAssumes;
import static org.lintel.codes.Outcome.assertFinding;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.codes.california.California;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Fact;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.MaterialLayer;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.units.RValue;
import org.lintel.units.Thickness;
import org.lintel.units.UValue;

/** Assemblies whose U-value the importer summed from the model's layers. */
class ModelLayersTest {
    private final Plan plan = California.plan("office", 12);

    private static MaterialLayer layer(String name, double inches, MaterialLayer.Kind kind, Double r) {
        return new MaterialLayer(
                name,
                Thickness.INCHES.of(inches),
                kind,
                name.contains("stud"),
                Optional.ofNullable(r).map(RValue.INCH_POUND::of),
                Optional.empty());
    }

    private void wall(Double sum, MaterialLayer... layers) {
        Element wall = plan.surface(SurfaceKind.WALL, "A", 100).getElement();
        wall.getMaterialLayers().addAll(List.of(layers));
        if (sum != null) {
            Fact.state(
                    wall,
                    Inputs.U_VALUE,
                    Value.of(UValue.INCH_POUND.of(sum), Source.calculation("layers"))
                            .assuming(MaterialLayer.SUMMED));
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case, layer, construction, sum, verdict, asks construction
            entered as metal,   wool,          metal-frame, 0.08, UNDETERMINED, false
            entered as wood,    wool,          wood-frame,  0.08, UNDETERMINED, false
            named for studs,    wool in studs, other,       0.08, UNDETERMINED, false
            light and unknown,  wool,          ,            0.08, UNDETERMINED, true
            a sandwich panel,   wool,          other,       0.08, PASS,         false
            too poor in any case, wool,        metal-frame, 0.30, FAIL,         false
            """)
    void passesNoFramedWallByAPlainSum(
            String name, String layer, String construction, double sum, Verdict expected, boolean asks)
            throws InputException {
        wall(sum, layer(layer, 3.5, MaterialLayer.Kind.INSULATION, 1 / sum - 0.85));
        Finding finding = plan.enter("A", "construction", construction).check().on("env.wall", "A");
        assertEquals(expected, finding.getVerdict(), finding::getMessage);
        assertEquals(
                asks,
                finding.getMissing().stream().anyMatch(need -> need.input().equals(Inputs.CONSTRUCTION)));
    }

    @Test
    void sumsMasonryWithTheAirFilmsOfTable31() throws InputException {
        wall(0.61, layer("Concrete", 8, MaterialLayer.Kind.MASONRY, 0.68));
        OpaqueAssembliesTest.assertU(
                1 / (0.17 + 0.68 + 0.68), 1e-6, plan.check().only("env.u-masonry"));
    }

    @Test
    void calculatesFromTheModelsLayersOnceTheFramingIsEntered() throws InputException {
        wall(
                0.07,
                layer("Render", 0.875, MaterialLayer.Kind.OTHER, 0.2),
                layer("Wool", 3.5, MaterialLayer.Kind.INSULATION, 12.0),
                layer("Gypsum Wall Board", 0.5, MaterialLayer.Kind.OTHER, null));
        plan.enter("A", "construction", "wood-frame")
                .enter("A", "framing-size", "2x4")
                .enter("A", "framing-spacing", "16 in");
        Finding finding = plan.check().only("env.u-wood");
        OpaqueAssembliesTest.assertU(0.85 / 13.5 + 0.15 / 4.965, 1e-6, finding);
        assertAssumes("is taken as gypsum-board", finding);
    }

    @Test
    void doesNotCountABattDrawnBesideItsStudsTwice() throws InputException {
        wall(
                null,
                layer("Metal stud layer", 3.5, MaterialLayer.Kind.OTHER, null),
                layer("Batt", 3.5, MaterialLayer.Kind.INSULATION, 11.0));
        plan.enter("A", "construction", "metal-frame")
                .enter("A", "framing-size", "2x4")
                .enter("A", "framing-spacing", "16 in")
                .enter("A", "cavity-r", 11.0, Plan.R);
        Outcome outcome = plan.check();
        assertFinding(Verdict.UNDETERMINED, "sheathing-r", outcome.only("env.u-metal"));
        assertEquals(Verdict.UNDETERMINED, outcome.on("env.wall", "A").getVerdict());
    }
}
