package org.lintel.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.design.Answers;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.Building;
import org.lintel.model.BuildingSystem;
import org.lintel.model.ModelFactory;
import org.lintel.model.Verdict;
import org.lintel.model.Waiver;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.units.Power;
import org.lintel.units.Ratio;

class WaiversTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # waived at 150 of 100 W, load, limit, verdict,      waived, lapsed
            the same failure,         150,  100,   FAIL,         true,   false
            a lesser one,             120,  100,   FAIL,         true,   false
            a worse one,              150.1, 100,  FAIL,         false,  true
            another limit,            150,  110,   FAIL,         false,  true
            no longer known,          ,     100,   UNDETERMINED, false,  true
            mended,                   90,   100,   PASS,         false,  false
            """)
    void coversWhatWasWaivedAndNothingWorse(
            String name, Double load, double limit, Verdict verdict, boolean waived, boolean lapsed)
            throws InputException {
        Waiver waiver = Waivers.of(check(150.0, 100).getFindings().get(0), " Historic fittings ");
        Assessment now = check(load, limit);

        Waivers.apply(List.of(waiver), now);

        assertEquals(
                waived ? "Historic fittings" : null, now.getFindings().get(0).getWaiver());
        assertEquals(verdict, now.getFindings().get(0).getVerdict());
        assertEquals(verdict, now.getVerdict());
        assertEquals(lapsed ? 1 : 0, now.getProblems().size());
    }

    @Test
    void aWaiverWithoutAFindingIsReported() throws InputException {
        Assessment now = check(150.0, 100);
        Waiver waiver = Waivers.of(now.getFindings().get(0), "Historic fittings");
        waiver.setFinding("load:gone");

        Waivers.apply(List.of(waiver), now);

        assertNull(now.getFindings().get(0).getWaiver());
        assertEquals(
                "The waiver of load:gone matches no finding.",
                now.getProblems().get(0).getMessage());
    }

    @ParameterizedTest
    @CsvSource({"80, 0.2", "100, 0", "150, -0.5", ","})
    void theMarginIsTheShareOfTheLimitThatIsLeft(Double load, Double margin) throws InputException {
        Ratio found = check(load, 100).getSystems().get(0).getMargin();
        assertEquals(margin, found == null ? null : Math.round(found.base() * 1e6) / 1e6);
    }

    private static Assessment check(Double load, double limit) throws InputException {
        Building building = ModelFactory.eINSTANCE.createBuilding();
        building.getElements().add(ModelFactory.eINSTANCE.createSpace());
        Value<Power> watts = load == null
                ? Value.missing(Inputs.WATTS, building)
                : Value.of(Power.WATTS.of(load), Source.geometry());
        Criterion<Power> criterion = new Criterion<>(
                Figure.of("load", watts, Power.DIMENSION),
                Criterion.Relation.AT_MOST,
                Figure.exactly("allowance", Power.WATTS.of(limit), Source.geometry()));
        EnergyCode code = new SampleCode(
                List.of(Rule.computed(
                        "load",
                        "1",
                        "Load",
                        BuildingSystem.LIGHTING,
                        check -> check.finding().requires(criterion))),
                List.of());
        Answers answers = Answers.read(List.of(Entry.setting("systems", "lighting", "test")), code.catalogue());
        return Checker.check(code, new Design(building, answers, code.measure()));
    }
}
