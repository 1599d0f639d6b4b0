package org.lintel.codes.hawaii;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.Outcome.assertFinding;
import static org.lintel.model.BuildingSystem.ENVELOPE;
import static org.lintel.model.Verdict.FAIL;
import static org.lintel.model.Verdict.PASS;
import static org.lintel.model.Verdict.UNDETERMINED;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.Boundary;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Projection;
import org.lintel.model.values.Settings;
import org.lintel.units.Length;
import org.lintel.units.Ratio;

class WindowsTest {
    private final Plan plan = Hawaii.plan("office");

    WindowsTest() {
        plan.room("Room", "office", 1000);
    }

    private static Projection shade(double depth, double gap, double runOn, double span) {
        return new Projection(Length.FEET.of(depth), Length.FEET.of(gap), Length.FEET.of(runOn), Length.FEET.of(span));
    }

    private void window(String name, double area, double azimuth, String entries) throws InputException {
        plan.surface(SurfaceKind.WINDOW, name, area, azimuth);
        Hawaii.enter(plan, "name:" + name, entries);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                      azimuth, overhang, run on, left fin, right fin, entries,                 PF,     RSHG
            example 3-H,                 270,     2,        2,      ,         ,          sc=0.71,                 0.3333, 0.5305
            overhang too short,          270,     2,        1.9,    ,         ,          sc=0.71,                 0,      0.71
            north overhang,              0,       6,        6,      ,         ,          sc=1,                    1,      0.683
            credit stops at 1.5,         180,     12,       12,     ,         ,          sc=1,                    2,      0.29125
            unequal east fins,           90,      ,         ,       2,        4,         sc=1,                    0.5,    0.7775
            one south fin counts half,   180,     ,         ,       6,        ,          sc=1,                    0.5,    0.715
            the better shade only,       0,       3,        3,      3,        3,         sc=1,                    0.5,    0.6625
            operable louvers,            270,     ,         ,       ,         ,          sc=1; fin-pf=1,          1,      0.55
            light blind over medium,     180,     ,         ,       ,         ,          sc=0.57; interior-shade=light-blind, 0, 0.5429
            exterior screen,             180,     ,         ,       ,         ,          sc=0.8; exterior-shade-sc=0.5, 0, 0.4
            """)
    void findsTheRelativeSolarHeatGain(ArgumentsAccessor row) throws InputException {
        Boundary window = plan.surface(SurfaceKind.WINDOW, "Window", 25, row.getDouble(1));
        window.setOverhang(row.get(2) == null ? null : shade(row.getDouble(2), 1, row.getDouble(3), 5));
        window.setLeftFin(row.get(4) == null ? null : shade(row.getDouble(4), 1, 0, 5));
        window.setRightFin(row.get(5) == null ? null : shade(row.getDouble(5), 1, 0, 5));
        Outcome outcome = Hawaii.enter(plan, "name:Window", row.getString(6)).check();
        Hawaii.assertNear(
                row.getDouble(7),
                1e-4,
                Ratio.FRACTION,
                outcome.only("env.window-pf").getActual());
        Hawaii.assertNear(
                row.getDouble(8),
                1e-4,
                Ratio.FRACTION,
                outcome.only("env.window-rshg").getActual());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                      row,                  entries,                       verdict,      missing
            no table,                    ,                     ,                              UNDETERMINED, max-rshg
            example 3-I at the limit,    east-south-west-0.20, max-rshg=0.57,                 PASS,
            just over,                   east-south-west-0.20, max-rshg=0.569,                FAIL,
            a stricter row passes it,    east-south-west-0.30, max-rshg=0.57,                 PASS,
            but cannot fail it,          east-south-west-0.30, max-rshg=0.45,                 UNDETERMINED, max-rshg
            unless its band reaches,     east-south-west-0.30, max-rshg=0.45; from-wwr=0.2,   FAIL,
            a lenient row fails it,      east-south-west-0.10, max-rshg=0.56,                 FAIL,
            but cannot pass it,          east-south-west-0.10, max-rshg=0.9,                  UNDETERMINED, max-rshg
            the north row is no use,     north-0.20,           max-rshg=0.9,                  UNDETERMINED, max-rshg
            nor is a low-rise row,       low-rise-east-south-west-0.20, max-rshg=0.9,         UNDETERMINED, max-rshg
            """)
    void takesTheLimitFromTheRowsEntered(String name, String row, String entries, Verdict verdict, String missing)
            throws InputException {
        plan.surface(SurfaceKind.WALL, "Wall", 1920);
        window("Upper", 240, 180, "sc=0.62");
        window("Lower", 240, 180, "sc=0.52");
        Finding finding =
                Hawaii.enter(plan, "rshg-limit:" + row, entries).check().only("env.window-limit");
        assertFinding(verdict, missing, finding);
        assertAmount(0.57, Ratio.FRACTION, finding.getActual());
        finding.getMissing()
                .forEach(need ->
                        assertEquals("east-south-west-0.20", need.subject().getName()));
    }

    @ParameterizedTest
    @CsvSource({"east-south-west-45", "south-0.30", "east-south-west-4.5"})
    void aMisnamedRowIsReportedAndPassesNothing(String row) throws InputException {
        plan.surface(SurfaceKind.WALL, "Wall", 800);
        window("Glass", 200, 180, "sc=0.5");
        Finding finding =
                plan.row("rshg-limit:" + row, "max-rshg", "0.9").check().only("env.window-limit");
        assertFinding(UNDETERMINED, "max-rshg", finding);
        assertTrue(finding.getMessage().contains("Not used: " + row), finding::getMessage);
    }

    @ParameterizedTest
    @CsvSource({"20, PASS", "21, FAIL"})
    void glassUpToTwoPerCentOfTheWallMayBeLeftOut(double clear, Verdict verdict) throws InputException {
        plan.surface(SurfaceKind.WALL, "Wall", 800);
        window("Tinted", 200 - clear, 180, "sc=0.5");
        window("Clear", clear, 180, "sc=1");
        assertFinding(
                verdict,
                null,
                plan.row("rshg-limit:east-south-west-0.20", "max-rshg", "0.5")
                        .check()
                        .only("env.window-limit"));
    }

    @Test
    void theEnv1ExampleFailsThePrescriptivePathAndPassesByItsCoolingLoads() throws InputException {
        for (int azimuth : List.of(0, 90, 180, 270)) {
            boolean longSide = azimuth % 180 == 0;
            plan.surface(SurfaceKind.WALL, "Wall " + azimuth, longSide ? 4300 - 1890 : 2800 - 1200, azimuth);
            window("Tower " + azimuth, longSide ? 720 : 480, azimuth, "sc=0.5");
            window("Shop " + azimuth, longSide ? 1170 : 720, azimuth, "sc=0.72; overhang-pf=1");
        }
        plan.row("rshg-limit:north-0.44", "max-rshg", "0.66")
                .row("rshg-limit:east-south-west-0.43", "max-rshg", "0.32");
        Outcome outcome = Hawaii.enter(plan, "building", "proposed-cooling-load=78.16; reference-cooling-load=78.47")
                .check();
        Hawaii.assertNear(
                0.4395,
                1e-4,
                Ratio.FRACTION,
                outcome.on("env.wwr", "building/north").getActual());
        Hawaii.assertNear(
                4290 / 9900.0,
                1e-4,
                Ratio.FRACTION,
                outcome.on("env.wwr", "building/east-south-west").getActual());
        Finding north = outcome.on("env.window-limit", "building/north");
        assertFinding(PASS, null, north);
        Hawaii.assertNear(0.4949, 1e-4, Ratio.FRACTION, north.getActual());
        Finding others = outcome.on("env.window-limit", "building/east-south-west");
        assertFinding(FAIL, null, others);
        Hawaii.assertNear((0.3710 * 1890 + 0.3750 * 2400) / 4290, 1e-4, Ratio.FRACTION, others.getActual());
        assertFalse(others.isGoverning());
        assertEquals("system-performance", outcome.system(ENVELOPE).getPath());
        assertFinding(PASS, null, outcome.only("env.system-performance"));
        assertFinding(
                FAIL, null, plan.set("proposed-cooling-load", "78.48").check().only("env.system-performance"));
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.4, 0.04", "0.6, 0.1"})
    void aDoorThatIsMostlyGlassIsFenestrationWithItsFrame(String glazed, double ratio) throws InputException {
        plan.surface(SurfaceKind.WALL, "Wall", 900);
        plan.surface(SurfaceKind.DOOR, "Door", 100);
        assertAmount(
                ratio,
                Ratio.FRACTION,
                plan.enter("Door", "glazed-fraction", glazed)
                        .check()
                        .only("env.wwr")
                        .getActual());
    }

    @Test
    void withoutNorthTheFacadesAreNotKnown() throws InputException {
        window("Window", 25, 180, "sc=0.3");
        plan.building.getFacts().removeIf(fact -> fact.input().equals(Settings.TRUE_NORTH));
        assertFinding(UNDETERMINED, "true-north", plan.check().only("env.window-limit"));
    }
}
