package org.csp.dsl.ide;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;

/**
 * An error or a warning, as an editor shows it.
 *
 * @param error false for a warning
 * @param code stable across versions
 * @param message the cause and the fix
 * @param span where it is
 * @param line from 1
 * @param fixes the changes on offer, the likeliest first
 */
public record Finding(boolean error, String code, String message, Span span, int line, List<Fix> fixes) {
    private static final int MOST = 500;

    /** A file's findings from top to bottom. Of very many, errors are kept first. */
    public static List<Finding> in(Snapshot snapshot) {
        XtextResource resource = snapshot.resource();
        return resource
                .getResourceServiceProvider()
                .getResourceValidator()
                .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
                .stream()
                .sorted(Comparator.comparing(Issue::getSeverity))
                .limit(MOST)
                .map(issue -> of(snapshot, issue))
                .sorted(Comparator.comparingInt(finding -> finding.span().offset()))
                .toList();
    }

    private static Finding of(Snapshot snapshot, Issue issue) {
        Span span = new Span(
                Objects.requireNonNullElse(issue.getOffset(), 0), Objects.requireNonNullElse(issue.getLength(), 0));
        return new Finding(
                issue.getSeverity() == Severity.ERROR,
                String.valueOf(issue.getCode()),
                issue.getMessage(),
                span,
                Objects.requireNonNullElse(issue.getLineNumber(), 1),
                QuickFixes.of(snapshot, issue, span));
    }
}
