package org.lintel.codes.california.lighting;

import static org.lintel.codes.california.lighting.Lighting1998.PREFIX;
import static org.lintel.codes.california.lighting.Lighting1998.computed;
import static org.lintel.codes.california.lighting.Lighting1998.derived;
import static org.lintel.model.BuildingSystem.LIGHTING;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;

/** The lighting rules that hold on every path (§119 and §130 to §132). */
record MandatoryMeasures(LightingTables tables) {
    List<Rule> rules() {
        return Stream.concat(controlRules().stream(), attestations().stream()).toList();
    }

    private List<Rule> controlRules() {
        return List.of(
                computed(
                        "bilevel",
                        "§131(b)",
                        "Bi-level switching",
                        check -> new BilevelRule(check, lighting(check)).test()),
                derived(
                        "daylit-area",
                        "§101",
                        "Daylit area",
                        check -> daylight(check).daylitAreas()),
                derived(
                        "aperture-window",
                        "§101",
                        "Effective aperture of windows",
                        check -> daylight(check).apertures(Daylight.Through.WINDOWS)),
                derived(
                        "aperture-skylight",
                        "§101",
                        "Effective aperture of skylights",
                        check -> daylight(check).apertures(Daylight.Through.SKYLIGHTS)),
                computed(
                        "daylit-switching",
                        "§131(c)",
                        "Switching of daylit areas",
                        check -> daylight(check).switching()),
                computed(
                        "shutoff",
                        ShutOffRule.CLAUSE,
                        "Automatic shut-off",
                        check -> new ShutOffRule(check, lighting(check)).test()),
                computed(
                        "shutoff-override",
                        ShutOffRule.CLAUSE,
                        "Time switch and its overrides",
                        check -> new TimeSwitchRule(check, lighting(check)).test()),
                computed(
                        "dwelling-kitchen",
                        "§130(b)",
                        "Kitchen lighting in dwellings",
                        check -> dwellings(check).kitchens()),
                computed(
                        "dwelling-bath",
                        "§130(b)",
                        "Bathroom lighting in dwellings",
                        check -> dwellings(check).bathrooms()));
    }

    private List<Rule> attestations() {
        return List.of(
                indoors(
                                "area-control",
                                "§131(a)",
                                "Each room has its own switch, in sight or annunciated, which overrides other controls")
                        .unless(check -> new Alteration(lighting(check))
                                .withoutNewRooms()
                                .reason()),
                indoors(
                        "display-circuit",
                        "§131(e)",
                        "Display lighting is switched separately, on circuits of at most 20 A"),
                Rule.attestation(
                        PREFIX + "exterior-control",
                        "§131(f)",
                        "Exterior lights have a photocell or an astronomical time switch",
                        LIGHTING),
                indoors(
                                "tandem",
                                "§132",
                                "One- and three-lamp fluorescent luminaires on magnetic ballasts are tandem wired")
                        .unless(check -> new Alteration(lighting(check))
                                .withoutRewiring()
                                .reason()),
                Rule.attestation(
                        PREFIX + "devices-certified", "§119", "Automatic lighting controls are certified", LIGHTING),
                indoors("ballasts-certified", "Title 20", "Fluorescent ballasts are certified"),
                indoors(
                                "dwelling-fixtures",
                                "§130(b)",
                                "High-efficacy luminaires in dwellings have no medium base and their own switch; recessed incandescents are IC-rated")
                        .unless(check -> dwellings(check).whyNoDwelling()));
    }

    private Rule indoors(String name, String clause, String title) {
        return Rule.attestation(PREFIX + name, clause, title, LIGHTING).unless(check -> {
            LightingDesign lighting = lighting(check);
            return lighting.permitted().isEmpty()
                            && lighting.installed.roomsAreComplete().isKnown()
                    ? Optional.of("No room's lighting is in the permit.")
                    : Optional.empty();
        });
    }

    private DaylightRules daylight(Inspection check) {
        return new DaylightRules(check, lighting(check));
    }

    private DwellingRules dwellings(Inspection check) {
        return new DwellingRules(check, lighting(check));
    }

    private LightingDesign lighting(Inspection check) {
        return LightingDesign.of(check, tables);
    }
}
