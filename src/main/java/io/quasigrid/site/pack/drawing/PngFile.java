package io.quasigrid.site.pack.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes a drawing as a PNG on white. Text is filled from the fonts' outlines, so the host needs no fonts. */
public final class PngFile implements Canvas {
    static {
        // Java would otherwise try to reach the display of whoever started the site.
        System.setProperty("java.awt.headless", "true");
    }

    private final Graphics2D graphics;

    private PngFile(Graphics2D graphics) {
        this.graphics = graphics;
    }

    public static byte[] inColour(Drawing drawing, int pixelsWide) {
        return of(drawing, pixelsWide, BufferedImage.TYPE_INT_RGB);
    }

    /** It is smaller and quicker to make than one in colour. */
    public static byte[] inGrey(Drawing drawing, int pixelsWide) {
        return of(drawing, pixelsWide, BufferedImage.TYPE_BYTE_GRAY);
    }

    private static byte[] of(Drawing drawing, int pixelsWide, int type) {
        float scale = pixelsWide / drawing.width();
        BufferedImage image = new BufferedImage(pixelsWide, Math.round(drawing.height() * scale), type);
        Graphics2D graphics = image.createGraphics();
        graphics.setBackground(Color.WHITE);
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
        drawing.content().accept(new PngFile(graphics));
        graphics.dispose();

        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    @Override
    public void fill(Shape outline, Ink ink) {
        graphics.setColor(new Color(ink.toHex()));
        graphics.fill(outline);
    }

    @Override
    public void stroke(Shape path, float width, Ink ink) {
        fill(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER).createStrokedShape(path), ink);
    }

    @Override
    public void text(String text, TextStyle style, float x, float baseline, float anchor) {
        fill(
                AffineTransform.getTranslateInstance(x - anchor * style.width(text), baseline)
                        .createTransformedShape(style.outline(text)),
                style.ink());
    }
}
