// The active program's discipline or strategy: shown in the status bar, and chosen from a list.
import * as vscode from "vscode";
import { programs, type Server } from "./server";

export function activeProgram(): vscode.TextDocument | undefined {
  const document = vscode.window.activeTextEditor?.document;
  return document && vscode.languages.match(programs, document) ? document : undefined;
}

export function showDisciplineInStatusBar(context: vscode.ExtensionContext, server: Server): void {
  const item = vscode.window.createStatusBarItem("discipline", vscode.StatusBarAlignment.Right, 99);
  item.name = "Prenex Discipline";
  item.command = "prenex.chooseDiscipline";

  const update = async () => {
    const document = activeProgram();
    const status = document && (await server.status(document));
    if (document !== activeProgram()) {
      return;
    }
    if (status) {
      const project = status.project && vscode.Uri.parse(status.project);
      const scope = project ? vscode.workspace.asRelativePath(project) : "this file";
      item.text = `$(law) ${status.mode}`;
      item.tooltip = `Choose the ${status.kind} for ${scope}`;
      item.show();
    } else {
      item.hide();
    }
  };
  context.subscriptions.push(
    item,
    server.onDidChangeStatus(update),
    vscode.window.onDidChangeActiveTextEditor(update),
  );
}

export async function chooseDiscipline(server: Server): Promise<void> {
  const document = activeProgram();
  if (!document) {
    return;
  }
  const status = await server.status(document);
  if (!status) {
    void vscode.window.showErrorMessage("The Prenex language server is not running.");
    return;
  }
  const items = status.choices.map(({ name, summary }) => ({
    name,
    label: `$(${name === status.mode ? "check" : "blank"}) ${name}`,
    description: summary,
  }));
  const reset = { name: null, label: "$(discard) Follow the pragma and settings" };
  const choice = await vscode.window.showQuickPick([...items, reset], {
    placeHolder: `Choose a ${status.kind}`,
  });
  if (choice) {
    await server.execute("prenex.setDiscipline", [document.uri.toString(), choice.name]);
  }
}
