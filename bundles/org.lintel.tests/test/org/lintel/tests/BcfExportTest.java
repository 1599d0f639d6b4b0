package org.lintel.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.xml.xpath.XPathExpressionException;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lintel.markups.bcf.BcfVersion;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.LengthUnit;
import org.lintel.samples.Level;
import org.lintel.samples.Product;
import org.lintel.samples.Solid;

/** A box in millimetres, far from the origin, whose north window and whose room fail. */
class BcfExportTest {
    private static final Vector3d SITE = new Vector3d(500_000, 4_000_000, 0);

    private static Path folder;
    private static IfcBuilder ifc;
    private static BcfFile files;

    @BeforeAll
    static void export(@TempDir Path temporary) throws IOException {
        folder = temporary;
        ifc = new IfcBuilder("Box").unit(LengthUnit.MILLIMETRE).siteOffset(SITE.x, SITE.y, 0);
        Level ground = ifc.storey("Ground", 0);
        ground.slab("Floor", Solid.box(0, 0, -0.2, 12, 8, 0));
        ground.roof("Roof", Solid.box(0, 0, 2.8, 12, 8, 3));
        List<Product> walls = ground.walls(0, 0, 12, 8, 0.3, 2.8);
        walls.get(2).window("Window", 5, 1, 2, 1).type("<Single & \u0007clear>").uValue(6.2);
        ground.space("101", "Office", Solid.box(0.3, 0.3, 0, 11.7, 7.7, 2.8))
                .input("ventilation", "mechanical")
                .input("outdoor-air", "1");
        files = export("first", BcfVersion.V2_1);
    }

    @ParameterizedTest
    @EnumSource
    void isValidByTheSchemas(BcfVersion version) throws Exception {
        BcfFile file = export("valid", version);
        assertEquals(version.number(), file.text("bcf.version", "//@VersionId"));
        assertTrue(file.validate(version) >= 5);
    }

    @Test
    void saysWhatFailsAndSelectsAndColoursIt() throws Exception {
        String topic = files.topic("env.window-u");
        assertTrue(files.text(topic + "markup.bcf", "//Title").contains("<Single &"));
        String description = files.text(topic + "markup.bcf", "//Description");
        assertTrue(description.matches("(?s).*§143.*1\\.09.*0\\.72.*would pass.*"), description);
        String window = ifc.product("Window").guid();
        assertEquals(window, files.text(topic + "viewpoint.bcfv", "//Selection/Component/@IfcGuid"));
        assertEquals(window, files.text(topic + "viewpoint.bcfv", "//Color/Component/@IfcGuid"));
    }

    @Test
    void looksAtTheWindowFromItsOwnSideInWorldMetres() throws Exception {
        String viewpoint = files.topic("env.window-u") + "viewpoint.bcfv";
        Vector3d eye = vector(viewpoint, "CameraViewPoint").sub(SITE);
        Vector3d toWindow = new Vector3d(6, 7.85, 1.5).sub(eye);
        assertTrue(eye.y > 9 && toWindow.length() < 20, eye::toString);
        assertEquals(0, toWindow.angle(vector(viewpoint, "CameraDirection")), 0.03);
        assertEquals("0", files.text(viewpoint, "count(//Exceptions/Component)"));
        assertTrue(isRedInTheMiddle(files.topic("env.window-u")));
    }

    @Test
    void takesTheRoofOffARoom() throws Exception {
        String topic = files.topic("ca1998.vent.");
        String roof = ifc.product("Roof").guid();
        assertEquals(
                "1", files.text(topic + "viewpoint.bcfv", "count(//Exceptions/Component[@IfcGuid='" + roof + "'])"));
        assertEquals("true", files.text(topic + "viewpoint.bcfv", "//@SpacesVisible"));
        assertTrue(isRedInTheMiddle(topic));
    }

    @Test
    void keepsItsTopicGuidsFromOneExportToTheNext() throws IOException {
        assertEquals(
                files.files().keySet(),
                export("second", BcfVersion.V2_1).files().keySet());
    }

    private static BcfFile export(String name, BcfVersion version) throws IOException {
        Path bcf = folder.resolve(name + ".bcf");
        Run run = Run.lintel(
                "check",
                ifc.write(folder.resolve(name + ".ifc")),
                Run.CALIFORNIA,
                "--bcf-version",
                version.number(),
                "--out",
                bcf);
        assertEquals(1, run.status(), run.out() + run.err());
        return BcfFile.read(bcf);
    }

    private static boolean isRedInTheMiddle(String topic) throws IOException {
        BufferedImage image = files.image(topic + "snapshot.png");
        int[] pixels = image.getRGB(image.getWidth() / 2 - 10, image.getHeight() / 2 - 10, 20, 20, null, 0, 20);
        return Arrays.stream(pixels)
                        .filter(rgb -> (rgb >> 16 & 255) > (rgb >> 8 & 255) + 60)
                        .count()
                > 300;
    }

    private static Vector3d vector(String file, String element) throws XPathExpressionException {
        Vector3d vector = new Vector3d();
        for (int axis = 0; axis < 3; axis++) {
            vector.setComponent(axis, Double.parseDouble(files.text(file, "//" + element + "/" + "XYZ".charAt(axis))));
        }
        return vector;
    }
}
