package org.csp.dsl.ui.editor;

import java.util.List;
import org.csp.dsl.ide.Lines;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;

/** Indents as one types: a new line as the one above, deeper after an opening brace and less for a closing one. */
public final class Indenting implements IAutoEditStrategy {
    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        boolean newLine = List.of(document.getLegalLineDelimiters()).contains(command.text);
        if (newLine || "}".equals(command.text)) {
            String before = lineBefore(document, command.offset);
            if (newLine) {
                command.text += Lines.indentAt(before, before.length())
                        + (before.stripTrailing().endsWith("{") ? Lines.INDENT : "");
            } else if (before.isBlank() && before.endsWith(Lines.INDENT)) {
                command.offset -= Lines.INDENT.length();
                command.length += Lines.INDENT.length();
            }
        }
    }

    private static String lineBefore(IDocument document, int offset) {
        try {
            int begin = document.getLineInformationOfOffset(offset).getOffset();
            return document.get(begin, offset - begin);
        } catch (BadLocationException outside) {
            return "";
        }
    }
}
