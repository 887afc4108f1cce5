package io.quasigrid.engine.format;

import java.io.StringReader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams one XML part of a workbook. It ignores namespaces, which differ between strict and ordinary .xlsx. */
final class XmlPart {
    private static final int MAX_ELEMENTS = 600_000;

    private final XMLStreamReader xml;
    private int depth;
    private int elements;

    XmlPart(byte[] bytes) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml = factory.createXMLStreamReader(
                new StringReader(TextDecoder.decode(bytes).replace("\uFEFF", "")));
    }

    interface Visitor {
        void visit(String name) throws XMLStreamException;
    }

    /** Visits the elements within the current one, at any depth, except those that the visitor reads itself. */
    void forEach(Visitor visitor) throws XMLStreamException {
        for (int outer = depth; depth >= outer && xml.hasNext(); ) {
            if (next() == XMLStreamReader.START_ELEMENT) {
                visitor.visit(xml.getLocalName());
            }
        }
    }

    /** All the text within the current element. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int outer = depth; depth >= outer; ) {
            if (next() == XMLStreamReader.CHARACTERS) {
                text.append(xml.getText());
            } else if (xml.isStartElement() && xml.getLocalName().matches("s|tab|line-break")) {
                // OpenDocument writes white space as elements.
                text.append(' ');
            }
        }
        return text.toString();
    }

    String attribute(String name, String otherwise) {
        return Objects.toString(xml.getAttributeValue(null, name), otherwise);
    }

    int number(String attribute, int otherwise) {
        return Integer.parseInt(attribute(attribute, Integer.toString(otherwise)));
    }

    private int next() throws XMLStreamException {
        int event = xml.next();
        depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        WorkbookLimits.require(!xml.isStartElement() || ++elements <= MAX_ELEMENTS);
        return event;
    }
}
