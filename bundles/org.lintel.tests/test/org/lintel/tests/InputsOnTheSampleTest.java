package org.lintel.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputsOnTheSampleTest {
    @TempDir
    Path folder;

    @Test
    void theSamplesInputsLeaveOnlyItsFaults() {
        Run run = Run.lintel(
                "check", Run.SAMPLE, Run.CALIFORNIA, "--inputs", Run.ROOT.resolve("samples/office-inputs.csv"));
        assertEquals(1, run.status(), run.err());
        assertEquals("", run.err());
        assertFalse(run.out().matches("(?s).*(\\d undetermined|attestations? open).*"), run.out());
        assertEquals(
                3,
                run.out()
                        .lines()
                        .filter(line -> line.matches("  \\w+ +fail .*"))
                        .count(),
                run.out());
    }

    /** A rule of air systems that is open until it is attested is no open calculation. */
    @Test
    void outdoorAirAloneLeavesOnlyAttestationsOpen() throws IOException {
        Run run = check("ventilation", "kind:space,ventilation,mechanical", "kind:space,outdoor-air,500");
        assertEquals(3, run.status(), run.err());
        assertTrue(run.out().contains("all calculations pass"), run.out());
        assertEquals(
                0,
                check(
                                "ventilation",
                                "kind:space,ventilation,mechanical",
                                "kind:space,outdoor-air,500",
                                "rule:*,attested,yes")
                        .status());
    }

    /** Table B-11 prints 461 W for this lamp. */
    @Test
    void aRowOfADefaultTableGivesItsWatts() throws IOException {
        String typed = check("lighting", "kind:luminaire,watts,461").out();
        assertEquals(
                typed,
                check("lighting", "kind:luminaire,watts,1x mh400 1 Magnetic Standard ballast")
                        .out());
        assertFalse(typed.equals(check("lighting", "kind:luminaire,watts,460").out()));
    }

    @Test
    void theResultNamesTheRowAsTheSource() throws IOException {
        Path result = folder.resolve("result.html");
        check("lighting", "kind:luminaire,watts,2 x F32T8 1 electronic ballast");
        Run.lintel(
                "check",
                Run.SAMPLE,
                Run.CALIFORNIA,
                "--set",
                "systems=lighting",
                "--inputs",
                folder.resolve("inputs.csv"),
                "--out",
                result);
        String schedule = Files.readString(result).replaceAll("(?s).*Installed lighting schedule(.*?)</table>.*", "$1");
        assertTrue(schedule.contains("Table B-11: 2 × F32T8, 1 electronic ballast"), schedule);
    }

    @Test
    void aRowThatIsHalfNamedIsRefusedWithTheNearest() throws IOException {
        Run run = check("lighting", "kind:luminaire,watts,2 x F32T8 electronic");
        assertEquals(2, run.status());
        assertTrue(run.err().contains("Table B-11; the nearest rows are '2 × F32T8, 1 electronic ballast'"), run.err());
    }

    private Run check(String systems, String... rows) throws IOException {
        Path inputs = Files.writeString(folder.resolve("inputs.csv"), "target,input,value\n" + String.join("\n", rows));
        return Run.lintel("check", Run.SAMPLE, Run.CALIFORNIA, "--set", "systems=" + systems, "--inputs", inputs);
    }
}
