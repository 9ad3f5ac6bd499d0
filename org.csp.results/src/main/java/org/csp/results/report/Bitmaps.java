package org.csp.results.report;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Images with a palette and a byte for each pixel. None of this needs a display or a font. */
public final class Bitmaps {
    public static final Color CLEAR = new Color(0, 0, 0, 0);

    private Bitmaps() {}

    /** {@code colours} gives a pixel's index in the palette. Rows run down. */
    public static BufferedImage draw(int width, int height, List<Color> palette, IntBinaryOperator colours) {
        BufferedImage image = blank(width, height, palette);
        byte[] pixels = pixels(image);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] = (byte) colours.applyAsInt(x, y);
            }
        }
        return image;
    }

    /** In the palette's first colour. */
    public static BufferedImage blank(int width, int height, List<Color> palette) {
        int[] colours = palette.stream().mapToInt(Color::getRGB).toArray();
        IndexColorModel model =
                new IndexColorModel(Byte.SIZE, colours.length, colours, 0, true, -1, DataBuffer.TYPE_BYTE);
        return new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
    }

    public static byte[] pixels(BufferedImage image) {
        return ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    }

    /** As a PNG file in Base64. */
    public static String encode(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
