package org.lintel.codes.california.general;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.codes.california.California;
import org.lintel.model.Boundary;
import org.lintel.model.Exposure;
import org.lintel.model.Finding;
import org.lintel.model.Space;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Fact;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.units.Ratio;
import org.lintel.units.Volume;

class ScopeTest {
    private final Plan plan = California.plan("office", 12);

    @ParameterizedTest
    @CsvSource(textBlock = """
            # use, setting, value, covered
            office,      occupancy-group,   B,   true
            medical,     occupancy-group,   I,   false
            warehouse,   occupancy-group,   U,   false
            office,      occupancy-group,   R-1, false
            office,      historic,          yes, false
            residential, habitable-storeys, 4,   true
            residential, habitable-storeys, 3,   false
            hotel,       guest-rooms,       6,   true
            hotel,       guest-rooms,       5,   false
            """)
    void holdsTheVerdictOfABuildingThatIsNotCovered(String use, String setting, String value, boolean covered)
            throws InputException {
        plan.surface(SurfaceKind.WALL, "wall", 100);
        Finding finding =
                plan.set("building-use", use).set(setting, value).check().on("scope.occupancy", "building");
        assertEquals(covered ? Verdict.PASS : Verdict.UNDETERMINED, finding.getVerdict());
        assertEquals(!covered, finding.isGoverning());
    }

    /** The first row is Example 2-14. */
    @ParameterizedTest
    @CsvSource({"500, 249500, true", "999, 9001, true", "1000, 9000, false"})
    void takesDwellingsBelowATenthAsMinor(double flat, double office, boolean minor) throws InputException {
        plan.room("office", "office", office);
        plan.room("flat", "living", flat);
        Finding finding = plan.enter("flat", "living-quarters", "yes")
                .set("habitable-storeys", "2")
                .check()
                .only("scope.minor-occupancy");
        assertAmount(flat / (flat + office), Ratio.FRACTION, finding.getActual());
        assertEquals(!minor, finding.isGoverning());
    }

    /** A room of 1,000 ft², as in Example 2-2; the rows with a temperature are Examples 2-3 and 2-4. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # heating, cooling, process, conditioning entered, verdict, holds the system
            10001, ,     ,     ,                 PASS,         false
            10000, 5000, ,     ,                 UNDETERMINED, true
            10000, 5000, ,     semi-conditioned, PASS,         false
            0,     5001, ,     semi-conditioned, UNDETERMINED, true
            10000, ,     ,     semi-conditioned, UNDETERMINED, true
            0,     0,    ,     unconditioned,    PASS,         false
            1,     0,    ,     unconditioned,    UNDETERMINED, true
            20000, 0,    50 F, semi-conditioned, PASS,         false
            20000, 0,    55 F, semi-conditioned, UNDETERMINED, true
            0,     9000, 91 F, semi-conditioned, PASS,         false
            """)
    void classifiesARoomByItsHeatingAndCooling(
            Double heating, Double cooling, String process, String entered, Verdict expected, boolean holds)
            throws InputException {
        plan.room("R", "office", 1000);
        Finding finding = plan.enter("R", "room-heating", heating, " Btu/h")
                .enter("R", "room-cooling", cooling, " Btu/h")
                .enter("R", "process-temperature", process)
                .enter("R", "conditioning", entered)
                .check()
                .on("scope.conditioning", "R");
        assertEquals(expected, finding.getVerdict(), finding::getMessage);
        assertEquals(holds, finding.isGoverning());
    }

    private void store(double inner, double outer, Double u) {
        Space store = plan.room("store", "storage", 100);
        Fact.state(store, Inputs.VOLUME, Value.of(Volume.CUBIC_FEET.of(1000), Source.geometry()));
        plan.surface(SurfaceKind.WALL, "outer", outer);
        plan.room("office", "office", 1000);
        Boundary partition = plan.surface(SurfaceKind.WALL, "inner", inner);
        partition.setExposure(Exposure.INDOORS);
        partition.setFront(store);
        plan.enter("store", "conditioning", "unconditioned")
                .enter("outer", "u-value", 1.0, Plan.U)
                .enter("inner", "u-value", u, Plan.U);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case, UA inwards, UA outwards, cfm drawn in, indirect
            Example 2-5 space A,   225, 160, ,   true
            Example 2-5 space B,   75,  300, ,   false
            Example 2-5 space C,   150, 230, ,   false
            equal,                 160, 160, ,   false
            three changes an hour, 75,  300, 50, false
            more than three,       75,  300, 51, true
            """)
    void holdsEverySystemForAnIndirectlyConditionedRoom(
            String name, double inner, double outer, Double air, boolean indirect) throws InputException {
        store(inner, outer, 1.0);
        Outcome outcome =
                plan.enter("store", "air-from-conditioned", air, " cfm").check();
        assertFinding(
                indirect ? Verdict.UNDETERMINED : Verdict.PASS,
                indirect ? "conditioning" : null,
                outcome.on("scope.indirect", "store"));
        assertEquals(
                indirect ? 3 : 0,
                outcome.all("scope.indirect").stream()
                        .filter(Finding::isGoverning)
                        .count());
    }

    @Test
    void asksForTheUValuesThatDecide() throws InputException {
        store(100, 100, null);
        Finding finding = plan.check().on("scope.indirect", "store");
        assertFinding(Verdict.UNDETERMINED, "u-value", finding);
        assertTrue(finding.isGoverning());
    }

    @Test
    void goesByTheOpeningsWhereUValuesAreMissing() throws InputException {
        store(100, 100, null);
        plan.surface(SurfaceKind.DOOR, "gate", 50)
                .setRoom((Space) plan.building.getElements().get(0));
        assertFinding(Verdict.PASS, null, plan.check().on("scope.indirect", "store"));
    }
}
