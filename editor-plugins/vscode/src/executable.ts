// Finds the server. Nothing in a workspace that is not trusted has a say in this.
import { accessSync, constants, statSync } from "node:fs";
import { homedir } from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";

/** VS Code withholds an untrusted workspace's value, as package.json asks it to. */
export function configuredName(): string {
  const name = vscode.workspace.getConfiguration("prenex").get<unknown>("path");
  return typeof name === "string" && name !== "" ? name : "prenex";
}

function candidates(name: string): string[] {
  if (name.startsWith("~/")) {
    return [path.join(homedir(), name.slice(2))];
  }
  if (path.isAbsolute(name)) {
    return [name];
  }
  if (name.includes("/")) {
    const folder = vscode.workspace.workspaceFolders?.[0];
    return folder && vscode.workspace.isTrusted ? [path.join(folder.uri.fsPath, name)] : [];
  }
  // A relative entry would be searched from the workspace.
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return folders.filter((folder) => path.isAbsolute(folder)).map((at) => path.join(at, name));
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

export function findExecutable(): string | undefined {
  return candidates(configuredName()).find(isExecutable);
}

export async function explainMissingExecutable(): Promise<void> {
  // Notifications turn [text](target) into a link.
  const name = configuredName().replaceAll("](", "] (");
  const choice = await vscode.window.showErrorMessage(
    `Cannot find the Prenex executable "${name}". Put it on your PATH, or set prenex.path.`,
    "Open Settings",
  );
  if (choice) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "prenex.path");
  }
}
