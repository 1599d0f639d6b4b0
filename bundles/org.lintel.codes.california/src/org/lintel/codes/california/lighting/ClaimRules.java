package org.lintel.codes.california.lighting;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.lintel.model.Space;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.units.Factor;

/** What each task, display and chandelier earns on the path being tried. A claim that breaks a condition fails. */
record ClaimRules(Inspection check, LightingDesign lighting) {
    void cavityRatios() {
        RoomCavities cavities = new RoomCavities(lighting);
        for (Space room : LightingDesign.spaces(lighting.installed.rooms())) {
            Figure<Factor> ratio = cavities.ratio(room);
            Draft finding = check.finding(room).states(ratio);
            if (!ratio.isExact() && cavities.isOpen(room)) {
                finding.remarking(
                        "It runs on into another space with no partition, and the ratio is that of the whole room.");
            }
        }
    }

    void claims(Claims.Purpose... purposes) {
        report(line -> line.isFor(purposes));
    }

    void tasks() {
        report(line ->
                line.isFor(Claims.Purpose.TASK) && !Tailoring.of(lighting).isOfficeTask(line));
    }

    void officeTasks() {
        report(line -> Tailoring.of(lighting).isOfficeTask(line));
    }

    void heights() {
        for (Allotment line : lines()) {
            if (!line.category().cases().isEmpty() && !line.category().is(Illuminance.SALES_FLOOR)) {
                Tailoring.of(lighting)
                        .densities
                        .multiplier(line.room(), line.claim())
                        .ifPresent(factor -> finding(line).states(factor));
            }
        }
    }

    private void report(Predicate<Allotment> such) {
        for (Allotment line : lines().stream().filter(such).toList()) {
            Draft finding = finding(line).states(line.allowed());
            line.conditions().stream()
                    .filter(condition -> condition.met().is(false))
                    .findFirst()
                    .ifPresent(
                            broken -> finding.fails(broken.otherwise(), "Meet that condition, or withdraw the claim."));
        }
    }

    private List<Allotment> lines() {
        Optional<Method> method = Method.of(check);
        if (method.isEmpty()
                || new Alteration(lighting).fromPowerLimit().reason().isPresent()) {
            return List.of();
        }
        Allowances allowances = Allowances.of(lighting);
        return allowances.by(method.get()).stream()
                .flatMap(budget -> budget.rooms().stream()
                        .flatMap(room -> allowances.lines(budget.method(), room.space()).stream()))
                .toList();
    }

    private Draft finding(Allotment line) {
        return line.claim()
                .map(claim -> check.finding(claim.item())
                        .part(line.room().getGuid())
                        .listing(List.of(line.room()))
                        .listing(claim.luminaires()))
                .orElseGet(() -> check.finding(line.room()));
    }
}
