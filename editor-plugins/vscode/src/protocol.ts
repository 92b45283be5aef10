// What Prenex adds to the Language Server Protocol. docs/editors.md describes it.
import { NotificationType, RequestType, type TextDocumentIdentifier } from "vscode-languageclient";

export interface Status {
  mode: string;
  kind: "discipline" | "strategy";
  choices: { name: string; summary: string }[];
  project: string | null;
}

export const statusRequest = new RequestType<
  { textDocument: TextDocumentIdentifier },
  Status | null,
  void
>("prenex/status");

export const statusNotification = new NotificationType<Status & { uri: string }>(
  "prenex/didChangeStatus",
);

export interface Place {
  file: string;
  range: { start: { line: number } };
}

export interface Row {
  name: string;
  verdict: "accepts" | "rejects" | "unsound";
  reason: string;
  outcome: "finishes" | "raises" | "wrong" | "limit" | "stale" | null;
  output: string;
  stop: (Place & { message: string }) | null;
}

export interface Difference extends Place {
  name: string;
  types: Record<string, string | null>;
}

export interface Comparison {
  active: string;
  results: Row[];
  differences: Difference[];
}

/** The answer to each command in `commandsWithResults`. */
export interface Result {
  title: string;
  language: "text" | "fomega";
  text: string;
  comparison?: Comparison;
}

export const commandsWithResults = new Set([
  "prenex.compare",
  "prenex.run",
  "prenex.trace",
  "prenex.elaborate",
  "prenex.cps",
]);
