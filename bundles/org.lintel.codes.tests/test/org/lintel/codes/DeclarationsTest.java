package org.lintel.codes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lintel.design.Catalogue;
import org.lintel.model.Assessment;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.SystemResult;
import org.lintel.model.Verdict;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Need;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.model.values.Target;
import org.lintel.rules.Codes;
import org.lintel.rules.EnergyCode;

/** What every installed code must hold to, for the forms that are built from it. */
class DeclarationsTest {
    static Stream<String> codes() {
        return Codes.all().stream()
                .filter(code -> code.getClass().getName().startsWith("org.lintel.codes."))
                .map(EnergyCode::id);
    }

    @ParameterizedTest
    @MethodSource("codes")
    void noKeyMeansTwoThings(String id) throws InputException {
        Map<String, Long> meanings = Codes.get(id).declared().stream()
                .distinct()
                .collect(Collectors.groupingBy(Input::id, Collectors.counting()));
        assertEquals(
                List.of(),
                meanings.keySet().stream().filter(key -> meanings.get(key) > 1).toList());
    }

    @ParameterizedTest
    @MethodSource("codes")
    void asksOnlyForWhatCanBeEnteredAndPassesNothingUnknown(String id) throws InputException {
        EnergyCode code = Codes.get(id);
        Plan plan = new Plan(code).set("systems", "envelope,lighting,ventilation,mechanical,electrical,water-heating");
        plan.room("room", null, 30, 30);
        plan.luminaire("lamp", null);
        Stream.of(SurfaceKind.values())
                .forEach(kind -> plan.surface(kind, kind.name(), SurfaceKinds.isOpaque(kind) ? 900 : 20));
        Catalogue catalogue = code.catalogue();
        for (ItemKind kind : catalogue.itemKinds()) {
            kind.listing().ifPresent(listing -> plan.set(listing.key(), "one"));
        }
        Assessment assessment = plan.check().assessment();
        for (Finding finding : assessment.getFindings()) {
            for (Need need : finding.getMissing()) {
                Target target =
                        need.input().item().map(kind -> kind.target("one")).orElse(Target.BUILDING);
                assertEquals(
                        need.input().id(),
                        catalogue.get(need.input().key(), target).id(),
                        finding::getId);
            }
        }
        assertEquals(
                List.of(),
                assessment.getSystems().stream()
                        .filter(system -> system.getVerdict() == Verdict.PASS)
                        .map(SystemResult::getSystem)
                        .toList());
        assertFalse(plan.worksheets().isEmpty());
    }
}
