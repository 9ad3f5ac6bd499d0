package org.csp.dsl.validation;

import java.util.List;
import org.csp.dsl.syntax.SyntaxFault;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LineAndColumn;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.validation.ResourceValidatorImpl;

/** Reports a text's first syntax error alone. The checks therefore never see a half-parsed file. */
public class SyntaxFirstValidator extends ResourceValidatorImpl {
    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancelled) {
        if (!(resource instanceof XtextResource text) || !hasSyntaxErrors(text)) {
            return super.validate(resource, mode, cancelled);
        }
        SyntaxFault fault = SyntaxFault.first(text.getParseResult());
        INode root = text.getParseResult().getRootNode();
        LineAndColumn begin = NodeModelUtils.getLineAndColumn(root, fault.offset());
        LineAndColumn end = NodeModelUtils.getLineAndColumn(root, fault.offset() + fault.length());
        Issue.IssueImpl issue = new Issue.IssueImpl();
        issue.setSeverity(Severity.ERROR);
        issue.setType(CheckType.FAST);
        issue.setSyntaxError(true);
        issue.setCode(IssueCodes.SYNTAX);
        issue.setMessage(fault.message());
        issue.setOffset(fault.offset());
        issue.setLength(fault.length());
        issue.setLineNumber(begin.getLine());
        issue.setColumn(begin.getColumn());
        issue.setLineNumberEnd(end.getLine());
        issue.setColumnEnd(end.getColumn());
        return List.of(issue);
    }

    static boolean hasSyntaxErrors(Resource resource) {
        return resource instanceof XtextResource text
                && text.getParseResult() != null
                && text.getParseResult().hasSyntaxErrors();
    }
}
