// Each feature through the protocol. What the features answer is specified in test/features.

import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { FULL } from "../support/every-request.ts";
import { PUSHING } from "../support/lsp-client.ts";
import { eventually, serve } from "./support.ts";

const FILES = {
  "cart.rb": `class Basket; end

class Cart < Basket
  # Adds **some** items.
  def add(count, note: nil)
    count + 1
  end
end
`,
  "shop.rb": `def shop
  cart = Cart.new
  total = cart.add(2)
  puts "🛒", cart.addd(total)
  cart.add
end
`,
};

async function opened(capabilities: object, params = {}) {
  const client = await serve(FILES, capabilities, params);
  await client.open("shop.rb");
  const ask = (method: string, where: string, more = {}, file = "shop.rb") =>
    client.request(`textDocument/${method}`, { ...client.at(file, where), ...more });
  const actionsAt = (where: string, only?: string[]) => {
    const { textDocument, position } = client.at("shop.rb", where);
    const range = { start: position, end: position };
    return client.request("textDocument/codeAction", { textDocument, range, context: { diagnostics: [], only } });
  };
  return { client, ask, actionsAt, textDocument: { uri: client.uri("shop.rb") } };
}

const range = (line: number, from: number, to: number) => ({
  start: { line, character: from },
  end: { line, character: to },
});
const edited = (text: string, edits) => TextDocument.applyEdits(TextDocument.create("", "", 0, text), edits);

test("a client with every capability gets the richest forms", async () => {
  const { client, ask, actionsAt, textDocument } = await opened(FULL);
  const cart = client.uri("cart.rb");

  expect(await ask("hover", "add(2)")).toEqual({
    contents: { kind: "markdown", value: expect.stringMatching(/Cart#add.*Adds/s) },
    range: range(2, 15, 18),
  });
  expect((await ask("hover", '"🛒"')).contents.value).toContain("String");

  const list = await ask("completion", "cart.ad‸dd(total");
  expect(list.itemDefaults.editRange).toEqual(range(3, 18, 20));
  expect(list.items[0]).toMatchObject({ label: "add", kind: 2, labelDetails: { description: "Cart" } });
  expect(await client.request("completionItem/resolve", list.items[0])).toMatchObject({
    detail: expect.stringContaining("count"),
    documentation: { value: expect.stringContaining("Adds") },
  });

  const { signatures, activeParameter } = await ask("signatureHelp", "add(‸2)");
  expect(signatures[0].label.slice(...signatures[0].parameters[activeParameter].label)).toContain("count");

  expect(await ask("definition", "add(2)")).toEqual([{ uri: cart, range: range(4, 6, 9) }]);
  expect(await ask("declaration", "add(2)")).toMatchObject([{ uri: cart }]);
  expect(await ask("typeDefinition", "cart =")).toEqual([{ uri: cart, range: range(2, 6, 10) }]);
  expect(await ask("references", "add(2)", { context: { includeDeclaration: false } })).toHaveLength(2);
  expect(await ask("references", "add(2)", { context: { includeDeclaration: true } })).toHaveLength(3);
  expect((await ask("documentHighlight", "total =")).map(({ kind }) => kind)).toEqual([3, 2]);

  expect(await client.request("textDocument/documentSymbol", { textDocument: { uri: cart } })).toMatchObject([
    { name: "Basket" },
    { name: "Cart", kind: 5, children: [{ name: "add", selectionRange: range(4, 6, 9) }] },
  ]);
  expect((await client.request("workspace/symbol", { query: "Bask" }))[0]).toMatchObject({
    name: "Basket",
    location: { uri: cart },
  });

  const [method] = await ask("prepareCallHierarchy", "add(2)");
  const [caller] = await client.request("callHierarchy/incomingCalls", { item: method });
  expect(caller).toMatchObject({ from: { name: "shop" }, fromRanges: [range(2, 15, 18), range(4, 7, 10)] });
  expect(await client.request("callHierarchy/outgoingCalls", { item: caller.from })).toContainEqual(
    expect.objectContaining({ fromRanges: caller.fromRanges }),
  );
  const [type] = await ask("prepareTypeHierarchy", "Cart.new");
  const [parent] = await client.request("typeHierarchy/supertypes", { item: type });
  expect(parent.name).toBe("Basket");
  expect(await client.request("typeHierarchy/subtypes", { item: parent })).toMatchObject([{ name: "Cart" }]);
  expect(
    await client.request("textDocument/implementation", {
      textDocument: { uri: cart },
      position: { line: 0, character: 7 },
    }),
  ).toMatchObject([{ range: range(2, 6, 10) }]);

  const [fix] = await actionsAt("addd(total");
  expect(fix).toMatchObject({
    title: "Change to `add`",
    kind: "quickfix",
    diagnostics: [{ code: "undefined-method" }],
  });
  expect(fix.edit.documentChanges).toEqual([
    { textDocument: { ...textDocument, version: 1 }, edits: [{ range: range(3, 18, 22), newText: "add" }] },
  ]);

  const [annotate] = await actionsAt("shop", ["quickfix"]);
  expect(annotate).toMatchObject({ title: "Add type annotation" });
  const { edit } = await client.request("codeAction/resolve", annotate);
  expect(edited(FILES["shop.rb"], edit.documentChanges[0].edits)).toMatch(/^#: \(\) -> .*\ndef shop/);
  expect((await actionsAt("shop", ["source"])).map(({ title }) => title)).toEqual(["Annotate this file"]);

  const { command } = (await actionsAt("cart.‸add\n")).find(({ title }) => title === "Explain this error");
  expect(command.command).toBe("rubythroat.explain");
  expect(await client.request("rubythroat/explain", command.arguments[0])).toMatchObject({
    explanation: { rule: "arity" },
    uris: { "cart.rb": cart },
  });

  expect(await client.request("rubythroat/ril", { textDocument })).toContain("def shop");
});

test("a client with no capability gets the oldest forms", async () => {
  const { client, ask, actionsAt, textDocument } = await opened({
    ...PUSHING,
    textDocument: { hover: { contentFormat: ["plaintext"] } },
  });

  expect((await ask("hover", "cart =")).contents).toEqual({ kind: "plaintext", value: "cart: Cart" });
  expect((await ask("completion", "cart.ad‸dd(total")).items[0].textEdit).toEqual({
    range: range(3, 18, 20),
    newText: "add",
  });
  expect((await ask("signatureHelp", "add(‸2)")).signatures[0].parameters[0].label).toContain("count");
  expect(
    await client.request("textDocument/documentSymbol", { textDocument: { uri: client.uri("cart.rb") } }),
  ).toContainEqual(expect.objectContaining({ name: "add", containerName: "Cart" }));

  await client.request("workspace/executeCommand", (await actionsAt("shop"))[0].command);
  expect(client.all("workspace/applyEdit")[0].edit.changes[textDocument.uri][0].newText).toMatch(/^#: /);

  await client.request("workspace/executeCommand", (await actionsAt("cart.‸add\n")).at(-1).command);
  expect(client.all("window/showMessage").at(-1).message).toContain("def add(count");
});

test("an explanation opens as a file where the editor can show one, and goes with the server", async () => {
  const { client, actionsAt } = await opened({ ...PUSHING, window: { showDocument: { support: true } } });
  await client.request("workspace/executeCommand", (await actionsAt("cart.‸add\n")).at(-1).command);
  const file = fileURLToPath(client.all("window/showDocument")[0].uri);
  expect(fs.readFileSync(file, "utf8")).toContain("def add(count");
  await client.stop();
  expect(fs.existsSync(file)).toBe(false);
});

test("a lens shows the inferred signature, and inserts it", async () => {
  const { client } = await opened(FULL);
  const [lens] = await client.request("textDocument/codeLens", { textDocument: { uri: client.uri("cart.rb") } });
  const { command } = await client.request("codeLens/resolve", lens);
  expect(command.title).toMatch(/Integer.* -> Integer/);
  await client.request("workspace/executeCommand", command);
  const [{ edits }] = client.all("workspace/applyEdit")[0].edit.documentChanges;
  expect(edited(FILES["cart.rb"], edits)).toContain(`${command.title}\n  def add`);
});

test("inlay hints follow the settings, and the client is told to ask again", async () => {
  const { client } = await opened({ workspace: { ...PUSHING.workspace, inlayHint: { refreshSupport: true } } });
  await client.open("sizes.rb", 'size = "a".size\n');
  const hints = () =>
    client.request("textDocument/inlayHint", { textDocument: { uri: client.uri("sizes.rb") }, range: range(0, 0, 99) });
  expect(await hints()).toMatchObject([{ position: { line: 0, character: 4 }, label: ": Integer" }]);
  await client.notify("workspace/didChangeConfiguration", { settings: { inlayHints: { variables: false } } });
  await eventually(() => client.all("workspace/inlayHint/refresh").length).toBeGreaterThan(0);
  expect(await hints()).toEqual([]);
});

test("a feature that is turned off answers nothing", async () => {
  const { ask } = await opened(FULL, { initializationOptions: { disabledFeatures: ["hover"] } });
  expect(await ask("hover", "cart =")).toBe(null);
  expect(await ask("definition", "Cart.new")).toHaveLength(1);
});

describe("rename", () => {
  test("edits open and closed files, and refuses with a reason", async () => {
    const { client, ask } = await opened(FULL);
    expect(await ask("prepareRename", "add(2)")).toEqual({ range: range(2, 15, 18), placeholder: "add" });
    const { documentChanges } = await ask("rename", "add(2)", { newName: "put" });
    expect(
      documentChanges.map(({ textDocument, edits }) => [textDocument, edits.length]).sort((a, b) => a[1] - b[1]),
    ).toEqual([
      [{ uri: client.uri("cart.rb"), version: null }, 1],
      [{ uri: client.uri("shop.rb"), version: 1 }, 2],
    ]);
    await expect(ask("prepareRename", "puts")).rejects.toThrow(/puts/);
  });

  test.each([
    ["moves an autoloaded file", FULL],
    ["refuses where the editor cannot move it", PUSHING],
  ])("%s", async (_, capabilities) => {
    const file = "app/models/cart.rb";
    const client = await serve({ Gemfile: 'gem "rails"\n', [file]: "class Cart\nend\n" }, capabilities);
    await client.open(file);
    const renaming = client.request("textDocument/rename", { ...client.at(file, "Cart"), newName: "Basket" });
    if (capabilities === PUSHING) await expect(renaming).rejects.toThrow(/file must be renamed/);
    else
      expect((await renaming).documentChanges.at(-1)).toEqual({
        kind: "rename",
        oldUri: client.uri(file),
        newUri: client.uri("app/models/basket.rb"),
      });
  });
});
