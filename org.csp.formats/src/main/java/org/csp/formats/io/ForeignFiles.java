package org.csp.formats.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises files that are often given in place of a map or of primitives, so that no other format's reader blames them. */
public final class ForeignFiles {
    private static final int HEAD_BYTES = 4 << 20;

    private static final String AS_A_MAP = "and name it in a workspace, as in 'map \"plan.png\"  resolution 0.05 m'";
    private static final String EXPORT =
            ", which csp does not read; export the floor plan as a PNG image with black walls on white, " + AS_A_MAP;
    private static final String USE_THE_MAP =
            ", which csp does not read; name the site's ROS map in a workspace, after 'map'";

    private static final List<Kind> KINDS = List.of(
            new Kind(
                    "dxf",
                    "\\A(AutoCAD Binary DXF|\\s*(999\\s*\\n.*\\n\\s*){0,9}0\\s*\\nSECTION)",
                    "a DXF drawing" + EXPORT),
            new Kind("dwg", "\\AAC10\\d\\d", "a DWG drawing" + EXPORT),
            new Kind("pdf", "\\A%PDF-", "a PDF document" + EXPORT),
            new Kind("ifc", "\\AISO-10303-21", "an IFC or STEP model" + EXPORT),
            new Kind("svg", "<svg[\\s>]", "an SVG drawing" + EXPORT),
            new Kind("tiff?|webp", "\\A(II\\*|MM\\*)", "a TIFF or WebP image" + EXPORT),
            new Kind(
                    "building\\.ya?ml",
                    "^levels:(?s:.*)^ +(drawing|elevation|walls):",
                    "an Open-RMF building, which csp does not read; take a level's ROS map, or the image that its 'drawing'"
                            + " names, " + AS_A_MAP),
            new Kind("", "^building_name:", "an Open-RMF navigation graph" + USE_THE_MAP),
            new Kind("lif", "\"lifVersion\"|\"layoutId\"", "a LIF track layout" + USE_THE_MAP),
            new Kind("geojson", "\"FeatureCollection\"", "GeoJSON, such as a Nav2 route graph" + USE_THE_MAP),
            new Kind("sdf|world", "<sdf[\\s>]", "a Gazebo world or model" + USE_THE_MAP),
            new Kind(
                    "posegraph|pbstream",
                    "",
                    "a SLAM program's state; save its map with Nav2's map_saver_cli, and name that in a workspace, after 'map'"),
            new Kind(
                    "urdf|xacro",
                    "<robot[\\s>]",
                    "a URDF robot, which csp does not read; write its size, as in 'robot R { like GridRobot  radius 0.3 m }'"),
            new Kind(
                    "",
                    "^rmf_fleet:",
                    "an Open-RMF fleet's configuration, which csp does not read; write its robot, as in"
                            + " 'robot R { like GridRobot  radius 0.3 m  speed 0.5 m per s }'"),
            new Kind("", "^ +ros__parameters:", "a ROS parameter file; give it to 'csp init MAP --params FILE'"),
            new Kind("", "^docks:", "a Nav2 dock database; give it to 'csp verify MODEL --stations FILE'"),
            new Kind("scen", "", "a MovingAI scenario; use the .map file that it names"),
            new Kind("csp", "", "a csp model; to use it in another, write 'import \"FILE\"' there"));

    /** Either pattern may be empty. */
    private record Kind(String extensions, String content, String description) {
        boolean matches(String name, String head) {
            return !extensions.isEmpty() && name.matches("(?is).*\\.(" + extensions + ")")
                    || !content.isEmpty()
                            && Pattern.compile(content, Pattern.MULTILINE | Pattern.UNIX_LINES)
                                    .matcher(head)
                                    .find();
        }
    }

    /** Reads a file in one format. */
    @FunctionalInterface
    public interface Reader<T> {
        T read() throws FileException;
    }

    private ForeignFiles() {}

    /** If the reader fails on a file of another known kind, the fault says what it is and what to do. */
    public static <T> T toldApart(Path file, Reader<T> reader) throws FileException {
        try {
            return reader.read();
        } catch (FileException fault) {
            throw head(file)
                    .flatMap(head -> KINDS.stream()
                            .filter(kind -> kind.matches(String.valueOf(file.getFileName()), head))
                            .findFirst())
                    .map(kind -> new FileException(file, "this is " + kind.description))
                    .orElse(fault);
        }
    }

    /** Every mark is in ASCII, so without its zero bytes a text in any encoding shows them. */
    private static Optional<String> head(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream stream = Files.newInputStream(file)) {
            return Optional.of(new String(stream.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .replaceFirst("\\A[\\x80-\\xFF]{2,3}", ""));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
