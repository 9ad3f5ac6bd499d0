package org.csp.results.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.csp.formats.io.Decimals;
import org.csp.formats.maps.MapFrame;
import org.csp.formats.maps.Pose;

/** Writes a {@code nav_msgs/Path} as the YAML that ROS's command-line tools publish. */
public final class RosPath {
    private RosPath() {}

    /** The poses are in grid coordinates. Stamps are left out, as ROS 1 and ROS 2 spell them differently. */
    public static void write(List<Pose> trajectory, MapFrame frame, String frameName, Writer out) throws IOException {
        String header = "header: {frame_id: " + DockDatabase.key(frameName) + "}\n";
        out.write(header + "poses:\n");
        for (Pose onGrid : trajectory) {
            Pose pose = frame.toMap(onGrid);
            out.write("  - " + header + "    pose:\n");
            out.write("      position: {x: " + Decimals.real(pose.x()) + ", y: " + Decimals.real(pose.y())
                    + ", z: 0.0}\n");
            out.write("      orientation: {x: 0.0, y: 0.0, z: " + Decimals.real(Math.sin(pose.yaw() / 2)) + ", w: "
                    + Decimals.real(Math.cos(pose.yaw() / 2)) + "}\n");
        }
    }
}
