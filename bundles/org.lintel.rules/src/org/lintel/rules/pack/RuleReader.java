package org.lintel.rules.pack;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lintel.design.Catalogue;
import org.lintel.design.Design;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Element;
import org.lintel.model.Facing;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.kit.Components;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Area;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;

/** Makes a rule of one entry in a pack's list. */
record RuleReader(String pack, Catalogue catalogue) {
    private static final String GLAZED_SHARE = "share-of-gross-area";

    /** A failure counts only where the rule is known to apply. */
    private record Selected(Criterion<?> criterion, Value<Boolean> selected) implements Components.Demand {
        @Override
        public String limitName() {
            return "limit";
        }

        @Override
        public List<Criterion<?>> criteria() {
            return List.of(criterion);
        }

        @Override
        public Verdict verdict() {
            return selected.isKnown() || criterion.verdict() == Verdict.PASS
                    ? criterion.verdict()
                    : Verdict.UNDETERMINED;
        }

        @Override
        public void conclude(Draft finding) {
            finding.requires(criterion).given(selected);
            if (verdict() != criterion.verdict()) {
                finding.inDoubt("It is not known whether the rule applies here.");
            }
        }
    }

    Rule read(Field field) throws InputException {
        Map<String, Field> members =
                field.members("id", "title", "clause", "of", "where", "value", "at-most", "at-least", "below", "above");
        String name = field.required("id").as(Packs::id);
        String id = pack + "." + name;
        String title = field.textOr("title", name);
        String clause = field.textOr("clause", pack);
        Kind kind = field.required("of").as(text -> Choice.of(Kind.class).parse(text, ""));
        Selector selector =
                members.containsKey("where") ? Selector.read(members.get("where"), kind, catalogue) : Selector.ALL;
        Field value = field.required("value");
        boolean glazed = kind == Kind.WINDOW || kind == Kind.SKYLIGHT;
        if (glazed && GLAZED_SHARE.equals(value.text())) {
            if (members.containsKey("where")) {
                requireOfWholeFacades(members.get("where"));
            }
            Bound<Ratio> bound = Bound.read(field, Amount.between(0, 1, Ratio.FRACTION), Source.code(clause));
            return Rule.computed(
                    id, clause, title, BuildingSystem.ENVELOPE, check -> share(check, kind, selector, bound));
        }
        List<Reckoning<?>> offered = Reckoning.of(kind, catalogue);
        String key = value.text();
        Reckoning<?> reckoning = offered.stream()
                .filter(one -> one.key().equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> value.fault("'" + key + "' is not a value of a " + Choice.word(kind) + "; use "
                        + offered.stream().map(Reckoning::key).collect(Collectors.joining(", "))
                        + (glazed ? ", " + GLAZED_SHARE : "")));
        return Rule.computed(
                id, clause, title, reckoning.system(), onEach(field, kind, selector, reckoning, Source.code(clause)));
    }

    /** A condition on the glass alone would not say which wall it is a share of. */
    private void requireOfWholeFacades(Field where) throws InputException {
        for (Map.Entry<String, Field> member : where.members().entrySet()) {
            String key = member.getKey();
            if (!List.of("orientation", "use").contains(key)
                    && catalogue.settings().stream()
                            .noneMatch(setting -> setting.key().equals(key))) {
                throw member.getValue().fault(GLAZED_SHARE + " can be selected only by orientation, use and settings");
            }
        }
    }

    private static <Q extends Quantity<Q>> Consumer<Inspection> onEach(
            Field field, Kind kind, Selector selector, Reckoning<Q> reckoning, Source source) throws InputException {
        Bound<Q> bound = Bound.read(field, reckoning.type(), source);
        boolean anyFacing = field.members().containsKey("where")
                && field.required("where").members().containsKey(Inputs.FACING.key());
        return check -> {
            Design design = check.design();
            Map<Surface, Selected> surfaces = new LinkedHashMap<>();
            boolean found = false;
            for (Subject subject : kind.subjects(design)) {
                Value<Boolean> selected = selector.selects(design, subject);
                if (selected.optional().orElse(true)) {
                    Selected demand = new Selected(bound.on(reckoning.figure().apply(design, subject)), selected);
                    if (!(subject instanceof Surface surface)) {
                        demand.conclude(check.finding((Element) subject));
                        found = true;
                    } else if (anyFacing || surface.getFacing() == Facing.OUTDOORS) {
                        surfaces.put(surface, demand);
                    }
                }
            }
            Components.check(check, List.copyOf(surfaces.keySet()), surfaces::get);
            boolean asks = !kind.isSurface() && askForWhatIsNotModelled(check, kind);
            if (!found && !asks && surfaces.isEmpty()) {
                check.finding()
                        .doesNotApply(selector.selectsNo(
                                Choice.word(kind) + (kind.isSurface() && !anyFacing ? " to outdoors" : "")));
            }
        };
    }

    /** @return whether there was anything to ask */
    private static boolean askForWhatIsNotModelled(Inspection check, Kind kind) {
        Value<Boolean> complete = Rooms.areComplete(check.design());
        if (kind == Kind.LUMINAIRE && kind.subjects(check.design()).isEmpty()) {
            check.finding().undetermined("The model has no luminaires. Add the lighting model.");
        } else if (kind == Kind.ROOM && !complete.isKnown()) {
            check.finding().given(complete).undetermined("A part of the building has windows but no IfcSpace.");
        } else {
            return false;
        }
        return true;
    }

    private static void share(Inspection check, Kind kind, Selector selector, Bound<Ratio> bound) {
        Design design = check.design();
        Set<SurfaceKind> kinds = kind == Kind.WINDOW
                ? Set.of(SurfaceKind.WALL, SurfaceKind.WINDOW, SurfaceKind.DOOR)
                : Set.of(SurfaceKind.ROOF, SurfaceKind.SKYLIGHT);
        List<Surface> gross = design.surfaces().stream()
                .filter(surface -> surface.getFacing() == Facing.OUTDOORS && kinds.contains(surface.getKind()))
                .filter(surface -> selector.selects(design, surface).optional().orElse(true))
                .toList();
        if (gross.isEmpty()) {
            check.finding().doesNotApply(selector.selectsNo(kind == Kind.WINDOW ? "outside wall" : "roof"));
            return;
        }
        List<Surface> glass = gross.stream()
                .filter(surface -> SurfaceKinds.isGlazed(surface.getKind()))
                .toList();
        Figure<Ratio> share = Figure.exactly("glazed area", Surfaces.area(glass), Source.geometry())
                .against(
                        Figure.exactly("gross area", Surfaces.area(gross), Source.geometry()),
                        "glazed share",
                        "glazed ÷ gross area",
                        Area::over);
        Draft finding = check.finding()
                .total()
                .listing(Surfaces.elements(glass))
                .restingOn(gross)
                .requires(bound.on(share));
        List<Value<Boolean>> selections =
                gross.stream().map(surface -> selector.selects(design, surface)).toList();
        selections.forEach(finding::given);
        if (!selections.stream().allMatch(Value::isKnown)) {
            finding.inDoubt("It is not known which surfaces the rule applies to.");
        }
    }
}
