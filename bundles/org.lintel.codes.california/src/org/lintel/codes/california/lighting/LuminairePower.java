package org.lintel.codes.california.lighting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Luminaire;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.model.values.ValueType;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.rules.kit.OneOf;
import org.lintel.units.Count;
import org.lintel.units.Efficacy;
import org.lintel.units.Length;
import org.lintel.units.Power;
import org.lintel.units.Ratio;
import org.lintel.units.TimeSpan;

/** The power that §146(a) counts for a luminaire. */
final class LuminairePower {
    enum Fitting {
        STANDARD,
        TRACK,
        MEDIUM_BASE,
        NEON
    }

    /** The uses of §146(a)3. Guest rooms and living quarters, its items N and O, are left out room by room. */
    enum ExemptUse {
        NONE(""),
        THEME_PARK_OR_DANCE_FLOOR("A"),
        FILM_STUDIO("B"),
        EXHIBIT_OR_STAGE("C"),
        SIGN_OR_EQUIPMENT("D"),
        MEDICAL("E"),
        FOOD_WARMING("F"),
        REFRIGERATED_CASE("G"),
        PLANT_GROWTH("H"),
        FOR_SALE("I"),
        DEMONSTRATION("J"),
        EXIT_SIGN("K"),
        EGRESS_NORMALLY_OFF("L"),
        EGRESS_EMERGENCY_CIRCUIT("M"),
        LESSER_REDUNDANT_SYSTEM("P");

        final String clause;

        ExemptUse(String letter) {
            clause = "§146(a)3" + letter;
        }
    }

    static final Input<Fitting> FITTING = input("fitting", "Kind of fitting", Choice.of(Fitting.class));
    static final Input<Length> TRACK_LENGTH = input("track-length", "Length of track", Amounts.LENGTH);
    static final Input<Count> TRACK_HEADS =
            input("medium-base-heads", "Medium-base fixtures on a track", Amount.between(0, 1000, Count.EACH));
    static final Input<Power> LIMITER = input(
            "limiter-rating",
            "Rating of a permanent transformer or an integral current limiter",
            Amount.between(1, 100_000, Power.WATTS));
    static final Input<ExemptUse> EXEMPT_USE = input("exempt-use", "Exempt use", Choice.of(ExemptUse.class));
    static final Input<Efficacy> EFFICACY = input("efficacy", "Efficacy, with ballast", Amounts.EFFICACY);
    static final Input<Ratio> POWER_FACTOR = input("power-factor", "Power factor of an exit sign", Amounts.SHARE);
    static final Input<TimeSpan> BACKUP =
            input("time-switch-backup", "Program backup of the time switch for plant lighting", Amounts.TIME);
    static final Input<Boolean> OPERATOR_CONTROLLED = input(
            "operator-controlled",
            "Added to general lighting, on a multi-scene or cross-fade station for operators only",
            Choice.YES_OR_NO);
    static final List<Input<?>> INPUTS = List.of(
            FITTING,
            TRACK_LENGTH,
            TRACK_HEADS,
            LIMITER,
            EXEMPT_USE,
            EFFICACY,
            POWER_FACTOR,
            BACKUP,
            OPERATOR_CONTROLLED);

    private static final Power PER_FOOT_OF_TRACK = Power.WATTS.of(45);
    private static final Power PER_MEDIUM_BASE = Power.WATTS.of(75);

    private final Design design;
    private final Map<Luminaire, Value<Power>> counted = new HashMap<>();

    LuminairePower(Design design) {
        this.design = design;
    }

    /** Nothing for one that is shown to be exempt. */
    Value<Power> counted(Luminaire luminaire) {
        return counted.computeIfAbsent(
                luminaire,
                key -> isExempt(luminaire).is(true)
                        ? Value.of(Power.ZERO, Source.code("exempt by " + use(luminaire).clause))
                        : rated(luminaire));
    }

    Figure<Power> sum(String name, List<Luminaire> luminaires) {
        List<Value<Power>> each = luminaires.stream().map(this::counted).toList();
        Power known = each.stream().flatMap(watts -> watts.optional().stream()).reduce(Power.ZERO, Power::plus);
        Power most = each.stream().allMatch(Value::isKnown) ? known : Power.WATTS.of(Double.POSITIVE_INFINITY);
        String how = luminaires.size() + (luminaires.size() == 1 ? " luminaire" : " luminaires");
        return Figure.among(name, List.of(known, most), Source.calculation(how)).given(each);
    }

    Value<Power> rated(Luminaire luminaire) {
        Value<Power> lamps = InstalledLighting.stated(design, luminaire, Inputs.WATTS);
        Value<Power> limiter = design.value(luminaire, LIMITER);
        return switch (fitting(luminaire)) {
            case STANDARD -> lamps;
            case NEON -> limiter;
            case TRACK -> limiter.or(() -> track(luminaire, lamps));
            case MEDIUM_BASE ->
                limiter.or(() -> lamps.flatMap(watts -> Value.of(
                        watts.max(PER_MEDIUM_BASE), Source.code("§146(a), the greater of 75 W and the lamps"))));
        };
    }

    Fitting fitting(Luminaire luminaire) {
        return design.value(luminaire, FITTING)
                .optional()
                .orElseGet(() -> design.value(luminaire, TRACK_LENGTH).isKnown() ? Fitting.TRACK : Fitting.STANDARD);
    }

    ExemptUse use(Luminaire luminaire) {
        return design.value(luminaire, EXEMPT_USE).optional().orElse(ExemptUse.NONE);
    }

    /** Whether the use that is claimed for it meets its conditions. */
    OneOf<Boolean> isExempt(Luminaire luminaire) {
        ExemptUse use = use(luminaire);
        if (use == ExemptUse.EXHIBIT_OR_STAGE) {
            return Amounts.holds(design.value(luminaire, OPERATOR_CONTROLLED));
        } else if (use == ExemptUse.PLANT_GROWTH) {
            return Amounts.holds(design.value(luminaire, BACKUP).map(time -> time.isAtLeast(TimeSpan.HOURS.of(10))));
        } else if (use == ExemptUse.EXIT_SIGN) {
            return Amounts.both(
                    Amounts.holds(design.value(luminaire, EFFICACY)
                            .map(light -> light.isAtLeast(Efficacy.LUMENS_PER_WATT.of(40)))),
                    Amounts.holds(design.value(luminaire, POWER_FACTOR)
                            .map(factor -> !factor.isAtMost(Ratio.PERCENT.of(90)))));
        }
        return OneOf.just(use != ExemptUse.NONE);
    }

    /** The name of its type on the plans. */
    static String typeName(Luminaire luminaire) {
        return Stream.of(
                        luminaire.getType() == null ? null : luminaire.getType().getName(),
                        luminaire.getObjectType(),
                        luminaire.getName())
                .filter(name -> name != null && !name.isBlank())
                .findFirst()
                .orElse("Unnamed");
    }

    private Value<Power> track(Luminaire track, Value<Power> lamps) {
        Power sockets = PER_MEDIUM_BASE.times(
                design.value(track, TRACK_HEADS).optional().orElse(Count.ZERO).in(Count.EACH));
        return lamps.with(
                design.value(track, TRACK_LENGTH),
                Source.code("§146(a), the greater of 45 W/ft and the fixtures"),
                (watts, length) -> watts.max(sockets).max(PER_FOOT_OF_TRACK.times(length.in(Length.FEET))));
    }

    private static <T> Input<T> input(String key, String label, ValueType<T> type) {
        return Input.of(key, label, type, Scope.LUMINAIRE);
    }
}
