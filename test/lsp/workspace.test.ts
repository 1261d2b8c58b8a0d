import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { PUSHING } from "../support/lsp-client.ts";
import { scratchFolder, writeFiles } from "../support/scratch.ts";
import { CART, clientOn, eventually, pushed, serve } from "./support.ts";

const FILES = { "cart.rb": CART, "shop.rb": "Cart.new.total\n" };
const MAYBE_NIL = { "a.rb": "ARGV.first.upcase\n" };

describe("changes on disk", () => {
  test("are followed for files and whole folders", async () => {
    const client = await serve({ "shop.rb": "Cart.new.sum\n", "lib/deep/cart.rb": CART });
    expect(await pushed(client, "shop.rb")).toEqual(["1 undefined-method"]);
    writeFiles(client.root, { "ext/deep/sum.rb": "class Cart\n  def sum = 1.upcase\nend\n" });
    await client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: client.uri("ext"), type: 1 }] });
    expect(await pushed(client, "shop.rb")).toEqual([]);
    expect(await pushed(client, "ext/deep/sum.rb")).toEqual(["2 undefined-method"]);
    await client.changeOnDisk({ ext: null });
    expect(await pushed(client, "shop.rb")).toEqual(["1 undefined-method"]);
    expect(await pushed(client, "ext/deep/sum.rb")).toEqual([]);
  });

  test("do not overwrite an open text, and count once it is closed", async () => {
    const client = await serve(FILES);
    await client.open("cart.rb");
    await client.settled();
    await client.changeOnDisk({ "cart.rb": CART.replace("total", "sum") });
    expect(await pushed(client, "shop.rb")).toEqual([]);
    await client.close("cart.rb");
    expect(await pushed(client, "shop.rb")).toEqual(["1 undefined-method"]);
  });

  test("of a thousand files leave the server answering, and switching back needs no check", async () => {
    const branch = (value: string) =>
      Object.fromEntries(
        Array.from({ length: 1000 }, (_, n) => [`lib/c${n}.rb`, `class C${n}\n  def go = ${value}.upcase\nend\n`]),
      );
    const client = await serve(branch('"a"'));
    await client.settled();
    await client.changeOnDisk(branch("1"));
    expect((await client.request("rubythroat/status")).idle).toBe(false);
    const { checked } = await client.settled();
    expect([...client.pushed.values()].flat()).toHaveLength(1000);
    await client.changeOnDisk(branch('"a"'));
    expect((await client.settled()).checked).toBe(checked);
    expect([...client.pushed.values()].flat()).toEqual([]);
  });

  test("are noticed by the server itself where the client does not watch", async () => {
    const client = await serve(FILES, {});
    await client.settled();
    writeFiles(client.root, { "cart.rb": CART.replace("total", "sum") });
    await eventually(() => pushed(client, "shop.rb")).toEqual(["1 undefined-method"]);
    writeFiles(client.root, { "lib/more.rb": CART });
    await eventually(() => pushed(client, "shop.rb")).toEqual([]);
    fs.rmSync(path.join(client.root, "lib"), { recursive: true });
    await eventually(() => pushed(client, "shop.rb")).toEqual(["1 undefined-method"]);
    expect(client.all("client/registerCapability")).toEqual([]);
  });
});

describe("configuration", () => {
  test("is read again when rubythroat.json or .gitignore changes, and open texts stay", async () => {
    const client = await serve({ "a.rb": "1.upcase\n", "b.rb": "" });
    await client.open("b.rb", "2.upcase\n");
    await client.settled();
    await client.changeOnDisk({ "rubythroat.json": '{ "rules": { "undefined-method": "warning" } }' });
    await client.settled();
    expect(client.pushed.get(client.uri("b.rb"))).toMatchObject([{ severity: 2 }]);
    await client.changeOnDisk({ ".gitignore": "a.rb\n" });
    expect(await pushed(client, "a.rb")).toEqual([]);
  });

  test("that is wrong gets a message, and the defaults serve", async () => {
    const client = await serve({ "rubythroat.json": '{ "strict": "yes" }', "a.rb": "1.upcase\n" });
    expect(await pushed(client, "a.rb")).toEqual(["1 undefined-method"]);
    expect(client.all("window/showMessage")).toMatchObject([
      { message: expect.stringMatching(/rubythroat\.json.*strict/) },
    ]);
  });

  test("is asked of a client that offers it", async () => {
    const client = await serve(MAYBE_NIL, { workspace: { ...PUSHING.workspace, configuration: true } });
    expect(await pushed(client, "a.rb")).toEqual([]);
    client.settings = { strict: true };
    await client.notify("workspace/didChangeConfiguration", { settings: null });
    await eventually(() => pushed(client, "a.rb")).toEqual(["1 possible-nil"]);
  });

  test("is taken as sent, and a bad setting costs only itself", async () => {
    const client = await serve(MAYBE_NIL);
    await client.notify("workspace/didChangeConfiguration", {
      settings: { rubythroat: { strict: true, diagnosticScope: 3 } },
    });
    expect(await pushed(client, "a.rb")).toEqual(["1 possible-nil"]);
    expect(client.all("window/showMessage")).toMatchObject([{ message: expect.stringContaining("diagnosticScope") }]);
  });
});

describe("projects", () => {
  const PROJECT = { "rubythroat.json": "{}", ...FILES };

  test("in several workspace folders are apart, and come and go", async () => {
    const client = await serve(FILES);
    const other = scratchFolder({ ...PROJECT, "cart.rb": "class Cart; end\n" });
    const folders = [{ uri: `${client.uri(other)}/`, name: "other" }];
    await client.notify("workspace/didChangeWorkspaceFolders", { event: { added: folders, removed: [] } });
    expect(await pushed(client, `${other}/shop.rb`)).toEqual(["1 undefined-method"]);
    expect(await pushed(client, "shop.rb")).toEqual([]);
    await client.notify("workspace/didChangeWorkspaceFolders", { event: { added: [], removed: folders } });
    expect(await pushed(client, `${other}/shop.rb`)).toEqual([]);
  });

  test("in one repository are apart, but a plugin is a part of its application", async () => {
    const root = scratchFolder({
      ".git/HEAD": "",
      "api/Gemfile": "",
      "api/cart.rb": CART,
      "api/plugin/Gemfile": "",
      "api/plugin/shop.rb": "Cart.new.total.upcase\n",
      "web/Gemfile": "",
      "web/shop.rb": "class Cart; end\nCart.new.total\n",
    });
    const client = clientOn(root);
    await client.initialize();
    await client.open("api/plugin/shop.rb");
    await client.open("web/shop.rb");
    expect(await pushed(client, "api/plugin/shop.rb")).toEqual(["1 undefined-method"]);
    expect(await pushed(client, "web/shop.rb")).toEqual(["2 undefined-method"]);
  });

  test("are found above a workspace folder, which alone gets reports", async () => {
    const root = scratchFolder({ ...PROJECT, "bad.rb": "1.upcase\n", "app/a.rb": "Cart.new.total(1)\n" });
    const client = clientOn(path.join(root, "app"));
    await client.initialize();
    expect(await pushed(client, "a.rb")).toEqual(["1 arity"]);
    expect(client.pushed.size).toBe(1);
  });

  test("are found for a file outside the workspace, while it is open", async () => {
    const client = clientOn(scratchFolder({ ...PROJECT, "bad.rb": "1.upcase\n" }));
    await client.initialize(PUSHING, { rootUri: null, workspaceFolders: null });
    await client.open("shop.rb", "Cart.new.total(1)\n");
    expect(await pushed(client, "shop.rb")).toEqual(["1 arity"]);
    expect(await pushed(client, "bad.rb")).toEqual([]);
    await client.close("shop.rb");
    expect(await pushed(client, "shop.rb")).toEqual([]);
    expect((await client.settled()).methods).toBe(0);
  });
});

describe("a text that is no file", () => {
  test("sees the project when it is untitled, and leaves nothing behind", async () => {
    const client = await serve({ ...FILES, "later.rb": "Cart.new.extra\n" });
    await client.open("untitled:Untitled-1", "class Cart\n  def extra = total(1)\nend\n");
    expect(await pushed(client, "untitled:Untitled-1")).toEqual(["2 arity"]);
    await client.close("untitled:Untitled-1");
    expect(await pushed(client, "untitled:Untitled-1")).toEqual([]);
    expect(await pushed(client, "later.rb")).toEqual(["1 undefined-method"]);
  });

  test("does not touch the project when it is one side of a diff", async () => {
    const client = await serve({ ...FILES, "later.rb": "Cart.new.sum\n" });
    await client.open("git:/cart.rb?HEAD", CART.replace("total", "sum"));
    expect(await pushed(client, "later.rb")).toEqual(["1 undefined-method"]);
  });
});
