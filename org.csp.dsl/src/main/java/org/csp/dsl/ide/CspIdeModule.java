package org.csp.dsl.ide;

import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;

/** Where the editor services depart from Xtext's defaults. */
public class CspIdeModule extends AbstractCspIdeModule {
    public Class<? extends IdeContentProposalProvider> bindIdeContentProposalProvider() {
        return GrammarProposals.class;
    }
}
