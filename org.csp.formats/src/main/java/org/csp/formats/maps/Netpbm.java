package org.csp.formats.maps;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;

/** Reads PGM and PPM images, binary or plain. Unlike image libraries, it notices what Windows line ends do to them. */
final class Netpbm {
    private static final int LARGEST_SAMPLE = 65_535;

    private final Path file;
    private byte[] bytes;
    private int at;

    private Netpbm(Path file, byte[] bytes) {
        this.file = file;
        this.bytes = bytes;
        at = start(bytes) + 2;
    }

    static boolean recognises(byte[] bytes) {
        int start = start(bytes);
        return bytes.length > start + 1 && bytes[start] == 'P' && "2356".indexOf(bytes[start + 1]) >= 0;
    }

    static GreyImage read(Path file, byte[] bytes) throws FileException {
        byte kind = bytes[start(bytes) + 1];
        return new Netpbm(file, bytes).image(kind >= '5', kind == '3' || kind == '6');
    }

    /** An editor may put a byte-order mark before a plain image. */
    private static int start(byte[] bytes) {
        return bytes.length > 2 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB ? 3 : 0;
    }

    private GreyImage image(boolean binary, boolean colour) throws FileException {
        GreyImage image = new GreyImage(file, number("the width"), number("the height"));
        int full = number("the largest value");
        if (full < 1 || full > LARGEST_SAMPLE) {
            throw new FileException(
                    file,
                    "the header's largest value is " + full + ", but must be from 1 to 65535; save the image again");
        }
        int pixels = image.width() * image.height();
        if (binary) {
            findSamples(pixels * (colour ? 3 : 1) * (full > GreyImage.WHITE ? 2 : 1));
        }
        for (int index = 0; index < pixels; index++) {
            int red = sample(binary, full);
            image.set(index, red, colour ? sample(binary, full) : red, colour ? sample(binary, full) : red, full);
        }
        return image;
    }

    /** One byte of white space ends the header, unless the whole file was written with CR LF for each line feed. */
    private void findSamples(int expected) throws FileException {
        while (at < bytes.length && bytes[at] == '#') {
            skipComment();
        }
        boolean windows = isCrLf(at)
                && (bytes.length - at - 1 != expected || IntStream.range(0, at).anyMatch(this::isCrLf));
        at += windows ? 2 : 1;
        if (windows && bytes.length - at > expected) {
            ByteArrayOutputStream restored = new ByteArrayOutputStream();
            IntStream.range(at, bytes.length)
                    .filter(index -> !isCrLf(index))
                    .forEach(index -> restored.write(bytes[index]));
            bytes = restored.toByteArray();
            at = 0;
            if (bytes.length != expected && !(bytes.length == expected + 1 && bytes[expected] == '\n')) {
                throw new FileException(
                        file,
                        "the header has Windows line ends, and the pixels do not fill the image exactly; copy the file again in binary mode");
            }
        }
        if (bytes.length - at < expected) {
            throw new FileException(
                    file,
                    "the image is cut off: it has " + Words.number(Math.max(0, bytes.length - at)) + " of its "
                            + Words.count(expected, "byte") + " of pixels; save or copy it again");
        }
    }

    private int sample(boolean binary, int full) throws FileException {
        int value = binary ? bytes[at++] & 0xFF : number("a pixel");
        if (binary && full > GreyImage.WHITE) {
            value = value << 8 | bytes[at++] & 0xFF;
        }
        if (value > full) {
            throw new FileException(
                    file,
                    "a pixel is " + value + ", above the header's largest value of " + full + "; save the image again");
        }
        return value;
    }

    private int number(String what) throws FileException {
        while (at < bytes.length && (bytes[at] == '#' || Character.isWhitespace(bytes[at]))) {
            if (bytes[at] == '#') {
                skipComment();
            } else {
                at++;
            }
        }
        int from = at;
        long value = 0;
        while (at < bytes.length && bytes[at] >= '0' && bytes[at] <= '9') {
            value = Math.min(Integer.MAX_VALUE, value * 10 + bytes[at++] - '0');
        }
        if (at == from || at < bytes.length && bytes[at] != '#' && !Character.isWhitespace(bytes[at])) {
            int line = 1
                    + (int) IntStream.range(0, at)
                            .filter(index -> bytes[index] == '\n')
                            .count();
            throw new FileException(
                    file,
                    line,
                    at == bytes.length
                            ? "the image is cut off before " + what + "; save or copy it again"
                            : what + " is not a whole number; save the image again");
        }
        return (int) value;
    }

    private void skipComment() {
        while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
    }

    private boolean isCrLf(int index) {
        return index + 1 < bytes.length && bytes[index] == '\r' && bytes[index + 1] == '\n';
    }
}
