package org.lintel.samples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.geometry.Box;

class IfcBuilderTest {
    private static IfcBuilder box(String name) {
        IfcBuilder ifc = new IfcBuilder(name);
        ifc.storey("Ground", 1).walls(0, 0, 10, 6, 0.3, 3.048);
        return ifc;
    }

    @Test
    void writesTheSameBytesEveryTime() {
        IfcBuilder ifc = box("Box");
        assertEquals(ifc.text(), ifc.text());
        assertEquals(ifc.text(), box("Box").text());
    }

    @Test
    void keepsAGlobalIdWhenOtherProductsAreAdded() {
        IfcBuilder revised = new IfcBuilder("Box");
        Level ground = revised.storey("Ground", 0);
        ground.slab("Floor", Solid.box(0, 0, -0.2, 12, 6, 0));
        String south = ground.walls(0, 0, 12, 6, 0.3, 3).get(0).guid();
        assertTrue(south.matches("[0-3][0-9A-Za-z_$]{21}"), south);
        assertEquals(box("Box").product("South").guid(), south);
        assertNotEquals(box("Other").product("South").guid(), south);
        assertNotEquals(ground.wall("South", Solid.NONE).guid(), south);
    }

    @ParameterizedTest
    @CsvSource({"METRE, 3.048", "MILLIMETRE, 3048.", "FOOT, 10.", "INCH, 120."})
    void writesLengthsInTheUnitOfTheFile(LengthUnit unit, String height) {
        assertTrue(box("Box").unit(unit).text().contains("," + height + ");"));
    }

    @Test
    void measuresAWindowFromTheStartAndFootOfItsWall() {
        Box window =
                box("Box").product("North").window("W", 2, 0.5, 1.5, 1).body.bounds();
        assertEquals(6.5, window.minX(), 1e-9);
        assertEquals(8, window.maxX(), 1e-9);
        assertEquals(5.85, window.centre().y, 1e-9);
        assertEquals(1.5, window.minZ(), 1e-9);
    }

    @Test
    void escapesText() {
        assertTrue(box("Büro 'A' \\").text().contains("'B\\X2\\00FC\\X0\\ro ''A'' \\\\'"));
    }

    @Test
    void refusesAMapConversionInIfc2x3() {
        IfcBuilder ifc = box("Box").schema(Schema.IFC2X3).mapConversion(0, 0, 0, 0);
        assertThrows(IllegalStateException.class, ifc::text);
    }
}
