package org.lintel.codes.california.lighting;

import java.util.List;
import java.util.Optional;
import org.lintel.model.Space;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Area;
import org.lintel.units.Power;
import org.lintel.units.PowerDensity;

/**
 * A line of an allowance: an area at a density, for a room's general lighting or for a claim in it.
 *
 * @param conditions what the claim must meet to earn anything
 */
record Allotment(
        Space room,
        Optional<Claims.Claim> claim,
        OneOf<Illuminance> category,
        Figure<Area> area,
        Figure<PowerDensity> density,
        Figure<Power> allotted,
        List<Condition> conditions) {
    /** @param otherwise a sentence that says how it is broken */
    record Condition(OneOf<Boolean> met, String otherwise) {}

    static Allotment of(
            Space room,
            Optional<Claims.Claim> claim,
            OneOf<Illuminance> category,
            Figure<Area> area,
            Figure<PowerDensity> density,
            List<Condition> conditions) {
        String name = claim.map(any -> "allotted watts").orElse("general lighting allowance for " + Rooms.name(room));
        return new Allotment(
                room,
                claim,
                category,
                area,
                density,
                density.with(area, name, "density × area", PowerDensity::times),
                conditions);
    }

    boolean isFor(Claims.Purpose... purposes) {
        return claim.filter(made -> List.of(purposes).contains(made.purpose())).isPresent();
    }

    /** Whether it is allowed in full, used or not. */
    boolean isGeneral() {
        return claim.isEmpty()
                || isFor(Claims.Purpose.TASK) && category.cases().stream().allMatch(Illuminance::isGeneral);
    }

    OneOf<Boolean> qualifies() {
        return conditions.stream().map(Condition::met).reduce(OneOf.just(true), Amounts::both);
    }

    Figure<Power> allowed() {
        if (isGeneral()) {
            return allotted;
        }
        Claims.Claim made = claim.orElseThrow();
        String name = "allowance for '" + made.item().getName() + "' in " + Rooms.name(room);
        return Amounts.onlyIf(Amounts.lesser(name, allotted, made.watts()), qualifies());
    }

    static Figure<Power> total(String name, List<Allotment> lines) {
        return Figure.sum(name, lines.stream().map(Allotment::allowed).toList(), Power.DIMENSION);
    }
}
