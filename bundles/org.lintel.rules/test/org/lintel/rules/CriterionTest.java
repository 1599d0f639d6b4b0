package org.lintel.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.model.Verdict;
import org.lintel.model.values.Source;
import org.lintel.units.Power;
import org.lintel.units.UnitSystem;

class CriterionTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # load from, to, relation, limit from, to, verdict
            10,    10,       AT_MOST,  10, 10,       PASS
            10.01, 10.01,    AT_MOST,  10, 10,       FAIL
            10,    10,       BELOW,    10, 10,       FAIL
            9.99,  9.99,     BELOW,    10, 10,       PASS
            10,    10,       AT_LEAST, 10, 10,       PASS
            9.99,  9.99,     AT_LEAST, 10, 10,       FAIL
            10,    10,       ABOVE,    10, 10,       FAIL
            10.01, 10.01,    ABOVE,    10, 10,       PASS
            5,     10,       AT_MOST,  10, 20,       PASS
            15,    15,       AT_MOST,  10, 20,       UNDETERMINED
            21,    Infinity, AT_MOST,  10, 20,       FAIL
            0,     Infinity, AT_MOST,  10, 10,       UNDETERMINED
            0,     Infinity, AT_MOST,  0,  Infinity, UNDETERMINED
            0,     Infinity, AT_LEAST, 0,  Infinity, UNDETERMINED
            50,    50,       AT_LEAST, 0,  Infinity, UNDETERMINED
            0,     9,        AT_LEAST, 10, Infinity, FAIL
            """)
    void decidesOnlyWhenTheRangesLeaveNoDoubt(
            double least, double most, Criterion.Relation relation, double low, double high, Verdict verdict) {
        assertEquals(verdict, new Criterion<>(load(least, most), relation, load(low, high)).verdict());
    }

    @Test
    void showsEnoughDigitsToTellAFailureFromItsLimit() {
        assertEquals(
                "Load 10.01 W is above 10 W.",
                load(10.01, 10.01).atMost(load(10, 10)).sentence(UnitSystem.SI));
    }

    @Test
    void roundsATargetToTheSideThatPasses() {
        assertEquals(
                "load at most 1,234 W", load(0, 0).atMost(load(1234.7, 2000)).target(UnitSystem.SI));
        assertEquals("load at least 12.4 W", load(0, 0).atLeast(load(1, 12.31)).target(UnitSystem.SI));
    }

    @Test
    void promisesNoAmountWhereTheLimitIsOpenOnItsStrictSide() {
        assertEquals(
                "load at least the minimum (10 W or more)",
                load(5, 5).atLeast(load(10, Double.POSITIVE_INFINITY)).target(UnitSystem.SI));
        assertEquals(
                "load at most the limit (10 W or less)",
                load(20, 20).atMost(load(0, 10)).target(UnitSystem.SI));
        assertEquals("load at most 0 W", load(20, 20).atMost(load(0, 0)).target(UnitSystem.SI));
    }

    private static Figure<Power> load(double least, double most) {
        return Figure.among("load", List.of(Power.WATTS.of(least), Power.WATTS.of(most)), Source.geometry());
    }
}
