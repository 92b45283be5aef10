// A VS Code with the extension installed, on a workspace of its own, driven through a browser.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const build = process.env.PRENEX_BUILD;
const tools = join(build, "vscode/tools");
const codeServer = join(tools, "node_modules/code-server/out/node/entry.js");
const { chromium } = createRequire(join(tools, "package.json"))("playwright-core");

export const executable = join(build, "prenex");

const quietSettings = {
  "workbench.startupEditor": "none",
  "workbench.colorTheme": "Default Light Modern",
  "workbench.activityBar.location": "hidden",
  "editor.minimap.enabled": false,
  // As on the desktop. In a browser it is on, and a tab then never shows that it is unsaved.
  "files.autoSave": "off",
  "breadcrumbs.enabled": false,
  "security.workspace.trust.startupPrompt": "never",
};

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: 0o755 });
}

async function serve(home, isTrusted) {
  const options = { env: { ...process.env, HOME: home, EXTENSIONS_GALLERY: "{}" }, cwd: home };
  const common = [codeServer, `--user-data-dir=${home}/data`, `--extensions-dir=${home}/added`];
  const install = [...common, "--install-extension", join(build, "prenex.vsix")];
  execFileSync("node", install, { ...options, stdio: "pipe" });
  const flags = ["--auth=none", "--bind-addr=127.0.0.1:0", "--disable-telemetry"];
  flags.push("--disable-update-check", ...(isTrusted ? ["--disable-workspace-trust"] : []));
  const server = spawn("node", [...common, ...flags], { ...options, detached: true });
  server.stderr.resume();
  const address = await new Promise((resolve, reject) => {
    server.stdout.on("data", (text) => {
      const found = /http:\/\/127\.0\.0\.1:\d+/.exec(text);
      if (found) resolve(found[0]);
    });
    server.on("exit", () => reject(new Error("code-server did not start")));
  });
  return { server, address };
}

function launchBrowser() {
  return chromium.launch({
    executablePath: execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim(),
    args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--disable-quic"],
  });
}

class Workbench {
  constructor(page, folder) {
    this.page = page;
    this.folder = folder;
  }

  /** Waits for an element that holds `text`, and returns it. */
  async see(selector, text) {
    const found = this.page.locator(selector, { hasText: text }).first();
    await found.waitFor();
    return found;
  }

  /** Types into the quick input that `key` opens, and takes the entry that holds `label`. */
  async pick(key, text, label = text) {
    await this.page.keyboard.press(key);
    await this.page.locator(".quick-input-box input").pressSequentially(text);
    await (await this.see(".quick-input-list .monaco-list-row", label)).click();
  }

  command(title) {
    return this.pick("F1", title);
  }

  async open(name) {
    await (await this.see(".explorer-folders-view .monaco-list-row", name)).dblclick();
    await this.see(`.monaco-editor.focused[data-uri$="/${name}"]`);
  }

  /** Types key by key, with time for suggestions to appear, most of all before Enter and Tab. */
  async type(text) {
    for (const key of text) {
      const named = { "\n": "Enter", "\t": "Tab" }[key];
      await this.page.waitForTimeout(named ? 700 : /\w/.test(key) ? 15 : 80);
      await (named ? this.page.keyboard.press(named) : this.page.keyboard.type(key));
    }
  }

  /** Saves the active editor, and returns what its file `name` then holds. */
  async save(name) {
    await this.see(".tab.active.dirty", name);
    await this.page.keyboard.press("Control+S");
    await this.page.locator(".tab.active.dirty").waitFor({ state: "detached" });
    return readFileSync(join(this.folder, name), "utf8");
  }

  /** The page inside the one webview. */
  webview() {
    return this.page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }

  screenshot(name) {
    const path = join(build, "vscode", `${name}.png`);
    return this.page.screenshot({ path, animations: "disabled" });
  }
}

export async function withWorkbench({ files, settings, isTrusted = true }, use) {
  const home = mkdtempSync(join(tmpdir(), "prenex-"));
  const folder = join(home, "examples");
  Object.entries(files).forEach(([name, text]) => write(join(folder, name), text));
  write(join(home, "data/User/settings.json"), JSON.stringify(quietSettings));
  write(join(home, "data/Machine/settings.json"), JSON.stringify(settings));

  const browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 1280, height: 680 } });
  const workbench = new Workbench(page, folder);
  let server;
  try {
    let address;
    ({ server, address } = await serve(home, isTrusted));
    page.setDefaultTimeout(60_000);
    await page.route((url) => url.hostname !== "127.0.0.1", (route) => route.abort());
    await page.goto(`${address}/?folder=${encodeURIComponent(folder)}`);
    await use(workbench);
  } catch (error) {
    await workbench.screenshot("failure");
    throw error;
  } finally {
    await browser.close();
    if (server) {
      process.kill(-server.pid, "SIGKILL");
      await once(server, "exit");
    }
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}
