package org.csp.dsl.validation;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.csp.dsl.files.Imports;
import org.csp.dsl.files.Sources;
import org.csp.dsl.model.Import;
import org.csp.dsl.model.Model;
import org.csp.dsl.model.ModelPackage;
import org.csp.formats.io.FileException;
import org.csp.formats.io.Words;
import org.eclipse.xtext.validation.Check;

/** Imports load, parse, and form no cycle. */
public class ImportChecks extends TopicChecks {
    @Check
    public void loads(Import statement) {
        Model importer = (Model) statement.eContainer();
        try {
            Model target = Imports.target(statement);
            List<Model> back = Imports.chain(target, importer);
            if (!back.isEmpty()) {
                String cycle = Stream.concat(Stream.of(importer), back.stream())
                        .map(file -> String.valueOf(Sources.path(file).getFileName()))
                        .collect(Collectors.joining(" -> "));
                reject(statement, IssueCodes.IMPORT_CYCLE, "imports form a cycle, " + cycle + "; remove one of them");
            } else if (SyntaxFirstValidator.hasSyntaxErrors(target.eResource())) {
                reject(
                        statement,
                        IssueCodes.IMPORT_HAS_ERRORS,
                        Words.quote(statement.getPath()) + " has a syntax error; open it and correct that first");
            }
        } catch (FileException fault) {
            reject(statement, IssueCodes.BAD_IMPORT, "cannot import " + fault.getMessage());
        }
    }

    @Check
    public void staysWithinTheLimit(Model model) {
        if (Imports.closure(model).size() > Imports.MAX_FILES) {
            reject(
                    model.getImports().get(0),
                    IssueCodes.TOO_LARGE,
                    "the imports reach more than the limit of " + Imports.MAX_FILES + " files; merge some");
        }
    }

    private void reject(Import statement, String code, String message) {
        error(message, statement, ModelPackage.Literals.IMPORT__PATH, code);
    }
}
