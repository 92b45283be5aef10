// What a user sees of the extension in a real VS Code.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { executable, withWorkbench } from "./workbench.mjs";

const settings = { "prenex.path": executable };

const counterexample = `(* prenex: discipline=damas-milner *)
val answer = 6 * 7

(* The continuation re-enters a polymorphic let. *)
val () =
  let
    val f = callcc (fn k =>
      fn x => throw k (fn y => x))
  in
    f 1;
    print (Bool.toString (not (f true)))
  end
`;

test("diagnostics, hover, lenses, the comparison and the picker", () =>
  withWorkbench({ files: { "callcc.sml": counterexample }, settings }, async (workbench) => {
    const { page } = workbench;
    await workbench.open("callcc.sml");
    await page.keyboard.press("Control+B");
    await workbench.see(".squiggly-warning");
    await workbench.see(".codelens-decoration", "42");

    await (await workbench.see(".codelens-decoration a", "damas-milner")).click();
    const row = workbench.webview().locator("tr.active", { hasText: "damas-milner" });
    assert.match(await row.innerText(), /unsound\s+goes wrong/);

    await page.locator(".view-line").getByText("answer").hover({ position: { x: 20, y: 8 } });
    await workbench.see(".monaco-hover", /val\sanswer\s:\sint/);
    await workbench.screenshot("hover");
    await page.mouse.move(300, 500);
    await page.locator(".monaco-hover:visible").waitFor({ state: "detached" });
    await workbench.screenshot("comparison");

    await (await workbench.see(".statusbar-item a", "damas-milner")).click();
    const tofte = await workbench.see(".quick-input-list .monaco-list-row", "tofte");
    await workbench.screenshot("picker");
    await tofte.click();
    await workbench.see(".statusbar-item", "tofte");
    await workbench.webview().locator("tr.active", { hasText: "tofte" }).waitFor();
    await page.keyboard.press("Control+Shift+M");
    await workbench.see(".markers-panel", "type-mismatch");
    await workbench.screenshot("diagnostics");
  }));

test("results open beside the source, and a program's text stays text", () => {
  const files = {
    "markup.sml": 'fun id x = x\nval () = print (id "<b>bold</b>")\n',
    "sum.fw": "val add = \\x: Int. \\y: Int. x + y; -- curried\nadd 1 2\n",
    "sources.mlb": "local\n  $(SML_LIB)/basis/basis.mlb (* built in *)\nin\n  nowhere.sml\nend\n",
  };
  return withWorkbench({ files, settings }, async (workbench) => {
    const beside = ".editor-group-container:not(.active) .view-lines";
    await workbench.open("markup.sml");
    await workbench.see(".statusbar-item", "value-restriction");
    await workbench.command("Prenex: Compare Disciplines");
    assert.equal(await workbench.webview().locator("pre").first().innerText(), "<b>bold</b>");

    await workbench.command("Prenex: Trace");
    await workbench.see(beside, /in\s+.*\[/);
    await workbench.screenshot("trace");
    await workbench.command("Prenex: Elaborate to F-omega");
    await workbench.see(beside, /val\sid/);
    await workbench.screenshot("elaboration");

    await workbench.open("sum.fw");
    await workbench.see(".statusbar-item", "std-cbv");
    await workbench.command("Prenex: Convert to Optimised CPS");
    await workbench.see(beside, /val\sadd|add\s?:/);
    await workbench.screenshot("cps");

    await workbench.open("sources.mlb");
    await workbench.see(".squiggly-error");
    await workbench.screenshot("project");
  });
});

test("a missing executable is explained", () => {
  const workspace = { files: { "a.sml": "" }, settings: { "prenex.path": "no-such-prenex" } };
  return withWorkbench(workspace, async (workbench) => {
    await workbench.open("a.sml");
    const message = 'Cannot find the Prenex executable "no-such-prenex"';
    await workbench.see(".notification-toast", message);
    await workbench.screenshot("missing");
  });
});

for (const isTrusted of [true, false]) {
  test(`a workspace that is ${isTrusted ? "trusted can" : "not trusted cannot"} choose it`, () => {
    const files = {
      "a.sml": "val x = missing\n",
      ".vscode/settings.json": JSON.stringify({ "prenex.path": "./own-prenex" }),
      "own-prenex": `#!/bin/sh\ntouch "$0.used"\nexec "${executable}" "$@"\n`,
    };
    return withWorkbench({ files, settings, isTrusted }, async (workbench) => {
      await workbench.open("a.sml");
      await workbench.see(".squiggly-error");
      assert.equal(existsSync(join(workbench.folder, "own-prenex.used")), isTrusted);
    });
  });
}

test("a slip gets one message, and Auto Fix mends it", () => {
  const wrong = "fun len [] = 0\n    len (x :: xs) = 1 + len xs\n";
  return withWorkbench({ files: { "length.sml": wrong }, settings }, async (workbench) => {
    const { page } = workbench;
    await workbench.open("length.sml");
    await page.keyboard.press("Control+Shift+M");
    await workbench.see(".markers-panel", "is missing before");
    assert.equal(await page.locator(".markers-panel .marker-icon:visible").count(), 1);
    await workbench.screenshot("repair");
    await workbench.open("length.sml");
    await workbench.command("Go to Next Problem (Error, Warning, Info)");
    await workbench.command("Auto Fix");
    await workbench.see(".view-line", /\|\slen/);
    assert.equal(await workbench.save("length.sml"), wrong.replace("    len", "  | len"));
  });
});
