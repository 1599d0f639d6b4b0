package org.lintel.samples;

import static org.lintel.samples.StepFile.enumeration;

import java.util.List;
import org.lintel.samples.StepFile.Token;

/** Writes a project's units. Only length, area and volume follow the length unit; the rest are SI. */
final class UnitWriter {
    private final StepFile step;
    private final Schema schema;

    UnitWriter(StepFile step, Schema schema) {
        this.step = step;
        this.schema = schema;
    }

    Token metre() {
        return si("LENGTHUNIT", null, "METRE");
    }

    Token assignment(LengthUnit unit) {
        Token length = unit == LengthUnit.MILLIMETRE ? si("LENGTHUNIT", "MILLI", "METRE") : metre();
        Token area = si("AREAUNIT", null, "SQUARE_METRE");
        Token volume = si("VOLUMEUNIT", null, "CUBIC_METRE");
        if (unit.isImperial()) {
            double foot = LengthUnit.FOOT.metres;
            length = converted("LENGTH", unit.name(), 1, unit.metres, length);
            area = converted("AREA", "SQUARE FOOT", 2, foot * foot, area);
            volume = converted("VOLUME", "CUBIC FOOT", 3, foot * foot * foot, volume);
        }
        Token watt = si("POWERUNIT", null, "WATT");
        Token perKelvin = power(si("THERMODYNAMICTEMPERATUREUNIT", null, "KELVIN"), -1);
        Token uValue = derived("THERMALTRANSMITTANCEUNIT", power(watt, 1), power(metre(), -2), perKelvin);
        Token flow = derived("VOLUMETRICFLOWRATEUNIT", power(metre(), 3), power(si("TIMEUNIT", null, "SECOND"), -1));
        Token angle = si("PLANEANGLEUNIT", null, "RADIAN");
        return step.add("IFCUNITASSIGNMENT", List.of(length, area, volume, angle, watt, uValue, flow));
    }

    private Token si(String kind, String prefix, String name) {
        return step.share("IFCSIUNIT", StepFile.DERIVED, enumeration(kind), enumeration(prefix), enumeration(name));
    }

    private Token converted(String quantity, String name, int exponent, double factor, Token base) {
        Token dimensions = step.add("IFCDIMENSIONALEXPONENTS", exponent, 0, 0, 0, 0, 0, 0);
        Token measure = step.add("IFCMEASUREWITHUNIT", StepFile.typed("IFC" + quantity + "MEASURE", factor), base);
        return step.add("IFCCONVERSIONBASEDUNIT", dimensions, enumeration(quantity + "UNIT"), name, measure);
    }

    private Token power(Token unit, int exponent) {
        return step.add("IFCDERIVEDUNITELEMENT", unit, exponent);
    }

    private Token derived(String kind, Token... elements) {
        return schema == Schema.IFC4X3
                ? step.add("IFCDERIVEDUNIT", List.of(elements), enumeration(kind), null, null)
                : step.add("IFCDERIVEDUNIT", List.of(elements), enumeration(kind), null);
    }
}
