// Typing in a real VS Code, with the editing settings that a new user has.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { executable, withWorkbench } from "./workbench.mjs";

const settings = { "prenex.path": executable };
const suggestion = ".suggest-widget.visible .monaco-list-row";

const sample = (name) => readFileSync(new URL(`../typed/${name}`, import.meta.url), "utf8");

// Indenting is the editor's job, so it is neither typed nor compared.
const unindented = (text) => text.replace(/^[ \t]+/gm, "");

/** Opens the last of `files`, once suggestions have been seen to work. */
function editing(files, use) {
  const name = Object.keys(files).at(-1);
  const ready = { "ready.sml": "val ready = List.nth" };
  return withWorkbench({ files: { ...ready, ...files }, settings }, async (workbench) => {
    await workbench.open("ready.sml");
    await workbench.see(".statusbar-item", "value-restriction");
    await workbench.page.keyboard.press("End");
    await workbench.page.keyboard.press("Control+Space");
    await workbench.see(suggestion, "nth");
    await workbench.page.keyboard.press("Escape");
    await workbench.open(name);
    await use(workbench);
  });
}

for (const name of ["program.sml", "sources.mlb", "sources.cm", "terms.fw"]) {
  test(`${name} comes out as it was typed`, () =>
    editing({ "library.sml": sample("library.sml"), [name]: "" }, async (workbench) => {
      const text = unindented(sample(name));
      await workbench.type(text);
      assert.equal(unindented(await workbench.save(name)), text);
      await workbench.see("#status\\.problems [aria-label^='No Problems']");
      await workbench.screenshot(`typed-${name}`);

      // The silence was the server's verdict: it does report what is wrong in this buffer.
      await workbench.type(")");
      await workbench.see(".squiggly-error");
    }));
}

/** Runs each case below `preamble`, and compares what it leaves, with runs of blanks as one. */
function cases(context, preamble, table) {
  return editing({ "a.sml": "" }, async (workbench) => {
    const { keyboard } = workbench.page;
    for (const [title, expected, act] of table) {
      await context.test(title, async () => {
        await keyboard.press("Escape");
        await keyboard.press("Control+A");
        await keyboard.insertText(preamble);
        await act(workbench, keyboard);
        const found = await workbench.save("a.sml");
        assert.equal(found.replace(/[ \t]+/g, " "), preamble + expected);
      });
    }
  });
}

test("suggestions", (context) =>
  cases(context, "val quantity = 1\n", [
    ["Enter passes an open list by", "val x = quan\n", async (workbench) => {
      await workbench.type("val x = quan");
      await workbench.see(suggestion, "quantity");
      await workbench.screenshot("suggestions");
      await workbench.type("\n");
    }],
    ["Tab takes the first", "val x = quantity", async (workbench) => {
      await workbench.type("val x = quan");
      await workbench.see(suggestion, "quantity");
      await workbench.type("\t");
    }],
    ["Enter takes one that was chosen", "val x = List.tabulate", async (workbench, keyboard) => {
      await workbench.type("val x = List.tabul");
      await workbench.see(suggestion, "tabulate");
      await keyboard.press("ArrowDown");
      await workbench.type("\n");
    }],
    ["Enter takes one that was asked for", "val x = quantity", async (workbench, keyboard) => {
      await workbench.type("val x = quan");
      await workbench.see(suggestion, "quantity");
      await keyboard.press("Escape");
      await keyboard.press("Control+Space");
      await workbench.see(suggestion, "quantity");
      await workbench.type("\n");
    }],
    ["a symbolic name is completed", "val x = Word.~>>", async (workbench) => {
      await workbench.type("val x = Word.");
      await workbench.see(suggestion);
      await workbench.type("~>\t");
    }],
    ["Tab indents, and aligns after a symbol", " val x = 1", (workbench) =>
      workbench.type("\tval x =\t1")],
    ["the file's words are not offered", "val quan = 1", (workbench) =>
      workbench.type("val quan\t= 1")],
  ]));

test("snippets", (context) =>
  cases(context, "val quantity = 1\n", [
    ["Tab expands one, and then moves through it", "val x = if quan then 1 else 2",
      async (workbench, keyboard) => {
        await workbench.type("val x = i");
        await workbench.see(suggestion);
        await workbench.type("f");
        await workbench.page.waitForTimeout(700);
        await keyboard.press("Escape");
        await keyboard.press("Control+Space");
        await workbench.see(suggestion, "if … then … else …");
        await workbench.type("\tquan\t1\t2");
      }],
    ["the start of a keyword offers one", "signature S =\nsig\n type t\nend", async (workbench) => {
      await workbench.type("signa");
      await workbench.see(suggestion, "signature … = sig … end");
      await workbench.screenshot("snippet");
      await workbench.type("\tS\ttype t");
    }],
    ["a whole keyword does not expand", "val x = let val", (workbench) =>
      workbench.type("val x = let\t val")],
    ["a new name does not expand", "val str = 1", (workbench) => workbench.type("val str\t= 1")],
    ["none is offered where no keyword is", "val x = List.signa 1", (workbench) =>
      workbench.type("val x = List.signa\t1")],
  ]));
