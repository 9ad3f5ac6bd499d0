package org.csp.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.csp.formats.io.FileException;
import org.csp.formats.results.Geometry;
import org.csp.formats.results.Outcome;
import org.csp.solver.Cell;
import org.csp.solver.Configuration;
import org.csp.solver.Grid;
import org.csp.solver.Member;
import org.csp.solver.Objective;
import org.csp.solver.Placer;
import org.csp.solver.Primitive;
import org.csp.solver.Problem;
import org.csp.solver.Robot;
import org.csp.solver.Rules;
import org.csp.solver.Solution;
import org.csp.solver.State;
import org.csp.solver.Terms;
import org.csp.solver.Threshold;
import org.csp.solver.Zone;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagramFilesTest {
    private static final URI VIEWPOINT = URI.createURI("platform:/plugin/" + ViewpointRegistration.DESCRIPTION);
    private static final Grid SITE =
            Grid.builder(9, 5).block(new Cell(2, 1), new Cell(3, 3)).block(7, 4).build();

    @TempDir
    Path folder;

    @Test
    void rectanglesCoverEachBlockedCellOnce() {
        Random random = new Random(4);
        Grid.Builder builder = Grid.builder(23, 17);
        IntStream.range(0, 200).forEach(i -> builder.block(random.nextInt(23), random.nextInt(17)));
        Grid grid = builder.build();
        Grid.Builder covered = Grid.builder(23, 17);
        List<Rectangle> all = Rectangle.covering(grid, grid::isBlocked);
        all.forEach(each -> covered.block(
                new Cell(each.x(), each.y()), new Cell(each.x() + each.width() - 1, each.y() + each.height() - 1)));

        assertThat(covered.build()).isEqualTo(grid);
        assertThat(all.stream().mapToInt(Rectangle::cells).sum()).isEqualTo(23 * 17 - grid.freeCells());
        assertThat(Rectangle.covering(SITE, SITE::isBlocked))
                .containsExactly(new Rectangle(2, 1, 2, 3), new Rectangle(7, 4, 1, 1));
    }

    @Test
    void theLongestTrajectoryHasTheResultsStepsAndEndsOnAStation() {
        Outcome outcome = solve("P", SITE, new Objective.FewestSteps(2));
        EObject placement =
                Elements.list(ResultModel.of(List.of(outcome)), "placements").get(0);

        EObject at = Elements.list(placement, "waypoints").get(0);
        int steps = 0;
        for (; Mapping.of(at) == Mapping.WAYPOINT; steps++) {
            at = (EObject) Elements.get(at, "next");
        }
        assertThat(steps).isEqualTo(outcome.solution().orElseThrow().steps());
        assertThat(at).isIn(Elements.list(placement, "stations"));
    }

    @Test
    void aMapWithVeryManyObstaclesShowsTheLargestAndSaysSo() {
        Grid.Builder grid = Grid.builder(130, 130);
        IntStream.range(0, 65 * 65).forEach(i -> grid.block(i % 65 * 2, i / 65 * 2));
        Outcome outcome = solve("P", grid.build(), new Objective.FewestSteps(0));
        EObject placement =
                Elements.list(ResultModel.of(List.of(outcome)), "placements").get(0);

        assertThat(Elements.list(placement, "obstacles")).hasSize(ResultModel.MOST_OBSTACLES);
        assertThat((String) Elements.get(placement.eContents().get(0), "label"))
                .endsWith("(the largest 3,000 of 4,225 obstacles)");
    }

    @Test
    void aFleetOnABudgetShowsItsTermsItsBackupsAndWhatItLeavesOut() {
        Outcome outcome = withEveryTerm();
        EObject placement =
                Elements.list(ResultModel.of(List.of(outcome)), "placements").get(0);
        Solution solution = outcome.solution().orElseThrow();

        assertThat(values(placement, "quantity", "value", "bound"))
                .isEqualTo("coverage," + solution.covered() + "," + solution.covered());
        assertThat(Elements.get(placement, "averageTrip"))
                .isEqualTo(outcome.trips().orElseThrow().average());
        assertThat(Elements.list(placement, "stations"))
                .filteredOn(station -> Mapping.of(station) == Mapping.EXISTING)
                .map(station -> values(station, "x", "y"))
                .containsExactly("5,2");
        assertThat(Elements.list(placement, "zones"))
                .map(zone -> values(zone, "label", "x", "width", "height"))
                .containsExactly("East,4,5,5");
        assertThat(Elements.list(placement, "uncovered").stream()
                        .mapToInt(
                                part -> (Integer) Elements.get(part, "width") * (Integer) Elements.get(part, "height"))
                        .sum())
                .isEqualTo(solution.missed().map(State::cell).distinct().count());
        assertThat(Elements.list(placement, "waypoints"))
                .map(waypoint -> values(waypoint, "robot", "backup"))
                .contains("Rook,false", "Rook,true", "Twin,false", "Twin,true");
    }

    @Test
    void anotherExtensionIsRefused() {
        assertThatThrownBy(() -> DiagramFiles.reserve(folder.resolve("result.xml"), List.of()))
                .hasMessageContaining("end in '.aird'");
    }

    @Test
    void aStoredModelStillLoads() throws IOException {
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(Elements.METAMODEL.getNsURI(), Elements.METAMODEL);
        Resource stored = new XMIResourceImpl(SiriusMetamodels.uri(Path.of("src/test/resources/format-1.cspresult")));
        resources.getResources().add(stored);
        stored.load(Map.of());

        EObject placement =
                Elements.list(stored.getContents().get(0), "placements").get(0);
        assertThat(Elements.get(Elements.list(placement, "waypoints").get(0), "next"))
                .isSameAs(Elements.list(placement, "stations").get(0));
    }

    @Test
    void theViewpointFitsSiriusAndSpeaksOnlyOfOurModel() throws IOException {
        Resource viewpoint = SiriusMetamodels.load().getResource(VIEWPOINT, true);

        requireSound(viewpoint);
        assertThat(ofKind(viewpoint, "AdditionalLayer").map(layer -> Elements.get(layer, "name")))
                .containsExactly("Zones", "Obstacles", "Stations", "Trajectories");
        assertThat(ofKind(viewpoint, "NodeMapping"))
                .hasSize((int) Stream.of(Mapping.values())
                        .map(Mapping::href)
                        .distinct()
                        .count())
                .allSatisfy(mapping -> {
                    EClass shown = domainClass(mapping);
                    assertThat(feature(
                                            domainClass(mapping.eContainer().eContainer()),
                                            mapping,
                                            "semanticCandidatesExpression")
                                    .getEType())
                            .isSameAs(shown);
                    feature(shown, child(mapping, "style"), "labelExpression");
                    feature(shown, child(mapping, "style"), "tooltipExpression");
                    Elements.list(mapping, "conditionnalStyles")
                            .forEach(style -> feature(shown, style, "predicateExpression"));
                });
        assertThat(ofKind(viewpoint, "EdgeMapping"))
                .singleElement()
                .satisfies(edge -> feature(
                        domainClass(Elements.list(edge, "sourceMapping").get(0)), edge, "targetFinderExpression"));
        ofKind(viewpoint, "DiagramDescription")
                .forEach(diagram -> feature(domainClass(diagram), diagram, "titleExpression"));
    }

    @Test
    void theSessionFitsSiriusAndPinsEachNodeOnItsCells() throws IOException, FileException {
        Path file = folder.resolve("a <site> & #1: 100%.aird");
        DiagramFiles.reserve(file, List.of())
                .write(List.of(
                        solve("Two \"<&>\"", SITE, new Objective.FewestSteps(2)),
                        solve("None", SITE, new Objective.FewestSteps(0)),
                        withEveryTerm()));
        Resource session = SiriusMetamodels.load().getResource(SiriusMetamodels.uri(file), true);

        requireSound(session);
        assertThat(ofKind(session, "DRepresentationDescriptor").map(each -> Elements.get(each, "name")))
                .containsExactly("Two \"<&>\"", "None", "Terms");
        assertThat(ofKind(session, "DEdge")).isNotEmpty();
        assertThat(ofKind(session, "DNode").map(node -> Mapping.of(child(node, "target"))))
                .contains(Mapping.values());
        assertThat(ofKind(session, "DNode")).allSatisfy(node -> {
            EObject mapping = child(node, "actualMapping");
            assertThat(domainClass(mapping)).isSameAs(child(node, "target").eClass());
            assertThat((List<?>) Elements.get(node, "arrangeConstraints")).hasSize(3);
            for (String colour : List.of("color", "borderColor", "labelColor")) {
                assertThat(Elements.get(child(node, "ownedStyle"), colour))
                        .isEqualTo(values(
                                child(child(child(node, "ownedStyle"), "description"), colour),
                                "red",
                                "green",
                                "blue"));
            }
        });
        assertThat(ofKind(session, "Node")
                        .filter(view -> "2001".equals(Elements.get(view, "type")))
                        .limit(3)
                        .map(view -> values(child(view, "layoutConstraint"), "x", "y", "width", "height")))
                .containsExactly("30,30,270,150", "90,60,60,90", "240,30,30,30");
    }

    @Test
    void theseChecksCatchAMisspeltAttribute() throws IOException {
        Path wrong = Files.writeString(
                folder.resolve("wrong.odesign"),
                Files.readString(Path.of("src/main/resources/description/stations.odesign"))
                        .replace("showIcon", "showIcons"));
        ResourceSet resources = SiriusMetamodels.load();

        assertThatThrownBy(() -> resources.getResource(SiriusMetamodels.uri(wrong), true))
                .hasMessageContaining("showIcons");
    }

    /** What Sirius derives in its own code cannot be there. */
    private static void requireSound(Resource resource) {
        assertThat(resource.getErrors()).isEmpty();
        assertThat(EcoreUtil.UnresolvedProxyCrossReferencer.find(resource).keySet())
                .isEmpty();
        assertThat(resource.getContents().stream()
                        .flatMap(root -> Diagnostician.INSTANCE.validate(root).getChildren().stream())
                        .filter(problem -> problem.getData().stream()
                                .noneMatch(part -> part instanceof EStructuralFeature feature && feature.isTransient()))
                        .map(Diagnostic::getMessage))
                .isEmpty();
    }

    private static Stream<EObject> ofKind(Resource resource, String kind) {
        List<EObject> all = new ArrayList<>();
        resource.getAllContents().forEachRemaining(all::add);
        return all.stream().filter(element -> element.eClass().getName().equals(kind));
    }

    private static EClass domainClass(EObject mapping) {
        String name = ((String) Elements.get(mapping, "domainClass")).replace(Elements.METAMODEL.getName() + "::", "");
        return (EClass) Objects.requireNonNull(Elements.METAMODEL.getEClassifier(name), name);
    }

    private static EStructuralFeature feature(EClass self, EObject holder, String expression) {
        String text = (String) Elements.get(holder, expression);
        assertThat(text).startsWith("feature:");
        return Objects.requireNonNull(self.getEStructuralFeature(text.substring("feature:".length())), text);
    }

    private static EObject child(EObject element, String feature) {
        return (EObject) Elements.get(element, feature);
    }

    private static String values(EObject element, String... features) {
        return Stream.of(features)
                .map(feature -> String.valueOf(Elements.get(element, feature)))
                .collect(Collectors.joining(","));
    }

    private static Outcome withEveryTerm() {
        Zone east = Zone.of(new Cell(4, 0), new Cell(8, 4));
        Problem problem = new Problem(
                SITE,
                List.of(Member.of(rook("Rook")), Member.of(rook("Twin"))),
                new Objective.MostCoverage(3, Threshold.energy(new BigDecimal("3.5"))),
                Rules.DEFAULT,
                new Terms(
                        List.of(new Cell(5, 2)),
                        Zone.of(new Cell(4, 0), new Cell(8, 0)),
                        Optional.of(east),
                        Zone.of(Cell.ORIGIN, new Cell(0, 4)),
                        2,
                        true));
        Geometry plain = Geometry.plain(problem);
        return new Outcome(
                "Terms",
                problem,
                Placer.place(problem),
                new Geometry(plain.site(), plain.fleet(), new TreeMap<>(Map.of("East", east))));
    }

    private static Outcome solve(String name, Grid grid, Objective objective) {
        Problem problem = new Problem(grid, rook("Rook"), objective);
        return new Outcome(name, problem, Placer.place(problem));
    }

    private static Robot rook(String name) {
        Configuration still = new Configuration("still", true);
        List<Primitive> moves = Stream.of(new Cell(1, 0), new Cell(0, 1), new Cell(-1, 0), new Cell(0, -1))
                .map(offset -> new Primitive("to " + offset, still, offset, still, List.of(Cell.ORIGIN, offset)))
                .toList();
        return new Robot(name, List.of(still), moves);
    }
}
