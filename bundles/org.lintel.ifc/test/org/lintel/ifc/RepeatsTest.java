package org.lintel.ifc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.ifc.ShapeRequest.Detail;

/** What is written out again is built or read once, and what differs in a single value is not taken for it. */
class RepeatsTest {
    @TempDir
    Path folder;

    private final Step step = new Step();

    private List<IfcShape> walls(Detail detail) throws IOException, IfcException {
        try (IfcFile file = IfcFile.open(step.write(folder), () -> false)) {
            return file.shapes(
                    file.model().products().stream()
                            .filter(product -> product.is("IfcWall"))
                            .map(wall -> new ShapeRequest(wall.id(), detail))
                            .toList(),
                    done -> {});
        }
    }

    /** In litres, which hides the kernels' rounding. */
    private static List<Long> volumes(List<IfcShape> shapes) {
        return shapes.stream()
                .map(shape -> Math.round(1000 * shape.mesh().signedVolume()))
                .toList();
    }

    private static List<Long> starts(List<IfcShape> shapes) {
        return shapes.stream().map(shape -> Math.round(shape.bounds().minX())).toList();
    }

    private void wall(double x, String item) {
        step.product("IFCWALL", "wall", step.placed(x, 0, 0), step.representation("Body", item));
    }

    /** A wall of 4 x 0.2 x 3 m, with a hole of 1 x 1 m that starts this far along it. */
    private void pierced(double x, double along, boolean relative) {
        String placement = step.placed(x, 0, 0);
        String wall =
                step.product("IFCWALL", "wall", placement, step.representation("Body", step.box(4000, 200, 3000)));
        String place = relative
                ? step.add("IFCLOCALPLACEMENT(%s,%s)", placement, step.at(along, -50, 1000))
                : step.placed(along, -50, 1000);
        pierce(wall, place);
    }

    private void pierce(String wall, String place) {
        step.pierce(wall, place, step.box(1000, 300, 1000));
    }

    @Test
    void likeWallsKeepTheirPlacesAndUnlikeOnesTheirSizes() throws Exception {
        wall(0, step.box(4000, 200, 3000));
        wall(10_000, step.box(4000, 200, 3000));
        wall(20_000, step.box(4000, 201, 3000));
        wall(30_000, step.box(4000, 200, 3010));

        List<IfcShape> shapes = walls(Detail.UNCUT);

        assertEquals(List.of(2400L, 2400L, 2412L, 2408L), volumes(shapes));
        assertEquals(List.of(0L, 10L, 20L, 30L), starts(shapes));
    }

    @Test
    void aProfileServesExtrusionsOfAnyLengthAndDirection() throws Exception {
        String solid = "IFCEXTRUDEDAREASOLID(%s,%s,%s,%s)";
        String onItsSide = step.add(
                "IFCAXIS2PLACEMENT3D(%s,%s,%s)",
                step.point(7000, 0, 0), step.direction(1, 0, 0), step.direction(0, 0, 1));
        String round = step.add(
                "IFCCIRCLEPROFILEDEF(.AREA.,$,%s,500.)", step.add("IFCAXIS2PLACEMENT2D(%s,$)", step.point(2000, 0)));
        wall(0, step.add(solid, round, onItsSide, step.direction(0, 3, 4), 2000.0));
        wall(0, step.extrusion(round, 3000));
        wall(0, step.add(solid, round, step.at(0, 0, 0), step.direction(0, 0, -1), 1000.0));
        wall(0, step.add(solid, round, onItsSide, step.direction(0, 0, 1), 4000.0));

        List<IfcShape> shapes = walls(Detail.UNCUT);
        List<IfcShape> reference = walls(Detail.REFERENCE);

        double[] heights = {1.6, 3, 1, 4};
        for (int i = 0; i < heights.length; i++) {
            assertEquals(Math.PI / 4 * heights[i], shapes.get(i).mesh().signedVolume(), 0.01 * heights[i]);
            Agreement agreement =
                    Agreement.of(shapes.get(i).mesh(), reference.get(i).mesh());
            assertTrue(agreement.isClose(), agreement::toString);
        }
    }

    @Test
    void aCutWallIsRepeatedOnlyWithItsOpeningsInTheSamePlace() throws Exception {
        pierced(0, 1000, true);
        pierced(10_000, 1000, true);
        pierced(20_000, 3500, true);
        // These holes are placed alike in the world, where the second misses its wall.
        pierced(0, 1000, false);
        pierced(40_000, 1000, false);

        List<IfcShape> shapes = walls(Detail.CUT);

        assertEquals(List.of(2200L, 2200L, 2300L, 2200L, 2400L), volumes(shapes));
        assertEquals(List.of(0L, 10L, 20L, 0L, 40L), starts(shapes));
    }

    @Test
    void aMappedWallIsCutWhereItsMappingPutsIt() throws Exception {
        String map = step.add(
                "IFCREPRESENTATIONMAP(%s,%s)",
                step.at(0, 0, 0), step.representation("Body", step.box(4000, 200, 3000)));
        for (double shift : new double[] {2000, 2000, 3000}) {
            String target = step.add("IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,%s,1.,$)", step.point(shift, 0, 0));
            String placement = step.placed(10_000, 0, 0);
            String body = step.representation("Body", step.add("IFCMAPPEDITEM(%s,%s)", map, target));
            pierce(
                    step.product("IFCWALL", "wall", placement, body),
                    step.add("IFCLOCALPLACEMENT(%s,%s)", placement, step.at(2500, -50, 1000)));
        }

        List<IfcShape> shapes = walls(Detail.CUT);

        assertEquals(List.of(2200L, 2200L, 2300L), volumes(shapes));
        assertEquals(List.of(12L, 12L, 13L), starts(shapes));
    }

    @Test
    void textsThatDifferAtTheEndOrHoldControlCharactersStayApart() throws Exception {
        String opening = "x".repeat(5000);
        for (String text : List.of(opening + "a", opening + "b", "a\\X\\1Fb", "a\\X\\0Ab", "Bob''s = #1")) {
            String note = step.add("IFCPROPERTYSINGLEVALUE('Note',$,IFCTEXT('%s'),$)", text);
            String set = step.root("IFCPROPERTYSET", "'Notes',$,(%s)", note);
            step.root("IFCRELDEFINESBYPROPERTIES", "$,$,(%s),%s", step.wall("wall", step.box(4000, 200, 3000)), set);
        }

        try (IfcFile file = IfcFile.open(step.write(folder), () -> false)) {
            assertEquals(
                    List.of(opening + "a", opening + "b", "a\u001fb", "a\nb", "Bob's = #1"),
                    file.model().products().stream()
                            .map(wall -> wall.own()
                                    .propertySets()
                                    .get(0)
                                    .properties()
                                    .get(0)
                                    .text())
                            .toList());
        }
    }

    @Test
    void propertiesThatDifferInTheLastDigitOrTheUnitStayApart() throws Exception {
        String metres = step.add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)");
        for (String rest : List.of("(0.3),$", "(0.3),$", "(0.30000000000000004),$", "(0.3)," + metres)) {
            String property = step.add("IFCPROPERTYSINGLEVALUE('Depth',$,IFCLENGTHMEASURE%s)", rest);
            String set = step.root("IFCPROPERTYSET", "'Sizes',$,(%s)", property);
            step.root("IFCRELDEFINESBYPROPERTIES", "$,$,(%s),%s", step.wall("wall", step.box(4000, 200, 3000)), set);
        }

        try (IfcFile file = IfcFile.open(step.write(folder), () -> false)) {
            List<IfcProperty> depths = file.model().products().stream()
                    .map(wall -> wall.own().propertySets().get(0).properties().get(0))
                    .toList();

            assertEquals(
                    List.of(0.3, 0.3, 0.30000000000000004, 0.3),
                    depths.stream().map(depth -> depth.number().orElseThrow()).toList());
            assertEquals(
                    List.of(0.001, 0.001, 0.001, 1.0),
                    depths.stream()
                            .map(depth -> depth.unit().orElseThrow().toSi())
                            .toList());
        }
    }
}
