package org.csp.dsl.validation;

import static org.csp.dsl.files.Declarations.title;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.csp.dsl.compile.Robots;
import org.csp.dsl.files.Declarations;
import org.csp.dsl.model.ConfigurationDecl;
import org.csp.dsl.model.ModelPackage;
import org.csp.dsl.model.PrimitiveFile;
import org.csp.dsl.model.RobotDecl;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.csp.solver.Configuration;
import org.csp.solver.Limits;
import org.csp.solver.Primitive;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;

/** A robot's primitives, symmetries included, make sense together. */
public class RobotChecks extends TopicChecks {
    @Check
    public void staysWithinTheLimits(RobotDecl robot) {
        int configurations = Declarations.configurations(robot).size();
        int primitives =
                Robots.images(robot).values().stream().mapToInt(List::size).sum();
        if (configurations == 0 && robot.getFiles().isEmpty() && !Robots.isDerived(robot)) {
            errorAt(
                    robot,
                    IssueCodes.MISSING_CLAUSE,
                    title(robot) + " has no configuration; add one, such as 'stationary parked'");
        }
        requireAtMost(robot, configurations, Limits.MAX_CONFIGURATIONS, "configuration");
        requireAtMost(robot, primitives, Limits.MAX_PRIMITIVES, "primitive");
    }

    @Check
    public void fileStandsAloneAndIsReadable(PrimitiveFile file) {
        RobotDecl robot = (RobotDecl) file.eContainer();
        if (robot.getFiles().size() > 1
                || !robot.getGroups().isEmpty()
                || !robot.getPrimitives().isEmpty()
                || !robot.getSymmetries().isEmpty()) {
            errorAt(
                    file,
                    IssueCodes.BAD_PRIMITIVES,
                    title(robot)
                            + " takes its primitives from this file, so it can have no others; to add some, convert the file with 'csp import'");
            return;
        }
        try {
            if (Robots.compile(robot).isEmpty()) {
                Robots.read(file, robot);
            }
        } catch (FileException fault) {
            error(
                    "primitives " + fault.getMessage(),
                    file,
                    ModelPackage.Literals.PRIMITIVE_FILE__PATH,
                    IssueCodes.BAD_PRIMITIVES);
        }
    }

    @Check
    public void primitivesDiffer(RobotDecl robot) {
        Map<List<Object>, Primitive> firstByMotion = new HashMap<>();
        // One move may be written twice for different zones, as a slow area needs.
        Set<String> confined = Robots.confinements(robot).values().stream()
                .flatMap(List::stream)
                .collect(Collectors.toSet());
        Robots.images(robot).forEach((declared, images) -> {
            Primitive earlier =
                    images.isEmpty() || confined.contains(images.get(0).name())
                            ? null
                            : firstByMotion.get(Robots.motion(images.get(0)));
            if (earlier != null) {
                warningAt(
                        declared,
                        IssueCodes.DUPLICATE_PRIMITIVE,
                        title(declared) + " makes the same move as " + Words.quote(earlier.name())
                                + (earlier.name().contains(".") ? ", which symmetry adds" : "") + "; remove it");
            }
            images.stream()
                    .filter(image -> !confined.contains(image.name()))
                    .forEach(image -> firstByMotion.putIfAbsent(Robots.motion(image), image));
            if (!images.isEmpty()
                    && images.get(0).isRest()
                    && !images.get(0).pre().stationary()) {
                warningAt(
                        declared,
                        IssueCodes.IDLE_PRIMITIVE,
                        title(declared) + " changes nothing, so no plan uses it; if the robot can rest in "
                                + Words.quote(images.get(0).pre().name()) + ", declare that stationary");
            }
        });
    }

    @Check
    public void configurationsAreUsable(RobotDecl robot) {
        Robots.compile(robot).filter(compiled -> !Robots.isDerived(robot)).ifPresent(compiled -> {
            Transitions transitions = new Transitions(compiled);
            List<ConfigurationDecl> declared = Declarations.configurations(robot);
            for (int i = 0; i < compiled.configurations().size(); i++) {
                EObject place = robot.getFiles().isEmpty()
                        ? declared.get(i)
                        : robot.getFiles().get(0);
                checkUsable(place, compiled.configurations().get(i), transitions);
            }
        });
    }

    private void checkUsable(EObject declared, Configuration configuration, Transitions transitions) {
        String name = Words.quote(configuration.name());
        if (!transitions.canEnter(configuration)) {
            warningAt(
                    declared,
                    IssueCodes.CANNOT_ENTER,
                    "no primitive leads into configuration " + name + " from another; add one whose 'post' is " + name
                            + ", or remove it");
        }
        if (!transitions.canLeave(configuration)) {
            warningAt(
                    declared,
                    IssueCodes.CANNOT_LEAVE,
                    "no primitive leads out of configuration " + name + "; add one whose 'pre' is " + name);
        }
        if (!transitions.canRest(configuration)) {
            warningAt(
                    declared,
                    IssueCodes.CANNOT_REST,
                    "from configuration " + name + " the robot can never come to rest; add a primitive that ends in a"
                            + " stationary configuration, or place with 'arrive at any speed'");
        }
    }

    private void requireAtMost(RobotDecl robot, int count, int limit, String noun) {
        if (count > limit) {
            errorAt(
                    robot,
                    IssueCodes.TOO_LARGE,
                    title(robot) + " has " + Words.count(count, noun) + ", but the limit is " + Words.number(limit)
                            + "; use a coarser set");
        }
    }
}
