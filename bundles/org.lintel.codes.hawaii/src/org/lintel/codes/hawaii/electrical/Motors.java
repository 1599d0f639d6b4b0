package org.lintel.codes.hawaii.electrical;

import static org.lintel.units.UnitSystem.INCH_POUND;

import java.util.List;
import java.util.Optional;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Table;
import org.lintel.units.Count;
import org.lintel.units.Ratio;
import org.lintel.units.ShaftPower;

/** Single-speed polyphase motors of 1 hp or more that run 500 hours a year meet Table 5-1 (5.3(b)). */
public final class Motors {
    enum MotorType {
        OPEN_1800_RPM,
        OTHER_POLYPHASE,
        MULTI_SPEED,
        SINGLE_PHASE,
        IN_RATED_EQUIPMENT
    }

    private static final String CLAUSE = "5.3(b)";
    private static final Table TYPICAL = new Table(Motors.class, "motors.csv");
    private static final ShaftPower SMALLEST = ShaftPower.HORSEPOWER.of(1);
    private static final Count LEAST_HOURS = Count.EACH.of(500);
    private static final Ratio WHOLE = Ratio.FRACTION.of(1);

    private static final ItemKind MOTOR = ItemKind.of("motor", "Motor", "motors", "Motors");
    private static final Input<MotorType> TYPE = MOTOR.input("motor-type", "Type", Choice.of(MotorType.class));
    private static final Input<ShaftPower> POWER =
            MOTOR.input("motor-power", "Nameplate power", Amount.between(0.01, 2000, ShaftPower.KILOWATTS));
    private static final Input<Count> HOURS =
            MOTOR.input("hours-a-year", "Hours that it runs in a year", Amount.between(0, 8784, Count.EACH));
    private static final Input<Ratio> EFFICIENCY =
            MOTOR.input("motor-efficiency", "Nominal full-load efficiency", HvacAir.SHARE);

    private static final ItemKind TABLE = ItemKind.table("table-5-1", "Row of Table 5-1");
    private static final Input<String> ROW =
            MOTOR.input("table-row", "Row of Table 5-1; by default the motor's name", TABLE.reference());
    private static final Input<Ratio> REQUIRED = TABLE.input("min-efficiency", "Least efficiency", HvacAir.SHARE);

    static final List<Input<?>> DECLARED = List.of(TYPE, POWER, HOURS, EFFICIENCY, ROW, REQUIRED);

    private Motors() {}

    /** What the manual lets a fan's motor be taken as: a standard one of the next size down in Table 4-J. */
    public static Optional<Value.Known<Ratio>> typicalEfficiency(ShaftPower nameplate) {
        return TYPICAL.rows().stream()
                .filter(row -> nameplate.times(1.01).isAtLeast(size(row)))
                .reduce((smaller, larger) -> larger)
                .map(row -> Value.of(
                                Ratio.PERCENT.of(TYPICAL.number(row, "standard")), TYPICAL.source(List.of(row + " hp")))
                        .assuming("A fan with no motor-efficiency has a standard motor of Table 4-J."));
    }

    static void check(Inspection check) {
        Design design = check.design();
        for (Item motor : check.each(MOTOR)) {
            Proviso regulated = Proviso.all(
                    Proviso.is(design, motor, TYPE, List.of(MotorType.OPEN_1800_RPM, MotorType.OTHER_POLYPHASE)),
                    Proviso.of(Figures.entered(design, motor, POWER, "nameplate power")
                            .atLeast(Figures.limit(SMALLEST, CLAUSE))),
                    Proviso.of(Figures.entered(design, motor, HOURS, "hours a year")
                            .atLeast(Figures.limit(LEAST_HOURS, CLAUSE))));
            Proviso.of(Figure.within("efficiency", design.value(motor, EFFICIENCY), Ratio.ZERO, WHOLE)
                            .atLeast(Figure.within("least efficiency", required(design, motor), Ratio.ZERO, WHOLE)))
                    .where(regulated)
                    .conclude(check.finding(motor), INCH_POUND);
        }
    }

    private static Value<Ratio> required(Design design, Item motor) {
        Value<Ratio> entered = design.value(
                design.items().named(TABLE, design.value(motor, ROW).optional().orElse(motor.getName())), REQUIRED);
        if (entered.isKnown()
                || design.value(motor, TYPE)
                        .optional()
                        .filter(MotorType.OPEN_1800_RPM::equals)
                        .isEmpty()) {
            return entered;
        }
        return design.value(motor, POWER).flatMap(power -> {
            List<String> rows = TYPICAL.rows();
            String row = rows.stream()
                    .filter(each -> size(each).isAtLeast(power.max(SMALLEST)))
                    .findFirst()
                    .orElse(rows.get(rows.size() - 1));
            return Value.of(Ratio.PERCENT.of(TYPICAL.number(row, "high")), TYPICAL.source(List.of(row + " hp")))
                    .assuming(
                            "The manual lacks Table 5-1. For open 1,800 rpm motors it is inferred to equal the high efficiencies of Table 4-J.");
        });
    }

    private static ShaftPower size(String row) {
        return ShaftPower.HORSEPOWER.of(Double.parseDouble(row));
    }
}
