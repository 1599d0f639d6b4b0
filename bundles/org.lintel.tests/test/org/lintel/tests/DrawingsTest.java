package org.lintel.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.joml.Vector2d;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.importer.Progress;
import org.lintel.markups.Ink;
import org.lintel.markups.PlanViews;
import org.lintel.markups.bcf.BcfVersion;
import org.lintel.markups.bcf.BcfWriter;
import org.lintel.model.Building;
import org.lintel.model.Markup;
import org.lintel.model.ModelFactory;
import org.lintel.model.markup.Drawing;
import org.lintel.model.markup.Drawing.Tool;
import org.lintel.model.markup.Viewpoint;
import org.lintel.plan.Plan;
import org.lintel.review.Reviews;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.Level;
import org.lintel.samples.Solid;
import org.locationtech.jts.geom.Envelope;

/** Drawings on the pictures of a box of 12 by 9 m, far from the origin. */
class DrawingsTest {
    private static final int BLUE = 0x0000FF;

    private static Path folder;
    private static Building building;

    @BeforeAll
    static void build(@TempDir Path temporary) throws Exception {
        folder = temporary;
        IfcBuilder ifc = new IfcBuilder("Box").siteOffset(500_000, 4_000_000, 0);
        Level ground = ifc.storey("Ground", 0);
        ground.slab("Floor", Solid.box(0, 0, -0.2, 12, 9, 0));
        ground.walls(0, 0, 12, 9, 0.3, 2.8);
        building = Reviews.read(List.of(ifc.write(folder.resolve("box.ifc"))), Progress.NONE);
    }

    /** From (200, 150) to (600, 450) of 800 by 600. */
    @ParameterizedTest
    @CsvSource({
        "CLOUD, '', 400, 145, 400, 300",
        "ARROW, '', 400, 300, 400, 145",
        "PEN, '', 300, 225, 400, 145",
        "TEXT, Wall, 210, 163, 400, 300",
        "TEXT, 外牆, 215, 163, 400, 300"
    })
    void aDrawingIsBurntIntoTheSnapshot(Tool tool, String text, int x, int y, int clearX, int clearY) throws Exception {
        Viewpoint view = Viewpoint.automatic(UUID.randomUUID().toString()).with(List.of(drawing(tool, text)));
        BcfFile file = export(markup(view));
        BufferedImage picture = file.image(file.named("snapshot.png").get(0));

        assertTrue(blueAround(picture, x, y) > 10);
        assertEquals(0, blueAround(picture, clearX, clearY));
    }

    @Test
    void aPlanIsACutSeenFromAboveAndItsDrawingsLieOnTheBuilding() throws Exception {
        Plan plan = Plan.of(building, building.getStoreys().get(0));
        Envelope box = plan.extent(shape -> true);
        Markup markup = markup(PlanViews.viewpoint(building, plan, box).with(List.of(drawing(Tool.PEN, ""))));

        BcfFile file = export(markup);
        String view = file.named(".bcfv").get(0);
        assertEquals(
                List.of("500006.000000", "4000004.500000", "-1.000000", "9.000000", "1.000000"),
                file.texts(
                        view,
                        "//CameraViewPoint/*[not(self::Z)] | //CameraDirection/Z | //ViewToWorldScale | //Direction/Z"));
        BufferedImage picture = file.image(file.named("snapshot.png").get(0));
        assertNotEquals(picture.getRGB(600, 100), picture.getRGB(600, 10), "the floor and the north wall");
        Ink line = PlanViews.drawings(building, plan.storey(), markup).get(1);
        Rectangle2D bounds = line.outline().getBounds2D();
        assertEquals(6, bounds.getWidth(), 0.06);
        assertTrue(
                line.outline().contains(box.getMinX() + 3, box.getMinY() + 6.75), "the pen starts in the north-west");
        file.validate(BcfVersion.V3_0);
    }

    @Test
    void aDrawingStopsAtTheEdgeOfItsPicture() {
        assertEquals(
                List.of(new Vector2d(0.5, 0), new Vector2d(1, 0.5)),
                drawing(Tool.CLOUD, "").moved(new Vector2d(0.9, -0.9)).points());
    }

    private static Drawing drawing(Tool tool, String text) {
        Vector2d start = new Vector2d(0.25, 0.25);
        return new Drawing(
                tool, tool == Tool.TEXT ? List.of(start) : List.of(start, new Vector2d(0.75, 0.75)), text, BLUE);
    }

    private static Markup markup(Viewpoint view) {
        Markup markup = ModelFactory.eINSTANCE.createMarkup();
        markup.setGuid(UUID.randomUUID().toString());
        markup.getViewpoints().add(view);
        return markup;
    }

    private static BcfFile export(Markup markup) throws Exception {
        return BcfFile.read(
                Files.write(folder.resolve("a.bcf"), BcfWriter.archive(building, List.of(markup), BcfVersion.V3_0)));
    }

    private static long blueAround(BufferedImage picture, int x, int y) {
        return Arrays.stream(picture.getRGB(x - 10, y - 10, 20, 20, null, 0, 20))
                .filter(rgb -> (rgb & 255) > (rgb >> 16 & 255) + 128)
                .count();
    }
}
