package org.lintel.markups;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An XML file being written, one element a line. */
final class XmlDocument {
    /** What XML 1.0 cannot hold even when escaped. */
    private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]");

    private final StringWriter text = new StringWriter();
    private final XMLStreamWriter xml;
    private int depth;

    XmlDocument(String root) throws XMLStreamException {
        xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        xml.writeStartDocument("UTF-8", "1.0");
        open(root);
    }

    XmlDocument open(String name) throws XMLStreamException {
        indent();
        xml.writeStartElement(name);
        depth++;
        return this;
    }

    XmlDocument empty(String name) throws XMLStreamException {
        indent();
        xml.writeEmptyElement(name);
        return this;
    }

    XmlDocument attribute(String name, Object value) throws XMLStreamException {
        xml.writeAttribute(name, legal(value));
        return this;
    }

    XmlDocument leaf(String name, Object content) throws XMLStreamException {
        indent();
        xml.writeStartElement(name);
        xml.writeCharacters(legal(content));
        xml.writeEndElement();
        return this;
    }

    XmlDocument end() throws XMLStreamException {
        depth--;
        indent();
        xml.writeEndElement();
        return this;
    }

    byte[] finish() throws XMLStreamException {
        end();
        xml.close();
        return (text + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private void indent() throws XMLStreamException {
        xml.writeCharacters("\n" + "  ".repeat(depth));
    }

    private static String legal(Object content) {
        return FORBIDDEN.matcher(content.toString()).replaceAll(" ");
    }
}
