package org.csp.dsl.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PlatformUI;

/**
 * What this plug-in asks of Sirius. A session is an open {@code .aird} file with its model. All that touches one is for
 * the display's thread: it may start a bundle that waits for the display, which on another thread can deadlock.
 */
public final class Sirius {
    static final String EDITOR = "org.eclipse.sirius.diagram.ui.part.SiriusDiagramEditorID";
    static final String GEF = "org.eclipse.gef";
    static final String DIAGRAM_UI = "org.eclipse.sirius.diagram.ui";

    private static final String CORE = "org.eclipse.sirius";
    private static final String UI = "org.eclipse.sirius.ui";
    private static final String DIAGRAM = "org.eclipse.sirius.diagram";
    private static final String VIEWPOINT = "org.csp.design";

    private Sirius() {}

    /** A headless launch has no workbench, and so no use for it. */
    public static boolean isInstalled() {
        return PlatformUI.isWorkbenchRunning()
                && Stream.of(CORE, UI, DIAGRAM_UI, VIEWPOINT)
                        .map(Platform::getBundle)
                        .allMatch(Objects::nonNull);
    }

    /** What to install. */
    public static String advice(IFile aird) {
        String missing = Platform.getBundle(CORE) == null ? "Sirius (Help > Eclipse Marketplace) and " : "";
        return "To open " + aird.getName() + ", install " + missing
                + "Station Placement Diagram from this plug-in's update site.";
    }

    /** The file's session, if that is open. */
    static Optional<Foreign> session(IFile aird) {
        return Optional.of(sessions().call("getExistingSession", uri(aird))).filter(Foreign::exists);
    }

    static Foreign load(IFile aird) {
        Foreign session = sessions().call("getSession", uri(aird), new NullProgressMonitor());
        if (!session.call("isOpen").as(Boolean.class)) {
            session.call("open", new NullProgressMonitor());
        }
        return session;
    }

    /** The entries by which a session lists its diagrams. */
    static List<Foreign> diagrams(Foreign session) {
        return Foreign.instance(CORE, ".business.api.dialect.DialectManager")
                .call("getAllRepresentationDescriptors", session)
                .each();
    }

    static String name(Foreign diagram) {
        return diagram.call("getName").as(String.class);
    }

    /** The paths of a diagram's pictures. */
    static List<String> pictures(Foreign diagram) {
        List<String> pictures = new ArrayList<>();
        diagram.call("getRepresentation").as(EObject.class).eAllContents().forEachRemaining(part -> {
            EStructuralFeature path = part.eClass().getEStructuralFeature("workspacePath");
            if (path != null && part.eGet(path) instanceof String picture) {
                pictures.add(picture);
            }
        });
        return pictures;
    }

    /** Sirius keeps the picture for its editors. */
    static void decode(String picture) {
        new Foreign(Foreign.type(DIAGRAM_UI, ".tools.api.figure.WorkspaceImageFigure")).call("flyWeightImage", picture);
    }

    /** What Sirius's editor takes to show a diagram. Sirius's own way to open one always takes the focus. */
    static IEditorInput input(Foreign session, Foreign diagram) {
        Foreign notation = session
                .call("getServices")
                .call("getCustomData", "GMF_DIAGRAMS", diagram.call("getRepresentation"))
                .each()
                .stream()
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("it does not say where its shapes stand"));
        return Foreign.create(
                        Foreign.type(UI, ".business.api.session.SessionEditorInput"),
                        EcoreUtil.getURI(notation.as(EObject.class)),
                        EcoreUtil.getURI(diagram.as(EObject.class)),
                        name(diagram),
                        session)
                .as(IEditorInput.class);
    }

    /** Whether an editor shows one of the file's diagrams. Asking for its input would load whatever session it is of. */
    static boolean shows(IEditorReference editor, IFile aird) {
        return editor.getId().equals(EDITOR) && editor.getTitleToolTip().startsWith(uri(aird) + "/");
    }

    /** The names of the layers that are switched off. */
    static List<String> hiddenLayers(Foreign diagram) {
        List<Foreign> active =
                diagram.call("getRepresentation").call("getActivatedLayers").each();
        return layers(diagram)
                .filter(layer -> !active.contains(layer))
                .map(Sirius::name)
                .toList();
    }

    /** Switches each of the named layers that the diagram has, as the Layers menu does. */
    static void switchLayers(Foreign session, Foreign diagram, List<String> names) {
        Foreign domain = session.call("getTransactionalEditingDomain");
        Class<?> command = Foreign.type(DIAGRAM, ".tools.api.command.ChangeLayerActivationCommand");
        layers(diagram)
                .filter(layer -> names.contains(name(layer)))
                .forEach(layer -> domain.call("getCommandStack")
                        .call(
                                "execute",
                                Foreign.create(
                                        command,
                                        domain,
                                        diagram.call("getRepresentation"),
                                        layer,
                                        new NullProgressMonitor())));
    }

    /** Keeps a session from merging changed files into what it holds, until what this returns is run. */
    static Runnable ignoreFiles(Foreign session) {
        Foreign usual = session.call("getReloadingPolicy");
        Class<?> policy = Foreign.type(CORE, ".business.api.session.ReloadingPolicy");
        session.call("setReloadingPolicy", Foreign.implement(policy, Map.of("getActions", any -> List.of())));
        return () -> session.call("setReloadingPolicy", usual);
    }

    /** Closes the session and its editors without saving. */
    static void close(Foreign session) {
        editing(session).ifPresent(editors -> editors.call("close", false));
        session.call("close", new NullProgressMonitor());
    }

    static void saveIfChanged(Foreign session) {
        if (session.call("getStatus").as(Enum.class).name().equals("DIRTY")) {
            session.call("save", new NullProgressMonitor());
        }
    }

    private static Stream<Foreign> layers(Foreign diagram) {
        return diagram.call("getDescription").call("getAdditionalLayers").each().stream();
    }

    private static Optional<Foreign> editing(Foreign session) {
        return Optional.of(Foreign.instance(UI, ".business.api.session.SessionUIManager")
                        .call("getUISession", session))
                .filter(Foreign::exists);
    }

    private static Foreign sessions() {
        return Foreign.instance(CORE, ".business.api.session.SessionManager");
    }

    private static URI uri(IFile aird) {
        return URI.createPlatformResourceURI(aird.getFullPath().toString(), true);
    }
}
