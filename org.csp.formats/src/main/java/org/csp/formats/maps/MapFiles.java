package org.csp.formats.maps;

import java.nio.file.Path;

/** Tells the kinds of map apart by their names. Any other name is a MovingAI map's. */
public final class MapFiles {
    private MapFiles() {}

    public static boolean isRosMap(Path file) {
        return endsIn(file, "ya?ml");
    }

    public static boolean isImage(Path file) {
        return endsIn(file, "p[gpn]m|png|bmp|jpe?g|gif");
    }

    private static boolean endsIn(Path file, String extensions) {
        return String.valueOf(file.getFileName()).matches("(?is).*\\.(" + extensions + ")");
    }
}
