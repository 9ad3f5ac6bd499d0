package org.csp.design;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers the viewpoint when Sirius wakes this bundle. Sirius is no Maven artifact, so it is called by name. */
public final class ViewpointRegistration implements BundleActivator {
    static final String DESCRIPTION = "org.csp.design/description/stations.odesign";

    private @Nullable Class<?> registryType;
    private Set<?> viewpoints = Set.of();

    @Override
    public void start(BundleContext context) throws ReflectiveOperationException {
        for (Bundle bundle : context.getBundles()) {
            if ("org.eclipse.sirius".equals(bundle.getSymbolicName()) && bundle.getState() != Bundle.INSTALLED) {
                registryType = bundle.loadClass("org.eclipse.sirius.business.api.componentization.ViewpointRegistry");
                viewpoints = (Set<?>) registryType
                        .getMethod("registerFromPlugin", String.class)
                        .invoke(registry(registryType), DESCRIPTION);
                return;
            }
        }
    }

    @Override
    public void stop(BundleContext context) throws ReflectiveOperationException {
        if (registryType != null) {
            Class<?> viewpointType = Class.forName(
                    "org.eclipse.sirius.viewpoint.description.Viewpoint", false, registryType.getClassLoader());
            for (Object viewpoint : viewpoints) {
                registryType.getMethod("disposeFromPlugin", viewpointType).invoke(registry(registryType), viewpoint);
            }
        }
    }

    private static Object registry(Class<?> type) throws ReflectiveOperationException {
        return type.getMethod("getInstance").invoke(null);
    }
}
