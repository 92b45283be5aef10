// Shows what a command produced beside the source: a comparison as a page, the rest as documents
// that cannot be edited.
import * as vscode from "vscode";
import { comparisonPage } from "./comparison";
import type { Comparison, Result } from "./protocol";

export const resultScheme = "prenex-result";

const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };

export class Results implements vscode.TextDocumentContentProvider {
  private readonly texts = new Map<string, string>();
  private readonly changes = new vscode.EventEmitter<vscode.Uri>();
  private readonly media: vscode.Uri;
  private panel: vscode.WebviewPanel | undefined;
  private compared: unknown;
  readonly onDidChange = this.changes.event;

  constructor(context: vscode.ExtensionContext) {
    this.media = vscode.Uri.joinPath(context.extensionUri, "media");
    context.subscriptions.push(
      this.changes,
      vscode.workspace.registerTextDocumentContentProvider(resultScheme, this),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => this.texts.delete(uri.toString())),
    );
  }

  provideTextDocumentContent(uri: vscode.Uri): string | undefined {
    return this.texts.get(uri.toString());
  }

  /** Whether the comparison of the document with this URI is in view. */
  isComparing(source: unknown): boolean {
    return this.panel?.visible === true && this.compared === source;
  }

  async show(source: unknown, result: Result): Promise<void> {
    if (result.comparison) {
      this.compared = source;
      this.showComparison(result.title.replace(/\.compare\.txt$/, ""), result.comparison);
      return;
    }
    // The title's extension gives the document its language.
    const uri = vscode.Uri.from({ scheme: resultScheme, path: `/${result.title}` });
    this.texts.set(uri.toString(), result.text);
    this.changes.fire(uri);
    await vscode.window.showTextDocument(uri, beside);
  }

  private showComparison(name: string, comparison: Comparison): void {
    const panel = (this.panel ??= this.createPanel());
    const styleSheet = panel.webview.asWebviewUri(
      vscode.Uri.joinPath(this.media, "comparison.css"),
    );
    panel.title = `Comparison: ${name}`;
    panel.webview.html = comparisonPage(comparison, styleSheet.toString(), panel.webview.cspSource);
    if (!panel.visible) {
      panel.reveal(beside.viewColumn, beside.preserveFocus);
    }
  }

  private createPanel(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel("prenex.comparison", "Comparison", beside, {
      localResourceRoots: [this.media],
    });
    panel.onDidDispose(() => (this.panel = undefined));
    return panel;
  }
}
