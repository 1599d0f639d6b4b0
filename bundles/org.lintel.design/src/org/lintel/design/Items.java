package org.lintel.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Item;
import org.lintel.model.ModelFactory;
import org.lintel.model.Space;
import org.lintel.model.Subject;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.ItemName;
import org.lintel.model.values.Names;
import org.lintel.model.values.Source;
import org.lintel.model.values.Target;
import org.lintel.model.values.Value;

/** What the reviewer defined. An item exists once an entry lists it, describes it or refers to it. */
public final class Items {
    private final Building building;
    private final Answers answers;
    private final Values values;
    private final Map<Target, Item> byName = new ConcurrentHashMap<>();
    private final Map<ItemKind, Set<Item>> described = new HashMap<>();

    Items(Building building, Answers answers, Values values) {
        this.building = building;
        this.answers = answers;
        this.values = values;
        for (Answer answer : answers.all()) {
            Input<?> input = answer.fact().input();
            input.item().ifPresent(kind -> define(kind, answer.entry().target().name()));
            if (input.type() instanceof ItemName reference) {
                define(reference.kind(), answer.entry().value().strip());
            }
        }
    }

    /** Empty where none is defined, which for a credit or an allowance means that none is claimed. */
    public List<Item> of(ItemKind kind) {
        Set<Item> items = new LinkedHashSet<>();
        kind.listing()
                .flatMap(answers::setting)
                .flatMap(Value::optional)
                .ifPresent(names -> names.all().forEach(name -> items.add(named(kind, name))));
        items.addAll(described.getOrDefault(kind, Set.of()));
        return List.copyOf(items);
    }

    /** All of a kind that a rule must see; unknown until one is defined or the reviewer says that there is none. */
    public Value<List<Item>> all(ItemKind kind) {
        List<Item> items = of(kind);
        Input<Names> listing = kind.listing().orElseThrow();
        Value<Names> listed = values.of(building, listing);
        if (listed.isKnown() || items.isEmpty()) {
            return listed.map(names -> items);
        }
        return Value.of(items, Source.input(listing.key()))
                .assuming(listing.label() + ": those entered are taken to be all that there are.");
    }

    /** The item of this name, defined or not: a row of a table, for one. */
    public Item named(ItemKind kind, String name) {
        return byName.computeIfAbsent(kind.target(name.toLowerCase(Locale.ROOT)), key -> {
            Item item = ModelFactory.eINSTANCE.createItem();
            item.setKind(kind);
            item.setName(name);
            return item;
        });
    }

    /** The item that a subject refers to by an input of the type {@link ItemKind#reference}; empty for none. */
    public Value<Optional<Item>> referredTo(Subject subject, Input<String> reference) {
        ItemKind kind = ((ItemName) reference.type()).kind();
        return values.of(subject, reference)
                .map(name -> Names.NONE.equalsIgnoreCase(name) ? Optional.empty() : Optional.of(named(kind, name)));
    }

    /** Those of the candidates that are known to refer to an item, such as the rooms of an air system. */
    public <S extends Subject> List<S> referringTo(Item item, Input<String> reference, List<S> candidates) {
        return candidates.stream()
                .filter(candidate -> referredTo(candidate, reference).optional().equals(Optional.of(Optional.of(item))))
                .toList();
    }

    /**
     * The elements that an input lists by name, pattern or GlobalId. It is unknown while a name matches nothing, since a
     * misspelt room would drop out of a sum.
     */
    public <E extends Element> Value<List<E>> listedBy(Subject subject, Input<Names> input, Class<E> type) {
        return values.of(subject, input).flatMap(names -> {
            Set<E> found = new LinkedHashSet<>();
            for (String name : names.all()) {
                List<E> matches = matching(name, type);
                if (matches.isEmpty()) {
                    return Value.missing(input, subject);
                }
                found.addAll(matches);
            }
            return values.of(subject, input).map(listed -> List.copyOf(found));
        });
    }

    /** A sentence for each name in an item's lists that matches nothing in the model. */
    List<String> unmatched() {
        List<String> sentences = new ArrayList<>();
        for (Answer answer : answers.all()) {
            if (answer.fact().value().value() instanceof Names names && answer.level() == Target.Level.ITEM) {
                names.all().stream()
                        .filter(name -> matching(name, Element.class).isEmpty())
                        .forEach(name -> sentences.add(answer.entry().origin() + ": '" + name + "' in "
                                + answer.entry().input() + " matches nothing."));
            }
        }
        return sentences;
    }

    private <E extends Element> List<E> matching(String name, Class<E> type) {
        Wildcard pattern = new Wildcard(name);
        return building.getElements().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .filter(element -> name.equals(element.getGuid())
                        || pattern.matches(element.getName())
                        || element instanceof Space room && pattern.matches(room.getLongName()))
                .toList();
    }

    private void define(ItemKind kind, String name) {
        if (!name.contains("*") && !Names.NONE.equalsIgnoreCase(name)) {
            described.computeIfAbsent(kind, key -> new LinkedHashSet<>()).add(named(kind, name));
        }
    }
}
