package org.csp.dsl;

import com.google.inject.Injector;

/** Sets the language up outside Eclipse, once. */
public final class CspStandaloneSetup extends CspStandaloneSetupGenerated {
    private static final Injector INJECTOR = create();

    public static Injector injector() {
        return INJECTOR;
    }

    private static Injector create() {
        // Guice's generated accessors take longer to make than they save in one run.
        System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
        System.getProperties().putIfAbsent("guice_include_stack_traces", "OFF");
        return new CspStandaloneSetup().createInjectorAndDoEMFRegistration();
    }
}
