package org.csp.formats.robots;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.csp.formats.io.FileException;
import org.csp.formats.io.ForeignFiles;
import org.csp.formats.io.InputFiles;
import org.csp.formats.maps.Pose;
import org.csp.solver.Robot;

/** Reads a primitive file of any kind, which its content tells. */
public final class PrimitiveFiles {
    private PrimitiveFiles() {}

    /** Whether a file is meant to hold primitives, sound or not. JSON may be anything, unless it has a lattice's keys. */
    public static boolean recognises(Path file, String text) {
        return PaperPrimitives.recognises(text)
                || SbplPrimitives.recognises(text)
                || hasExtension(file, "mprim")
                || isPlanners(file, text) && (text.contains("\"lattice_metadata\"") || text.contains("\"poses\""));
    }

    /** Whether a file is SBPL's or Nav2's, rather than of the paper's program. */
    public static boolean isPlanners(Path file, String text) {
        return !PaperPrimitives.recognises(text)
                && (SbplPrimitives.recognises(text)
                        || Nav2Lattice.recognises(text)
                        || hasExtension(file, "mprim")
                        || hasExtension(file, "json"));
    }

    /**
     * The outline, in metres and empty for a point, and the cost per radian apply to a planner's file only. The paper's
     * files bring their own swept cells and costs.
     */
    public static Vehicle read(Path file, String name, List<Pose> outline, BigDecimal perRadian) throws FileException {
        return ForeignFiles.toldApart(file, () -> parse(file, name, outline, perRadian));
    }

    private static Vehicle parse(Path file, String name, List<Pose> outline, BigDecimal perRadian)
            throws FileException {
        String text = InputFiles.text(file);
        if (!isPlanners(file, text)) {
            Robot robot = PaperPrimitives.read(file, name);
            return new Vehicle(robot, Kinematics.inferred(robot, Map.of(), Optional.empty()));
        }
        boolean json = Nav2Lattice.recognises(text) || !SbplPrimitives.recognises(text) && hasExtension(file, "json");
        return (json ? Nav2Lattice.read(file, text) : SbplPrimitives.read(file, text))
                .toVehicle(name, outline, perRadian);
    }

    private static boolean hasExtension(Path file, String extension) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + extension);
    }
}
