package org.csp.dsl;

import com.google.inject.Injector;

/** Sets the language up outside Eclipse, once. */
public final class CspStandaloneSetup extends CspStandaloneSetupGenerated {
    private static final Injector INJECTOR = new CspStandaloneSetup().createInjectorAndDoEMFRegistration();

    public static Injector injector() {
        return INJECTOR;
    }
}
