package org.lintel.importer.values;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lintel.ifc.IfcProperty;
import org.lintel.model.values.Amount;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Value;
import org.lintel.units.Airflow;
import org.lintel.units.Area;
import org.lintel.units.Dimension;
import org.lintel.units.HeatCapacity;
import org.lintel.units.Power;
import org.lintel.units.Quantity;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;
import org.lintel.units.Unit;
import org.lintel.units.Volume;

/** Finds the unit of an exported number: in its text, in the file, in the mapping, or else SI. */
final class Amounts {
    static final String TAKEN_AS_SI = "The file is in feet and declares no unit for U-values; they are taken as W/m²K.";

    /** The IFC measure of a dimension, and the unit that it has where the file declares none. */
    private record Measure(String name, Unit<?> coherent) {}

    private static final Map<Dimension<?>, Measure> MEASURES = Map.of(
            UValue.DIMENSION, new Measure("IfcThermalTransmittanceMeasure", UValue.SI),
            RValue.DIMENSION, new Measure("IfcThermalResistanceMeasure", RValue.SI),
            Power.DIMENSION, new Measure("IfcPowerMeasure", Power.WATTS),
            Airflow.DIMENSION, new Measure("IfcVolumetricFlowRateMeasure", Airflow.CUBIC_METRES_PER_SECOND),
            HeatCapacity.DIMENSION, new Measure("IfcHeatCapacityMeasure", HeatCapacity.JOULES),
            Area.DIMENSION, new Measure("IfcAreaMeasure", Area.SQUARE_METRES),
            Volume.DIMENSION, new Measure("IfcVolumeMeasure", Volume.CUBIC_METRES));
    private static final Pattern UNITLESS = Pattern.compile("(?i)Ifc(Real|.*Integer|(Numeric|Count|.*Ratio)Measure)");
    private static final Pattern BARE_NUMBER = Pattern.compile("[-+]?[\\d.,]+([eE][-+]?\\d+)?");
    private static final Pattern SYMBOL = Pattern.compile("^\\p{L}{1,4}\\s*[=:]\\s*");
    private static final Pattern NOMINAL_R = Pattern.compile("R-?(\\d+(\\.\\d+)?)");
    private static final Pattern LAMPS = Pattern.compile("(\\d{1,2})\\s*[xX×*]\\s*(\\d.*)");
    private static final Pattern KELVIN_LEFT_OUT = Pattern.compile("(?i)(W/m[²2])$");
    /** Above any real U-value in inch-pound units. */
    private static final double SURELY_SI = 1.5;

    private Amounts() {}

    /** Empty for 0 and for text without a number, by which exporters mean "not set". */
    static <Q extends Quantity<Q>> Optional<Value.Known<Q>> read(
            Statement statement, Dimension<Q> dimension, boolean inFeet) throws InputException {
        IfcProperty property = statement.property();
        boolean deliberate = statement.mapping().deliberate();
        String text = SYMBOL.matcher(statement.text()).replaceFirst("");
        Value.Known<Q> value;
        if (property.number().isPresent()
                && statement.mapping().translated(property.text()).isEmpty()) {
            value = number(statement, dimension, inFeet);
        } else if (BARE_NUMBER.matcher(text).matches()) {
            value = bare(statement, parsed(text, Ratio.DIMENSION).base(), dimension, inFeet);
        } else if (deliberate || text.chars().anyMatch(Character::isDigit)) {
            value = statement.known(withUnit(text, dimension));
        } else {
            return Optional.empty();
        }
        boolean zeroIsUnset = !deliberate || dimension.type().equals(UValue.class);
        return value.value().base() == 0 && zeroIsUnset ? Optional.empty() : Optional.of(value);
    }

    private static <Q extends Quantity<Q>> Value.Known<Q> number(
            Statement statement, Dimension<Q> dimension, boolean inFeet) throws InputException {
        IfcProperty property = statement.property();
        double si = property.si().getAsDouble();
        if (!Double.isFinite(si)) {
            throw new InputException("its unit cannot be read");
        }
        Measure measure = MEASURES.get(dimension);
        boolean unitless = UNITLESS.matcher(property.measure()).matches();
        if (si == 0 || unitless && property.unit().isEmpty()) {
            return bare(statement, si, dimension, inFeet);
        }
        if (!unitless && (measure == null || !measure.name().equalsIgnoreCase(property.measure()))) {
            throw new InputException("an " + property.measure() + " is not a measure of " + dimension.name());
        }
        if (property.unit().isEmpty()
                && statement.mapping().deliberate()
                && !Mapping.isOwnSet(statement.set())
                && !statement.mapping().unit().isEmpty()) {
            return bare(statement, si, dimension, inFeet);
        }
        Value.Known<Q> value = statement.known(dimension.ofBase(
                measure == null ? si : measure.coherent().of(si).base()));
        return property.unit().isEmpty() ? noted(value, inFeet) : value;
    }

    private static <Q extends Quantity<Q>> Value.Known<Q> bare(
            Statement statement, double number, Dimension<Q> dimension, boolean inFeet) throws InputException {
        String unit = statement.mapping().unit();
        if (number == 0) {
            return statement.known(dimension.ofBase(0));
        }
        if (Mapping.REVIT.equals(unit)) {
            return statement.known(RevitUnits.read(number, dimension));
        }
        if (!unit.isEmpty()) {
            Value.Known<Q> value =
                    statement.known(dimension.unit(unit).orElseThrow().of(number));
            return statement.mapping().deliberate() ? value : noted(value, inFeet);
        }
        boolean surelySi = dimension.type().equals(UValue.class) && number > SURELY_SI;
        if (inFeet && dimension.inchPound() != dimension.baseUnit() && !surelySi) {
            throw new InputException("it has no unit, and in a file in feet could be " + dimension.baseUnit() + " or "
                    + dimension.inchPound());
        }
        if (dimension.type().equals(Airflow.class) && !statement.mapping().deliberate()) {
            throw new InputException("it has no unit");
        }
        return statement.known(dimension.ofBase(number));
    }

    private static <Q extends Quantity<Q>> Value.Known<Q> noted(Value.Known<Q> value, boolean inFeet) {
        return inFeet && value.value() instanceof UValue u && u.base() <= SURELY_SI
                ? value.assuming(TAKEN_AS_SI)
                : value;
    }

    private static <Q extends Quantity<Q>> Q withUnit(String text, Dimension<Q> dimension) throws InputException {
        Matcher nominal = NOMINAL_R.matcher(text);
        if (dimension.type().equals(RValue.class) && nominal.matches()) {
            return dimension.inchPound().of(Double.parseDouble(nominal.group(1)));
        }
        Matcher lamps = LAMPS.matcher(text);
        if (dimension.type().equals(Power.class) && lamps.matches()) {
            return parsed(lamps.group(2), dimension).times(Integer.parseInt(lamps.group(1)));
        }
        return parsed(
                dimension.type().equals(UValue.class)
                        ? KELVIN_LEFT_OUT.matcher(text).replaceFirst("$1K")
                        : text,
                dimension);
    }

    private static <Q extends Quantity<Q>> Q parsed(String text, Dimension<Q> dimension) throws InputException {
        return Amount.between(-1e12, 1e12, dimension.baseUnit()).parse(text, "");
    }
}
