package org.csp.dsl.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.csp.dsl.CspRuntimeModule;
import org.csp.dsl.CspStandaloneSetupGenerated;
import org.eclipse.xtext.util.Modules2;

/** Sets the language up with its editor services. */
public class CspIdeSetup extends CspStandaloneSetupGenerated {
    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new CspRuntimeModule(), new CspIdeModule()));
    }
}
