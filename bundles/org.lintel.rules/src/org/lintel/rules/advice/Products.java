package org.lintel.rules.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lintel.design.Design;
import org.lintel.design.Spandrels;
import org.lintel.design.Values;
import org.lintel.model.Element;
import org.lintel.model.Item;
import org.lintel.model.Luminaire;
import org.lintel.model.Space;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.Target;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.TypeNames;
import org.lintel.units.Quantity;

/** All the products of one lever, improved together by the same share of what is possible. */
record Products(List<Product<?>> each) implements Move {
    private static final int STEPS = 50;

    private record Key(String name, Quantity<?> value) {}

    /** Only a value that is known, or that the code assumes, can be improved. */
    static <Q extends Quantity<Q>> Products of(Lever<Q> lever, Trials trials) {
        Design design = trials.design();
        Map<Key, List<Subject>> groups = new LinkedHashMap<>();
        for (Subject subject : subjects(lever, design)) {
            lever.present(design, subject)
                    .ifPresent(value -> groups.computeIfAbsent(
                                    new Key(name(subject) + place(lever, subject), value), key -> new ArrayList<>())
                            .add(subject));
        }
        List<Product<?>> products = new ArrayList<>();
        groups.forEach((key, subjects) -> products.add(
                new Product<>(lever, key.name(), subjects, byType(lever, subjects, trials), design, trials.units())));
        products.removeIf(product -> product.steps() == 0);
        products.sort(Comparator.comparingDouble(product -> -product.weight()));
        return new Products(products);
    }

    @Override
    public int steps() {
        return each.size() == 1 ? each.get(0).steps() : STEPS;
    }

    @Override
    public List<Change> at(int step) {
        return each.stream()
                .flatMap(product -> product.at((int) Math.ceil((double) step * product.steps() / steps())).stream())
                .toList();
    }

    @Override
    public List<Move> parts() {
        return each.size() == 1 ? List.of() : List.copyOf(each);
    }

    private static List<? extends Subject> subjects(Lever<?> lever, Design design) {
        return switch (lever.scope()) {
            case SPACE -> design.rooms();
            case LUMINAIRE -> design.elements(Luminaire.class);
            case ITEM -> design.items().of(lever.input().item().orElseThrow());
            case WALL, ROOF, FLOOR, WINDOW, DOOR, SKYLIGHT ->
                design.surfaces().stream()
                        .filter(surface -> Scope.of(surface.getKind()) == lever.scope())
                        // An entry for the wall's U-value would be that of the glass beside it.
                        .filter(surface -> !Spandrels.isOpaquePart(surface)
                                || !lever.input().equals(Inputs.U_VALUE))
                        .toList();
            case BUILDING, AIR_TERMINAL, RULE -> List.of();
        };
    }

    private static String name(Subject subject) {
        if (subject instanceof Item item) {
            return item.getKind().label() + " '" + item.getName() + "'";
        } else if (subject instanceof Space room) {
            return "Room " + Rooms.name(room);
        }
        String noun = subject instanceof Surface surface ? surface.getKind().getLiteral() : "luminaire";
        Element element = Product.element(subject);
        return Character.toUpperCase(noun.charAt(0)) + noun.substring(1) + " "
                + TypeNames.stated(element).map(type -> "type '" + type + "'").orElseGet(() -> Rooms.name(element));
    }

    /** Whether a window opens matters only to its own room. */
    private static String place(Lever<?> lever, Subject subject) {
        Space room = subject instanceof Surface surface ? surface.getRoom() : null;
        return room != null && lever.input().equals(Inputs.OPENABLE_FRACTION) ? " in " + Rooms.name(room) : "";
    }

    /** An entry for their type, if it would beat those that they have and reach nothing else. */
    private static <Q extends Quantity<Q>> Optional<Target> byType(
            Lever<Q> lever, List<Subject> subjects, Trials trials) {
        Input<Q> input = lever.input();
        Subject first = subjects.get(0);
        if (first instanceof Item || first instanceof Space) {
            return Optional.empty();
        }
        return TypeNames.stated(Product.element(first))
                .map(name -> new Target(Target.Level.TYPE, name))
                .filter(type -> {
                    Q present = lever.present(trials.design(), first).orElseThrow();
                    Values values = trials.values(
                            new Entry(type, input.key(), Double.toString(present.base()), "", "", Change.ORIGIN));
                    Source suggested = Source.input(Change.ORIGIN);
                    List<? extends Subject> all = first instanceof Surface
                            ? trials.design().surfaces()
                            : trials.design().elements(Luminaire.class);
                    return all.stream()
                            .filter(subject -> values.of(subject, input)
                                    .known()
                                    .filter(known -> known.source().equals(suggested))
                                    .isPresent())
                            .toList()
                            .equals(subjects);
                });
    }
}
