package org.csp.dsl;

import org.csp.dsl.generator.SmtGenerator;
import org.csp.dsl.names.NameScopes;
import org.csp.dsl.names.UnknownNames;
import org.csp.dsl.syntax.SyntaxErrorOffsets;
import org.csp.dsl.syntax.ValueConverters;
import org.csp.dsl.validation.AllChecks;
import org.csp.dsl.validation.CspValidator;
import org.csp.dsl.validation.SyntaxFirstValidator;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.generator.IShouldGenerate;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.IResourceValidator;

/** Where the language departs from Xtext's defaults. */
public class CspRuntimeModule extends AbstractCspRuntimeModule {
    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return ValueConverters.class;
    }

    @Override
    public Class<? extends IScopeProvider> bindIScopeProvider() {
        return NameScopes.class;
    }

    @Override
    @SingletonBinding(eager = true)
    public Class<? extends CspValidator> bindCspValidator() {
        return AllChecks.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return SyntaxFirstValidator.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return SyntaxErrorOffsets.class;
    }

    public Class<? extends ILinkingDiagnosticMessageProvider> bindILinkingDiagnosticMessageProvider() {
        return UnknownNames.class;
    }

    public Class<? extends IGenerator2> bindIGenerator2() {
        return SmtGenerator.class;
    }

    /** Constraints are large and slow to make, so they are generated on request and never as a file is saved. */
    public IShouldGenerate bindIShouldGenerate() {
        return (resource, cancelled) -> false;
    }
}
