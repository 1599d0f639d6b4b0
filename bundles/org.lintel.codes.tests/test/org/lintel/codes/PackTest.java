package org.lintel.codes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.codes.Outcome.assertFinding;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.model.BuildingSystem;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.InputException;
import org.lintel.rules.Codes;
import org.lintel.rules.EnergyCode;

class PackTest {
    private static final String WEST_GLASS = """
            id: city
            rules:
              - id: west
                of: window
                where: {orientation: west, use: [office, lobby]}
                value: shgc
                at-most: 0.3
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(textBlock = """
            # azimuth, use,      SHGC, verdict,        missing
            270,       office,   0.3,  PASS,
            270,       office,   0.31, FAIL,
            180,       office,   0.31, NOT_APPLICABLE,
            270,       corridor, 0.31, NOT_APPLICABLE,
            270,       ,         0.3,  PASS,
            270,       ,         0.31, UNDETERMINED,   space-use
            270,       lobby,    ,     UNDETERMINED,   shgc
            """)
    void limitsWhatItSelects(double azimuth, String use, String shgc, Verdict verdict, String missing)
            throws Exception {
        Plan plan = new Plan(pack("pack.yaml", WEST_GLASS)).enter("glass", "shgc", shgc);
        plan.room("room", use, 100);
        plan.surface(SurfaceKind.WINDOW, "glass", 20, azimuth);
        assertFinding(verdict, missing, plan.check().only("west"));
    }

    @ParameterizedTest
    @CsvSource({
        "room, lighting-power-density, at-most, 0.9 W/ft2, PASS",
        "room, lighting-power-density, below, 0.9 W/ft2, FAIL",
        "luminaire, watts, at-most, 89 W, FAIL",
        "room, outdoor-air-per-occupant, at-least, 20 cfm, PASS",
        "room, outdoor-air-per-floor-area, above, 0.4 cfm/ft2, FAIL",
        "window, share-of-gross-area, at-most, 20 %, PASS",
        "window, share-of-gross-area, at-most, 19 %, FAIL"
    })
    void readsJsonAndCalculates(String kind, String value, String relation, String limit, Verdict verdict)
            throws Exception {
        String json =
                "\ufeff{\r\n\t\"id\": \"firm\",\r\n\t\"rules\": [{\"id\": \"one\", \"of\": \"%s\", \"value\": \"%s\", \"%s\": \"%s\"}]}";
        Plan plan = new Plan(pack("pack.JSON", json.formatted(kind, value, relation, limit)))
                .enter("room", "occupants", "2")
                .enter("room", "outdoor-air", "40 cfm");
        plan.room("room", "office", 100);
        plan.luminaire("lamp", 90.0);
        plan.surface(SurfaceKind.WALL, "wall", 80);
        plan.surface(SurfaceKind.WINDOW, "glass", 20);
        Outcome outcome = plan.check();
        assertFinding(verdict, null, outcome.only("one"));
        assertEquals(verdict, outcome.assessment().getVerdict());
    }

    /** The code allows SHGC 0.36 here. */
    @ParameterizedTest
    @CsvSource({"0.3, 0.35, PASS, FAIL", "0.5, 0.4, FAIL, PASS"})
    void holdsOnTopOfTheCodeThatItExtends(String limit, String shgc, Verdict byCode, Verdict byPack) throws Exception {
        Plan plan = new Plan(pack("pack.yml", WEST_GLASS.replace("0.3", limit) + "extends: ashrae-90.1-2019"))
                .set("climate-zone", "4A")
                .set("building-use", "office")
                .enter("glass", "shgc", shgc)
                .enter("glass", "operable", "no");
        plan.room("room", "office", 100);
        plan.surface(SurfaceKind.WALL, "wall", 80);
        plan.surface(SurfaceKind.WINDOW, "glass", 20, 270);
        Outcome outcome = plan.check();
        assertEquals(byCode, outcome.only("env.window-shgc").getVerdict());
        assertEquals(byPack, outcome.only("west").getVerdict());
        assertEquals(Verdict.FAIL, outcome.system(BuildingSystem.ENVELOPE).getVerdict());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            at-most: 0.3 | at-mots: 0.3   | line 7: unknown key 'at-mots'
            at-most: 0.3 | at-most: 3     | line 7: 3 is not between 0 and 1
            at-most: 0.3 | title: t       | line 3: give one of at-most
            value: shgc  | value: u-value | line 7: the limit needs its unit
            value: shgc  | value: watts   | line 6: 'watts' is not a value of a window
            value: shgc  | of: wall       | line 6: 'of' is given twice
            of: window   | of: roof       | line 5: only walls, windows and doors have an orientation
            lobby]       | loby]          | line 5: 'loby' is not one of
            use:         | usage:         | line 5: unknown condition 'usage'
            lobby]}      | lobby}         | line 5:
            use:         | type: *A, use: | line 5: a value that begins with * needs quotes
            id: city     | extends: none  | line 1: 'id' is missing
            """)
    void namesTheLineOfAMistake(String good, String bad, String expected) {
        String message = assertThrows(InputException.class, () -> pack("pack.yaml", WEST_GLASS.replace(good, bad)))
                .getMessage();
        assertTrue(message.contains("pack.yaml " + expected), message);
    }

    @ParameterizedTest
    @CsvSource({"4A, FAIL", "4, FAIL", "5A, NOT_APPLICABLE", "14, NOT_APPLICABLE"})
    void aZonesNumberCoversItsLetters(String zone, Verdict verdict) throws Exception {
        Plan plan = new Plan(pack("pack.yaml", WEST_GLASS.replace("use: [office, lobby]", "climate-zone: 4")))
                .set("climate-zone", zone)
                .enter("glass", "shgc", "0.4");
        plan.surface(SurfaceKind.WINDOW, "glass", 20, 270);
        assertFinding(verdict, null, plan.check().only("west"));
    }

    @Test
    void quotesConditionsThatSelectNothing() throws Exception {
        Plan plan = new Plan(pack("pack.yaml", WEST_GLASS.replace("use: [office, lobby]", "name: galss")));
        plan.surface(SurfaceKind.WINDOW, "glass", 20, 270);
        assertEquals(
                "There is no window to outdoors with orientation 'west' and name 'galss'.",
                plan.check().only("west").getMessage());
    }

    @Test
    void refusesALegacyCodePage() throws IOException {
        Path file = Files.writeString(
                folder.resolve("big5.yaml"),
                WEST_GLASS.replace("use: [office, lobby]", "type: 橫拉窗"),
                Charset.forName("Big5"));
        String message = assertThrows(InputException.class, () -> Codes.load(file.toString()))
                .getMessage();
        assertTrue(message.contains("line 5: this is not UTF-8"), message);
    }

    @Test
    void answersAMutatedFileWithAMessage() throws IOException {
        Random random = new Random(9);
        int refused = 0;
        for (int trial = 0; trial < 400; trial++) {
            StringBuilder text = new StringBuilder(WEST_GLASS);
            text.setCharAt(random.nextInt(text.length()), "{}[]&*!:-#'\"\n\t\0 ?|>".charAt(random.nextInt(19)));
            try {
                assertEquals(1, pack("pack.yaml", text.toString()).rules().size());
            } catch (InputException refusal) {
                refused++;
                assertTrue(refusal.getMessage().contains("pack.yaml"), refusal::getMessage);
            }
        }
        assertTrue(refused > 200);
    }

    private EnergyCode pack(String name, String text) throws IOException, InputException {
        return Codes.load(Files.writeString(folder.resolve(name), text).toString());
    }
}
