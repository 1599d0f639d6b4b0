package org.lintel.codes.california.lighting;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.lintel.model.Luminaire;
import org.lintel.model.Space;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Inspection;
import org.lintel.rules.Verdicts;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.units.Power;

/** Lighting power against its allowance. Only totals count: no room has a limit of its own. */
record PowerRules(Inspection check, LightingDesign lighting) {
    private static final String BY_PERFORMANCE = "Lighting power is shown by the performance approach.";

    /** About the most that walls add to the floor of a building's rooms. */
    private static final double WALL_SHARE = 0.15;

    void actualPower() {
        InstalledLighting installed = lighting.installed;
        Draft finding = check.finding().total().listing(installed.luminaires());
        if (installed.rooms().isEmpty() && installed.luminaires().isEmpty()) {
            noRoomCounts(finding);
        } else {
            finding.states(installed.total());
            explain(finding);
        }
    }

    /** One finding for each use that is claimed, and for each way that the claim turns out. */
    void exemptPower() {
        record Group(LuminairePower.ExemptUse use, List<Boolean> outcome) {}
        LuminairePower power = lighting.luminaires;
        Map<Group, List<Luminaire>> groups = lighting.installed.luminaires().stream()
                .filter(luminaire -> power.use(luminaire) != LuminairePower.ExemptUse.NONE)
                .collect(Collectors.groupingBy(
                        luminaire -> new Group(
                                power.use(luminaire), power.isExempt(luminaire).cases()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        groups.forEach((group, luminaires) -> {
            String use = Choice.word(group.use());
            Draft finding = check.finding().part(use).listing(luminaires);
            luminaires.forEach(luminaire -> power.isExempt(luminaire).grounds().forEach(finding::given));
            if (group.outcome().size() > 1) {
                finding.part("open")
                        .undetermined("Lighting claimed as " + use + " is counted until it is shown to meet "
                                + group.use().clause + ".");
            } else if (!group.outcome().get(0)) {
                finding.part("refused")
                        .doesNotApply("Lighting claimed as " + use + " does not meet " + group.use().clause
                                + ", and is counted.");
            } else if (luminaires.stream()
                    .allMatch(luminaire -> power.rated(luminaire).isKnown())) {
                Power watts = luminaires.stream()
                        .flatMap(luminaire -> power.rated(luminaire).optional().stream())
                        .reduce(Power.ZERO, Power::plus);
                finding.states(Amounts.limit("power that is exempt as " + use, watts, group.use().clause));
            } else {
                finding.passes("Lighting claimed as " + use + " is exempt by " + group.use().clause
                        + ", whatever its wattage.");
            }
        });
        if (groups.isEmpty()) {
            check.finding().doesNotApply("No luminaire that would count has an exempt-use.");
        }
    }

    void controlCredits() {
        ControlCredits credits = ControlCredits.of(lighting);
        credits.byRoom()
                .forEach((room, parts) ->
                        check.finding(room).states(credits.saving("credit for the room's controls", parts)));
        lighting.controls
                .incomplete()
                .forEach((control, lacks) ->
                        check.finding(control).given(lacks).undetermined("It earns no credit until it is described."));
        if (credits.byRoom().isEmpty() && lighting.controls.incomplete().isEmpty()) {
            check.finding()
                    .doesNotApply("No lighting-control is entered for a room that counts, so no credit is taken.");
        }
    }

    /** The method of the path being tried. Its subject is the rooms; those above their own share are highlighted. */
    void method() {
        compare((finding, budget) -> {
            finding.listing(LightingDesign.spaces(budget.rooms()));
            if (finding.verdict() == Verdict.FAIL) {
                finding.highlighting(aboveTheirShare(budget));
            }
        });
    }

    void mix() {
        new Alteration(lighting)
                .fromPowerLimit()
                .orElse(
                        check.finding().total(),
                        finding -> finding.requires(Allowances.of(lighting).tailoredShare()));
        method();
    }

    /** The outcome by the best method. Its subject is the luminaires, or the rooms whose load was given as a whole. */
    void power() {
        compare((finding, budget) -> {
            List<Space> rooms = LightingDesign.spaces(budget.rooms());
            List<Luminaire> luminaires = in(rooms, true);
            finding.byChosenPath().listing(luminaires.isEmpty() ? rooms : luminaires);
            if (finding.verdict() == Verdict.FAIL) {
                finding.highlighting(in(aboveTheirShare(budget), false));
            }
        });
    }

    /** An alteration must stay small, or else meet the power limit. */
    void alteration() {
        Alteration alteration = new Alteration(lighting);
        Optional<Method> method = Method.of(check);
        Draft finding = check.finding().total();
        if (!alteration.isUnderway()
                || method.isEmpty()
                || lighting.installed.rooms().isEmpty()) {
            finding.doesNotApply(
                    alteration.isUnderway() && method.isEmpty()
                            ? BY_PERFORMANCE
                            : "The permit alters no lighting that is limited.");
            return;
        }
        finding.given(alteration.replacesHalfAtMost()).given(alteration.addsNoLoad());
        Exemptions small = alteration.fromPowerLimit();
        small.reason()
                .ifPresentOrElse(
                        finding::passes,
                        () -> small.orElse(finding, large -> {
                            List<Criterion<Power>> budgets = Allowances.of(lighting).by(method.get()).stream()
                                    .map(Allowances.Budget::criterion)
                                    .toList();
                            Verdict worst = Verdicts.all(
                                    budgets.stream().map(Criterion::verdict).toList());
                            large.requires(budgets.stream()
                                            .filter(budget -> budget.verdict() == worst)
                                            .findFirst()
                                            .orElseThrow())
                                    .remarking(
                                            "An alteration that replaces over half of the fixtures, or adds load, must meet this limit.");
                            awaitDescriptions(large);
                        }));
    }

    private void compare(BiConsumer<Draft, Allowances.Budget> subject) {
        Optional<Method> method = Method.of(check);
        if (method.isEmpty()) {
            check.finding()
                    .given(Value.assumed(
                            true, "The program used no tailored lighting unless tailored-budget is entered."))
                    .doesNotApply(BY_PERFORMANCE);
            return;
        }
        for (Allowances.Budget budget : Allowances.of(lighting).by(method.get())) {
            Draft finding = check.finding().total();
            if (!budget.part().isEmpty()) {
                finding.part(budget.part()).about(budget.part());
            }
            if (lighting.installed.rooms().isEmpty()) {
                noRoomCounts(finding);
            } else {
                new Alteration(lighting).fromPowerLimit().orElse(finding, limited -> {
                    limited.requires(budget.criterion());
                    explain(limited);
                    nearMiss(limited, budget);
                    awaitDescriptions(limited);
                });
            }
            subject.accept(finding, budget);
        }
    }

    private void explain(Draft finding) {
        lighting.installed.remarks().forEach(finding::remarking);
        if (lighting.installed.luminaires().stream()
                .anyMatch(luminaire -> !lighting.design
                        .value(luminaire, LuminairePower.FITTING)
                        .isKnown())) {
            finding.given(
                    Value.assumed(true, "No luminaire is track, medium-base or neon unless its fitting is entered."));
        }
    }

    /** Rooms are measured inside their walls, so the code's own measure may turn a failure by a few percent. */
    private void nearMiss(Draft finding, Allowances.Budget budget) {
        boolean byInsideFaces = budget.allowed().assumptions().contains(Allowances.INSIDE_FACES);
        if (finding.verdict() == Verdict.FAIL
                && byInsideFaces
                && budget.actual().least().isAtMost(budget.allowed().most().times(1 + WALL_SHARE))) {
            finding.remarking("The code counts the floor under walls too, which may be enough: enter "
                    + switch (budget.method()) {
                        case COMPLETE_BUILDING -> "conditioned-floor-area.";
                        case TENANT_SPACE -> "tenant-floor-area.";
                        default -> "each room's floor-area.";
                    });
        }
    }

    /** A credit or an allowance that is half entered may yet turn a failure. */
    private void awaitDescriptions(Draft finding) {
        List<Value<?>> lacking = new ArrayList<>(lighting.controls.incomplete().values());
        if (Method.of(check)
                .filter(method -> method != Method.COMPLETE_BUILDING && method != Method.TENANT_SPACE)
                .isPresent()) {
            lacking.addAll(Claims.of(lighting).incomplete().values());
        }
        if (finding.verdict() == Verdict.FAIL && !lacking.isEmpty()) {
            lacking.forEach(finding::given);
            finding.inDoubt("A lighting-control or lighting-task is not described in full, and may change this.");
        }
    }

    private void noRoomCounts(Draft finding) {
        InstalledLighting installed = lighting.installed;
        finding.given(installed.total())
                .doesNotApply(
                        "Every room is unconditioned, outside the permit, a guest room or living quarters, whose lighting is not limited.");
        if (!installed.roomsAreComplete().isKnown()) {
            finding.undetermined(
                    "The building, or a part with windows, has no rooms (IfcSpace), so its lighting allowance is not known.");
        } else if (!installed.luminaires().isEmpty()) {
            finding.remarking("Luminaires in no room are taken to be in those rooms or outdoors.");
        }
    }

    private List<Luminaire> in(List<Space> rooms, boolean orInNone) {
        Set<Space> wanted = new HashSet<>(rooms);
        return lighting.installed.luminaires().stream()
                .filter(luminaire -> luminaire.getSpace() == null ? orInNone : wanted.contains(luminaire.getSpace()))
                .toList();
    }

    private List<Space> aboveTheirShare(Allowances.Budget budget) {
        return LightingDesign.spaces(budget.rooms().stream()
                .filter(room -> ControlCredits.of(lighting)
                                .adjusted(room)
                                .atMost(Allowances.of(lighting).ofRoom(budget.method(), room.space()))
                                .verdict()
                        == Verdict.FAIL)
                .toList());
    }
}
