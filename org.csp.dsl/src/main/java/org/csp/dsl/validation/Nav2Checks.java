package org.csp.dsl.validation;

import org.csp.dsl.compile.Paddings;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.files.Sources;
import org.csp.dsl.model.ModelPackage;
import org.csp.dsl.model.Nav2File;
import org.csp.dsl.model.Padding;
import org.csp.dsl.model.RobotDecl;
import org.csp.formats.io.Decimals;
import org.csp.formats.io.FileException;
import org.csp.formats.nav2.Nav2Robot;
import org.eclipse.xtext.validation.Check;

/** What a robot takes over from Nav2: its padding is in range, and its parameter file is there. */
public class Nav2Checks extends TopicChecks {
    @Check
    public void clausesDoNotRepeat(RobotDecl robot) {
        allowOne(robot, Declarations.ofKind(robot.getClauses(), Padding.class), "padding");
        allowOne(robot, Declarations.ofKind(robot.getClauses(), Nav2File.class), "'nav2'");
    }

    @Check
    public void paddingIsInRange(Padding padding) {
        if (Paddings.metres(padding).isEmpty()) {
            outOfRange(
                    padding,
                    ModelPackage.Literals.PADDING__METRES,
                    "the padding",
                    "a length from 0 m to " + Decimals.metres(Paddings.LARGEST));
        }
    }

    /** Only exports need the file, so a model that has travelled without it still runs. */
    @Check
    public void fileCanBeRead(Nav2File file) {
        try {
            if (file.getPath() != null) {
                Nav2Robot.read(Sources.resolve(file, file.getPath()));
            }
        } catch (FileException fault) {
            warningAt(
                    file,
                    IssueCodes.NO_NAV2_FILE,
                    "--docks and --path need this file, or the clause removed: " + fault.getMessage());
        }
    }
}
