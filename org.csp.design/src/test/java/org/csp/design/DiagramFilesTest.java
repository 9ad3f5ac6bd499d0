package org.csp.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.csp.design.Samples.SITE;
import static org.csp.design.Samples.child;
import static org.csp.design.Samples.solve;
import static org.csp.design.Samples.values;
import static org.csp.design.Samples.withEveryTerm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.csp.formats.io.FileException;
import org.csp.results.Outcome;
import org.csp.solver.Objective;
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

    @TempDir
    Path folder;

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
        assertThat(ofKind(viewpoint, "NodeMapping")).isNotEmpty().allSatisfy(mapping -> {
            EClass shown = domainClass(mapping);
            assertThat(feature(domainClass(mapping.eContainer().eContainer()), mapping, "semanticCandidatesExpression")
                            .getEType())
                    .isSameAs(shown);
            feature(shown, child(mapping, "style"), "labelExpression");
            feature(shown, child(mapping, "style"), "tooltipExpression");
            Elements.list(mapping, "conditionnalStyles").forEach(style -> feature(shown, style, "predicateExpression"));
        });
        assertThat(ofKind(viewpoint, "EdgeMapping"))
                .hasSize(2)
                .allSatisfy(edge -> feature(
                        domainClass(Elements.list(edge, "sourceMapping").get(0)), edge, "targetFinderExpression"));
        ofKind(viewpoint, "DiagramDescription")
                .forEach(diagram -> feature(domainClass(diagram), diagram, "titleExpression"));
    }

    /** Sirius refuses a version that only its optional ELK feature knows, and sizes a node itself unless told -1. */
    @Test
    void theViewpointIsOneThatAPlainSiriusTakesAndItLeavesShapesAsTheyAre() throws IOException {
        String viewpoint = Files.readString(Path.of("src/main/resources/description/stations.odesign"));

        assertThat(viewpoint).contains("version=\"12.0.0.201704030900\"");
        assertThat(matches("<style xsi:type=[^>]*>", viewpoint))
                .isNotEmpty()
                .allSatisfy(style -> assertThat(style).contains("sizeComputationExpression=\"-1\"", "\"NSEW\""));
        assertThat(matches("<(node|edge)Mappings [^>]*>", viewpoint))
                .isNotEmpty()
                .allSatisfy(mapping -> assertThat(mapping).containsPattern("deletionDescription=.*name='Keep'"));
        assertThat(viewpoint).contains("name=\"Keep\" precondition=\"false\"");
    }

    @Test
    void aStoredTurnOnTheSpotGetsNoLine() throws IOException {
        Resource stored = new ResultResources()
                .createResource(SiriusMetamodels.uri(Path.of("src/test/resources/stored.cspresult")));
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(Elements.METAMODEL.getNsURI(), Elements.METAMODEL);
        resources.getResources().add(stored);
        stored.load(Map.of());

        assertThat(ofKind(stored, "Waypoint"))
                .hasSize(8)
                .filteredOn(waypoint -> Elements.get(waypoint, "onward") != null)
                .hasSize(4)
                .allMatch(waypoint -> values(waypoint, "primitive").startsWith("ahead"));
        assertThat(Path.of("src/main/resources/description/stations.odesign"))
                .content()
                .contains("name=\"Move\" targetFinderExpression=\"feature:onward\"");
    }

    @Test
    void aDiagramHoldsWhatSiriusWouldAddAndSharesNoIdWithAnotherFile() throws IOException, FileException {
        List<Outcome> outcomes = List.of(withEveryTerm());
        String first = Files.readString(write("first.aird", outcomes));
        String second = Files.readString(write("second.aird", outcomes));

        assertThat(first).contains("DANNOTATION_CUSTOMIZATION_KEY", "ComputedStyleDescriptionRegistry");
        assertThat(matches("(uid|xmi:id)=\"[^\"]*\"", first))
                .doesNotHaveDuplicates()
                .doesNotContainAnyElementsOf(matches("(uid|xmi:id)=\"[^\"]*\"", second));
        assertThat(matches("(?<=<semanticElements xmi:type=\"cspresult:Station\").*", first))
                .hasSize(3)
                .isSorted();
        assertThat(write("first.aird", outcomes)).hasContent(first);
    }

    @Test
    void theSessionFitsSiriusAndItsStylesAreTheViewpoints() throws IOException, FileException {
        Path file = write(
                "a <site> & #1: 100%.aird",
                List.of(
                        solve("Two \"<&>%s\"", SITE, new Objective.FewestSteps(2)),
                        solve("None", SITE, new Objective.FewestSteps(0)),
                        withEveryTerm(),
                        Samples.crowded(),
                        Samples.docked()));
        Resource session = SiriusMetamodels.load().getResource(SiriusMetamodels.uri(file), true);

        requireSound(session);
        assertThat(ofKind(session, "DRepresentationDescriptor").map(each -> Elements.get(each, "name")))
                .containsExactly("Two \"<&>%s\"", "None", "Terms", "Crowded", "Docked");
        assertThat(ofKind(session, "DEdge")).isNotEmpty();
        assertThat(ofKind(session, "DNode")).allSatisfy(node -> {
            EObject style = child(node, "ownedStyle");
            EObject described = child(style, "description");
            assertThat(domainClass(child(node, "actualMapping")))
                    .isSameAs(child(node, "target").eClass());
            assertThat((List<?>) Elements.get(node, "arrangeConstraints")).hasSize(3);
            String[] copied = {"labelSize", "labelPosition", "labelAlignment", "borderSizeComputationExpression"};
            assertThat(values(style, copied)).isEqualTo(values(described, copied));
            if (Elements.has(style, "color")) {
                assertThat(Elements.get(style, "color"))
                        .isEqualTo(values(child(described, "color"), "red", "green", "blue"));
            } else {
                assertThat(values(node, "width", "height")).isEqualTo("-1,-1");
                assertThat(Elements.get(style, "workspacePath")).isEqualTo(Pictures.path(child(node, "target")));
            }
        });
    }

    @Test
    void aDiagramOfFormat1StillFindsAllItsParts() throws IOException {
        requireSound(SiriusMetamodels.load()
                .getResource(SiriusMetamodels.uri(Path.of("src/test/resources/stored.aird")), true));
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

    private Path write(String name, List<Outcome> outcomes) throws FileException {
        DiagramFiles.reserve(folder.resolve(name), List.of()).write(outcomes);
        return folder.resolve(name);
    }

    private static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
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
}
