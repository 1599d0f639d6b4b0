package org.lintel.tests;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** One of Lintel's bundles, as its manifest and sources describe it. */
record Bundle(Path folder, Attributes headers) {
    static List<Bundle> all() throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        try (Stream<Path> folders = Files.list(Run.ROOT.resolve("bundles"))) {
            for (Path folder : folders.sorted().toList()) {
                Path manifest = folder.resolve("META-INF/MANIFEST.MF");
                if (Files.exists(manifest)) {
                    try (InputStream stream = Files.newInputStream(manifest)) {
                        bundles.add(new Bundle(folder, new Manifest(stream).getMainAttributes()));
                    }
                }
            }
        }
        return bundles;
    }

    String id() {
        return folder.getFileName().toString();
    }

    boolean isTests() {
        return id().endsWith(".tests");
    }

    /** The comma-separated parts of a header, each with its directives. */
    List<String> clauses(String header) {
        String value = headers.getValue(header);
        return value == null
                ? List.of()
                : Stream.of(value.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)"))
                        .map(String::strip)
                        .toList();
    }

    List<String> names(String header) {
        return clauses(header).stream().map(clause -> clause.split(";")[0]).toList();
    }

    /** The bundles and packages that its manifest asks for, and the types that its written code imports. */
    List<String> uses() {
        List<String> uses = new ArrayList<>(names("Require-Bundle"));
        uses.addAll(names("Import-Package"));
        if (Files.notExists(folder.resolve("src"))) {
            return uses;
        }
        try (Stream<Path> files = Files.walk(folder.resolve("src"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                Files.readAllLines(file).stream()
                        .filter(line -> line.startsWith("import "))
                        .forEach(line -> uses.add(line.replaceAll("^import (static )?|;$", "")));
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return uses;
    }
}
