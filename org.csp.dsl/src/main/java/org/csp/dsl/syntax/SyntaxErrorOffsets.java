package org.csp.dsl.syntax;

import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.eclipse.xtext.diagnostics.Diagnostic;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;

/** Notes where the parser stumbled. {@link SyntaxFault} words the first such place later, since that takes time. */
public class SyntaxErrorOffsets extends SyntaxErrorMessageProvider {
    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException failure = context.getRecognitionException();
        int offset = failure != null && failure.token instanceof CommonToken token && token.getType() != CommonToken.EOF
                ? token.getStartIndex()
                : Integer.MAX_VALUE;
        return new SyntaxErrorMessage(
                context.getDefaultMessage(), Diagnostic.SYNTAX_DIAGNOSTIC, new String[] {String.valueOf(offset)});
    }

    /** The first offset noted in a parse; the largest int stands for the end of the text. */
    static int first(Iterable<INode> errors) {
        int first = Integer.MAX_VALUE;
        for (INode error : errors) {
            String[] noted = error.getSyntaxErrorMessage().getIssueData();
            first = Math.min(first, noted == null ? error.getOffset() : Integer.parseInt(noted[0]));
        }
        return first;
    }
}
