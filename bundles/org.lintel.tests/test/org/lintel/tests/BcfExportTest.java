package org.lintel.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.imageio.ImageIO;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.LengthUnit;
import org.lintel.samples.Level;
import org.lintel.samples.Product;
import org.lintel.samples.Solid;
import org.xml.sax.InputSource;

/** A box in millimetres, far from the origin, whose north window and whose room fail. */
class BcfExportTest {
    private static final Vector3d SITE = new Vector3d(500_000, 4_000_000, 0);

    private static Path folder;
    private static IfcBuilder ifc;
    private static Map<String, byte[]> files;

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
        files = export("first");
    }

    @Test
    void isValidByTheSchemas() throws Exception {
        Path schemas = Run.ROOT.resolveSibling("shared/corpus/bcf/2.1/xsd");
        assumeTrue(Files.isDirectory(schemas), "the corpus is not beside this checkout");
        Map<String, String> schemaOf =
                Map.of("bcf.version", "version.xsd", "markup.bcf", "markup.xsd", "viewpoint.bcfv", "visinfo.xsd");
        List<String> documents = files.keySet().stream()
                .filter(name -> !name.endsWith("/snapshot.png"))
                .toList();
        assertTrue(documents.size() >= 5, documents::toString);
        for (String name : documents) {
            SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                    .newSchema(schemas.resolve(schemaOf.get(name.replaceAll(".*/", "")))
                            .toFile())
                    .newValidator()
                    .validate(new StreamSource(new ByteArrayInputStream(files.get(name))));
        }
    }

    @Test
    void saysWhatFailsAndSelectsAndColoursIt() throws Exception {
        String topic = topic("env.window-u");
        assertTrue(text(topic + "markup.bcf", "//Title").contains("<Single &"));
        String description = text(topic + "markup.bcf", "//Description");
        assertTrue(description.matches("(?s).*§143.*1\\.09.*0\\.72.*would pass.*"), description);
        String window = ifc.product("Window").guid();
        assertEquals(window, text(topic + "viewpoint.bcfv", "//Selection/Component/@IfcGuid"));
        assertEquals(window, text(topic + "viewpoint.bcfv", "//Color/Component/@IfcGuid"));
    }

    @Test
    void looksAtTheWindowFromItsOwnSideInWorldMetres() throws Exception {
        String viewpoint = topic("env.window-u") + "viewpoint.bcfv";
        Vector3d eye = vector(viewpoint, "CameraViewPoint").sub(SITE);
        Vector3d toWindow = new Vector3d(6, 7.85, 1.5).sub(eye);
        assertTrue(eye.y > 9 && toWindow.length() < 20, eye::toString);
        assertEquals(0, toWindow.angle(vector(viewpoint, "CameraDirection")), 0.03);
        assertEquals("0", text(viewpoint, "count(//Exceptions/Component)"));
        assertTrue(isRedInTheMiddle(topic("env.window-u")));
    }

    @Test
    void takesTheRoofOffARoom() throws Exception {
        String topic = topic("ca1998.vent.");
        String roof = ifc.product("Roof").guid();
        assertEquals("1", text(topic + "viewpoint.bcfv", "count(//Exceptions/Component[@IfcGuid='" + roof + "'])"));
        assertEquals("true", text(topic + "viewpoint.bcfv", "//@SpacesVisible"));
        assertTrue(isRedInTheMiddle(topic));
    }

    @Test
    void keepsItsTopicGuidsFromOneExportToTheNext() throws IOException {
        assertEquals(files.keySet(), export("second").keySet());
    }

    private static Map<String, byte[]> export(String name) throws IOException {
        Path bcf = folder.resolve(name + ".bcf");
        Run run = Run.lintel("check", ifc.write(folder.resolve(name + ".ifc")), Run.CALIFORNIA, "--out", bcf);
        assertEquals(1, run.status(), run.out() + run.err());
        Map<String, byte[]> members = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(bcf))) {
            for (ZipEntry member = zip.getNextEntry(); member != null; member = zip.getNextEntry()) {
                members.put(member.getName(), zip.readAllBytes());
            }
        }
        return members;
    }

    /** The folder of the topic for a rule. */
    private static String topic(String rule) throws XPathExpressionException {
        for (String name : files.keySet()) {
            if (name.endsWith("markup.bcf") && text(name, "//Description").contains(rule)) {
                return name.replace("markup.bcf", "");
            }
        }
        throw new AssertionError("No topic for " + rule);
    }

    private static boolean isRedInTheMiddle(String topic) throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(files.get(topic + "snapshot.png")));
        int[] pixels = image.getRGB(image.getWidth() / 2 - 10, image.getHeight() / 2 - 10, 20, 20, null, 0, 20);
        return Arrays.stream(pixels)
                        .filter(rgb -> (rgb >> 16 & 255) > (rgb >> 8 & 255) + 60)
                        .count()
                > 300;
    }

    private static Vector3d vector(String file, String element) throws XPathExpressionException {
        Vector3d vector = new Vector3d();
        for (int axis = 0; axis < 3; axis++) {
            vector.setComponent(axis, Double.parseDouble(text(file, "//" + element + "/" + "XYZ".charAt(axis))));
        }
        return vector;
    }

    private static String text(String file, String path) throws XPathExpressionException {
        return XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path, new InputSource(new ByteArrayInputStream(files.get(file))));
    }
}
