package org.lintel.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lintel.model.Building;
import org.lintel.model.Item;
import org.lintel.model.Measure;
import org.lintel.model.ModelFactory;
import org.lintel.model.Space;
import org.lintel.model.Subject;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Names;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Target;
import org.lintel.units.Power;

class ItemsTest {
    private static final ItemKind FAN = ItemKind.of("fan", "Fan", "fans", "Fans");
    private static final Input<Power> POWER = FAN.input("watts", "Power", Amount.between(0, 1e6, Power.WATTS));
    private static final Input<Names> ROOMS = FAN.input("rooms", "Rooms", Names.TYPE);
    private static final Input<String> SERVED_BY = Input.of("fan", "Fan", FAN.reference(), Scope.SPACE);

    @Test
    void nothingEnteredIsNotTheSameAsNone() throws InputException {
        assertEquals("fans", design().items().all(FAN).needs().get(0).input().key());
        assertEquals(
                Optional.of(List.of()),
                design("building|fans|None").items().all(FAN).optional());
    }

    @Test
    void anItemIsDefinedByAListAValueOrAReference() throws InputException {
        Design design = design(
                "building|fans|A, B",
                "fan:b|watts|5",
                "Fan: C|watts|7",
                "name:101|fan|D",
                "fan:*|rooms|1*",
                "name:102|fan|none");
        assertEquals(List.of("A", "b", "C", "D"), names(design.items().of(FAN)));
        Item fan = design.items().named(FAN, "d");
        assertEquals(List.of("101"), names(design.items().referringTo(fan, SERVED_BY, design.rooms())));
    }

    @Test
    void aValueReachesOnlyTheItemsThatItNames() throws InputException {
        Design design = design("fan:A*|watts|5", "building|fans|A1; B, east", "building|watts|9");
        List<Item> fans = design.items().of(FAN);
        assertEquals(List.of("A1", "B, east"), names(fans));
        assertEquals(
                Optional.of(Power.WATTS.of(5)), design.value(fans.get(0), POWER).optional());
        assertFalse(design.value(fans.get(1), POWER).isKnown());
    }

    @Test
    void aMisspeltRoomLeavesTheListUnknownAndIsReported() throws InputException {
        Design design = design("fan:A|rooms|10*", "fan:B|rooms|101, 1O2");
        List<Item> fans = design.items().of(FAN);
        assertEquals(
                List.of("101", "102"),
                names(design.items()
                        .listedBy(fans.get(0), ROOMS, Space.class)
                        .optional()
                        .orElseThrow()));
        assertFalse(design.items().listedBy(fans.get(1), ROOMS, Space.class).isKnown());
        assertEquals(
                "row 2: '1O2' in rooms matches nothing.",
                design.problems().get(0).getMessage());
    }

    @Test
    void anUnknownKindOrInputIsRefusedWithWhatThereIs() {
        String kind = assertThrows(InputException.class, () -> design("fna:A|watts|5"))
                .getMessage();
        assertTrue(kind.endsWith("or one of fan:..."), kind);
        String input = assertThrows(InputException.class, () -> design("fan:A|shgc|0.5"))
                .getMessage();
        assertTrue(input.endsWith("the inputs of fan are watts, rooms"), input);
    }

    private static List<String> names(List<? extends Subject> subjects) {
        return subjects.stream().map(Subject::getName).toList();
    }

    private static Design design(String... rows) throws InputException {
        Building building = ModelFactory.eINSTANCE.createBuilding();
        for (String name : List.of("101", "102")) {
            Space room = ModelFactory.eINSTANCE.createSpace();
            room.setName(name);
            building.getElements().add(room);
        }
        List<Entry> entries = new ArrayList<>();
        for (String row : rows) {
            String[] cells = row.split("\\|");
            entries.add(new Entry(Target.parse(cells[0]), cells[1], cells[2], "", "", "row " + (entries.size() + 1)));
        }
        return new Design(
                building, Answers.read(entries, new Catalogue(List.of(POWER, ROOMS, SERVED_BY))), Measure.OUTSIDE);
    }
}
