package org.csp.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.csp.dsl.compile.Placement;
import org.csp.formats.io.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that chooses one robot of a fleet. */
final class RobotOption {
    @Option(names = "--robot", paramLabel = "NAME", description = "In a fleet: the robot that is meant. Default: each.")
    private @Nullable String name;

    /** The chosen robot's index in a placement's fleet, or else every robot's. */
    List<Integer> members(Placement placement) throws BadInput {
        List<String> names = names(placement);
        if (name == null) {
            return IntStream.range(0, names.size()).boxed().toList();
        }
        if (!names.contains(name)) {
            throw new BadInput("--robot: placement " + Words.quote(placement.name()) + " has no robot "
                    + Words.quote(name) + "; choose " + choices(placement));
        }
        return List.of(names.indexOf(name));
    }

    /** A placement's robots, for a message. */
    static String choices(Placement placement) {
        return Words.either(names(placement).stream().map(Words::quote).toList());
    }

    static List<String> names(Placement placement) {
        return placement.problem().fleet().stream()
                .map(member -> member.robot().name())
                .toList();
    }
}
