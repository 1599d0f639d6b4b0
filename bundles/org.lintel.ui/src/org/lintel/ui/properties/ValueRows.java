package org.lintel.ui.properties;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lintel.design.Catalogue;
import org.lintel.design.Design;
import org.lintel.model.Element;
import org.lintel.model.Space;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.EnergyCode;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Kind;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.session.Outcome;

/** Compliance values, each followed by its source, or "unknown". */
final class ValueRows {
    /** Indented with no-break spaces, so that it reads as part of the row above. */
    private static final String SOURCE = "\u00a0\u00a0\u00a0source";

    private static final int MOST_VARIANTS = 3;

    private final Outcome outcome;
    private final Design design;
    private final Sheet sheet;

    ValueRows(Outcome outcome, Sheet sheet) {
        this.outcome = outcome;
        this.design = outcome.design();
        this.sheet = sheet;
    }

    void ofBuilding() {
        List<Input<?>> settings =
                outcome.code().map(outcome.setup()::settingsUnder).orElse(List.of(Settings.TRUE_NORTH, Settings.GRADE));
        for (Input<?> setting : settings) {
            add("Settings", setting, List.of(outcome.building()));
        }
    }

    /** Values are those that the rules see: of an element's surfaces where it has any, by what each surface is. */
    void ofElements(List<Element> elements) {
        Map<Scope, List<Subject>> subjects = new EnumMap<>(Scope.class);
        for (Element element : elements) {
            List<Surface> surfaces = outcome.marks().surfaces(element);
            for (Surface surface : surfaces) {
                subjects.computeIfAbsent(Scope.of(surface.getBoundary().getKind()), key -> new ArrayList<>())
                        .add(surface);
            }
            if (surfaces.isEmpty()) {
                scope(element)
                        .ifPresent(scope -> subjects.computeIfAbsent(scope, key -> new ArrayList<>())
                                .add(element));
            }
        }
        subjects.forEach((scope, members) -> {
            String category = subjects.size() == 1
                    ? "Values"
                    : "Values as " + Choice.word(scope).replace('-', ' ');
            outcome.code().map(EnergyCode::catalogue).orElseGet(Catalogue::common).inputs().stream()
                    .filter(input -> input.scopes().contains(scope) && !input.equals(Inputs.PROBLEM_ACCEPTED))
                    .sorted(Comparator.comparing(input -> members.stream()
                            .noneMatch(member -> value(member, input).isKnown())))
                    .forEach(input -> add(category, input, members));
        });
    }

    private static Optional<Scope> scope(Element element) {
        return Optional.ofNullable(
                switch (Kind.of(element)) {
                    case SPACE -> Scope.SPACE;
                    case LUMINAIRE -> Scope.LUMINAIRE;
                    case AIR_TERMINAL -> Scope.AIR_TERMINAL;
                    case WALL -> Scope.WALL;
                    case ROOF -> Scope.ROOF;
                    case WINDOW -> Scope.WINDOW;
                    case SKYLIGHT -> Scope.SKYLIGHT;
                    case DOOR -> Scope.DOOR;
                    case CURTAIN_WALL, PANEL, SLAB, FRAME, COVERING, STRUCTURE, SHADE, TERRAIN, OPENING, OTHER -> null;
                });
    }

    private <T> Value<T> value(Subject subject, Input<T> input) {
        if (subject instanceof Space space && input.equals(Inputs.CONDITIONING)) {
            return design.conditioning(space).map(input.type().valueClass()::cast);
        }
        return design.value(subject, input);
    }

    private <T> void add(String category, Input<T> input, List<? extends Subject> subjects) {
        record Shown(String text, Source source) {}
        List<Optional<Shown>> variants = subjects.stream()
                .map(subject -> value(subject, input)
                        .known()
                        .map(known -> new Shown(input.type().format(known.value(), outcome.units()), known.source())))
                .distinct()
                .toList();
        if (variants.size() > MOST_VARIANTS) {
            sheet.add(category, input.label(), variants.contains(Optional.empty()) ? "varies, some unknown" : "varies");
            return;
        }
        for (Optional<Shown> variant : variants) {
            if (variant.isPresent()) {
                sheet.add(category, Property.of(input.label(), variant.get().text()));
                sheet.add(
                        category, Property.toned(SOURCE, variant.get().source().detail(), Tone.QUIET));
            } else if (subjects.stream().anyMatch(subject -> outcome.marks().isNeeded(input, subject))) {
                sheet.add(category, new Property(input.label(), "unknown", Icon.UNDETERMINED, Tone.UNDETERMINED, null));
            } else {
                sheet.add(
                        category, Property.toned(input.label(), input.isSetting() ? "not set" : "unknown", Tone.QUIET));
            }
        }
    }
}
