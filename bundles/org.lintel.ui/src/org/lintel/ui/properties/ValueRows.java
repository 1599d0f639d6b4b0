package org.lintel.ui.properties;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.design.Catalogue;
import org.lintel.model.Construction;
import org.lintel.model.Element;
import org.lintel.model.Filling;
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

/** Compliance values, each with its source, or "unknown". */
final class ValueRows {
    private static final int MOST_VARIANTS = 3;
    private static final List<Input<?>> CORRECTIONS = List.of(Inputs.SURFACE_KIND, Inputs.FACING);

    private final Outcome outcome;
    private final Sheet sheet;
    private final List<EditableValue<?>> corrections = new ArrayList<>();
    private final Map<String, List<EditableValue<?>>> idle = new LinkedHashMap<>();

    ValueRows(Outcome outcome, Sheet sheet) {
        this.outcome = outcome;
        this.sheet = sheet;
    }

    void ofBuilding() {
        List<Input<?>> settings =
                outcome.code().map(outcome.setup()::settingsUnder).orElse(List.of(Settings.TRUE_NORTH, Settings.GRADE));
        for (Input<?> setting : settings) {
            add("Settings", new EditableValue<>(outcome, setting, List.of(), List.of(outcome.building())));
        }
    }

    /** Values are those that the rules see: of an element's surfaces where it has any, by what each surface is. */
    void ofElements(List<Element> elements) {
        Map<Scope, Map<Subject, Element>> byScope = new EnumMap<>(Scope.class);
        Map<Subject, Element> enclosing = new LinkedHashMap<>();
        for (Element element : elements) {
            for (Subject subject : subjects(element)) {
                scope(subject)
                        .ifPresent(scope -> byScope.computeIfAbsent(scope, key -> new LinkedHashMap<>())
                                .putIfAbsent(subject, element));
                if (subject instanceof Surface || element instanceof Construction || element instanceof Filling) {
                    enclosing.putIfAbsent(subject, element);
                }
            }
        }
        byScope.forEach((scope, members) -> {
            String as = byScope.size() == 1 ? "" : " as " + Choice.word(scope).replace('-', ' ');
            for (Input<?> input : outcome.code()
                    .map(EnergyCode::catalogue)
                    .orElseGet(Catalogue::common)
                    .inputs()) {
                if (input.scopes().contains(scope)
                        && !input.equals(Inputs.PROBLEM_ACCEPTED)
                        && !CORRECTIONS.contains(input)) {
                    EditableValue<?> value = editable(input, members);
                    if (value.isNeeded() || value.values().stream().anyMatch(Value::isKnown)) {
                        add("Values" + as, value);
                    } else {
                        idle.computeIfAbsent("Other inputs" + as, key -> new ArrayList<>())
                                .add(value);
                    }
                }
            }
        });
        if (!enclosing.isEmpty()) {
            CORRECTIONS.forEach(input -> corrections.add(editable(input, enclosing)));
        }
    }

    /** What the surfaces of those elements are and face. */
    void corrections(String category) {
        corrections.forEach(value -> add(category, value));
    }

    /** The inputs of those elements that are neither known nor waited for. */
    void others() {
        idle.forEach((category, values) -> values.forEach(value -> add(category, value)));
    }

    /** A wall's top that continues a roof has the roof's values, so strips count only where there is nothing else. */
    private List<? extends Subject> subjects(Element element) {
        List<Surface> surfaces = outcome.marks().surfaces(element);
        List<Surface> own = surfaces.stream()
                .filter(surface -> !surface.getBoundary().isStrip())
                .toList();
        return surfaces.isEmpty() ? List.of(element) : own.isEmpty() ? surfaces : own;
    }

    private EditableValue<?> editable(Input<?> input, Map<Subject, Element> members) {
        return new EditableValue<>(
                outcome, input, members.values().stream().distinct().toList(), List.copyOf(members.keySet()));
    }

    static Optional<Scope> scope(Subject subject) {
        if (!(subject instanceof Element element)) {
            return subject instanceof Surface surface ? Optional.of(Scope.of(surface.getKind())) : Optional.empty();
        }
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

    private <T> void add(String category, EditableValue<T> editable) {
        Input<T> input = editable.input();
        List<Value<T>> values = editable.values();
        String absent = input.isSetting() ? "not set" : CORRECTIONS.contains(input) ? "not on the envelope" : "unknown";
        String text = summary(
                values.stream()
                        .map(value -> value.optional()
                                .map(known -> input.type().format(known, outcome.units()))
                                .orElse(absent)),
                "varies");
        List<Source> sources = values.stream()
                .flatMap(value -> value.known().stream())
                .map(Value.Known::source)
                .toList();
        boolean waits = editable.isNeeded() && sources.size() < values.size();
        Icon icon = waits ? Icon.UNDETERMINED : editable.isEntered() ? Icon.ENTERED : null;
        Tone tone = waits ? Tone.UNDETERMINED : sources.isEmpty() ? Tone.QUIET : null;
        sheet.add(
                category,
                new Property(
                        input.label(),
                        text,
                        summary(sources.stream().map(Source::detail), "several"),
                        icon,
                        tone,
                        null,
                        editable));
    }

    private static String summary(Stream<String> texts, String many) {
        List<String> variants = texts.distinct().limit(MOST_VARIANTS + 1L).toList();
        return variants.size() > MOST_VARIANTS ? many : String.join("; ", variants);
    }
}
