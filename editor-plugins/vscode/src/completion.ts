// Adds snippets to the server's completions. Snippets in the manifest would be offered everywhere:
// after a finished `let`, and in place of a new name. These go only where the server has a keyword.
import * as vscode from "vscode";
import type { Middleware } from "vscode-languageclient/node";
import { snippets } from "./snippets";

function snippetOf(keyword: string): vscode.CompletionItem | undefined {
  const lines = snippets.get(keyword);
  if (!lines) {
    return undefined;
  }
  const body = lines.join("\n");
  const description = body.replace(/\$\{\d:.*?\}|\$\d/g, "…").replace(/\s+/g, " ");
  const item = new vscode.CompletionItem(
    { label: keyword, description },
    vscode.CompletionItemKind.Snippet,
  );
  item.insertText = new vscode.SnippetString(body);
  return item;
}

/** The item, preceded by its snippet if it is a keyword that has not been typed in full. */
function withSnippet(item: vscode.CompletionItem, typed: string): vscode.CompletionItem[] {
  const label = typeof item.label === "string" ? item.label : item.label.label;
  const isWanted = item.kind === vscode.CompletionItemKind.Keyword && label !== typed;
  const snippet = isWanted ? snippetOf(label) : undefined;
  if (!snippet) {
    return [item];
  }
  snippet.sortText = item.sortText ?? label;
  item.sortText = `${snippet.sortText}+`;
  return [snippet, item];
}

function wordBefore(document: vscode.TextDocument, position: vscode.Position): string {
  const word = document.getWordRangeAtPosition(position);
  return word ? document.getText(word.with({ end: position })) : "";
}

export function completionWithSnippets(): Middleware {
  let lastPlace = "";
  return {
    async provideCompletionItem(document, position, context, token, next) {
      // VS Code does not say whether a request came from typing, but typing never asks twice.
      const place = JSON.stringify([document.uri.toString(), document.version, position]);
      const isAskedFor = place === lastPlace;
      lastPlace = place;
      const typed = wordBefore(document, position);
      const answer = await next(document, position, context, token);
      if (document.languageId !== "sml") {
        return answer;
      }
      const offered = Array.isArray(answer) ? answer : (answer?.items ?? []);
      const items = offered.flatMap((item) => withSnippet(item, typed));
      const asked = isAskedFor ? snippetOf(typed) : undefined;
      if (asked) {
        asked.preselect = true;
      }
      // A complete list would only be filtered from here on, and stay open after a keyword.
      return new vscode.CompletionList(asked ? [asked, ...items] : items, true);
    },
    resolveCompletionItem: (item, token, next) =>
      item.kind === vscode.CompletionItemKind.Snippet ? item : next(item, token),
  };
}
