package org.lintel.markups;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.lintel.model.markup.Blob;

/** Pictures in memory, which need no display and no temporary file. */
public final class Images {
    /** A small file can claim a picture that would fill the memory. */
    private static final long MOST_PIXELS = 40_000_000;

    private Images() {}

    /** Java 2D would otherwise open the display, which it has no use for here and SWT may already hold. */
    private static void keepOffTheDisplay() {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    public static byte[] png(BufferedImage image) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        }
        return bytes.toByteArray();
    }

    public static boolean isPng(Blob file) {
        return startsWith(file, "89504E47");
    }

    public static boolean isJpeg(Blob file) {
        return startsWith(file, "FFD8FF");
    }

    private static boolean startsWith(Blob file, String hex) {
        byte[] mark = HexFormat.of().parseHex(hex);
        return Arrays.equals(mark, Arrays.copyOf(file.bytes(), mark.length));
    }

    /** Empty for what is no picture, or too large a one. */
    public static Optional<BufferedImage> read(Blob file) {
        keepOffTheDisplay();
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(file.bytes()))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext()) {
                return Optional.empty();
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(stream);
                return (long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS
                        ? Optional.empty()
                        : Optional.of(reader.read(0));
            } finally {
                reader.dispose();
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
            return Optional.empty();
        }
    }

    /** White, with no transparency. */
    static BufferedImage blank(int width, int height) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        int[] white = new int[width * height];
        Arrays.fill(white, 0xFFFFFF);
        image.getRaster().setDataElements(0, 0, width, height, white);
        return image;
    }

    static Graphics2D brush(BufferedImage image) {
        keepOffTheDisplay();
        Graphics2D brush = image.createGraphics();
        brush.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        brush.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return brush;
    }
}
