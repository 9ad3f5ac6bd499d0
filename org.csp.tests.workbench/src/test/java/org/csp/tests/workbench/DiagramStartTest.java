package org.csp.tests.workbench;

import static org.csp.tests.workbench.User.display;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.SynchronousBundleListener;

/** Sirius starts once in a workbench, so this test must be the first to use it. */
class DiagramStartTest extends SiriusCase {
    @Test
    void aDoubleClickStartsSiriusOnTheDisplaysThread() throws Exception {
        assumeTrue(
                Platform.getBundle("org.eclipse.sirius.diagram.ui").getState() != Bundle.ACTIVE,
                "The editor has started already; run this test alone, with -Dtest=DiagramStartTest");
        Map<String, Thread> starters = new ConcurrentHashMap<>();
        SynchronousBundleListener listener = event -> {
            String name = event.getBundle().getSymbolicName();
            if (event.getType() == BundleEvent.STARTED && name.matches(".*\\.(sirius|gmf|gef|design)\\b.*")) {
                starters.put(name, Thread.currentThread());
            }
        };
        BundleContext framework = FrameworkUtil.getBundle(Platform.class).getBundleContext();
        framework.addBundleListener(listener);
        try {
            openStoredDiagram();
        } finally {
            framework.removeBundleListener(listener);
        }

        assertTrue(starters.containsKey("org.eclipse.sirius.diagram.ui"));
        starters.values().removeIf(thread -> thread == display().getThread());
        assertEquals(Map.of(), starters);
    }
}
