package org.lintel.markups.bcf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Reads and writes XML. What a schema has no place for is gathered in a {@link #KEPT} child, which is written as a
 * comment, and put back in its element when that comment is read.
 */
final class XmlText {
    static final String KEPT = "KeptByLintel";

    private static final int DEEPEST = 64;

    private XmlText() {}

    /** @throws IOException with a message that goes on from the file's name */
    static Xml parse(byte[] content) throws IOException {
        return parse(new InputSource(new ByteArrayInputStream(content)), 0);
    }

    /** What was kept of an import; an empty element of this name if nothing was. */
    static Xml parse(String foreign, String name) throws IOException {
        try {
            return foreign == null || foreign.isEmpty()
                    ? new Xml(name)
                    : parse(new InputSource(new StringReader(foreign)), 0);
        } catch (IOException damaged) {
            throw new IOException("what was kept of an imported " + name + " " + damaged.getMessage(), damaged);
        }
    }

    /** On one line. */
    static String compact(Xml root) throws IOException {
        return text(root, "");
    }

    static byte[] document(Xml root) throws IOException {
        return ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + text(root, "\n") + "\n")
                .getBytes(StandardCharsets.UTF_8);
    }

    private static Xml parse(InputSource source, int depth) throws IOException {
        Builder builder = new Builder(depth);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", builder);
            parser.parse(source, builder);
            return builder.root;
        } catch (SAXParseException malformed) {
            throw new IOException(
                    "is not well-formed XML at line " + malformed.getLineNumber() + ": " + malformed.getMessage(),
                    malformed);
        } catch (SAXException | ParserConfigurationException refused) {
            throw new IOException(refused.getMessage(), refused);
        } catch (IOException undecodable) {
            throw new IOException("is not in a known encoding: " + undecodable.getMessage(), undecodable);
        }
    }

    private static String text(Xml root, String lineStart) throws IOException {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            write(root, out, lineStart);
            out.writeEndDocument();
            out.close();
        } catch (XMLStreamException failure) {
            throw new IOException(failure);
        }
        return text.toString();
    }

    private static void write(Xml element, XMLStreamWriter out, String lineStart)
            throws XMLStreamException, IOException {
        boolean empty = element.children.isEmpty() && element.text().isEmpty();
        if (empty) {
            out.writeEmptyElement(element.name);
        } else {
            out.writeStartElement(element.name);
        }
        for (Map.Entry<String, String> attribute : element.attributes.entrySet()) {
            out.writeAttribute(attribute.getKey(), attribute.getValue());
        }
        out.writeCharacters(element.text());
        String own = element.text().isEmpty() && !element.children.isEmpty() ? lineStart : "";
        String inner = own.isEmpty() ? "" : own + "  ";
        for (Xml child : element.children) {
            out.writeCharacters(inner);
            if (child.name.equals(KEPT)) {
                // A comment cannot hold two hyphens in a row.
                out.writeComment(compact(child).replace("--", "-&#45;"));
            } else {
                write(child, out, inner);
            }
        }
        if (!empty) {
            out.writeCharacters(own);
            out.writeEndElement();
        }
    }

    private static final class Builder extends DefaultHandler2 {
        private final Deque<Xml> open = new ArrayDeque<>();
        private final Deque<StringBuilder> texts = new ArrayDeque<>();
        private final int depth;
        private String prefix = "";
        private Xml root;

        Builder(int depth) {
            this.depth = depth;
        }

        /** Comes before any entity is declared or fetched. */
        @Override
        public void startDTD(String name, String publicId, String systemId) throws SAXException {
            throw new SAXException("has a DOCTYPE, which is refused because its entities could read other files");
        }

        @Override
        public void startElement(String uri, String local, String name, Attributes attributes) throws SAXException {
            if (depth + open.size() >= DEEPEST) {
                throw new SAXException("is nested more than " + DEEPEST + " deep");
            }
            if (root == null) {
                prefix = name.substring(0, name.indexOf(':') + 1);
            }
            Xml element = new Xml(name.startsWith(prefix) ? name.substring(prefix.length()) : name);
            for (int i = 0; i < attributes.getLength(); i++) {
                if (!attributes.getQName(i).matches("xmlns(:xs[id]?)?|xsi:.*")) {
                    element.attribute(attributes.getQName(i), attributes.getValue(i));
                }
            }
            if (root == null) {
                root = element;
            } else {
                open.peek().children.add(element);
            }
            open.push(element);
            texts.push(new StringBuilder());
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            texts.peek().append(characters, start, length);
        }

        @Override
        public void endElement(String uri, String local, String name) {
            open.pop().text(texts.pop().toString());
        }

        @Override
        public void comment(char[] characters, int start, int length) throws SAXException {
            String comment = new String(characters, start, length);
            if (comment.startsWith("<" + KEPT) && !open.isEmpty()) {
                try {
                    Xml kept = parse(new InputSource(new StringReader(comment)), depth + open.size() - 1);
                    kept.attributes.forEach(open.peek().attributes::putIfAbsent);
                    open.peek().children.addAll(kept.children);
                    texts.peek().append(kept.text());
                } catch (IOException damaged) {
                    throw new SAXException("has a " + KEPT + " comment that " + damaged.getMessage(), damaged);
                }
            }
        }
    }
}
