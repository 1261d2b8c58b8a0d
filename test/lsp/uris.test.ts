import path from "node:path";
import { expect, test } from "vitest";
import { canonicalUri, fileOfUri, uriOfFile } from "../../server/src/lsp/uris.ts";
import { CART, pushed, serve } from "./support.ts";

test.each([
  ["file:///c%3A/My%20App/a.rb", "C:\\My App\\a.rb"],
  ["file:///C:/My App/a.rb", "C:\\My App\\a.rb"],
  ["file://localhost/c:/a.rb", "C:\\a.rb"],
  ["file://server/share/a.rb", "\\\\server\\share\\a.rb"],
  ["file://wsl.localhost/Ubuntu/home/a%23b.rb", "\\\\wsl.localhost\\Ubuntu\\home\\a#b.rb"],
])("on Windows, %s is %s and comes back", (uri, file) => {
  expect(fileOfUri(uri, path.win32)).toBe(file);
  expect(fileOfUri(uriOfFile(file, path.win32), path.win32)).toBe(file);
  expect(canonicalUri(uri, path.win32)).toBe(uriOfFile(file, path.win32));
});

test("only file URIs are files", () => {
  expect(fileOfUri("untitled:Untitled-1")).toBe(null);
  expect(fileOfUri("file:///a/%C3%A9%20b.rb", path.posix)).toBe("/a/é b.rb");
});

test("a file is one file in any spelling, and is answered for in the client's", async () => {
  const client = await serve({ "é [1]@x/cart.rb": `${CART}Cart.new.sum\n` });
  await client.settled();
  const spelled = `file://${client.root}/é%20[1]@x/%63art.rb`;
  await client.open(spelled, `${CART}Cart.new.total(1)\n`);
  expect(await pushed(client, spelled)).toEqual(["4 arity"]);
  expect([...client.pushed.values()].flat()).toHaveLength(1);
  expect(await client.request("textDocument/definition", client.at(spelled, "total(1)"))).toMatchObject([
    { uri: spelled },
  ]);
});
