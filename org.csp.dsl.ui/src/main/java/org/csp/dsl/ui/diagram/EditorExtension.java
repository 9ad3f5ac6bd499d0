package org.csp.dsl.ui.diagram;

import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;

/**
 * Fits Sirius's editor out for a result, whoever opens it: a run, Sirius's own views, or Eclipse as it starts. GMF shows
 * this provider of edit policies each part of each diagram.
 */
public final class EditorExtension implements IExecutableExtensionFactory {
    private static final String RESULT_MODEL = "urn:csp:result:1";
    private static final String NOTICE = AgeNotice.class.getName();

    @Override
    public Object create() {
        Foreign.Answer extend = part -> {
            extend(part);
            return null;
        };
        return Foreign.implement(
                        Foreign.type("org.eclipse.gmf.runtime.diagram.ui", ".services.editpolicy.IEditPolicyProvider"),
                        Map.of(
                                "provides",
                                operation -> isOfAResult(operation.call("getEditPart")),
                                "createEditPolicies",
                                extend))
                .as(Object.class);
    }

    private static boolean isOfAResult(Foreign part) {
        return part.call("getModel").value() instanceof EObject view
                && follow(view, "element")
                        .flatMap(element -> follow(element, "target"))
                        .filter(target -> RESULT_MODEL.equals(
                                target.eClass().getEPackage().getNsURI()))
                        .isPresent();
    }

    /** By Sirius's names for views. Names beside shapes, and the user's notes, can be moved. */
    private static void extend(Foreign part) {
        switch (String.valueOf(part.call("getModel").call("getType").value())) {
            case "2001" -> FixedLayout.fixShape(part);
            case "4001" -> FixedLayout.fixLine(part);
            case "Sirius" -> {
                FixedLayout.fixPage(part);
                Foreign viewer = part.call("getViewer");
                PlatformUI.getWorkbench().getDisplay().asyncExec(() -> extendEditor(viewer));
            }
            default -> {}
        }
    }

    /** A viewer that exports an image has no editor. One whose files were written outside Eclipse comes here again. */
    private static void extendEditor(Foreign viewer) {
        if (viewer.call("getControl").value() instanceof Control canvas
                && !canvas.isDisposed()
                && viewer.call("getEditDomain").call("getEditorPart").value() instanceof IEditorPart editor
                && editor.getEditorInput().getAdapter(IFile.class) != null) {
            if (canvas.getData(NOTICE) == null) {
                Fitting.keep(viewer);
                canvas.setData(
                        NOTICE, AgeNotice.above(canvas, editor.getEditorInput().getAdapter(IFile.class)));
            }
            ((AgeNotice) canvas.getData(NOTICE)).update();
        }
    }

    private static Optional<EObject> follow(EObject from, String reference) {
        return Optional.ofNullable(from.eClass().getEStructuralFeature(reference))
                .map(from::eGet)
                .filter(EObject.class::isInstance)
                .map(EObject.class::cast);
    }
}
