package org.lintel.ifc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.ifc.ShapeRequest.Detail;

class ModelTest {
    @TempDir
    Path folder;

    private IfcModel read(String text) throws Exception {
        try (IfcFile file = IfcFile.open(Files.writeString(folder.resolve("test.ifc"), text), () -> false)) {
            return file.model();
        }
    }

    @Test
    void namesSurviveHoweverTheyAreWritten() throws Exception {
        String[][] cases = {
            {"Büro 辦公室 🏠", "Büro 辦公室 🏠"},
            {"B\\X2\\00fc\\X0\\ro", "Büro"},
            {"B\\X\\FCro", "Büro"},
            {"B\\S\\|ro", "Büro"},
            {"\\PB\\\\S\\9", "š"},
            {"\\S\\' 12", "§ 12"},
            {"\\X2\\00C4\\X0\\S\\X2\\00D6\\X0\\", "ÄSÖ"},
            {"\\X4\\0001F3E0\\X0\\ \\X2\\D83CDFE0\\X0\\", "🏠 🏠"},
            {"m\\\\X2\\\\00B3\\\\X0\\\\", "m\\X2\\00B3\\X0\\"},
            {"C:\\temp\\a\\", "C:\\temp\\a\\"},
            {"3'' x 7'', (fixed)", "3' x 7', (fixed)"},
            {"Bob's room", "Bob's room"},
            {"2 * 4 /* no comment */; END-ISO-10303-21;", "2 * 4 /* no comment */; END-ISO-10303-21;"},
            {"wrapped\r\n line", "wrapped line"}
        };
        Step step = new Step();
        List.of(cases).forEach(each -> step.withWall(each[0]));
        assertEquals(
                List.of(cases).stream().map(each -> each[1]).toList(),
                read(step.text()).products().stream()
                        .map(wall -> wall.own().name())
                        .toList());
    }

    @Test
    void aStarForAnUnsetAttributeLosesNoShape() throws Exception {
        Path path = Files.writeString(
                folder.resolve("stars.ifc"), new Step().withWall("A").text().replace('$', '*'));
        try (IfcFile file = IfcFile.open(path, () -> false)) {
            IfcShape shape =
                    file.shapes(Step.requests(file, Detail.UNCUT), done -> {}).get(0);
            assertEquals(2.4, shape.mesh().signedVolume(), 1e-9);
        }
    }

    @Test
    void propertiesKeepTheirMeasureAndUnit() throws Exception {
        Step s = new Step();
        String wall = s.wall("A", s.box(1, 1, 1));
        String metre = s.add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)");
        String foot = s.add(
                "IFCCONVERSIONBASEDUNIT(%s,.LENGTHUNIT.,'FOOT',%s)",
                s.add("IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0)"),
                s.add("IFCMEASUREWITHUNIT(IFCRATIOMEASURE(0.3048),%s)", metre));
        String cubicFeet = s.add(
                "IFCDERIVEDUNIT((%s,%s),.VOLUMETRICFLOWRATEUNIT.,$)",
                s.add("IFCDERIVEDUNITELEMENT(%s,3)", foot),
                s.add("IFCDERIVEDUNITELEMENT(%s,-1)", s.add("IFCSIUNIT(*,.TIMEUNIT.,$,.SECOND.)")));
        String set = s.root(
                "IFCPROPERTYSET",
                "'Set',$,(%s,%s,%s,%s,%s)",
                s.add("IFCPROPERTYSINGLEVALUE('Flow',$,IFCVOLUMETRICFLOWRATEMEASURE(2.),%s)", cubicFeet),
                s.add("IFCPROPERTYSINGLEVALUE('Width',$,IFCPOSITIVELENGTHMEASURE(250.),$)"),
                s.add("IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCBOOLEAN(.T.),$)"),
                s.add("IFCPROPERTYSINGLEVALUE('Unset',$,$,$)"),
                s.add("IFCPROPERTYLISTVALUE('List',$,(IFCLABEL('a'),IFCLABEL('b')),$)"));
        String quantities =
                s.root("IFCELEMENTQUANTITY", "'Base',$,$,(%s)", s.add("IFCQUANTITYAREA('Area',$,$,6.E6,$)"));
        s.root("IFCRELDEFINESBYPROPERTIES", "$,$,(%s),%s", wall, set);
        s.root("IFCRELDEFINESBYPROPERTIES", "$,$,(%s),%s", wall, quantities);

        List<IfcProperty> found = read(s.text()).products().get(0).own().propertySets().stream()
                .flatMap(each -> each.properties().stream())
                .toList();
        assertEquals(
                List.of("2", "250", "true", "", "a, b", "6000000"),
                found.stream().map(IfcProperty::text).toList());
        assertEquals(0.056634, found.get(0).si().getAsDouble(), 1e-6);
        assertEquals(0.25, found.get(1).si().getAsDouble(), 1e-12);
        assertEquals(Optional.of(true), found.get(2).flag());
        assertEquals(6, found.get(5).si().getAsDouble(), 1e-9);
    }

    @Test
    void aTypeIsSharedAndCarriesItsLayersAndClassification() throws Exception {
        Step s = new Step();
        String type = s.root("IFCWALLTYPE", "'Brick wall',$,$,$,$,$,$,.PARAPET.");
        s.root("IFCRELDEFINESBYTYPE", "$,$,(%s,%s),%s", s.wall("A", s.box(1, 1, 1)), s.wall("B", s.box(1, 1, 1)), type);
        String brick = s.add("IFCMATERIAL('Brick',$,$)");
        s.add(
                "IFCMATERIALPROPERTIES('Thermal',$,(%s),%s)",
                s.add("IFCPROPERTYSINGLEVALUE('k',$,IFCREAL(0.7),$)"), brick);
        String layers = s.add(
                "IFCMATERIALLAYERSET((%s,%s),$,$)",
                s.add("IFCMATERIALLAYER(%s,115.,$,$,$,$,$)", brick), s.add("IFCMATERIALLAYER($,40.,.T.,$,$,$,$)"));
        s.root("IFCRELASSOCIATESMATERIAL", "$,$,(%s),%s", type, layers);
        String system = s.add("IFCCLASSIFICATION($,$,$,'Uniformat',$,$,$)");
        String reference = s.add("IFCCLASSIFICATIONREFERENCE($,'B2010','Exterior Walls',%s,$,$)", system);
        s.root("IFCRELASSOCIATESCLASSIFICATION", "$,$,(%s),%s", type, reference);

        List<IfcProduct> walls = read(s.text()).products();
        IfcDefinition found = walls.get(0).type().orElseThrow();
        assertSame(found, walls.get(1).type().orElseThrow());
        assertTrue(walls.get(0).is("IfcBuildingElement"));
        assertEquals("PARAPET", walls.get(0).predefinedType());
        assertEquals(0.115, found.layers().get(0).thickness().getAsDouble(), 1e-12);
        assertEquals(
                "0.7",
                found.layers().get(0).properties().get(0).properties().get(0).text());
        assertTrue(found.layers().get(1).ventilated());
        assertEquals(List.of(new IfcClassification("Uniformat", "B2010", "Exterior Walls")), found.classifications());
    }

    @Test
    void aPlateHasTheTransparencyOfItsBody() throws Exception {
        Step s = new Step();
        String pane = s.box(1000, 10, 1000);
        String shading = s.add("IFCSURFACESTYLESHADING(%s,0.75)", s.add("IFCCOLOURRGB($,0.,0.,1.)"));
        s.add("IFCSTYLEDITEM(%s,(%s),$)", pane, s.add("IFCSURFACESTYLE('Glass',.BOTH.,(%s))", shading));
        s.product("IFCPLATE", "Pane", s.placed(0, 0, 0), s.representation("Body", pane));
        assertEquals(0.75, read(s.text()).products().get(0).transparency().getAsDouble());
    }

    @Test
    void storeysAllPlacedAtOneHeightTakeTheirElevations() throws Exception {
        Step s = new Step();
        s.root("IFCBUILDINGSTOREY", "'1',$,$,%s,$,$,$,0.", s.placed(0, 0, 1000));
        s.root("IFCBUILDINGSTOREY", "'2',$,$,%s,$,$,$,3000.", s.placed(0, 0, 1000));
        assertEquals(
                List.of(1.0, 4.0),
                read(s.text()).products().stream()
                        .map(storey -> storey.placement().orElseThrow().m32())
                        .toList());
    }

    @Test
    void whatTheParserLeavesOutIsListed() throws Exception {
        Step step = new Step().withWall("A");
        step.root("IFCWALLISH", "'B',$,$,$,$,$,$");
        step.root("IFCWALL", "'C',$,$,#999999,$,$,$");
        String faults = String.join("\n", read(step.text()).faults());
        assertTrue(faults.contains("IFCWALLISH") && faults.contains("#999999"), faults);
    }

    @Test
    void aFileThatCannotBeParsedOrHasNoProjectIsRefused() {
        String text = new Step().withWall("A").text();
        String garbled = assertThrows(IfcException.class, () -> read(text.replace("'A',$,$,", "'A',1.2.3x,@;")))
                .getMessage();
        assertTrue(garbled.contains("test.ifc: it is damaged"), garbled);
        String orphan = assertThrows(IfcException.class, () -> read(text.replaceAll("#\\d+=IFCPROJECT.*", "")))
                .getMessage();
        assertTrue(orphan.contains("0 IfcProject"), orphan);
    }
}
