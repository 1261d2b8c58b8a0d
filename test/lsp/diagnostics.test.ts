import { describe, expect, test } from "vitest";
import { PULLING, PUSHING } from "../support/lsp-client.ts";
import { brief, CART, eventually, pushed, serve } from "./support.ts";

const FILES = { "cart.rb": CART, "shop.rb": "Cart.new.total\n" };

describe("pushed diagnostics", () => {
  test("follow edits, across files that are not open", async () => {
    const client = await serve(FILES);
    await client.open("cart.rb");
    expect(await pushed(client, "shop.rb")).toEqual([]);
    await client.replace("cart.rb", "total", "sum");
    expect(await pushed(client, "shop.rb")).toEqual(["1 undefined-method"]);
    await client.replace("cart.rb", "sum", "total(tax)");
    expect(await pushed(client, "shop.rb")).toEqual(["1 arity"]);
    await client.close("cart.rb");
    expect(await pushed(client, "shop.rb")).toEqual([]);
  });

  test("stand at UTF-16 columns, with any line ending", async () => {
    const client = await serve(FILES);
    await client.open("shop.rb", 'x = 1\r\nputs "🛒", Cart.new.total\r\n');
    await client.replace("shop.rb", "total", "totl");
    await client.settled();
    expect(client.all("textDocument/publishDiagnostics").at(-1)).toMatchObject({
      version: 2,
      diagnostics: [
        {
          range: { start: { line: 1, character: 20 }, end: { line: 1, character: 24 } },
          severity: 1,
          source: "rubythroat",
          message: expect.stringContaining("did you mean `total`"),
        },
      ],
    });
  });

  test("come for open files first", async () => {
    const client = await serve({ "a.rb": "1.upcase\n", "z.rb": "2.upcase\n" });
    await client.open("z.rb");
    await client.settled();
    expect([...client.pushed.keys()]).toEqual([client.uri("z.rb"), client.uri("a.rb")]);
  });

  test("are not sent again for files that an edit leaves alone", async () => {
    const client = await serve({ ...FILES, "other.rb": "1.upcase\n" });
    await client.open("cart.rb");
    await client.settled();
    await client.replace("cart.rb", "end", "  def tax = 1\nend");
    await client.settled();
    const sent = client.all("textDocument/publishDiagnostics");
    expect(sent.filter(({ uri }) => uri === client.uri("other.rb"))).toHaveLength(1);
  });

  test("keep a note in another file at its place when that file moves", async () => {
    const client = await serve({ ...FILES, "shop.rb": "Cart.new.total(1)\n" });
    const noteLine = () => client.pushed.get(client.uri("shop.rb"))[0].relatedInformation[0].location.range.start.line;
    await client.open("cart.rb");
    await client.settled();
    expect(noteLine()).toBe(1);
    await client.edit("cart.rb", 0, 0, "\n\n");
    await client.settled();
    expect(noteLine()).toBe(3);
  });

  test("do not spread from half-typed code", async () => {
    const cart = "class Cart\n  def tax\n    1\n  end\n\n  def total\n    42\n  end\nend\n";
    const client = await serve({ ...FILES, "cart.rb": cart });
    await client.open("cart.rb", cart.replace("    1\n", "    if x(\n"));
    expect(await pushed(client, "cart.rb")).toContainEqual(expect.stringContaining("syntax"));
    expect(await pushed(client, "shop.rb")).toEqual([]);
    await client.replace("cart.rb", "    if x(\n  end\n", "");
    expect(await pushed(client, "shop.rb")).toEqual([]);
    await client.edit("cart.rb", 0, 0, '"');
    expect(await pushed(client, "shop.rb")).toEqual([]);
  });

  test("cover templates and signature files", async () => {
    const client = await serve({ ...FILES, "a.html.erb": "<p><%= Cart.new.total %></p>\n", "sig/cart.rbs": "" });
    await client.open("a.html.erb", undefined, "erb");
    await client.replace("a.html.erb", "total", "total.upcase");
    expect(await pushed(client, "a.html.erb")).toEqual(["1 undefined-method"]);
    await client.open("sig/cart.rbs", "class Cart\n  def total: () -> String\nend\n", "rbs");
    expect(await pushed(client, "a.html.erb")).toEqual([]);
    expect(await pushed(client, "cart.rb")).toEqual(["2 return-type"]);
  });

  test("leave out vendored code, and all but syntax errors in a file of another tool", async () => {
    const client = await serve({ "vendor/x.rb": "1.upcase\n", Guardfile: "guard :rspec\n" });
    await client.open("vendor/x.rb");
    await client.open("Guardfile");
    expect([await pushed(client, "vendor/x.rb"), await pushed(client, "Guardfile")]).toEqual([[], []]);
    await client.replace("Guardfile", ":rspec", ":rspec)");
    expect(await pushed(client, "Guardfile")).toEqual(["1 syntax"]);
  });

  test("can be kept to open files", async () => {
    const client = await serve({ "a.rb": "1.upcase\n" }, PUSHING, {
      initializationOptions: { diagnosticScope: "openFiles" },
    });
    expect(await pushed(client, "a.rb")).toEqual([]);
    await client.open("a.rb");
    expect(await pushed(client, "a.rb")).toEqual(["1 undefined-method"]);
    await client.close("a.rb");
    expect(await pushed(client, "a.rb")).toEqual([]);
  });
});

describe("pulled diagnostics", () => {
  test("answer for the latest text of every open file, and nothing is pushed", async () => {
    const client = await serve(FILES, PULLING);
    await client.open("cart.rb");
    await client.open("shop.rb");
    await client.replace("cart.rb", "total", "sum");
    expect(brief(await client.pull("shop.rb"))).toEqual(["1 undefined-method"]);
    await client.replace("shop.rb", "total", "sum");
    expect(await client.pull("shop.rb")).toEqual([]);
    await client.settled();
    expect(client.pushed.size).toBe(0);
  });

  test("say when they are unchanged", async () => {
    const client = await serve({ "a.rb": "1.upcase\n" }, PULLING);
    const textDocument = { uri: client.uri("a.rb") };
    const { resultId, items } = await client.request("textDocument/diagnostic", { textDocument });
    expect(brief(items)).toEqual(["1 undefined-method"]);
    const again = await client.request("textDocument/diagnostic", { textDocument, previousResultId: resultId });
    expect(again).toEqual({ kind: "unchanged", resultId });
  });

  test("are refreshed when another file changes them, and only then", async () => {
    const client = await serve(FILES, PULLING);
    await client.open("shop.rb");
    await client.pull("shop.rb");
    await client.changeOnDisk({ "cart.rb": CART.replace("42", "43") });
    await client.settled();
    await client.replace("shop.rb", "total", "sum");
    await client.settled();
    await client.pull("shop.rb");
    expect(client.all("workspace/diagnostic/refresh")).toHaveLength(0);
    await client.changeOnDisk({ "cart.rb": CART.replace("total", "sum") });
    await eventually(() => client.all("workspace/diagnostic/refresh").length).toBe(1);
    expect(await client.pull("shop.rb")).toEqual([]);
  });

  test("cover the workspace, and clear what is fixed or gone", async () => {
    const client = await serve(
      { "a.rb": "1.upcase\n", "b.rb": "2.upcase\n", "c.rb": "3.upcase\n", "d.rb": "" },
      PULLING,
    );
    const first = (await client.request("workspace/diagnostic", { previousResultIds: [] })).items;
    expect(first.map(({ uri }) => uri)).toEqual(["a.rb", "b.rb", "c.rb"].map((file) => client.uri(file)));
    await client.changeOnDisk({ "b.rb": "2\n", "c.rb": null });
    const previousResultIds = first.map(({ uri, resultId }) => ({ uri, value: resultId }));
    expect((await client.request("workspace/diagnostic", { previousResultIds })).items).toMatchObject([
      { uri: client.uri("a.rb"), kind: "unchanged" },
      { uri: client.uri("b.rb"), items: [] },
      { uri: client.uri("c.rb"), items: [] },
    ]);
  });
});
