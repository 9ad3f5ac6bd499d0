package org.csp.dsl.ui;

import org.csp.dsl.ui.editor.Checker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Keeps the workspace's models checked while the plug-in is active. */
public final class CspPlugin implements BundleActivator {
    public static final String ID = "org.csp.dsl.ui";

    @Override
    public void start(BundleContext context) {
        Checker.INSTANCE.start();
    }

    @Override
    public void stop(BundleContext context) throws InterruptedException {
        Checker.INSTANCE.stop();
    }

    public static Bundle bundle() {
        return FrameworkUtil.getBundle(CspPlugin.class);
    }

    public static ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromURL(bundle().getEntry("icons/" + name + ".png"));
    }

    /** A failure whose message is for users. */
    public static CoreException failure(String message) {
        return new CoreException(new Status(IStatus.ERROR, ID, message));
    }

    public static void log(String doing, Throwable fault) {
        Platform.getLog(bundle()).error(doing, fault);
    }
}
