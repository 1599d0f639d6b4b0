package org.lintel.importer.values;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lintel.importer.values.Export.real;
import static org.lintel.importer.values.Export.text;
import static org.lintel.importer.values.Export.u;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lintel.importer.values.Export.Item;
import org.lintel.model.values.Framing;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.SpaceUse;

class UserMappingsTest {
    @TempDir
    Path folder;

    private Export with(String file, String text, String charset) throws IOException, InputException {
        Files.writeString(folder.resolve(file), text, Charset.forName(charset));
        return new Export().with(ModelValues.load(folder));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, ',', ''", "UTF-8, ;, \uFEFF", "windows-1252, ;, ''", "UTF-16LE, '\t', \uFEFF"})
    void readsAFileAsSpreadsheetsSaveIt(String charset, String delimiter, String mark)
            throws IOException, InputException {
        String text =
                mark + "Our mappings\r\nInput|Set|Property|Unit\r\n|||\r\nU-Value |Büro*|Wärme U|Btu/h·ft²·°F\r\n";
        Item wall = with("properties.csv", text.replace("|", delimiter), charset)
                .add("Wall")
                .own("Pset_WallCommon", u(0.3))
                .own("Büro Standard", real("Wärme-U", 0.1));
        assertEquals(0.5678, wall.amount(Inputs.U_VALUE), 1e-4);
    }

    @Test
    void translatesValuesAndHidesProperties() throws IOException, InputException {
        String text =
                "input,set,property,values\nconstruction,,Bauart,Holzbau=wood-frame|Massiv=mass\nignore,Pset_WallCommon,*\n";
        Item wall = with("properties.csv", text, "UTF-8")
                .add("Wall")
                .own("Pset_WallCommon", u(0.3))
                .type("Any", text("Bauart", "holzbau"));
        assertEquals(Framing.WOOD_FRAME, wall.value(Inputs.CONSTRUCTION));
        assertNull(wall.value(Inputs.U_VALUE));
    }

    @Test
    void aUsersRoomNamesWin() throws IOException, InputException {
        Export export = with("rooms.csv", "use,words\noffice,studio|think tank\nunknown,lab\n", "UTF-8");
        Item studio = export.add("Space").named("Studio Lounge");
        Item lab = export.add("Space").named("Lab 2");
        assertEquals(SpaceUse.OFFICE, studio.value(Inputs.SPACE_USE));
        assertNull(lab.value(Inputs.SPACE_USE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            u-valeu,,U;               'u-valeu' is not one of u-value
            u-value,,U,kg;            'kg' is not a unit of u-value
            u-value,Set,;             the column 'property' is empty
            construction,,B,,Holz=log; 'log' is not one of wood-frame
            construction,,B,,Holz;    'Holz' in the column 'values'
            u-value,"Set,U;           a quotation mark is not closed
            u-value,,U,,,extra;       there are more cells than columns
            """, quoteCharacter = '`')
    void reportsAMistakeWithItsLine(String line, String message) {
        String text = "input,set,property,unit,values\n# Ours\n\n" + line;
        InputException e = assertThrows(InputException.class, () -> with("properties.csv", text, "UTF-8"));
        assertTrue(e.getMessage().startsWith(folder.resolve("properties.csv") + " line 4: " + message), e.getMessage());
    }

    @ParameterizedTest
    @CsvSource({"'office,studio', no line names the columns", "'use,words,word', 'word'' is not one of the columns'"})
    void reportsABadHeader(String text, String message) {
        InputException e = assertThrows(InputException.class, () -> with("rooms.csv", text, "UTF-8"));
        assertTrue(e.getMessage().contains(message), e.getMessage());
    }
}
