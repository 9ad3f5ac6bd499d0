package org.csp.dsl.validation;

import static org.csp.dsl.files.Declarations.title;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.csp.dsl.compile.Symmetries;
import org.csp.dsl.model.ConfigurationDecl;
import org.csp.dsl.model.ConfigurationGroup;
import org.csp.dsl.model.Cycle;
import org.csp.dsl.model.Mirror;
import org.csp.dsl.model.RobotDecl;
import org.csp.dsl.model.Rotation;
import org.csp.dsl.model.Symmetry;
import org.csp.formats.io.Words;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;

/** What a robot's symmetries do to its configurations is possible for turns and mirrors. */
public class SymmetryChecks extends TopicChecks {
    @Check
    public void areConsistent(RobotDecl robot) {
        List<Symmetry> symmetries = robot.getSymmetries();
        Map<String, List<Symmetry>> byKind = symmetries.stream()
                .collect(Collectors.groupingBy(SymmetryChecks::words, TreeMap::new, Collectors.toList()));
        byKind.forEach((kind, clauses) -> allowOne(robot, clauses, kind));
        boolean sound = byKind.size() == symmetries.size();
        for (Symmetry symmetry : symmetries) {
            Set<ConfigurationDecl> seen = new HashSet<>();
            for (Cycle cycle : symmetry.getCycles()) {
                Optional<String> fault = fault(symmetry, cycle.getMembers(), seen);
                fault.ifPresent(message -> errorAt(cycle, IssueCodes.BAD_SYMMETRY, message));
                sound &= fault.isEmpty() && cycle.getMembers().stream().noneMatch(EObject::eIsProxy);
            }
        }
        if (sound) {
            Symmetries.contradiction(robot)
                    .ifPresent(configuration -> errorAt(
                            symmetries.get(symmetries.size() - 1),
                            IssueCodes.BAD_SYMMETRY,
                            "the symmetries of " + title(robot) + " disagree about " + Words.quote(configuration.name())
                                    + "; list each cycle of 'rotate' anticlockwise, and give each mirror the pairs that it"
                                    + " swaps, as in 'mirror y (north, south)'"));
        }
    }

    private static Optional<String> fault(
            Symmetry symmetry, List<ConfigurationDecl> members, Set<ConfigurationDecl> seen) {
        if (members.stream().anyMatch(EObject::eIsProxy)) {
            return Optional.empty();
        }
        boolean turns = symmetry instanceof Rotation;
        if (members.size() > 2 && !(turns && members.size() == 4)) {
            return Optional.of("this cycle has " + members.size() + " configurations, but "
                    + (turns
                            ? "four quarter turns must lead back to the first; list 4, or 2 that alternate"
                            : "a mirror swaps pairs; list 2 in each pair of brackets"));
        }
        for (ConfigurationDecl member : members) {
            if (!seen.add(member)) {
                return Optional.of(words(symmetry) + " names " + title(member) + " twice; keep one");
            }
        }
        boolean mixed = members.stream()
                        .map(member -> ((ConfigurationGroup) member.eContainer()).isStationary())
                        .distinct()
                        .count()
                > 1;
        return mixed
                ? Optional.of("this cycle mixes stationary and moving configurations; give each kind its own cycle")
                : Optional.empty();
    }

    private static String words(Symmetry symmetry) {
        return symmetry instanceof Mirror mirror ? "'mirror " + mirror.getAxis().getLiteral() + "'" : "'rotate'";
    }
}
