package org.lintel.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantityTest {
    @Test
    void inchPoundUnitsMatchThePublishedConversionFactors() {
        assertEquals(5.678263, UValue.INCH_POUND.of(1).base(), 1e-6);
        assertEquals(0.1761102, RValue.INCH_POUND.of(1).base(), 1e-7);
        assertEquals(20.44175, HeatCapacity.INCH_POUND.of(1).base(), 1e-5);
        assertEquals(0.4719474, Airflow.CFM.of(1).base(), 1e-7);
        assertEquals(10.76391, PowerDensity.INCH_POUND.of(1).base(), 1e-5);
        assertEquals(5.08, AirflowDensity.INCH_POUND.of(1).base(), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Btu/h·ft²·°F", "Btu/h.ft2.F", "BTU/(hr-ft^2-°F)", " btu/h ft2 F "})
    void readsAUnitAsPeopleSpellIt(String spelling) {
        assertEquals(UValue.INCH_POUND, UValue.DIMENSION.unit(spelling).orElseThrow());
    }

    @Test
    void refusesAUnitOfAnotherDimension() {
        assertTrue(UValue.DIMENSION.unit("m2K/W").isEmpty());
    }

    @Test
    void aLimitForgivesUnitConversionButNoRealExcess() {
        UValue limit = UValue.INCH_POUND.of(0.72);
        assertTrue(UValue.SI.of(4.0883497).isAtMost(limit));
        assertFalse(UValue.INCH_POUND.of(0.7201).isAtMost(limit));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.05678|0.0568",
                "12345.6|12,346",
                "0.7|0.7",
                "999.7|1,000",
                "100|100",
                "0|0",
                "-123|-123",
                "-1234567|-1,234,567",
                "1e-8|0.00000001"
            })
    void writesThreeDigitsOrTheWholeNumber(double number, String text) {
        assertEquals(text, Numbers.format(number));
    }

    @Test
    void aBearingJustShortOfNorthIsNorth() {
        assertEquals(0, Angle.DEGREES.of(-1e-9).asBearing().base());
        assertEquals(310, Angle.DEGREES.of(-50).asBearing().base());
    }
}
