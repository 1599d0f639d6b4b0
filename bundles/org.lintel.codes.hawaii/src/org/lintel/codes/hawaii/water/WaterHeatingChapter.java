package org.lintel.codes.hawaii.water;

import static org.lintel.model.BuildingSystem.WATER_HEATING;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.Article;
import org.lintel.codes.hawaii.hvac.Plant;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.kit.Chapter;

/** Article 11, which holds only basic requirements. */
public final class WaterHeatingChapter implements Chapter {
    private enum Exemption {
        NONE,
        EMERGENCY_REPLACEMENT,
        PROCESS_WATER
    }

    private static final Input<Exemption> EXEMPTION =
            Input.setting("water-heating-exemption", "Exemption of the water heating work", Choice.of(Exemption.class));

    @Override
    public List<Rule> rules() {
        Article all = Article.of(WATER_HEATING).unless(WaterHeatingChapter::exemption);
        return List.of(
                all.attestation(
                        "swh.sizing",
                        "11.3(a)",
                        "Water heaters are sized by the ASHRAE handbook or the maker's method"),
                all.computed(
                        "swh.efficiency",
                        "11.3(b)",
                        "Water heater efficiency",
                        check -> Plant.eachUnit(check, true, new WaterHeaters(check.design())::efficiency)),
                all.computed(
                        "swh.pipe-insulation",
                        "11.3(c)",
                        "Hot water pipe insulation",
                        check -> Plant.pipes(check, true)),
                all.attestation(
                        "swh.controls",
                        "11.3(d), (e), (f)",
                        "Water can be set to 90 °F (dwellings 110 °F), hotter outlets have boosters, and loops switch off"),
                all.computed(
                        "swh.flow",
                        "11.3(g), (h), (i)",
                        "Flow of showers, sinks and lavatories",
                        Article.each(Faucets.FIXTURE, (design, fixture) -> new Faucets(design).flow(fixture))),
                all.attestation(
                        "swh.pool",
                        "11.3(j)",
                        "Pools and spas are heated by the sun or a heat pump, and have switches and timers"));
    }

    @Override
    public List<Input<?>> declared() {
        return Stream.of(List.<Input<?>>of(EXEMPTION), WaterHeaters.DECLARED, Faucets.DECLARED)
                .flatMap(List::stream)
                .toList();
    }

    private static Optional<String> exemption(Inspection check) {
        return check.design()
                .setting(EXEMPTION)
                .optional()
                .filter(claim -> claim != Exemption.NONE)
                .map(claim -> "As entered, the work is exempt: " + Choice.word(claim) + ".");
    }
}
