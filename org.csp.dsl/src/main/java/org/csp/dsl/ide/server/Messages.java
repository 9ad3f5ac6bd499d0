package org.csp.dsl.ide.server;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Puts what the services give into the protocol's terms, for one text and one client. */
final class Messages {
    /** The protocol's name for each of {@link Highlight.Style}, in that order. */
    static final List<String> TOKEN_TYPES =
            List.of("keyword", "comment", "string", "number", "type", "variable", "regexp", "operator");

    private static final Map<String, SymbolKind> SYMBOL_KINDS = Map.of(
            "workspace",
            SymbolKind.Struct,
            "robot",
            SymbolKind.Class,
            "dock",
            SymbolKind.Object,
            "zone",
            SymbolKind.Field,
            "primitive",
            SymbolKind.Method,
            "configuration",
            SymbolKind.EnumMember,
            "placement",
            SymbolKind.Function);

    private final Positions positions;
    private final Abilities client;

    Messages(String text, Abilities client) {
        this.positions = new Positions(text);
        this.client = client;
    }

    Diagnostic diagnostic(Finding finding) {
        return new Diagnostic(
                positions.range(finding.span()),
                finding.message(),
                finding.error() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "csp",
                finding.code());
    }

    CompletionItem completion(Proposal proposal) {
        boolean snippets = client.takesSnippets();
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

    /** In Markdown the summary goes in an indented block, which nothing in a user's comment can end. */
    org.eclipse.lsp4j.Hover hover(Hover hover) {
        String body = hover.lines().stream().map(line -> "\n    " + line).collect(Collectors.joining());
        MarkupContent content = client.prefersMarkdown()
                ? new MarkupContent(MarkupKind.MARKDOWN, "`" + hover.title() + "`\n" + body)
                : new MarkupContent(MarkupKind.PLAINTEXT, hover.title() + "\n" + body);
        return new org.eclipse.lsp4j.Hover(content, positions.range(hover.span()));
    }

    /** As a tree if the client takes one, and otherwise as a flat list. */
    List<Either<SymbolInformation, DocumentSymbol>> symbols(List<Symbol> symbols, String uri) {
        return client.nestsSymbols()
                ? symbols.stream()
                        .map(this::nested)
                        .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList()
                : flat(symbols, null, uri)
                        .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                        .toList();
    }

    private DocumentSymbol nested(Symbol symbol) {
        return new DocumentSymbol(
                symbol.name(),
                kind(symbol),
                positions.range(symbol.whole()),
                positions.range(symbol.nameSpan()),
                symbol.kind(),
                symbol.children().stream().map(this::nested).toList());
    }

    /** The protocol has deprecated this form, but it is the only one that every client takes. */
    @SuppressWarnings("deprecation")
    private Stream<SymbolInformation> flat(List<Symbol> symbols, @Nullable String container, String uri) {
        return symbols.stream()
                .flatMap(symbol -> Stream.concat(
                        Stream.of(new SymbolInformation(
                                symbol.name(),
                                kind(symbol),
                                new Location(uri, positions.range(symbol.whole())),
                                container)),
                        flat(symbol.children(), symbol.name(), uri)));
    }

    private SymbolKind kind(Symbol symbol) {
        SymbolKind best = SYMBOL_KINDS.getOrDefault(symbol.kind(), SymbolKind.Object);
        if (client.knows(best)) {
            return best;
        }
        return best == SymbolKind.EnumMember ? SymbolKind.Constant : SymbolKind.Class;
    }

    SemanticTokens tokens(List<Highlight> highlights) {
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Highlight highlight : highlights) {
            if (!client.knowsTokenType(TOKEN_TYPES.get(highlight.style().ordinal()))) {
                continue;
            }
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
