package org.csp.formats.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.Words;
import org.csp.formats.results.Dock;
import org.csp.formats.results.Scene;

/** Writes stations as CSV. */
public final class StationTable {
    private StationTable() {}

    /** The pose columns are empty where cells have no size. The last column is there only if a station exists already. */
    public static void write(List<Scene> scenes, Writer out) throws IOException {
        boolean anyExisting = scenes.stream()
                .anyMatch(scene -> !scene.problem().terms().existing().isEmpty());
        out.write("placement,station,x,y,pose_x,pose_y,pose_yaw" + (anyExisting ? ",existing\n" : "\n"));
        for (Scene scene : scenes) {
            for (Dock dock : scene.docks()) {
                String pose = dock.pose()
                        .map(at -> Decimals.real(at.x()) + "," + Decimals.real(at.y()) + "," + Decimals.real(at.yaw()))
                        .orElse(",,");
                out.write(text(scene.name()) + "," + dock.name() + ","
                        + dock.cell().x() + "," + dock.cell().y() + "," + pose
                        + (anyExisting ? "," + dock.existing() : "") + "\n");
            }
        }
    }

    /** A spreadsheet would run a field that begins like a formula. */
    private static String text(String value) {
        String inert = Words.printable(value).replaceFirst("^\\s*[-+=@]", "'$0");
        return inert.matches("[^\",;]*") ? inert : '"' + inert.replace("\"", "\"\"") + '"';
    }
}
