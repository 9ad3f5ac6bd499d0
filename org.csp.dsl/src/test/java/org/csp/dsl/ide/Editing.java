package org.csp.dsl.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * A text in an editor.
 *
 * @param snapshot the text without its '|'
 * @param cursor where that stood
 */
record Editing(Snapshot snapshot, int cursor) {
    static Editing of(Path folder, String marked) {
        return new Editing(
                Snapshot.of(folder.resolve("main.csp"), marked.replace("|", ""), Map.of()), marked.indexOf('|'));
    }

    List<Proposal> proposals() {
        return Proposal.at(snapshot, cursor);
    }

    List<String> labels(Proposal.Kind kind) {
        return proposals().stream()
                .filter(proposal -> proposal.kind() == kind)
                .map(Proposal::label)
                .toList();
    }

    List<String> codes() {
        return Finding.in(snapshot).stream().map(Finding::code).toList();
    }

    String fixed(String title) {
        Fix fix = Finding.in(snapshot).stream()
                .flatMap(finding -> finding.fixes().stream())
                .filter(each -> each.title().equals(title))
                .findFirst()
                .orElseThrow();
        return Edit.apply(snapshot.text(), List.of(fix.edit()));
    }
}
