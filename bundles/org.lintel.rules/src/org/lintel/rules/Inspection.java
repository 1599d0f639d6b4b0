package org.lintel.rules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.lintel.design.Design;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Element;
import org.lintel.model.Item;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Names;
import org.lintel.model.values.Value;
import org.lintel.units.UnitSystem;

/** What a rule works with: the design, the calculations that rules share, and a place for its findings. */
public final class Inspection {
    private final Design design;
    private final EnergyCode code;
    private final Map<Class<?>, Object> shared;
    private final String path;
    private final List<Draft> drafts = new ArrayList<>();
    private boolean repeated;

    Inspection(Design design, EnergyCode code) {
        this(design, code, new HashMap<>(), null);
    }

    private Inspection(Design design, EnergyCode code, Map<Class<?>, Object> shared, String path) {
        this.design = design;
        this.code = code;
        this.shared = shared;
        this.path = path;
    }

    public Design design() {
        return design;
    }

    public EnergyCode code() {
        return code;
    }

    public UnitSystem units() {
        return code.units();
    }

    /** The path being tried; for a rule that applies on all paths, the one that was chosen. */
    public Optional<String> path() {
        return Optional.ofNullable(path);
    }

    /** A calculation that is made once in a check, however many rules use it. */
    public <T> T shared(Class<T> type, Function<Design, T> calculation) {
        if (!shared.containsKey(type)) {
            shared.put(type, calculation.apply(design));
        }
        return type.cast(shared.get(type));
    }

    /** Starts a finding on the building as a whole. */
    public Draft finding() {
        return start("building");
    }

    /** Starts a finding on one element or room. */
    public Draft finding(Element subject) {
        return start(subject.getGuid()).listing(List.of(subject));
    }

    /** Starts a finding on something that the reviewer defined. */
    public Draft finding(Item subject) {
        return start(subject.getKind().target(subject.getName()).toString())
                .about(subject.getKind().label() + " '" + subject.getName() + "'");
    }

    /** The items that a rule must test. While nobody has said whether there are any, it writes a finding that asks. */
    public List<Item> each(ItemKind kind) {
        Value<List<Item>> items = design.items().all(kind);
        if (!items.isKnown()) {
            Input<Names> listing = kind.listing().orElseThrow();
            finding()
                    .part(listing.key())
                    .given(items)
                    .undetermined(listing.label() + " are not entered. Name them, or enter none.");
        }
        return items.optional().orElse(List.of());
    }

    /** Leaves the findings that this rule has written their verdicts, but no say in that of the system. */
    public void forInformation(String why) {
        drafts.forEach(draft -> draft.forInformation(why));
    }

    /** Runs a rule. One that finds nothing to test still gives a finding. */
    List<Draft> run(Rule rule, String onPath) {
        Inspection run = new Inspection(design, code, shared, onPath);
        rule.test().accept(run);
        if (run.drafts.isEmpty() && !run.repeated) {
            run.finding().doesNotApply("Nothing in this building is subject to this rule.");
        }
        return run.drafts;
    }

    void markRepeatedFor(BuildingSystem system) {
        repeated = true;
        drafts.forEach(draft -> draft.part(system.getLiteral()));
    }

    Draft blank(String subject) {
        return new Draft(design, units(), subject);
    }

    private Draft start(String subject) {
        Draft draft = blank(subject);
        drafts.add(draft);
        return draft;
    }
}
