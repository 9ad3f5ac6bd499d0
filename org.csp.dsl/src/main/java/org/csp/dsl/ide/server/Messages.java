package org.csp.dsl.ide.server;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.csp.dsl.ide.Finding;
import org.csp.dsl.ide.Highlight;
import org.csp.dsl.ide.Hover;
import org.csp.dsl.ide.Proposal;
import org.csp.dsl.ide.Symbol;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Puts what the services give into the protocol's terms, for one text. */
final class Messages {
    /** The protocol's name for each of {@link Highlight.Style}, in that order. */
    static final List<String> TOKEN_TYPES =
            List.of("keyword", "comment", "string", "number", "type", "variable", "regexp", "operator");

    private static final Map<String, SymbolKind> SYMBOL_KINDS = Map.of(
            "workspace",
            SymbolKind.Struct,
            "robot",
            SymbolKind.Class,
            "zone",
            SymbolKind.Field,
            "primitive",
            SymbolKind.Method,
            "configuration",
            SymbolKind.EnumMember,
            "placement",
            SymbolKind.Function);

    private final Positions positions;

    Messages(String text) {
        this.positions = new Positions(text);
    }

    Diagnostic diagnostic(Finding finding) {
        return new Diagnostic(
                positions.range(finding.span()),
                finding.message(),
                finding.error() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "csp",
                finding.code());
    }

    CompletionItem completion(Proposal proposal, boolean snippets) {
        CompletionItem item = new CompletionItem(proposal.label());
        item.setDetail(proposal.detail().isEmpty() ? null : proposal.detail());
        item.setSortText(proposal.kind().ordinal() + proposal.label());
        item.setKind(
                switch (proposal.kind()) {
                    case NAME -> CompletionItemKind.Reference;
                    case PATH -> CompletionItemKind.File;
                    case KEYWORD -> CompletionItemKind.Keyword;
                    case TEMPLATE -> CompletionItemKind.Snippet;
                });
        String text = proposal.edit().text();
        if (proposal.kind() == Proposal.Kind.TEMPLATE) {
            item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            Map<String, Integer> stops = new HashMap<>();
            text = Proposal.BLANK.matcher(text).replaceAll(blank -> {
                stops.putIfAbsent(blank.group(1), stops.size() + 1);
                return snippets ? "\\${" + stops.get(blank.group(1)) + ":$1}" : "$1";
            });
        }
        item.setTextEdit(
                Either.forLeft(new TextEdit(positions.range(proposal.edit().span()), text)));
        return item;
    }

    /** The summary goes in an indented block, which nothing in a user's comment can end. */
    org.eclipse.lsp4j.Hover hover(Hover hover) {
        String body = hover.lines().stream().map(line -> "\n    " + line).collect(Collectors.joining());
        String markdown = "`" + hover.title() + "`\n" + body;
        return new org.eclipse.lsp4j.Hover(
                new MarkupContent(MarkupKind.MARKDOWN, markdown), positions.range(hover.span()));
    }

    DocumentSymbol symbol(Symbol symbol) {
        return new DocumentSymbol(
                symbol.name(),
                SYMBOL_KINDS.getOrDefault(symbol.kind(), SymbolKind.Object),
                positions.range(symbol.whole()),
                positions.range(symbol.nameSpan()),
                symbol.kind(),
                symbol.children().stream().map(this::symbol).toList());
    }

    SemanticTokens tokens(List<Highlight> highlights) {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Highlight highlight : highlights) {
            for (Range part : positions.byLine(highlight.span())) {
                Position start = part.getStart();
                int down = start.getLine() - last.getLine();
                int right = start.getCharacter() - (down == 0 ? last.getCharacter() : 0);
                data.addAll(List.of(
                        down,
                        right,
                        part.getEnd().getCharacter() - start.getCharacter(),
                        highlight.style().ordinal(),
                        0));
                last = start;
            }
        }
        return new SemanticTokens(data);
    }
}
