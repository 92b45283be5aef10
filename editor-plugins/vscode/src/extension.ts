import * as vscode from "vscode";
import { activeProgram, chooseDiscipline, showDisciplineInStatusBar } from "./discipline";
import { Results } from "./results";
import { Server } from "./server";

/** Each command of the palette, with the server's command and what follows the document's URI. */
const commandsOnPrograms: Record<string, [string, ...unknown[]]> = {
  "prenex.showComparison": ["prenex.compare"],
  "prenex.showRun": ["prenex.run"],
  "prenex.showTrace": ["prenex.trace"],
  "prenex.showControlTrace": ["prenex.trace", { only: "control" }],
  "prenex.showElaboration": ["prenex.elaborate"],
  "prenex.showCps": ["prenex.cps"],
  "prenex.showOptimizedCps": ["prenex.cps", { optimize: true }],
};

let running: Server | undefined;

function registerCommands(server: Server): vscode.Disposable[] {
  const onPrograms = Object.entries(commandsOnPrograms).map(([name, [command, ...options]]) =>
    vscode.commands.registerCommand(name, async () => {
      const document = activeProgram();
      if (document) {
        await server.execute(command, [document.uri.toString(), ...options]);
      }
    }),
  );
  return [
    ...onPrograms,
    vscode.commands.registerCommand("prenex.chooseDiscipline", () => chooseDiscipline(server)),
    vscode.commands.registerCommand("prenex.restart", () => server.restart()),
  ];
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const server = new Server(new Results(context));
  running = server;
  showDisciplineInStatusBar(context, server);
  context.subscriptions.push(
    ...registerCommands(server),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server.restart()),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration("prenex.path")) {
        await server.restart();
      }
    }),
  );
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
