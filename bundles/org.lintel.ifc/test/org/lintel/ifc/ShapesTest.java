package org.lintel.ifc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.geometry.Shells;
import org.lintel.ifc.ShapeRequest.Detail;

/** One wall of each kind of shape. The volumes are worked out from the dimensions given here. */
class ShapesTest {
    private static final Map<String, IfcProduct> PRODUCTS = new HashMap<>();
    private static IfcFile file;

    @BeforeAll
    static void open(@TempDir Path folder) throws Exception {
        Step step = new Step();
        addSweeps(step);
        addRectangles(step);
        addOtherSolids(step);
        addClippings(step);
        addMappings(step);
        addOpenings(step);
        addFlushOpenings(step);
        addAdvancedBreps(step);
        addColumns(step);
        addFaults(step);
        file = IfcFile.open(step.write(folder), () -> false);
        file.model().products().forEach(product -> PRODUCTS.put(product.own().name(), product));
    }

    @AfterAll
    static void close() {
        file.close();
    }

    private static void addSweeps(Step s) {
        s.withWall("box");
        s.wall("clockwise", s.extrusion(s.profile(s.polyline(0, 0, 0, 200, 4000, 200, 4000, 0)), 3000));
        s.wall(
                "repeated points",
                s.extrusion(s.profile(s.polyline(0, 0, 0, 0, 2000, 0, 4000, 0, 4000, 200, 0, 200)), 3000));
        String square = s.polyline(0, 0, 2000, 0, 2000, 2000, 0, 2000);
        String solid = "IFCEXTRUDEDAREASOLID(%s,%s,%s,%s)";
        s.wall("downwards", s.add(solid, s.profile(square), s.at(0, 0, 0), s.direction(0, 0, -1), 500.0));
        s.wall("slanted", s.add(solid, s.profile(square), s.at(0, 0, 0), s.direction(3, 0, 4), 1000.0));
        String hole = s.polyline(500, 500, 1500, 500, 1500, 1500, 500, 1500);
        s.wall("hollow", s.extrusion(s.add("IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,%s,(%s))", square, hole), 1000));
        String points = s.add("IFCCARTESIANPOINTLIST2D(((-5000.,0.),(5000.,0.),(0.,5000.)))");
        String arc = s.add("IFCINDEXEDPOLYCURVE(%s,(IFCLINEINDEX((1,2)),IFCARCINDEX((2,3,1))),.F.)", points);
        s.wall("half round", s.extrusion(s.profile(arc), 1000));
        double far = 5.4e9;
        s.wall(
                "far points",
                s.extrusion(
                        s.profile(s.polyline(far, far, far + 4000, far, far + 4000, far + 201, far, far + 201)), 3000));
    }

    private static void addRectangles(Step s) {
        String rectangle = "IFCRECTANGLEPROFILEDEF(.AREA.,$,%s,4000.,200.)";
        String turned = s.add("IFCAXIS2PLACEMENT2D(%s,%s)", s.point(700, -300), s.direction(3, 4));
        s.wall("turned rectangle", s.extrusion(s.add(rectangle, turned), 3000));
        s.wall("unplaced rectangle", s.extrusion(s.add(rectangle, "$"), 3000));
        s.wall(
                "leaning rectangle",
                s.add(
                        "IFCEXTRUDEDAREASOLID(%s,%s,%s,1000.)",
                        s.add(rectangle, turned), s.at(10, 20, 30), s.direction(3, 0, -4)));
        s.wall("tube", s.extrusion(s.add("IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,%s,400.,200.,50.,$,$)", turned), 3000));
    }

    private static void addOtherSolids(Step s) {

        String corners = s.add("IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(3000.,0.,0.),(0.,2000.,0.),(0.,0.,1000.)))");
        s.wall("triangles", s.add("IFCTRIANGULATEDFACESET(%s,$,.T.,((1,3,2),(1,2,4),(2,3,4),(3,1,4)),$)", corners));
        String[] faces = List.of("1,3,2", "1,2,4", "2,3,4", "3,1,4").stream()
                .map(indices -> s.add("IFCINDEXEDPOLYGONALFACE((%s))", indices))
                .toArray(String[]::new);
        s.wall("polygons", s.add("IFCPOLYGONALFACESET(%s,.T.,(%s),$)", corners, String.join(",", faces)));
        s.wall("with a curve", s.polyline(0, 0, 9000, 9000, 0, 9000), s.box(4000, 200, 3000));
        s.wall("only a curve", s.polyline(0, 0, 9000, 9000, 0, 9000));
        s.wall("two items", s.box(1000, 1000, 1000), s.box(1000, 1000, 2000));
        String clearance = s.representation("Clearance", s.box(9000, 9000, 9000));
        s.product(
                "IFCWALL", "clearance", s.placed(0, 0, 0), clearance, s.representation("Body", s.box(4000, 200, 3000)));
    }

    private static void addClippings(Step s) {
        String falling = plane(s, 3000, 3, 0, 4);
        String above = "IFCHALFSPACESOLID(%s,.F.)";
        addClipped(s, "gable", s.add(above, falling));
        addClipped(s, "clipped from behind", s.add("IFCHALFSPACESOLID(%s,.T.)", plane(s, 2400, -3, 0, -4)));
        addClipped(s, "twice clipped", s.add(above, falling), s.add(above, plane(s, 1500, 0, 0, 1)));
        addClipped(s, "clipped at its top", s.add(above, plane(s, 3000, 0, 0, 1)));
        String bounded = "IFCPOLYGONALBOUNDEDHALFSPACE(%s,%s,%s,%s)";
        String firstHalf = s.polyline(0, 0, 2000, 0, 2000, 200, 0, 200);
        addClipped(s, "half a gable", s.add(bounded, falling, ".F.", s.at(0, 0, 0), firstHalf));
        addClipped(s, "undercut", s.add(bounded, falling, ".T.", s.at(2000, 0, 9000), firstHalf));
        addClipped(s, "bounded upright", s.add(bounded, plane(s, 0, 1, 0, 0), ".F.", s.at(-1000, 0, 0), firstHalf));
    }

    /** Through a point of the Z axis. */
    private static String plane(Step s, double height, double... normal) {
        return s.add(
                "IFCPLANE(%s)",
                s.add(
                        "IFCAXIS2PLACEMENT3D(%s,%s,%s)",
                        s.point(0, 0, height), s.direction(normal), s.direction(0, 1, 0)));
    }

    private static void addClipped(Step s, String name, String... halfSpaces) {
        String solid = s.box(4000, 200, 3000);
        for (String halfSpace : halfSpaces) {
            solid = s.add("IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,%s,%s)", solid, halfSpace);
        }
        s.wall(name, solid);
    }

    private static void addMappings(Step s) {
        String map =
                s.add("IFCREPRESENTATIONMAP(%s,%s)", s.at(100, 0, 0), s.representation("Body", s.box(1000, 2000, 500)));
        String mirror = s.add(
                "IFCCARTESIANTRANSFORMATIONOPERATOR3D(%s,%s,%s,1.,%s)",
                s.direction(0, 1, 0), s.direction(1, 0, 0), s.point(0, 0, 700), s.direction(0, 0, 1));
        s.wall("mirrored", s.add("IFCMAPPEDITEM(%s,%s)", map, mirror));
        String stretch = s.add("IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM($,$,%s,2.,$,3.,4.)", s.point(5, 6, 7));
        s.wall("stretched", s.add("IFCMAPPEDITEM(%s,%s)", map, stretch));
        String turned = s.add("IFCAXIS2PLACEMENT3D(%s,$,%s)", s.point(6e8, 5e9, 0), s.direction(0, 2, 0));
        String nested = s.add("IFCLOCALPLACEMENT(%s,%s)", s.add("IFCLOCALPLACEMENT($,%s)", turned), s.at(1000, 0, 500));
        s.product("IFCWALL", "nested", nested, s.representation("Body", s.box(4000, 200, 3000)));
        String alongX = s.add("IFCAXIS2PLACEMENT3D(%s,%s,$)", s.point(0, 0, 0), s.direction(1, 0, 0));
        s.product(
                "IFCWALL",
                "axis along x",
                s.add("IFCLOCALPLACEMENT($,%s)", alongX),
                s.representation("Body", s.box(4000, 200, 3000)));
    }

    private static void addOpenings(Step s) {
        String pierced = s.wall("pierced", s.box(4000, 200, 3000), s.box(500, 200, 3000));
        String hole = s.product(
                "IFCOPENINGELEMENT",
                "hole",
                s.placed(1000, -50, 1000),
                s.representation("Body", s.box(1000, 300, 1000)));
        s.root("IFCRELVOIDSELEMENT", "$,$,%s,%s", pierced, hole);
        String gone = s.wall("gone", s.box(1000, 200, 1000));
        String asLarge = s.product(
                "IFCOPENINGELEMENT", "as large", s.placed(0, -50, 0), s.representation("Body", s.box(1000, 300, 1000)));
        s.root("IFCRELVOIDSELEMENT", "$,$,%s,%s", gone, asLarge);
        s.product(
                "IFCOPENINGELEMENT",
                "reference view",
                s.placed(0, 0, 0),
                s.representation("Reference", s.box(1000, 300, 1000)));
    }

    private static void addFlushOpenings(Step s) {
        s.pierce(s.wall("flush", s.box(4000, 200, 3000)), s.placed(1000, 0, 0), s.box(1000, 200, 2000));
        // The step of this L lies in the wall's face, and is no side of its bounding box.
        String stepped =
                s.extrusion(s.profile(s.polyline(0, -50, 1200, -50, 1200, 300, 1000, 300, 1000, 200, 0, 200)), 1000);
        s.pierce(s.wall("stepped", s.box(4000, 200, 3000)), s.placed(1000, 0, 1000), stepped);
        s.pierce(
                s.wall("all but through", s.box(4000, 200, 3000)),
                s.placed(1000, -50, 1000),
                s.box(1000, 249.97, 1000));
        s.pierce(s.wall("niche", s.box(4000, 200, 3000)), s.placed(1000, -50, 1000), s.box(1000, 150, 1000));
        String whole = s.root("IFCWALL", "'whole',$,$,%s,$,$,$", s.placed(0, 0, 0));
        s.root("IFCRELAGGREGATES", "$,$,%s,(%s)", whole, s.wall("part", s.box(4000, 200, 3000)));
        s.pierce(whole, s.placed(1000, -50, 1000), s.box(1000, 300, 1000));
    }

    private static void addAdvancedBreps(Step s) {
        s.wall("flat brep", new Breps(s).box(0, 0, 0, 4000, 200, 3000));
        String handle = new Breps(s).rod(900, -60, 20, 500, 1500);
        s.product(
                "IFCDOOR", "with a handle", s.placed(0, 0, 0), s.representation("Body", s.box(1000, 50, 2000), handle));
        String shells = s.add(
                "IFCFACEBASEDSURFACEMODEL((%s,%s))",
                prism(s, 500, 0, 500, 25, 4, 2000), prism(s, 900, -60, 20, 20, 120, 1500));
        s.product("IFCDOOR", "with a faceted handle", s.placed(0, 0, 0), s.representation("Body", shells));
        String sill = s.add(
                "IFCFACEBASEDSURFACEMODEL((%s,%s))",
                prism(s, 500, 0, 500, 25, 4, 2000), prism(s, 500, 0, 510, 50, 120, 15));
        s.product("IFCDOOR", "with a threshold", s.placed(0, 0, 0), s.representation("Body", sill));
        String post = new Breps(s).rod(1020, 25, 20, 0, 2000);
        s.product("IFCDOOR", "with a post", s.placed(0, 0, 0), s.representation("Body", s.box(1000, 50, 2000), post));
    }

    private static void addColumns(Step s) {
        for (int sides : new int[] {400, 700}) {
            String brep = s.add("IFCFACETEDBREP(%s)", prism(s, 0, 0, 2000, 2000, sides, 3000));
            s.product("IFCCOLUMN", sides + " sides", s.placed(10_000, 0, 0), s.representation("Body", brep));
        }
    }

    /** The sides of an upright elliptical prism, as a face set. */
    private static String prism(
            Step s, double x, double y, double halfWidth, double halfDepth, int sides, double height) {
        List<String> low = new ArrayList<>();
        List<String> high = new ArrayList<>();
        for (int i = 0; i < sides; i++) {
            double east = x + halfWidth * Math.cos(2 * Math.PI * i / sides);
            double north = y + halfDepth * Math.sin(2 * Math.PI * i / sides);
            low.add(s.point(east, north, 0));
            high.add(s.point(east, north, height));
        }
        List<String> faces = new ArrayList<>();
        for (int i = 0; i < sides; i++) {
            int next = (i + 1) % sides;
            String loop = s.add("IFCPOLYLOOP((%s,%s,%s,%s))", low.get(i), low.get(next), high.get(next), high.get(i));
            faces.add(s.add("IFCFACE((%s))", s.add("IFCFACEOUTERBOUND(%s,.T.)", loop)));
        }
        return s.add("IFCCLOSEDSHELL((%s))", String.join(",", faces));
    }

    private static void addFaults(Step s) {
        s.wall("half built", s.box(4000, 200, 3000), s.extrusion("$", 3000));
        String origin = s.at(0, 0, 0);
        String circular = s.add("IFCLOCALPLACEMENT(%s,%s)", s.next(), origin);
        s.product("IFCWALL", "circular", circular, s.representation("Body", s.box(4000, 200, 3000)));
        s.wall("dangling", s.extrusion(s.profile("#999999"), 3000));
    }

    private static IfcShape shape(String name, Detail detail) throws IfcException {
        return file.shapes(List.of(new ShapeRequest(PRODUCTS.get(name).id(), detail)), done -> {})
                .get(0);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "box, 2.4",
        "clockwise, 2.4",
        "repeated points, 2.4",
        "downwards, 2",
        "slanted, 3.2",
        "hollow, 3",
        "half round, 39.27",
        "far points, 2.412",
        "turned rectangle, 2.4",
        "unplaced rectangle, 2.4",
        "leaning rectangle, 0.64",
        "tube, 0.15",
        "gable, 1.2",
        "triangles, 1",
        "polygons, 1",
        "with a curve, 2.4",
        "two items, 3",
        "clearance, 2.4",
        "mirrored, 1",
        "stretched, 24",
        "nested, 2.4",
        "axis along x, 2.4",
        "pierced, 2.7",
        "flat brep, 2.4",
        "reference view, 0.3",
        "clipped from behind, 0.768",
        "twice clipped, 0.9",
        "clipped at its top, 2.4",
        "half a gable, 2.1",
        "undercut, 2.1",
        "bounded upright, 1.8"
    })
    void hasItsVolumeAndAgreesWithOpenCascade(String name, double volume) throws IfcException {
        IfcShape shape = shape(name, Detail.UNCUT);
        assertEquals("", shape.fault());
        assertEquals(volume, shape.mesh().signedVolume(), volume * 0.001);
        Agreement agreement =
                Agreement.of(shape.mesh(), shape(name, Detail.REFERENCE).mesh());
        assertTrue(agreement.isClose(), agreement::toString);
    }

    @Test
    void placementsNestAndKeepTheirPrecisionFarFromTheOrigin() throws IfcException {
        IfcShape shape = shape("nested", Detail.BOUNDS);
        assertEquals(0, shape.bounds().centre().distance(new Vector3d(599_999.9, 5_000_003, 2)), 1e-6);
        assertTrue(shape.mesh().isEmpty());
    }

    @Test
    void itemsThatTouchShareNoVertex() throws IfcException {
        assertEquals(8 + 8, shape("two items", Detail.UNCUT).mesh().vertexCount());
        assertEquals(2, Shells.of(shape("pierced", Detail.CUT).mesh()).size());
    }

    @Test
    void openingsAreCutOnRequest() throws IfcException {
        assertEquals(2.7 - 0.2, shape("pierced", Detail.CUT).mesh().signedVolume(), 1e-4);
        IfcShape gone = shape("gone", Detail.CUT);
        assertTrue(gone.mesh().isEmpty());
        assertEquals("", gone.fault());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"flush, 2", "stepped, 2.16", "all but through, 2.2", "niche, 2.3", "part, 2.2"})
    void aCutLeavesItsVolumeAndNoFilm(String name, double volume) throws IfcException {
        IfcShape shape = shape(name, Detail.CUT);
        assertEquals(volume, shape.mesh().signedVolume(), 1e-4);
        Agreement agreement =
                Agreement.of(shape.mesh(), shape(name, Detail.CUT_REFERENCE).mesh());
        assertTrue(agreement.isClose(), agreement::toString);
    }

    @Test
    void aBareDoorHasNoHandleButKeepsWhatWidensIt() throws IfcException {
        assertEquals(-0.08, shape("with a handle", Detail.UNCUT).bounds().minY(), 0.002);
        assertEquals(0, shape("with a handle", Detail.BARE).bounds().minY(), 1e-9);
        assertEquals(
                -0.08, shape("with a faceted handle", Detail.UNCUT).bounds().minY(), 1e-6);
        assertEquals(
                -0.025, shape("with a faceted handle", Detail.BARE).bounds().minY(), 1e-6);
        assertEquals(1.04, shape("with a post", Detail.BARE).bounds().maxX(), 0.002);
    }

    @Test
    void aThresholdKeepsItsWidthButNotItsFaces() throws IfcException {
        IfcShape door = shape("with a threshold", Detail.BARE);
        assertEquals(1.02, door.bounds().size().x, 0.003);
        assertEquals(8 + 12, door.mesh().triangleCount());
    }

    @Test
    void structureIsOnlyLocatedIfItHasTheFacesOfALattice() throws IfcException {
        assertEquals(800, shape("400 sides", Detail.STRUCTURAL).mesh().triangleCount());
        IfcShape lattice = shape("700 sides", Detail.STRUCTURAL);
        assertTrue(lattice.mesh().isEmpty());
        assertEquals("", lattice.fault());
        assertEquals(0, lattice.bounds().centre().distance(new Vector3d(10, 0, 1.5)), 0.05);
    }

    @Test
    void curvesAreNoBody() {
        assertFalse(PRODUCTS.get("only a curve").hasBody());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"half built, could not be built", "circular, placement is broken", "dangling, could not be built"})
    void aFaultIsNamed(String name, String fault) throws IfcException {
        for (Detail detail : List.of(Detail.UNCUT, Detail.CUT)) {
            String found = shape(name, detail).fault();
            assertTrue(found.contains(fault), detail + ": " + found);
        }
    }
}
