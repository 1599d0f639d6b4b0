package org.lintel.model.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.35          | ''          | 0.35
            0,350         | W/m2K       | 0.35
            ' .35 W/m²K ' | ''          | 0.35
            3.5E-1        | ''          | 0.35
            0.5           | Btu/h.ft2.F | 2.8391317
            """)
    void readsAUValue(String text, String unit, double expected) throws InputException {
        assertEquals(expected, Inputs.U_VALUE.type().parse(text, unit).base(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0            | ''          | is not between
            -1           | ''          | is not between
            NaN          | ''          | is not a number
            1.2.3        | ''          | is not a number
            1,250        | ''          | could be 1250 or 1.250
            0.5          | cfm         | is not a unit of U-value
            0.5 W/m2K    | Btu/h.ft2.F | does not agree
            """)
    void saysWhyItRefusesOne(String text, String unit, String reason) {
        String message = assertThrows(
                        InputException.class, () -> Inputs.U_VALUE.type().parse(text, unit))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }
}
