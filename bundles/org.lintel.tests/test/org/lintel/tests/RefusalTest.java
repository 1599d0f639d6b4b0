package org.lintel.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The model here is no IFC, so a message about anything else shows that it was refused before the import. */
class RefusalTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            check ~a.ifc                                          | --code is missing; the codes are
            check --code ca-t24-1998                              | no model was given
            check ~b.ifc --code ca-t24-1998                       | b.ifc: no such file
            check ~a.lintel --code ca-t24-1998                    | a.lintel: it is not a Lintel project
            check ~a.lintel ~a.ifc                                | give it alone
            check ~a.ifc --code ca-t24-1999                       | unknown code 'ca-t24-1999'
            check ~a.ifc --code ca-t24-1998 --set zone=12         | unknown setting 'zone'
            check ~a.ifc --code ca-t24-1998 --set climate-zone=17 | '17' is not one of
            check ~a.ifc --code ca-t24-1998 --set climate-zone    | write KEY=VALUE
            check ~a.ifc --code ca-t24-1998 --inputs ~b.csv       | b.csv: no such file
            check ~a.ifc --code ca-t24-1998 --inputs ~a.csv       | a.csv row 2, column C (value)
            check ~a.ifc --code ca-t24-1998 --out ~a.doc          | must end in .json or .bcf
            check ~a.ifc --code ca-t24-1998 --out ~no/a.json      | there is no folder
            check ~a.ifc --code ca-t24-1998 --bcf-version 2.0     | use 2.1 or 3.0
            check ~a.ifc --code ca-t24-1998 --markups ~a.bcf      | a.bcf: no such file
            takeoff ~a.ifc --out ~a.bcf                           | must end in .json
            inputs ~a.ifc --code ca-t24-1998                      | --out
            inputs ~a.ifc --code ca-t24-1998 --out ~a.csv         | holds inputs that would be lost
            codes nonesuch                                        | unknown code 'nonesuch'
            chekc ~a.ifc                                          | no such file or command
            ~a.ifc --code nonesuch                                | unknown code 'nonesuch'
            --code ca-t24-1998 check ~a.ifc                       | the command comes first
            """)
    void endsWithStatus2AndOneLine(String command, String cause) throws IOException {
        Files.writeString(folder.resolve("a.ifc"), "no model");
        Files.writeString(folder.resolve("a.lintel"), "{}");
        Files.writeString(folder.resolve("a.csv"), "target,input,value\nkind:wall,u-value,\"very\nlow\"\n");
        List<String> words = Stream.of(command.split(" "))
                .map(word ->
                        word.startsWith("~") ? folder.resolve(word.substring(1)).toString() : word)
                .toList();
        Run run = Run.lintel(words);
        assertEquals(2, run.status());
        assertEquals("", run.out());
        assertEquals(1, run.err().lines().count(), run.err());
        assertTrue(run.err().startsWith("lintel: ") && run.err().contains(cause), run.err());
    }
}
