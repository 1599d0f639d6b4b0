package org.lintel.importer.values;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lintel.ifc.IfcClassification;
import org.lintel.ifc.IfcDefinition;
import org.lintel.ifc.IfcProduct;
import org.lintel.model.Space;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;

/** The use of each space of a file, and whether it is outdoors: as stated, else from its name, else from its category. */
final class RoomUses {
    /** @param how the words that lead to the text in a sentence: rooms "named", "classified as" */
    private record Clue(String how, String text, RoomNames.Guess guess) {}

    private final RoomNames names;
    /** A category that is also on rooms named for another use is a default that nobody changed. */
    private final Set<String> defaultCategories = new HashSet<>();

    RoomUses(RoomNames names, List<Exported> spaces) {
        this.names = names;
        for (Exported space : spaces) {
            named(space)
                    .filter(name -> name.guess().use().isPresent())
                    .ifPresent(name -> categories(space)
                            .filter(category -> !category.guess().equals(name.guess()))
                            .forEach(category -> defaultCategories.add(category.text())));
        }
    }

    void settle(Exported space) {
        if (!(space.element() instanceof Space)) {
            return;
        }
        space.statements(Inputs.SPACE_USE).stream()
                .filter(each -> each.mapping().deliberate())
                .findFirst()
                .ifPresent(each -> stated(space, each));
        Optional<Clue> clue = named(space)
                .or(() -> categories(space)
                        .filter(each -> !defaultCategories.contains(each.text()))
                        .findFirst());
        if (clue.isPresent() && space.isOpen(Inputs.SPACE_USE)) {
            clue.get().guess().use().ifPresent(use -> space.state(Inputs.SPACE_USE, assumed(use, clue.get())));
        }
        if (!space.isOpen(Inputs.CONDITIONING) || space.fact(Inputs.SPACE_USE).isPresent()) {
            return;
        }
        if (clue.isPresent() && clue.get().guess().outdoors()) {
            outdoors(space, "A space " + clue.get().how() + " '" + clue.get().text() + "' is outdoors.");
        } else if ("EXTERNAL".equals(space.product().predefinedType())
                || Boolean.TRUE.equals(space.element().getStatedExternal())) {
            outdoors(space, "A space that the model marks as external is outdoors.");
        }
    }

    private void stated(Exported space, Statement statement) {
        try {
            space.state(
                    Inputs.SPACE_USE, statement.known(Inputs.SPACE_USE.type().parse(statement.text(), "")));
        } catch (InputException otherWord) {
            Clue clue = clue("whose " + statement.where() + " is", statement.text());
            clue.guess()
                    .use()
                    .ifPresentOrElse(
                            use -> space.state(Inputs.SPACE_USE, assumed(use, clue)),
                            () -> space.withhold(
                                    Inputs.SPACE_USE, statement.where() + ": " + otherWord.getMessage() + "."));
        }
    }

    private Optional<Clue> named(Exported space) {
        IfcProduct product = space.product();
        return Stream.of(product.longName(), product.own().name())
                .map(name -> clue("named", name))
                .filter(clue -> !clue.guess().isSilent())
                .findFirst();
    }

    private Stream<Clue> categories(Exported space) {
        Stream<String> properties = space.statements(Inputs.SPACE_USE).stream().map(Statement::text);
        Stream<String> classes =
                space.ownOrTypes(IfcDefinition::classifications).stream().map(IfcClassification::name);
        Stream<String> type = Stream.concat(
                Stream.of(space.product().objectType()), space.product().type().map(IfcDefinition::name).stream());
        return Stream.of(properties, classes, type)
                .flatMap(texts -> texts)
                .map(text -> clue("classified as", text))
                .filter(clue -> !clue.guess().isSilent());
    }

    private Clue clue(String how, String text) {
        return new Clue(how, text, names.guess(text));
    }

    private static Value.Known<SpaceUse> assumed(SpaceUse use, Clue clue) {
        return Value.assumed(
                use, "A room " + clue.how() + " '" + clue.text() + "' has the use " + Choice.word(use) + ".");
    }

    private static void outdoors(Exported space, String why) {
        space.state(Inputs.CONDITIONING, Value.assumed(Conditioning.OUTDOORS, why));
    }
}
