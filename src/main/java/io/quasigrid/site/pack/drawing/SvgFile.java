package io.quasigrid.site.pack.drawing;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a drawing as SVG with no background. Its text stays text, which a designer can set in another font. */
public final class SvgFile implements Canvas {
    private static final XMLOutputFactory XML = XMLOutputFactory.newDefaultFactory();
    private static final double FLATNESS = 0.01;

    private final XMLStreamWriter out;

    private SvgFile(XMLStreamWriter out) {
        this.out = out;
    }

    public static byte[] of(Drawing drawing, String title) {
        try {
            StringWriter text = new StringWriter();
            XMLStreamWriter out = XML.createXMLStreamWriter(text);
            out.writeStartElement("svg");
            out.writeDefaultNamespace("http://www.w3.org/2000/svg");
            out.writeAttribute("width", number(drawing.width()) + "pt");
            out.writeAttribute("height", number(drawing.height()) + "pt");
            out.writeAttribute("viewBox", "0 0 " + number(drawing.width()) + " " + number(drawing.height()));
            out.writeAttribute("font-family", "'DejaVu Sans', Verdana, sans-serif");
            SvgFile file = new SvgFile(out);
            file.element("title", title);
            drawing.content().accept(file);
            out.writeEndElement();
            out.close();
            return (text + "\n").getBytes(StandardCharsets.UTF_8);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void fill(Shape outline, Ink ink) {
        element("path", "", "d", pathData(outline), "fill", colour(ink));
    }

    @Override
    public void stroke(Shape path, float width, Ink ink) {
        element("path", "", "d", pathData(path), "fill", "none", "stroke", colour(ink), "stroke-width", number(width));
    }

    @Override
    public void text(String text, TextStyle style, float x, float baseline, float anchor) {
        String end = anchor == LEFT ? "start" : anchor == CENTRE ? "middle" : "end";
        element(
                "text",
                text,
                "x",
                number(x),
                "y",
                number(baseline),
                "font-size",
                number(style.size()),
                "text-anchor",
                end,
                "fill",
                colour(style.ink()));
    }

    /** @param attributes names and values in turn */
    private void element(String name, String text, String... attributes) {
        try {
            out.writeCharacters("\n");
            out.writeStartElement(name);
            for (int at = 0; at < attributes.length; at += 2) {
                out.writeAttribute(attributes[at], attributes[at + 1]);
            }
            // XML has no way to write these two code points, and a title has no other that it forbids.
            out.writeCharacters(text.replace('\uFFFE', '\uFFFD').replace('\uFFFF', '\uFFFD'));
            out.writeEndElement();
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String pathData(Shape shape) {
        StringBuilder data = new StringBuilder();
        float[] point = new float[6];
        for (PathIterator path = shape.getPathIterator(null, FLATNESS); !path.isDone(); path.next()) {
            int segment = path.currentSegment(point);
            data.append(
                    segment == PathIterator.SEG_CLOSE
                            ? "Z"
                            : (segment == PathIterator.SEG_MOVETO ? "M" : "L") + number(point[0]) + " "
                                    + number(point[1]));
        }
        return data.toString();
    }

    private static String number(float value) {
        int hundredths = Math.round(value * 100);
        return hundredths % 100 == 0 ? Integer.toString(hundredths / 100) : Float.toString(hundredths / 100f);
    }

    private static String colour(Ink ink) {
        return "#" + HexFormat.of().toHexDigits(ink.toHex(), 6);
    }
}
