package org.lintel.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.design.Answers;
import org.lintel.design.Catalogue;
import org.lintel.design.Design;
import org.lintel.geometry.Facet;
import org.lintel.model.Assessment;
import org.lintel.model.Boundary;
import org.lintel.model.Building;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Element;
import org.lintel.model.ElementType;
import org.lintel.model.Exposure;
import org.lintel.model.Finding;
import org.lintel.model.Measure;
import org.lintel.model.ModelFactory;
import org.lintel.model.Space;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.SystemResult;
import org.lintel.model.Verdict;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Need;
import org.lintel.model.values.Offsets;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.Target;
import org.lintel.model.values.Value;
import org.lintel.units.Length;
import org.lintel.units.Power;
import org.lintel.units.UValue;
import org.lintel.units.UnitSystem;

class QuestionsTest {
    private static final ModelFactory MODEL = ModelFactory.eINSTANCE;

    private final Building building = MODEL.createBuilding();
    private final Assessment assessment = MODEL.createAssessment();
    private final SystemResult system = MODEL.createSystemResult();

    @BeforeEach
    void openTheSystem() {
        system.setSystem(BuildingSystem.LIGHTING);
        assessment.getSystems().add(system);
    }

    @Test
    void asksOnceForATypeOrARoomNameWithTheMostUsefulFirst() {
        lacks(Inputs.WATTS, luminaire("Downlight", "L1"));
        lacks(Inputs.SPACE_USE, room("101", "Büro"));
        lacks(Inputs.SPACE_USE, room("102", "BÜRO"));
        List.of("L2", "L3", "L4").forEach(name -> lacks(Inputs.WATTS, luminaire("Troffer", name)));
        lacks(Inputs.ATTESTED, building);
        lacks(Settings.BUILDING_USE, building);
        assertEquals(
                List.of(
                        "building building-use",
                        "type:Troffer watts",
                        "name:Büro space-use",
                        "type:Downlight watts",
                        "rule:test.rule attested"),
                asked());
    }

    @Test
    void choosesNoTargetThatWouldOverwriteAKnownValue() {
        Fact.state(luminaire("Troffer", "L1"), Inputs.WATTS, Value.of(Power.WATTS.of(60), Source.geometry()));
        Element namesake = luminaire("Troffer", "L1");
        lacks(Inputs.WATTS, namesake);
        lacks(Inputs.WATTS, luminaire("Troffer", "L2"));
        assertEquals(List.of(namesake.getGuid() + " watts", "name:L2 watts"), asked());
    }

    @Test
    void asksByTypeWhereEveryValueOfTheModelIsWantedAnew() {
        for (String name : List.of("L1", "L2")) {
            Element luminaire = luminaire("Troffer", name);
            Fact.state(luminaire, Inputs.WATTS, Value.of(Power.WATTS.of(60), Source.geometry()));
            lacks(Inputs.WATTS, luminaire);
        }
        assertEquals(List.of("type:Troffer watts"), asked());
    }

    @Test
    void asksByTypeWhereOnlySomeSurfacesOfAnElementAreWantedAnew() throws Exception {
        panel("Half buried", SurfaceKind.WALL);
        Fact.state(building.getElements().get(0), Inputs.U_VALUE, Value.of(UValue.SI.of(0.4), Source.property("U")));
        Fact.state(building, Settings.GRADE, Value.of(Length.METRES.of(1.5), Source.geometry()));
        Design design = new Design(building, Answers.NONE, Measure.OUTSIDE);
        assertEquals(2, design.surfaces().size());
        lacks(Inputs.U_VALUE, design.surfaces().get(0));
        assertEquals(
                "type:Custom Panel",
                Questions.open(design, assessment).get(0).target().toString());
    }

    @Test
    void namesTheElementThatIsAskedForByItsGlobalId() throws Exception {
        lacks(Inputs.PROBLEM_ACCEPTED, room("101", "Hall"));
        String sheet = new String(new Questionnaire(questions(), UnitSystem.SI).asCsv(), UTF_8);
        assertTrue(sheet.contains("for one room ('101 Hall')"), sheet);
    }

    @Test
    void choosesNoNameThatAsAWildcardReachesAnotherType() {
        lacks(Inputs.WATTS, luminaire("600*600", "L1"));
        lacks(Inputs.WATTS, luminaire("600*1600", "L2"));
        assertEquals(List.of("name:L1 watts", "type:600*1600 watts"), asked());
    }

    @Test
    void asksApartForWallAndGlassThatShareAType() {
        panel("Spandrel", SurfaceKind.WALL);
        panel("Vision", SurfaceKind.WINDOW);
        Design design = new Design(building, Answers.NONE, Measure.OUTSIDE);
        design.surfaces().forEach(surface -> lacks(Inputs.U_VALUE, surface));
        assertEquals(
                List.of("name:Vision u-value", "type:Custom Panel u-value"),
                asked().stream().sorted().toList());
    }

    @Test
    void theAnswerForSuchAWallLeavesTheGlassOpen() throws Exception {
        panel("Spandrel", SurfaceKind.WALL);
        panel("Vision", SurfaceKind.WINDOW);
        Entry entry = new Entry(Target.parse("type:Custom Panel"), "u-value", "0.07", "Btu/h.ft2.F", "", "");
        Design design = new Design(building, Answers.read(List.of(entry), Catalogue.common()), Measure.OUTSIDE);
        assertEquals(
                List.of("Spandrel"),
                design.surfaces().stream()
                        .filter(surface -> design.value(surface, Inputs.U_VALUE).isKnown())
                        .map(Surface::getName)
                        .toList());
    }

    @Test
    void asksApartForTheGlassAndTheSpandrelOfAPartlyGlazedPanel() throws Exception {
        panel("Front", SurfaceKind.WINDOW);
        Design design = entered("glazed-fraction=0.6");
        design.surfaces().forEach(surface -> lacks(Inputs.U_VALUE, surface));
        List<Question> questions = Questions.open(design, assessment);
        assertEquals(
                List.of("type:Custom Panel u-value", "type:Custom Panel spandrel-u-value"),
                questions.stream()
                        .map(question -> question.target() + " " + question.input())
                        .toList());
        assertTrue(new String(new Questionnaire(questions, UnitSystem.SI).asCsv(), UTF_8).contains("not the spandrel"));
    }

    /** The model gives a panel U 0.4. The values are those of the glass and then of the spandrel; 0 is unknown. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            WINDOW,      glazed-fraction=0.6 u-value=3 spandrel-u-value=0.5, 3,   0.5
            WINDOW,      glazed-fraction=0.6 u-value=3,                      3,   3
            WINDOW,      glazed-fraction=0.6 spandrel-u-value=0.5,           0.4, 0.5
            WALL,        glazed-fraction=0.6,                                0,   0.4
            WALL,        glazed-fraction=0.6 u-value=3 spandrel-u-value=0.5, 3,   0.5
            WINDOW WALL, u-value=3 spandrel-u-value=0.5,                     3,   0.5
            WINDOW WALL, u-value=0.5,                                        0.4, 0.5
            """)
    void theAnswersReachTheirOwnParts(String panels, String entries, double glass, double spandrel) throws Exception {
        Stream.of(panels.split(" ")).forEach(kind -> panel(kind, SurfaceKind.valueOf(kind)));
        building.getElements()
                .forEach(panel -> Fact.state(panel, Inputs.U_VALUE, Value.of(UValue.SI.of(0.4), Source.property("U"))));
        Design design = entered(entries);
        assertEquals(
                List.of(glass, spandrel),
                design.surfaces().stream()
                        .map(surface -> design.value(surface, Inputs.U_VALUE)
                                .optional()
                                .orElse(UValue.ZERO)
                                .base())
                        .toList());
    }

    @Test
    void asksNothingForASystemThatPasses() {
        lacks(Inputs.WATTS, luminaire("Troffer", "L1"));
        system.setVerdict(Verdict.PASS);
        assertEquals(List.of(), asked());
    }

    @Test
    void writesBothFormatsAlikeWithNoFormula() throws Exception {
        lacks(Inputs.OUTDOOR_AIR, room("1", "=1+1, \"办公室\"")).setTitle("=SUM(A1)");
        Questionnaire questionnaire = new Questionnaire(questions(), UnitSystem.INCH_POUND);
        List<String> inWorkbook =
                XlsxSheets.read(questionnaire.asXlsx()).get(0).rows().get(0).cells();
        List<String> inText =
                CsvSheets.read(questionnaire.asCsv()).get(0).rows().get(0).cells();
        List<String> expected = List.of("name:=1+1, \"办公室\"", "outdoor-air", "", "cfm", "");
        assertEquals(expected, inWorkbook.subList(0, 5));
        assertEquals(expected, inText.subList(0, 5));
        assertEquals("'=SUM(A1)", inText.get(6));
        assertTrue(new String(questionnaire.asCsv(), UTF_8).startsWith("\uFEFFtarget,input,value,unit,note,"));
    }

    /** @param entries {@code key=value} pairs between spaces, for the type of the panels */
    private Design entered(String entries) throws InputException {
        Target type = Target.parse("type:Custom Panel");
        List<Entry> rows = Stream.of(entries.split(" "))
                .map(entry -> new Entry(type, entry.split("=")[0], entry.split("=")[1], "", "", ""))
                .toList();
        return new Design(building, Answers.read(rows, Catalogue.common()), Measure.OUTSIDE);
    }

    private List<Question> questions() {
        return Questions.open(new Design(building, Answers.NONE, Measure.OUTSIDE), assessment);
    }

    private List<String> asked() {
        return questions().stream()
                .map(question -> question.target() + " " + question.input())
                .toList();
    }

    private Finding lacks(Input<?> input, Subject subject) {
        Finding finding = MODEL.createFinding();
        finding.setRule("test.rule");
        finding.setTitle("Test");
        finding.setSystem(BuildingSystem.LIGHTING);
        finding.setGoverning(true);
        finding.getMissing().add(new Need(input, subject));
        assessment.getFindings().add(finding);
        return finding;
    }

    private Element luminaire(String typeName, String name) {
        ElementType type = MODEL.createElementType();
        type.setName(typeName);
        Element luminaire = add(MODEL.createLuminaire(), name);
        luminaire.setType(type);
        return luminaire;
    }

    private void panel(String name, SurfaceKind kind) {
        Element panel = add(MODEL.createPanel(), name);
        panel.setObjectType("Custom Panel");
        Boundary boundary = MODEL.createBoundary();
        boundary.setElement(panel);
        boundary.getLayers().add(panel);
        boundary.setKind(kind);
        boundary.setExposure(Exposure.OPEN_AIR);
        boundary.setNormal(new Vector3d(0, -1, 0));
        boundary.setOffsets(Offsets.NONE);
        boundary.getFacets()
                .add(new Facet(List.of(new Vector3d(0, 0, 1), new Vector3d(1, 0, 1), new Vector3d(0, 0, 2))));
        building.getBoundaries().add(boundary);
    }

    private Space room(String number, String longName) {
        Space room = add(MODEL.createSpace(), number);
        room.setLongName(longName);
        return room;
    }

    private <E extends Element> E add(E element, String name) {
        element.setName(name);
        element.setGuid("0".repeat(21) + building.getElements().size());
        building.getElements().add(element);
        return element;
    }
}
