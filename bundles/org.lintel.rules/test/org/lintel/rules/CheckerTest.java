package org.lintel.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.model.BuildingSystem.LIGHTING;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.design.Answers;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.Building;
import org.lintel.model.Finding;
import org.lintel.model.ModelFactory;
import org.lintel.model.Problem;
import org.lintel.model.Space;
import org.lintel.model.Verdict;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Need;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.Target;
import org.lintel.model.values.Value;
import org.lintel.units.Power;

class CheckerTest {
    private static final CompliancePath FIRST = CompliancePath.of("first", LIGHTING);
    private static final CompliancePath SECOND = CompliancePath.of("second", LIGHTING);

    private final Building building = ModelFactory.eINSTANCE.createBuilding();
    private final Space room = ModelFactory.eINSTANCE.createSpace();
    private final List<Entry> entries = new ArrayList<>();

    CheckerTest() {
        room.setGuid("room");
        building.getElements().add(room);
        set("systems", "lighting");
    }

    /** Each path compares its load with 100 W. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            # case,                     first, second, second is, chosen, path,   verdict
            pass before fail,           150,   50,     open,      ,       second, PASS
            pass before undetermined,   ,      50,     open,      ,       second, PASS
            undetermined before fail,   150,   ,       open,      ,       second, UNDETERMINED
            the wider margin,           90,    50,     open,      ,       second, PASS
            the nearer miss,            110,   150,    open,      ,       first,  FAIL
            the reviewer's choice,      150,   50,     open,      first,  first,  FAIL
            a barred path is not tried, 150,   50,     barred,    ,       first,  FAIL
            nor can it pass if chosen,  50,    50,     barred,    second, second, FAIL
            a doubtful one cannot pass, 150,   50,     doubtful,  ,       second, UNDETERMINED
            one on request waits,       150,   50,     requested, ,       first,  FAIL
            until it is chosen,         150,   50,     requested, second, second, PASS
            """)
    void takesTheBestPath(
            String name, Double first, Double second, String standing, String chosen, String path, Verdict verdict)
            throws InputException {
        CompliancePath other =
                switch (standing) {
                    case "barred" ->
                        SECOND.onlyIf(check -> new Eligibility(Value.of(false, Source.geometry()), "Barred."));
                    case "doubtful" ->
                        SECOND.onlyIf(
                                check -> new Eligibility(Value.missing(Settings.BUILDING_USE, building), "Doubtful."));
                    case "requested" -> SECOND.onlyWhenChosen();
                    default -> SECOND;
                };
        if (chosen != null) {
            set("lighting-path", chosen);
        }
        Assessment result = check(new SampleCode(
                List.of(load("a", first).on(FIRST), load("b", second).on(other)), List.of(FIRST, other)));
        assertEquals(verdict, result.getVerdict());
        assertEquals(path, result.getSystems().get(0).getPath());
        result.getFindings().forEach(finding -> assertEquals(path.equals(finding.getPath()), finding.isGoverning()));
    }

    @Test
    void aFindingGathersStepsAssumptionsAndNeeds() throws InputException {
        Finding finding = check(load("a", null)).getFindings().get(0);
        assertEquals("a:room", finding.getId());
        assertEquals(List.of(new Need(Inputs.LIGHTING_WATTS, room)), finding.getMissing());
        assertEquals(List.of("The limit is guessed."), finding.getAssumptions());
        assertEquals(List.of("Load: not known", "Limit: 100 W (Table 1)"), finding.getCalculation());
    }

    /** Both limits are 100. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            # case         | first | second | path   | verdict      | governing    | note
            both pass      | 90    | 50     | first  | PASS         | first        |
            both fail      | 150   | 110    | first  | FAIL         | first        | It fails the first path, and the second path too.
            it rescues     | 150   | 50     | second | PASS         | second       | It fails the first path and passes the second path.
            it may rescue  | 150   |        | second | UNDETERMINED | first second | It fails the first path, and may yet pass the second path.
            """)
    void aFallbackIsReportedOnlyWhereItDoesBetter(
            String name, Double first, Double second, String path, Verdict verdict, String governing, String note)
            throws InputException {
        CompliancePath other = SECOND.asFallback();
        Assessment result = check(new SampleCode(
                List.of(load("a", first).on(FIRST), load("b", second).on(other)), List.of(FIRST, other)));
        assertEquals(verdict, result.getVerdict());
        assertEquals(path, result.getSystems().get(0).getPath());
        assertEquals(note, result.getSystems().get(0).getNote());
        assertEquals(
                List.of(governing.split(" ")),
                result.getFindings().stream()
                        .filter(Finding::isGoverning)
                        .map(Finding::getPath)
                        .toList());
    }

    @Test
    void idsStayUniqueAcrossPathsAndRepeatedGlobalIds() throws InputException {
        Space twin = ModelFactory.eINSTANCE.createSpace();
        twin.setGuid("room");
        building.getElements().add(twin);
        Assessment result = check(new SampleCode(List.of(load("a", 1.0).on(FIRST, SECOND)), List.of(FIRST, SECOND)));
        assertEquals(
                List.of("a@first:room", "a@first:room#2", "a@second:room", "a@second:room#2"),
                result.getFindings().stream().map(Finding::getId).toList());
    }

    @Test
    void aPermittedSystemWithoutRulesIsUndetermined() throws InputException {
        set("systems", "lighting,mechanical");
        Assessment result = check(load("a", 1.0));
        assertEquals(Verdict.UNDETERMINED, result.getVerdict());
        assertEquals(
                "Lintel checks no mechanical rule of sample.",
                result.getSystems().get(1).getNote());
    }

    @Test
    void nothingToCheckIsUndeterminedAndSaysWhy() throws InputException {
        building.getElements().clear();
        Assessment result = check(load("a", 1.0));
        assertEquals(Verdict.UNDETERMINED, result.getFindings().get(0).getVerdict());
        assertTrue(result.getSystems().get(0).getNote().startsWith("The model has no rooms"));
    }

    @Test
    void aBlockingProblemAsksToBeAccepted() throws InputException {
        Problem problem = ModelFactory.eINSTANCE.createProblem();
        problem.setMessage("A file was cut short");
        problem.getBlocks().add(LIGHTING);
        building.getProblems().add(problem);
        Assessment result = check(load("a", 1.0));
        assertEquals(Verdict.UNDETERMINED, result.getVerdict());
        assertEquals(
                List.of(new Need(Inputs.PROBLEM_ACCEPTED, building)),
                result.getFindings().get(1).getMissing());
        assertEquals(Verdict.FAIL, check(load("a", 101.0)).getVerdict());
        set("problem-accepted", "yes");
        assertEquals(Verdict.PASS, check(load("a", 1.0)).getVerdict());
    }

    @ParameterizedTest
    @CsvSource({
        "other.*, yes, UNDETERMINED",
        "seal.*, yes, PASS",
        "seal.*, no, FAIL",
        "seal.joints, not-applicable, PASS"
    })
    void anAttestationIsOpenUntilAnswered(String rule, String answer, Verdict verdict) throws InputException {
        entries.add(new Entry(new Target(Target.Level.RULE, rule), "attested", answer, "", "", "test"));
        assertEquals(
                verdict,
                check(load("a", 1.0), Rule.attestation("seal.joints", "§2", "Joints", LIGHTING))
                        .getVerdict());
    }

    @Test
    void aDerivedValueDoesNotCount() throws InputException {
        assertEquals(
                Verdict.PASS,
                check(
                                load("a", 1.0),
                                Rule.derived(
                                        "b",
                                        "§2",
                                        "Load",
                                        LIGHTING,
                                        load("b", 101.0).test()))
                        .getVerdict());
    }

    private static Rule load(String id, Double watts) {
        Figure<Power> limit = Figure.exactly("limit", Power.WATTS.of(100), Source.code("Table 1"))
                .assuming("The limit is guessed.");
        return Rule.computed(id, "§1", "Load", LIGHTING, check -> {
            for (Space space : check.design().rooms()) {
                Value<Power> load = watts == null
                        ? Value.missing(Inputs.LIGHTING_WATTS, space)
                        : Value.of(Power.WATTS.of(watts), Source.geometry());
                check.finding(space)
                        .requires(Figure.of("load", load, Power.DIMENSION).atMost(limit));
            }
        });
    }

    private void set(String key, String value) {
        entries.add(Entry.setting(key, value, "test"));
    }

    private Assessment check(Rule... rules) throws InputException {
        return check(new SampleCode(List.of(rules), List.of()));
    }

    private Assessment check(EnergyCode code) throws InputException {
        return Checker.check(code, new Design(building, Answers.read(entries, code.catalogue()), code.measure()));
    }
}
