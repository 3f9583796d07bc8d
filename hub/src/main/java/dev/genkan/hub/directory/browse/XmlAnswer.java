package dev.genkan.hub.directory.browse;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** An XML document that is streamed to the client. */
final class XmlAnswer {
    private static final Pattern NOT_IN_XML = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    private final XMLStreamWriter xml;

    XmlAnswer(HttpServletResponse response, String mediaType, String root, String namespace)
            throws IOException, XMLStreamException {
        response.setContentType(mediaType + ";charset=UTF-8");
        xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(response.getWriter());
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeStartElement(root);
        xml.writeDefaultNamespace(namespace);
    }

    XmlAnswer namespace(String prefix, String address) throws XMLStreamException {
        xml.writeNamespace(prefix, address);
        return this;
    }

    XmlAnswer open(String name) throws XMLStreamException {
        xml.writeStartElement(name);
        return this;
    }

    XmlAnswer text(String name, String text) throws XMLStreamException {
        open(name);
        xml.writeCharacters(clean(text));
        return close();
    }

    /** An element without content. Its attributes are names and values in turn. */
    XmlAnswer empty(String name, String... attributes) throws XMLStreamException {
        xml.writeEmptyElement(name);
        for (int index = 0; index < attributes.length; index += 2) {
            xml.writeAttribute(attributes[index], clean(attributes[index + 1]));
        }
        return this;
    }

    XmlAnswer close() throws XMLStreamException {
        xml.writeEndElement();
        return this;
    }

    void finish() throws XMLStreamException {
        xml.writeEndDocument();
        xml.flush();
    }

    private static String clean(String text) {
        return NOT_IN_XML.matcher(text).replaceAll("");
    }
}
