package org.csp.results.export;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.function.IntToLongFunction;
import java.util.zip.DeflaterOutputStream;

/** A long table of integers as text: little-endian, then zlib, then base64. Any language reads that in one line. */
public final class Packed {
    private Packed() {}

    /** Of a text's bytes in UTF-8. */
    public static String of(String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return of(bytes.length, Byte.BYTES, index -> bytes[index]);
    }

    public static String of(int count, int bytesEach, IntToLongFunction entry) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new BufferedOutputStream(new DeflaterOutputStream(packed))) {
            byte[] bytes = new byte[bytesEach];
            for (int index = 0; index < count; index++) {
                long value = entry.applyAsLong(index);
                for (int part = 0; part < bytesEach; part++) {
                    bytes[part] = (byte) (value >> Byte.SIZE * part);
                }
                out.write(bytes);
            }
        }
        return Base64.getEncoder().encodeToString(packed.toByteArray());
    }
}
