package org.csp.formats.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.Pose;
import org.csp.formats.results.Dock;

/** Writes the dock database of Nav2's docking server. */
public final class DockDatabase {
    private DockDatabase() {}

    /** The docks must have poses. {@code type} names one of the server's dock plugins. */
    public static void write(List<Dock> docks, String type, Writer out) throws IOException {
        out.write(docks.isEmpty() ? "docks: {}\n" : "docks:\n");
        for (Dock dock : docks) {
            Pose pose = dock.pose().orElseThrow();
            out.write("  " + dock.name() + (dock.existing() ? ":  # existing\n" : ":\n"));
            out.write("    type: " + quoted(type) + "\n");
            out.write("    frame: \"map\"\n");
            out.write("    pose: [" + Decimals.real(pose.x()) + ", " + Decimals.real(pose.y()) + ", "
                    + Decimals.real(pose.yaw()) + "]\n");
            out.write("    id: \"" + dock.number() + "\"\n");
        }
    }

    private static String quoted(String text) {
        StringBuilder literal = new StringBuilder("\"");
        text.codePoints()
                .forEach(c -> literal.append(
                        c >= ' ' && c <= '~' && c != '"' && c != '\\'
                                ? Character.toString(c)
                                : String.format(Locale.ROOT, "\\U%08X", c)));
        return literal.append('"').toString();
    }
}
