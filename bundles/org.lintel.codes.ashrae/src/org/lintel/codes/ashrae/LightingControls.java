package org.lintel.codes.ashrae;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lintel.design.Design;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Space;
import org.lintel.model.values.Attestation;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.rules.Draft;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.InstalledLighting;

/** The controls that each type of space needs, as a checklist with a line for each type in the building. */
record LightingControls(SpaceTypes spaces) implements Chapter {
    private static final String ID = "ashrae.ltg.controls";
    private static final Input<Boolean> PROVIDED =
            Input.of("lighting-controls", "Has the controls that its space type needs", Choice.YES_OR_NO, Scope.SPACE);

    /** @param types empty where too little is known to name them */
    private record Line(List<String> types, Optional<Boolean> provided) {}

    @Override
    public List<Input<?>> declared() {
        return List.of(PROVIDED);
    }

    @Override
    public List<Rule> rules() {
        return List.of(new Rule(
                ID,
                "§9.4.1.1",
                "Lighting controls",
                BuildingSystem.LIGHTING,
                Rule.Kind.ATTESTATION,
                List.of(),
                this::check));
    }

    private void check(Inspection check) {
        Design design = check.design();
        Map<Line, List<Space>> lines = new LinkedHashMap<>();
        for (InstalledLighting.Room room : LightingPower.installed(check).rooms()) {
            List<String> types = spaces.rows(design, room.space()).cases();
            Line line = new Line(
                    types.size() > 3 ? List.of() : types,
                    design.value(room.space(), PROVIDED).optional());
            lines.computeIfAbsent(line, key -> new ArrayList<>()).add(room.space());
        }
        lines.forEach((line, rooms) -> write(check, line, rooms));
    }

    private void write(Inspection check, Line line, List<Space> rooms) {
        String type = line.types().isEmpty() ? "unknown type" : String.join(" or ", line.types());
        Draft finding = check.finding()
                .part(type + line.provided().map(yes -> yes ? "/yes" : "/no").orElse(""))
                .listing(rooms)
                .about("Rooms of " + type);
        Value<Attestation> answer = line.provided().isPresent()
                ? check.design().value(rooms.get(0), PROVIDED).map(yes -> yes ? Attestation.YES : Attestation.NO)
                : Rule.answer(ID, check.design());
        Rule.conclude(finding, answer);
        if (line.types().isEmpty()) {
            rooms.forEach(room -> finding.given(check.design().value(room, Inputs.SPACE_USE)));
            finding.remarking("Enter their use to see which controls they need.");
        }
        line.types().stream()
                .map(this::needs)
                .distinct()
                .forEach(needs -> finding.remarking(
                        line.types().size() == 1
                                ? "Needed: " + needs + "."
                                : "Needed in "
                                        + line.types().stream()
                                                .filter(row -> needs(row).equals(needs))
                                                .collect(Collectors.joining(" or "))
                                        + ": " + needs + "."));
    }

    private String needs(String row) {
        List<String> needs = new ArrayList<>(marked(row, "REQ"));
        List<String> choices = marked(row, "ADD2");
        if (!choices.isEmpty()) {
            needs.add(String.join(" or ", choices));
        }
        return needs.isEmpty()
                ? "none of the tabulated controls, but see §9.4.1 for this type"
                : String.join("; ", needs);
    }

    private List<String> marked(String row, String mark) {
        return spaces.table().columns().stream()
                .filter(column -> mark.equals(spaces.table().text(row, column)))
                .toList();
    }
}
