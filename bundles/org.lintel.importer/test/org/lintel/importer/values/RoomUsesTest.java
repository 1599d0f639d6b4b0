package org.lintel.importer.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.importer.values.Export.text;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lintel.importer.values.Export.Item;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.SpaceUse;

class RoomUsesTest {
    private final Export export = new Export();

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            OFFICE;     Director office|Offices 2|OpenOffice|Gruppenbüro 1|Buero MuellerIII|BÜRO|Bureau 12|办公室|辦公室A|教務處|Kantoor
            CONFERENCE; Meeting Rm 3|Besprechungsraum II|Konferenzraum 1|Salle de réunion|大会议室|會議室
            CORRIDOR;   Hallway|Fluchtflur Ost|Büroflur|Flur 1.OG Treppe|Eingangsbereich / Flur|Elevator Lobby|Dégagement|走廊|电梯厅|昇降機間|電梯間|電梯大廳|Chodba
            STAIR;      Existing Stairs (N.I.C.)|Treppenhaus Ost - EG|Cage d'escalier|楼梯间|樓梯間|A梯間
            STORAGE;    Lager2|Bürolager|Abstellraum|Office Storage|Rangement|儲藏室
            RESTROOM;   Men's Restroom|W.C.|Water closet|WC Damen|Sanitaires H|男厕所|洗手間
            BEDROOM;    Bedroom 1|Elternschlafzimmer|Chambre 2|主卧室
            KITCHEN;    Teeküche|kitchenette/0|Cuisine|廚房
            LAUNDRY;    Waschküche
            LABORATORY; Labor K1|VR/AR LAB|實驗室
            MECHANICAL; Technikraum IV|RLT-Raum|El. Equip Room|Elevator Machine Room|Local technique|电梯机房|台電受電室
            SHAFT;      Aufzug Ost|昇降機道|Gaine technique|管道間
            CLASSROOM;  Seminarraum Groß - teilbar|Salle de classe|教室
            """)
    void guessesAUseFromAName(SpaceUse use, String names) {
        for (String name : names.split("\\|")) {
            Item room = new Export().add("Space").named(name);
            assertEquals(use, room.value(Inputs.SPACE_USE), name);
            assertTrue(room.assumptions(Inputs.SPACE_USE).contains(name));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Room",
                "101",
                "Espace",
                "<Raumname>",
                "Studio",
                "Hall",
                "Store",
                "Salon",
                "Utility",
                "Box Office",
                "Officers",
                "Barber",
                "Badminton",
                "Collaboration",
                "Labor Room",
                "Pizza Bar",
                "Kitchen / Office",
                "Janitor Office",
                "Chambre froide",
                "Wareneingang",
                "Dachboden-1",
                "Garden room",
                "Wintergarten",
                "Gartenzimmer",
                "Roof access",
                "Terrace Suite",
                "Enclosed porch",
                "Bedroom balcony",
                "Fireproofing",
                "屋顶机房"
            })
    void leavesADoubtfulNameUnknownAndIndoors(String name) {
        Item room = export.add("Space").named(name);
        assertNull(room.value(Inputs.SPACE_USE));
        assertNull(room.value(Inputs.CONDITIONING));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Balcony 2B",
                "Outdoor Patio",
                "Roof",
                "south-garden/0",
                "Entry Porch",
                "Dachterrasse Süd",
                "Cour",
                "生活阳台",
                "露臺1"
            })
    void assumesThatATerraceIsOutdoors(String name) {
        Item space = export.add("Space").named(name);
        assertEquals(Conditioning.OUTDOORS, space.value(Inputs.CONDITIONING));
        assertEquals(
                Source.Kind.ASSUMPTION,
                space.fact(Inputs.CONDITIONING).orElseThrow().source().kind());
    }

    @Test
    void believesAnExternalFlagUnlessTheNameIsThatOfARoom() {
        Item flagged = export.add("Space").named("7").predefined("EXTERNAL");
        Item office = export.add("Space").named("Office").predefined("EXTERNAL");
        assertEquals(Conditioning.OUTDOORS, flagged.value(Inputs.CONDITIONING));
        assertNull(office.value(Inputs.CONDITIONING));
    }

    @Test
    void asksTheClassificationWhenTheNameTellsNothing() {
        Item classified = export.add("Space").named("2.14").classified("General purpose classrooms");
        Item labelled = export.add("Space")
                .named("Room")
                .own("Identity Data", text("OmniClass Table 13 Category", "13-51 21 11: Bedroom"));
        Item attic = export.add("Space").named("Dachboden").classified("Büroarbeit");
        assertEquals(SpaceUse.CLASSROOM, classified.value(Inputs.SPACE_USE));
        assertEquals(SpaceUse.BEDROOM, labelled.value(Inputs.SPACE_USE));
        assertNull(attic.value(Inputs.SPACE_USE));
    }

    @Test
    void distrustsACategoryThatOtherRoomsContradict() {
        export.add("Space").named("WC Damen").classified("Büroarbeit");
        assertNull(export.add("Space").named("Raum 7").classified("Büroarbeit").value(Inputs.SPACE_USE));
    }

    @Test
    void aStatedUseBeatsTheNameAndIsNoAssumption() {
        Item room = export.add("Space").named("Office").own("Lintel", text("space-use", "conference"));
        Item mistyped = export.add("Space").named("Office").own("Lintel", text("space-use", "confrence"));
        assertEquals(SpaceUse.CONFERENCE, room.value(Inputs.SPACE_USE));
        assertEquals("", room.assumptions(Inputs.SPACE_USE));
        assertNull(mistyped.value(Inputs.SPACE_USE));
        assertEquals(1, export.problems().size());
    }
}
