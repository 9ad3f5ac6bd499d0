package org.csp.dsl.ui.diagram;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.csp.dsl.ui.CspPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Loads the diagram editor's classes in the background. Otherwise that is half of the time for which the first diagram holds up the display. */
public final class WarmUp {
    private static final List<String> BUNDLES = List.of(
            "org.eclipse.sirius.diagram.ui",
            "org.eclipse.gmf.runtime.diagram.ui",
            "org.eclipse.gmf.runtime.diagram.ui.actions",
            "org.eclipse.gmf.runtime.diagram.ui.providers",
            "org.eclipse.gmf.runtime.common.ui",
            "org.eclipse.gmf.runtime.common.ui.action",
            "org.eclipse.gmf.runtime.draw2d.ui",
            "org.eclipse.sirius.diagram",
            "org.eclipse.gef",
            "org.eclipse.draw2d");
    private static final Pattern MODELLING = Pattern.compile("org\\.eclipse\\.(sirius|gmf|gef|draw2d|emf)");
    private static final Pattern SELDOM_USED = Pattern.compile("layout|dialog|wizard|print|format|preferences|graph/");
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private WarmUp() {}

    /** Does nothing a second time, or without Sirius. */
    public static void start() {
        if (Sirius.isInstalled() && !STARTED.getAndSet(true)) {
            Job job = Job.createSystem("Preparing Sirius", (ICoreRunnable) monitor -> {
                startBundles();
                BUNDLES.forEach(name -> load(Platform.getBundle(name), monitor));
            });
            job.setPriority(Job.DECORATE);
            job.schedule();
        }
    }

    /**
     * Starts the diagram editor's bundles, each in a turn of its own on the display's thread. Some wait for the display
     * as they start, which on another thread can deadlock.
     */
    static void startBundles() {
        startAfterThoseItNeeds(Platform.getBundle(Sirius.DIAGRAM_UI), new HashSet<>());
    }

    private static void startAfterThoseItNeeds(Bundle bundle, Set<Bundle> seen) {
        if (!MODELLING.matcher(bundle.getSymbolicName()).lookingAt() || !seen.add(bundle)) {
            return;
        }
        for (BundleWire wire : bundle.adapt(BundleWiring.class).getRequiredWires(null)) {
            startAfterThoseItNeeds(wire.getProvider().getBundle(), seen);
        }
        if (bundle.getState() == Bundle.STARTING && !PlatformUI.getWorkbench().isClosing()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(() -> {
                try {
                    bundle.start(Bundle.START_TRANSIENT);
                } catch (BundleException failure) {
                    CspPlugin.log("Starting " + bundle.getSymbolicName(), failure);
                }
            });
        }
    }

    private static void load(Bundle bundle, IProgressMonitor monitor) {
        int options = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
        for (String file : bundle.adapt(BundleWiring.class).listResources("org", "*.class", options)) {
            if (monitor.isCanceled() || PlatformUI.getWorkbench().isClosing()) {
                return;
            }
            if (!SELDOM_USED.matcher(file).find()) {
                load(bundle, file);
            }
        }
    }

    private static void load(Bundle bundle, String file) {
        try {
            // Asking for its fields has the class verified, but runs none of its code.
            Class<?> type = bundle.loadClass(file.replace(".class", "").replace('/', '.'));
            Objects.requireNonNull(type.getDeclaredFields());
        } catch (ClassNotFoundException | LinkageError optional) {
            // Sirius reports it, should it ever need that class.
        }
    }
}
