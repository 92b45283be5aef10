// The language server's life, and the requests that the extension itself makes of it.
import * as vscode from "vscode";
import { ExecuteCommandRequest, LanguageClient, State } from "vscode-languageclient/node";
import { completionWithSnippets } from "./completion";
import { explainMissingExecutable, findExecutable } from "./executable";
import {
  commandsWithResults,
  type Result,
  type Status,
  statusNotification,
  statusRequest,
} from "./protocol";
import { type Results, resultScheme } from "./results";

export const programs: { scheme: string; language: string }[] = [
  ...["sml", "sml-mlb", "sml-cm", "fomega"].flatMap((language) => [
    { scheme: "file", language },
    { scheme: "untitled", language },
  ]),
  { scheme: resultScheme, language: "fomega" },
];

export class Server {
  private readonly output = vscode.window.createOutputChannel("Prenex");
  private readonly changes = new vscode.EventEmitter<void>();
  private client: LanguageClient | undefined;
  private lastRestart = Promise.resolve();
  readonly onDidChangeStatus = this.changes.event;

  constructor(private readonly results: Results) {}

  /** Restarts take turns, so that two servers never run. */
  restart(): Promise<void> {
    // The client has already told the user why it could not start or stop.
    const ignore = () => undefined;
    this.lastRestart = this.lastRestart
      .then(() => this.stop().catch(ignore))
      .then(() => this.start().catch(ignore));
    return this.lastRestart;
  }

  async stop(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    await client?.dispose();
  }

  /** Null if the server is not running, or does not know the document. */
  async status(document: vscode.TextDocument): Promise<Status | null> {
    if (this.client?.state !== State.Running) {
      return null;
    }
    const textDocument = { uri: document.uri.toString() };
    return this.client.sendRequest(statusRequest, { textDocument }).catch(() => null);
  }

  /** Runs one of the server's commands, and shows its result or its refusal. */
  async execute(command: string, parameters: unknown[]): Promise<void> {
    await this.lastRestart;
    const client = this.client;
    if (!client) {
      return this.restart();
    }
    try {
      const result = await vscode.window.withProgress<unknown>(
        { location: vscode.ProgressLocation.Window, title: "Prenex" },
        () => client.sendRequest(ExecuteCommandRequest.type, { command, arguments: parameters }),
      );
      if (commandsWithResults.has(command)) {
        await this.results.show(parameters[0], result as Result);
      } else if (this.results.isComparing(parameters[0])) {
        // Another row is now the active one.
        await this.execute("prenex.compare", [parameters[0]]);
      }
    } catch (error) {
      // A refusal may quote the program, and notifications turn [text](target) into a link.
      const message = error instanceof Error ? error.message : String(error);
      void vscode.window.showErrorMessage(message.replaceAll("](", "] ("));
    }
  }

  private async start(): Promise<void> {
    const command = findExecutable();
    if (command === undefined) {
      void explainMissingExecutable();
      return;
    }
    this.client = this.createClient(command);
    this.client.onDidChangeState(() => {
      this.changes.fire();
    });
    this.client.onNotification(statusNotification, () => {
      this.changes.fire();
    });
    await this.client.start();
    this.changes.fire();
  }

  private createClient(command: string): LanguageClient {
    return new LanguageClient(
      "prenex",
      "Prenex",
      { command, args: ["lsp"] },
      {
        documentSelector: [...programs, { scheme: "file", pattern: "**/prenex.json" }],
        initializationOptions: { clientShowsResults: true, clientShowsStatus: true },
        synchronize: { configurationSection: "prenex" },
        outputChannel: this.output,
        middleware: {
          ...completionWithSnippets(),
          // Lenses and code actions arrive here.
          executeCommand: (name, parameters) => this.execute(name, parameters),
        },
      },
    );
  }
}
