package org.lintel.codes.california.envelope;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertAssumes;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.codes.Outcome.guids;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.codes.california.California;
import org.lintel.model.Boundary;
import org.lintel.model.Element;
import org.lintel.model.Exposure;
import org.lintel.model.Finding;
import org.lintel.model.ModelFactory;
import org.lintel.model.Space;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Fact;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.units.HeatCapacity;
import org.lintel.units.Length;
import org.lintel.units.RValue;
import org.lintel.units.UValue;

class OpaqueRulesTest {
    /** Zone 12 allows U 0.084 wood or other, 0.182 metal, 0.43 medium mass, 0.65 high mass; or R-13. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                          U,     R,  HC,    construction,   verdict,      missing
            good for every class,            0.084, ,   ,      ,               PASS,
            bad for every class,             0.651, ,   ,      ,               FAIL,
            the class decides,               0.15,  ,   ,      ,               UNDETERMINED, construction heat-capacity insulation-r
            light but framing unknown,       0.15,  ,   3,     ,               UNDETERMINED, construction insulation-r
            too much for any light wall,     0.19,  ,   3,     ,               FAIL,
            just light,                      0.4,   ,   6.99,  metal-frame,    FAIL,
            just medium mass,                0.4,   ,   7,     metal-frame,    PASS,
            just under high mass,            0.6,   ,   14.99, ,               FAIL,
            just high mass,                  0.6,   ,   15,    ,               PASS,
            masonry may be light,            0.43,  ,   ,      mass,           UNDETERMINED, heat-capacity insulation-r
            masonry good at any weight,      0.084, ,   ,      mass,           PASS,
            the weight of the mass decides,  0.5,   ,   ,      mass,           UNDETERMINED, heat-capacity insulation-r
            called mass but light,           0.3,   ,   5,     mass,           FAIL,
            a metal building is other,       0.1,   ,   ,      metal-building, FAIL,
            R rescues a metal wall,          0.22,  13, ,      metal-frame,    PASS,
            U rescues too little insulation, 0.3,   0,  20,    ,               PASS,
            both fall short,                 0.1,   11, ,      wood-frame,     FAIL,
            R falls short and U may comply,  ,      11, ,      wood-frame,     UNDETERMINED, u-value
            nothing is known,                ,      ,   ,      ,               UNDETERMINED, construction heat-capacity insulation-r u-value
            """)
    void wall(String name, Double u, Double r, Double capacity, String construction, Verdict verdict, String missing)
            throws InputException {
        Plan plan = California.plan("office", 12).enter("W", "construction", construction);
        plan.enter("W", "u-value", u, Plan.U)
                .enter("W", "insulation-r", r, Plan.R)
                .enter("W", "heat-capacity", capacity, Plan.HC);
        plan.surface(SurfaceKind.WALL, "W", 100);
        assertFinding(verdict, missing, plan.check().only("env.wall"));
    }

    /** A roof of U 0.05 passes Table 3-20 (0.057) in zone 12 and fails Table 3-21 (0.037). */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                       building,    room,    zone, U,     verdict,      missing
            guest room,                   hotel,       bedroom, 12,   0.05,  FAIL,
            hotel lobby,                  hotel,       lobby,   12,   0.05,  PASS,
            hotel room of unknown use,    hotel,       ,        12,   0.05,  UNDETERMINED, insulation-r space-use
            all of a high-rise,           residential, lobby,   12,   0.05,  FAIL,
            an office needs no room use,  office,      ,        12,   0.05,  PASS,
            the building's use decides,   ,            office,  12,   0.05,  UNDETERMINED, building-use insulation-r
            good under either table,      ,            ,        12,   0.037, PASS,
            no climate zone,              office,      office,  ,     0.01,  UNDETERMINED, climate-zone insulation-r
            """)
    void picksTheTable(
            String name, String building, String room, String zone, double u, Verdict verdict, String missing)
            throws InputException {
        Plan plan = California.plan()
                .set("building-use", building)
                .set("climate-zone", zone)
                .enter("R", "u-value", u, Plan.U);
        plan.room("room", room, 100);
        plan.surface(SurfaceKind.ROOF, "R", 100);
        assertFinding(verdict, missing, plan.check().only("env.roof"));
    }

    /** Example 2-14 and the limit of 10 %. Zone 12 allows a roof U 0.057, or 0.037 in 1998 and 0.036 in 2005 over dwellings. */
    @ParameterizedTest
    @CsvSource({
        "1998, office, 500, 249500, 0.057",
        "1998, office, 999, 9001, 0.057",
        "1998, office, 1000, 9000, 0.037",
        "1998, hotel, 500, 9500, 0.037",
        "2005, office, 500, 9500, 0.036"
    })
    void aMinorOccupancyTakesTheLimitsOfTheMainOne(int edition, String use, double flat, double rest, double limit)
            throws InputException {
        Plan plan = Envelopes.of(edition, use, 12).enter("flat", "living-quarters", "yes");
        plan.room("rest", "office", rest);
        plan.room("flat", "living", flat);
        Envelopes.roof(plan, "roof", flat, 0.05);
        assertAmount(limit, UValue.INCH_POUND, plan.check().only("env.roof").getLimit());
    }

    @Test
    void besideUnconditionedSpaceOnlyWallsAreExcused() throws InputException {
        Plan plan = California.plan("office", 12)
                .set("u-value", "1" + Plan.U)
                .enter("garage", "conditioning", "unconditioned");
        Space garage = plan.room("garage", "parking", 100);
        plan.room("office", "office", 100);
        for (SurfaceKind kind : List.of(SurfaceKind.WALL, SurfaceKind.FLOOR, SurfaceKind.ROOF, SurfaceKind.WINDOW)) {
            Boundary boundary = plan.surface(kind, kind.getLiteral(), 100);
            boundary.setExposure(Exposure.INDOORS);
            boundary.setFront(garage);
        }
        Outcome outcome = plan.check();
        assertFinding(Verdict.NOT_APPLICABLE, null, outcome.only("env.wall"));
        assertFinding(Verdict.NOT_APPLICABLE, null, outcome.only("env.window-u"));
        assertFinding(Verdict.FAIL, null, outcome.only("env.floor"));
        assertFinding(Verdict.FAIL, null, outcome.only("env.roof"));
    }

    @Test
    void groundContactIsNotRegulatedAndRestsOnTheGrade() throws InputException {
        Plan plan = California.plan("office", 12).set("u-value", "1" + Plan.U);
        Fact.state(plan.building, Settings.GRADE, Value.assumed(Length.FEET.of(20), "Grade is inferred."));
        plan.surface(SurfaceKind.WALL, "W", 100);
        plan.surface(SurfaceKind.FLOOR, "F", 100);
        Outcome outcome = plan.check();
        assertFinding(Verdict.NOT_APPLICABLE, null, outcome.only("env.wall"));
        assertFinding(Verdict.NOT_APPLICABLE, null, outcome.only("env.floor"));
        assertAssumes("Grade is inferred.", outcome.only("env.wall"));
        assertAssumes("no IfcSpace", outcome.only("env.wall"));
    }

    @Test
    void piecesAndStripsJoinTheirWallUnlessTheirValuesDiffer() throws InputException {
        Plan plan = California.plan("office", 12)
                .enter("W", "u-value", 0.05, Plan.U)
                .enter("bridge", "u-value", 0.9, Plan.U);
        plan.room("room", "office", 100);
        List<Boundary> strips =
                List.of(plan.surface(SurfaceKind.WALL, "edge", 5), plan.surface(SurfaceKind.WALL, "bridge", 5));
        Element wall = plan.surface(SurfaceKind.WALL, "W", 100).getElement();
        plan.piece(SurfaceKind.WALL, wall, 50, 90);
        for (Boundary strip : strips) {
            strip.setStrip(true);
            strip.getLayers().set(0, wall);
        }
        Outcome outcome = plan.check();
        assertEquals(2, outcome.all("env.wall").size());
        assertEquals(List.of("W"), guids(outcome.on("env.wall", "W").getElements()));
        assertTrue(outcome.on("env.wall", "W").getCalculation().contains("Area: 155 ft² (geometry)"));
        assertFinding(Verdict.FAIL, null, outcome.on("env.wall", "bridge"));
    }

    /** The large piece is backed by another layer and passes; the small one has U 0.1, or none. */
    @ParameterizedTest
    @CsvSource({"0.1, FAIL,", ", UNDETERMINED, insulation-r u-value"})
    void theWorstPieceOfAnElementDecides(Double u, Verdict verdict, String missing) throws InputException {
        Plan plan =
                California.plan("office", 12).enter("R", "u-value", u, Plan.U).enter("lining", "u-value", 0.03, Plan.U);
        Boundary large = plan.surface(SurfaceKind.ROOF, "R", 900);
        large.getLayers().add(plan.add(ModelFactory.eINSTANCE.createCovering(), "lining"));
        plan.piece(SurfaceKind.ROOF, large.getElement(), 100, 0);
        Finding finding = plan.check().only("env.roof");
        assertFinding(verdict, missing, finding);
        assertEquals("ca1998.env.roof:R", finding.getId());
        assertTrue(finding.getMessage().endsWith("This is for 100 ft² of the element."), finding::getMessage);
    }

    @Test
    void aRoofOverGuestRoomsAndALobbyHasAFindingForEachLimit() throws InputException {
        Plan plan = California.plan("hotel", 12).enter("R", "u-value", 0.05, Plan.U);
        plan.room("lobby", "lobby", 100);
        Element roof = plan.surface(SurfaceKind.ROOF, "R", 100).getElement();
        for (String name : List.of("101", "102")) {
            plan.room(name, "bedroom", 100);
            plan.piece(SurfaceKind.ROOF, roof, 100, 0);
        }
        List<Finding> findings = plan.check().all("env.roof");
        assertEquals(
                List.of(Verdict.PASS, Verdict.FAIL),
                findings.stream().map(Finding::getVerdict).toList());
        assertAmount(0.037, UValue.INCH_POUND, findings.get(1).getLimit());
        assertNotEquals(findings.get(0).getId(), findings.get(1).getId());
    }

    /** The model shows R-20 and a heat capacity of 20; zone 12 allows a wood wall U 0.084 and a heavy one 0.65. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                            U,   R,  construction, verdict
            the model complies by itself,      ,    ,   ,             PASS
            its insulation is overruled,       0.7, ,   ,             FAIL
            entered insulation still counts,   0.7, 13, ,             PASS
            its mass still counts,             0.6, ,   ,             PASS
            its mass agrees with the entry,    0.6, ,   mass,         PASS
            its mass is overruled,             0.6, ,   wood-frame,   FAIL
            """)
    void entriesOutweighTheModelsOwnAssembly(String name, Double u, Double r, String construction, Verdict verdict)
            throws InputException {
        Plan plan = California.plan("office", 12).enter("W", "construction", construction);
        plan.enter("W", "u-value", u, Plan.U).enter("W", "insulation-r", r, Plan.R);
        Element wall = plan.surface(SurfaceKind.WALL, "W", 100).getElement();
        Source layers = Source.calculation("layers");
        Fact.state(wall, Inputs.INSULATION_R, Value.of(RValue.INCH_POUND.of(20), layers));
        Fact.state(wall, Inputs.HEAT_CAPACITY, Value.of(HeatCapacity.INCH_POUND.of(20), layers));
        assertFinding(verdict, null, plan.check().only("env.wall"));
    }

    @Test
    void theBuriedEdgeOfASlabGivesNoFinding() throws InputException {
        Plan plan =
                California.plan("office", 12).set("u-value", "0.05" + Plan.U).set("grade", "20 ft");
        plan.surface(SurfaceKind.WALL, "edge", 5).setStrip(true);
        assertEquals("ca1998.env.wall:building", plan.check().only("env.wall").getId());
    }
}
