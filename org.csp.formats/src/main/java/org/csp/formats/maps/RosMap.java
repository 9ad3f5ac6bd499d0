package org.csp.formats.maps;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.csp.formats.io.FileException;
import org.csp.formats.io.FileNames;
import org.csp.formats.io.ForeignFiles;
import org.csp.formats.io.Tree;
import org.csp.formats.io.Words;
import org.csp.formats.io.YamlFiles;

/**
 * What a ROS {@code map_server} YAML file says. Its pixels mean what they mean to Nav2 since Jazzy.
 *
 * @param image the file of pixels
 * @param frame where the pixels lie
 * @param mode how greys become occupancy
 * @param negate whether white is occupied
 * @param occupiedFrom the darkness, from 0 to 1, from which a pixel is occupied
 * @param freeUpTo the darkness up to which it is free
 */
public record RosMap(Path image, MapFrame frame, Mode mode, boolean negate, float occupiedFrom, float freeUpTo) {
    /** What lies between free and occupied. */
    public enum Mode {
        /** Unknown space. */
        TRINARY,
        /** Shades from 0 to 100. */
        SCALE,
        /** The grey itself is the occupancy. */
        RAW
    }

    public static RosMap read(Path file) throws FileException {
        return ForeignFiles.toldApart(file, () -> parse(file));
    }

    private static RosMap parse(Path file) throws FileException {
        Tree yaml = YamlFiles.read(file);
        if (yaml.fields().isEmpty()) {
            throw yaml.wrong("a ROS map's keys and values, such as 'image: map.pgm'");
        }
        Tree image = yaml.get("image", "map.pgm");
        MapFrame frame = new MapFrame(
                MapFrame.readSize(yaml.get("resolution", "0.05")), Pose.read(yaml.get("origin", "[0, 0, 0]")));
        Optional<Tree> mode = yaml.find("mode");
        boolean negate = flag(yaml.get("negate", "0"));
        float occupied = yaml.get("occupied_thresh", "0.65").number().floatValue();
        float free = yaml.get("free_thresh", "0.196").number().floatValue();
        return new RosMap(
                find(image), frame, mode.isPresent() ? mode(mode.get()) : Mode.TRINARY, negate, occupied, free);
    }

    /** An image without a YAML file, with the values that ROS 1 assumes for one. */
    public static RosMap ofImage(Path image, BigDecimal resolution) {
        return new RosMap(image, new MapFrame(resolution, Pose.ORIGIN), Mode.TRINARY, false, 0.65f, 0.196f);
    }

    public RosMap withFreeUpTo(float threshold) {
        return new RosMap(image, frame, mode, negate, occupiedFrom, threshold);
    }

    /** From 0 for free to 100 for occupied, or {@link Scan#UNKNOWN}. The arithmetic is in floats, as Nav2's is. */
    int occupancy(int grey, boolean opaque) {
        if (mode == Mode.RAW) {
            return grey <= Scan.OCCUPIED ? grey : Scan.UNKNOWN;
        }
        float darkness = negate ? grey / 255f : 1 - grey / 255f;
        if (!opaque) {
            return Scan.UNKNOWN;
        }
        if (darkness <= freeUpTo) {
            return Scan.FREE;
        }
        if (darkness >= occupiedFrom) {
            return Scan.OCCUPIED;
        }
        return mode == Mode.SCALE
                ? Math.round((darkness - freeUpTo) / (occupiedFrom - freeUpTo) * Scan.OCCUPIED)
                : Scan.UNKNOWN;
    }

    private static Path find(Tree image) throws FileException {
        String written = image.string();
        Path tried = FileNames.resolve(image.file(), written);
        if (Files.exists(tried)) {
            return tried;
        }
        String name = written.substring(Math.max(written.lastIndexOf('/'), written.lastIndexOf('\\')) + 1);
        String fix = Files.isRegularFile(FileNames.resolve(image.file(), name))
                ? Words.quote(name) + " lies beside the YAML file, so write just that"
                : "give its path from the YAML file's folder";
        throw image.fault("there is no image at " + Words.printable(FileNames.display(tried))
                + (written.startsWith("~") ? " (ROS does not expand '~')" : "") + "; " + fix);
    }

    private static Mode mode(Tree value) throws FileException {
        String name = value.string();
        return Arrays.stream(Mode.values())
                .filter(mode -> mode.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> value.wrong("trinary, scale or raw"));
    }

    private static boolean flag(Tree value) throws FileException {
        String text = String.valueOf(value.text());
        if (!text.matches("(?i)[-+]?\\d+|true|false|yes|no|on|off|y|n")) {
            throw value.wrong("0, 1, true or false");
        }
        return !text.matches("(?i)[-+]?0+|false|no|off|n");
    }
}
