package org.csp.dsl.ui.diagram;

import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;

/**
 * Keeps a result's shapes and lines where the run put them, since their places are the result. Sirius's pins only keep
 * them from being arranged. The sets hold GEF's, GMF's and Sirius's names for requests.
 */
final class FixedLayout {
    private static final Set<String> OF_A_SHAPE = Set.of("move", "resize", "align", "orphan", "autosize");
    private static final Set<String> OF_A_LINE = Set.of(
            "move",
            "create bendpoint",
            "move bendpoint",
            "set_all_connection_bendpoint",
            "straightenTo",
            "Reconnection source",
            "Reconnection target");
    private static final Set<String> OF_THE_PAGE = Set.of(
            "arrangeAllAction",
            "arrangeSelectionAction",
            "toolbarArrangeAllAction",
            "toolbarArrangeSelectionAction",
            "distribute",
            "resetOrigin",
            "snap_to_grid",
            "bringToFrontAction",
            "bringForwardAction",
            "sendToBackAction",
            "sendBackwardAction");

    /** Puts a shape back after Make Same Size or Paste Format, which ask no policy. */
    private static final class BoundsKeeper extends AdapterImpl {
        private final EObject original;

        BoundsKeeper(EObject bounds) {
            original = EcoreUtil.copy(bounds);
        }

        @Override
        public void notifyChanged(Notification change) {
            if (change.getFeature() instanceof EAttribute side
                    && !original.eGet(side).equals(change.getNewValue())) {
                ((EObject) change.getNotifier()).eSet(side, original.eGet(side));
            }
        }
    }

    private FixedLayout() {}

    static void fixShape(Foreign part) {
        refuse(part, OF_A_SHAPE);
        if (part.call("getModel").call("getLayoutConstraint").value() instanceof EObject bounds
                && bounds.eAdapters().stream().noneMatch(BoundsKeeper.class::isInstance)) {
            bounds.eAdapters().add(new BoundsKeeper(bounds));
        }
        // Then a drag shows no outline, and the shape has no handles. Its parent gives it this policy later in the
        // turn.
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            Foreign dragging = part.call("getEditPolicy", "PrimaryDrag Policy");
            if (dragging.exists()) {
                dragging.call("setDragAllowed", false);
                dragging.call("setResizeDirections", SWT.NONE);
            }
        });
    }

    static void fixLine(Foreign part) {
        refuse(part, OF_A_LINE);
    }

    static void fixPage(Foreign part) {
        refuse(part, OF_THE_PAGE);
    }

    /** A part does what all its policies ask for, or nothing if one of those commands cannot be executed. */
    private static void refuse(Foreign part, Set<String> requests) {
        Object refusal =
                Foreign.instance(Sirius.GEF, ".commands.UnexecutableCommand").value();
        Foreign.Answer command = request ->
                requests.contains(String.valueOf(request.call("getType").value())) ? refusal : null;
        part.call(
                "installEditPolicy",
                FixedLayout.class.getName(),
                Foreign.implement(Foreign.type(Sirius.GEF, ".EditPolicy"), Map.of("getCommand", command)));
    }
}
