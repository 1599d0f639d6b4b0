package org.lintel.codes.california.mechanical;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lintel.codes.Outcome.assertAmount;
import static org.lintel.codes.california.mechanical.Schedules.amount;
import static org.lintel.codes.california.mechanical.Schedules.assertRule;
import static org.lintel.codes.california.mechanical.Schedules.enter;
import static org.lintel.codes.california.mechanical.Schedules.permit;
import static org.lintel.codes.california.mechanical.Schedules.section;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.codes.Plan;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.rules.Worksheet;
import org.lintel.units.Airflow;
import org.lintel.units.Power;
import org.lintel.units.ShaftPower;
import org.lintel.units.SpecificFanPower;

class FanRulesTest {
    private static final String AHU = "air-system:AHU";

    private final Plan plan = permit("mechanical");

    private void fan(String name, String values) throws InputException {
        enter(plan.row("fan:" + name, "air-system", "AHU"), "fan:" + name, values);
    }

    private double wattsPerCfm() throws InputException {
        return ((SpecificFanPower) plan.check().only("mech.fan-power").getActual()).in(SpecificFanPower.WATTS_PER_CFM);
    }

    /** 30 bhp × 746 / 0.9325 is 24,000 W. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                 volume,   cfm,   fan,                                            verdict,        missing
            0.8 W/cfm,              constant, 30000, ,                                               PASS,
            just above,             constant, 29990, ,                                               FAIL,
            1.25 W/cfm,             variable, 19200, ,                                               PASS,
            just above that,        variable, 19190, ,                                               FAIL,
            Example 4-23,           bypass,   19200, ,                                               FAIL,
            the kind matters,       ,         20000, ,                                               UNDETERMINED,   air-volume
            25 hp is not regulated, constant, 1000,  brake-power=25 hp,                              NOT_APPLICABLE,
            a belt's loss counts,   constant, 1000,  brake-power=24.3 hp; drive=belt,                FAIL,
            so do like fans,        constant, 1000,  brake-power=13 hp; count=2,                     FAIL,
            a speed drive's loss,   variable, 30000, fan-control=variable-speed,                     UNDETERMINED,   drive-efficiency
            """)
    void fanPower(String name, String volume, double cfm, String fan, Verdict verdict, String missing)
            throws InputException {
        fan("S", "brake-power=30 hp; motor-efficiency=0.9325; drive=direct");
        enter(plan, "fan:S", fan).row(AHU, "air-volume", volume).row(AHU, "supply-air", cfm + " cfm");
        assertRule(verdict, missing, plan, "mech.fan-power");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            Example 4-21, total-motor-power=15 hp, NOT_APPLICABLE,
            larger,       total-motor-power=26 hp, UNDETERMINED,   air-system brake-power motor-power
            not known,    air-volume=constant,     UNDETERMINED,   total-motor-power
            """)
    void aSystemWithNoFansDefined(String name, String system, Verdict verdict, String missing) throws InputException {
        assertRule(verdict, missing, enter(plan, AHU, system), "mech.fan-power");
    }

    /** A supply fan of 20 bhp is not regulated alone. With 12 bhp more, 32 × 746 / 0.9 is 26,524 W for 20,000 cfm. */
    @Test
    void fansMustAccountForTheSystemsMotors() throws InputException {
        enter(plan, AHU, "total-motor-power=40 hp; air-volume=constant; supply-air=20000 cfm");
        fan("S", "brake-power=20 hp; motor-efficiency=0.9; drive=direct");
        assertRule(Verdict.UNDETERMINED, "motor-power", plan, "mech.fan-power");
        fan("S", "motor-power=25 hp");
        assertRule(Verdict.UNDETERMINED, "air-system brake-power motor-power", plan, "mech.fan-power");
        fan("R", "brake-power=12 hp; motor-power=15 hp; motor-efficiency=0.9; drive=direct");
        assertRule(Verdict.FAIL, null, plan, "mech.fan-power");
        assertEquals(1.326, wattsPerCfm(), 0.001);
    }

    @Test
    void example422DeductsFilters() throws InputException {
        fan("S", "brake-power=45 hp; filter-pressure=1.7 in.w.g.; static-pressure=5 in.w.g.");
        assertAmount(38.7, ShaftPower.HORSEPOWER, amount(section(plan, "MECH-4", "Fan power of AHU"), 0, 1));
    }

    @Test
    void example424() throws InputException {
        enter(plan, AHU, "air-volume=variable; supply-air=20000 cfm");
        fan("S", "brake-power=18 hp; motor-efficiency=0.88; drive-efficiency=0.9312");
        fan("R", "brake-power=5 hp; motor-efficiency=0.85; drive-efficiency=0.9312");
        fan("relief", "brake-power=3 hp; runs-at-peak=no");
        fan("small", "brake-power=3 hp; motor-efficiency=1; drive=direct");
        assertEquals(1.17, wattsPerCfm(), 0.005);
        assertRule(Verdict.PASS, null, plan, "mech.fan-power");
    }

    @Test
    void examples427And428AddBoxFans() throws InputException {
        enter(plan, AHU, "supply-air=2000 cfm");
        fan("series", "input-power=450 W; added-air=200 cfm");
        fan("parallel", "brake-power=0.0666667 hp; motor-efficiency=0.48; drive=direct; added-air=300 cfm");
        Worksheet.Section sheet = section(plan, "MECH-4", "Fan power of AHU");
        assertAmount(450, Power.WATTS, amount(sheet, 0, 5));
        assertEquals(104, ((Power) amount(sheet, 1, 5)).in(Power.WATTS), 0.5);
        assertAmount(2500, Airflow.CFM, amount(sheet, 2, 6));
    }

    /** The manual prints 1.0 W/cfm, having taken 8.5 kW × 0.25² for 4.35 kW; it is 0.53 kW. */
    @Test
    void example429() throws InputException {
        enter(plan, AHU, "air-volume=variable; supply-air=24000 cfm");
        fan("cold", "brake-power=25 hp; motor-efficiency=0.88; drive-efficiency=0.9312");
        fan(
                "hot",
                "brake-power=9 hp; motor-efficiency=0.85; drive-efficiency=0.9312; peak-flow-share=0.25; added-air=2500 cfm");
        assertEquals(0.88, wattsPerCfm(), 0.005);
    }

    /** Table B-8B gives a 40 hp motor 91 to 93 %, so 30 bhp draw 24,065 to 24,593 W. */
    @ParameterizedTest
    @CsvSource({"30742, PASS,", "30700, UNDETERMINED, motor-efficiency", "30080, FAIL,"})
    void aMotorMayTakeTheTablesEfficiency(double cfm, Verdict verdict, String missing) throws InputException {
        fan("S", "brake-power=30 hp; motor-power=40 hp; drive=direct");
        assertRule(
                verdict,
                missing,
                enter(plan, AHU, "air-volume=constant; supply-air=" + cfm + " cfm"),
                "mech.fan-power");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            variable, motor-power=25 hp,                                                   NOT_APPLICABLE,
            constant, motor-power=30 hp,                                                   NOT_APPLICABLE,
            variable, motor-power=25.1 hp; fan-control=variable-speed,                     PASS,
            variable, motor-power=30 hp; fan-control=variable-pitch,                       PASS,
            variable, motor-power=30 hp; fan-control=inlet-vanes; half-flow-power=0.3,     PASS,
            variable, brake-power=26 hp; fan-control=inlet-vanes; half-flow-power=0.31,    FAIL,
            variable, motor-power=30 hp; fan-control=dampers,                              UNDETERMINED, half-flow-power
            variable, brake-power=24 hp; fan-control=dampers,                              UNDETERMINED, motor-power
            """)
    void partLoad(String volume, String fan, Verdict verdict, String missing) throws InputException {
        fan("S", fan);
        assertRule(verdict, missing, plan.row(AHU, "air-volume", volume), "mech.vav-fan");
    }
}
