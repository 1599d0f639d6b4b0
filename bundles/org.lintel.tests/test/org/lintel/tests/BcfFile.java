package org.lintel.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.lintel.markups.bcf.BcfVersion;
import org.lintel.markups.bcf.BcfWriter;
import org.lintel.model.Markup;
import org.lintel.model.ModelFactory;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A BCF archive as another tool would see it, with none of Lintel's own reading. */
record BcfFile(Map<String, byte[]> files) {
    static final Path CORPUS = Run.ROOT.resolveSibling("shared/corpus/bcf");

    private static final Map<String, String> SCHEMAS = Map.of(
            "bcf.version", "version.xsd",
            "markup.bcf", "markup.xsd",
            ".bcfv", "visinfo.xsd",
            "extensions.xml", "extensions.xsd",
            "documents.xml", "documents.xsd");

    static BcfFile read(Path file) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory()) {
                    try (InputStream content = zip.getInputStream(entry)) {
                        files.put(entry.getName(), content.readAllBytes());
                    }
                }
            }
        }
        return new BcfFile(files);
    }

    /** @param namesAndTexts alternately */
    static BcfFile of(String... namesAndTexts) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            files.put(namesAndTexts[i], namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
        }
        return new BcfFile(files);
    }

    /** Lintel's export of these markups, on a building with nothing in it. */
    static BcfFile exported(List<Markup> markups, BcfVersion version, Path file) throws IOException {
        return read(Files.write(file, BcfWriter.archive(ModelFactory.eINSTANCE.createBuilding(), markups, version)));
    }

    Path write(Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> member : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(member.getKey()));
                zip.write(member.getValue());
            }
        }
        return file;
    }

    BcfFile edited(String name, UnaryOperator<String> edit) {
        Map<String, byte[]> copy = new LinkedHashMap<>(files);
        copy.put(name, edit.apply(content(name)).getBytes(StandardCharsets.UTF_8));
        return new BcfFile(copy);
    }

    List<String> named(String ending) {
        return files.keySet().stream().filter(name -> name.endsWith(ending)).toList();
    }

    String content(String name) {
        return new String(files.get(name), StandardCharsets.UTF_8);
    }

    BufferedImage image(String name) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(files.get(name)));
    }

    String text(String name, String path) throws XPathExpressionException {
        return XPathFactory.newDefaultInstance().newXPath().evaluate(path, source(name));
    }

    List<String> texts(String name, String path) throws XPathExpressionException {
        NodeList nodes = (NodeList)
                XPathFactory.newDefaultInstance().newXPath().evaluate(path, source(name), XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(node -> nodes.item(node).getTextContent().strip())
                .toList();
    }

    /** The folder of the topic whose description names a rule. */
    String topic(String rule) throws XPathExpressionException {
        for (String name : named("markup.bcf")) {
            if (text(name, "//Description").contains(rule)) {
                return name.replace("markup.bcf", "");
            }
        }
        throw new AssertionError("No topic for " + rule);
    }

    /** @return how many files were checked */
    int validate(BcfVersion version) throws IOException, SAXException {
        Path schemas = CORPUS.resolve(version.number() + "/xsd");
        assumeTrue(Files.isDirectory(schemas), "the corpus is not beside this checkout");
        int checked = 0;
        for (Map.Entry<String, String> schema : SCHEMAS.entrySet()) {
            for (String name : named(schema.getKey())) {
                SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
                        .newSchema(schemas.resolve(schema.getValue()).toFile())
                        .newValidator()
                        .validate(new StreamSource(new ByteArrayInputStream(files.get(name))));
                checked++;
            }
        }
        return checked;
    }

    private InputSource source(String name) {
        return new InputSource(new ByteArrayInputStream(files.get(name)));
    }
}
