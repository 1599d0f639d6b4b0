package org.lintel.tests;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.lintel.cli.Main;

/** A run of the command line in this process. */
record Run(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("lintel.root"));
    static final Path SAMPLE = ROOT.resolve("samples/office.ifc");
    static final List<String> CALIFORNIA =
            List.of("--code", "ca-t24-1998", "--set", "climate-zone=12", "--set", "building-use=office");

    /** @param arguments words, paths and lists of them */
    static Run lintel(Object... arguments) {
        String[] words = Stream.of(arguments)
                .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
                .map(Object::toString)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Run(status, out.toString(), err.toString());
    }
}
