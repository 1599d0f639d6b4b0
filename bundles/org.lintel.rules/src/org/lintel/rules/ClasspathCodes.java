package org.lintel.rules;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The codes that the plugin.xml files of a flat classpath declare, for when no OSGi framework is running. */
final class ClasspathCodes {
    private ClasspathCodes() {}

    static List<EnergyCode> read(ClassLoader loader) {
        List<EnergyCode> codes = new ArrayList<>();
        try {
            for (URL manifest : Collections.list(loader.getResources("plugin.xml"))) {
                codes.addAll(read(manifest, loader));
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException("The installed plug-ins cannot be read", unreadable);
        }
        return codes;
    }

    private static List<EnergyCode> read(URL manifest, ClassLoader loader) throws IOException {
        List<EnergyCode> codes = new ArrayList<>();
        try {
            for (String name : classNames(new String(content(manifest), StandardCharsets.UTF_8))) {
                codes.add(loader.loadClass(name)
                        .asSubclass(EnergyCode.class)
                        .getConstructor()
                        .newInstance());
            }
        } catch (XMLStreamException | URISyntaxException | ReflectiveOperationException | ClassCastException broken) {
            throw new IllegalStateException("The energy code of " + manifest + " cannot be loaded", broken);
        }
        return codes;
    }

    /** A jar's own stream would first check its signature, and one of Eclipse's takes a tenth of a second. */
    private static byte[] content(URL manifest) throws IOException, URISyntaxException {
        if (manifest.openConnection() instanceof JarURLConnection entry) {
            try (ZipFile jar = new ZipFile(new File(entry.getJarFileURL().toURI()));
                    InputStream stream = jar.getInputStream(jar.getEntry(entry.getEntryName()))) {
                return stream.readAllBytes();
            }
        }
        try (InputStream stream = manifest.openStream()) {
            return stream.readAllBytes();
        }
    }

    private static List<String> classNames(String manifest) throws XMLStreamException {
        List<String> names = new ArrayList<>();
        if (!manifest.contains(Codes.EXTENSION_POINT)) {
            return names;
        }
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(manifest));
        String point = null;
        while (xml.hasNext()) {
            String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
            if ("extension".equals(element)) {
                point = xml.getAttributeValue(null, "point");
            } else if ("code".equals(element) && Codes.EXTENSION_POINT.equals(point)) {
                names.add(xml.getAttributeValue(null, "class"));
            }
        }
        return names;
    }
}
