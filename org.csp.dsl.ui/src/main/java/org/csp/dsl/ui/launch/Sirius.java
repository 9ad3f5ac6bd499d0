package org.csp.dsl.ui.launch;

import java.util.List;
import java.util.Objects;
import org.csp.dsl.ui.Workbenches;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.common.util.URI;
import org.osgi.framework.Bundle;

/** Opens a diagram in Sirius, where that is installed. It is no Maven artifact, so it is called by name. */
final class Sirius {
    private static final String CORE = "org.eclipse.sirius";
    private static final String UI = "org.eclipse.sirius.ui";
    private static final List<String> NEEDED = List.of(CORE, UI, "org.eclipse.sirius.diagram.ui", "org.csp.design");

    private Sirius() {}

    static boolean isInstalled() {
        return NEEDED.stream().map(Platform::getBundle).allMatch(Objects::nonNull);
    }

    static String advice(IFile aird) {
        String missing = Platform.getBundle(CORE) == null ? "Sirius (Help > Eclipse Marketplace) and " : "";
        return "To open " + aird.getName() + ", install " + missing
                + "Station Placement Diagram from this plug-in's update site.";
    }

    /** Loads the session on the calling thread, which should not be the display's. */
    static void open(IFile aird, String diagram) throws CoreException {
        try {
            Bundle core = Platform.getBundle(CORE);
            Class<?> managerType = core.loadClass(CORE + ".business.api.session.SessionManager");
            Class<?> sessionType = core.loadClass(CORE + ".business.api.session.Session");
            URI uri = URI.createPlatformResourceURI(aird.getFullPath().toString(), true);
            Object session = managerType
                    .getMethod("getSession", URI.class, IProgressMonitor.class)
                    .invoke(managerType.getField("INSTANCE").get(null), uri, new NullProgressMonitor());
            if (!(Boolean) sessionType.getMethod("isOpen").invoke(session)) {
                sessionType.getMethod("open", IProgressMonitor.class).invoke(session, new NullProgressMonitor());
            }
            Workbenches.later(page -> {
                try {
                    Class<?> userType = Platform.getBundle(UI).loadClass(UI + ".business.api.session.UserSession");
                    userType.getMethod("openRepresentation", String.class)
                            .invoke(userType.getMethod("from", sessionType).invoke(null, session), diagram);
                } catch (ReflectiveOperationException fault) {
                    throw failure(aird, fault);
                }
            });
        } catch (ReflectiveOperationException fault) {
            throw failure(aird, fault);
        }
    }

    private static CoreException failure(IFile aird, ReflectiveOperationException fault) {
        return new CoreException(Status.warning(
                "Sirius did not open " + aird.getName() + "; the Station Map view shows the same result.", fault));
    }
}
