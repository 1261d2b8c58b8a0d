import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { CancellationTokenSource, ErrorCodes, LSPErrorCodes } from "vscode-languageserver";
import { PULLING, PUSHING } from "../support/lsp-client.ts";
import { CART, eventually, serve } from "./support.ts";

const LARGE = Object.fromEntries(
  Array.from({ length: 800 }, (_, n) => [
    `c${n}.rb`,
    `class C${n}\n${"  def go(a) = [a, 1].map { _1.to_s }\n".repeat(10)}end\n`,
  ]),
);

test("shutdown and exit end the server with 0, and no request is answered between them", async () => {
  const client = await serve({});
  const exited = once(client.process, "exit");
  await client.connection.sendRequest("shutdown");
  await expect(client.request("rubythroat/status")).rejects.toMatchObject({ code: ErrorCodes.InvalidRequest });
  await client.connection.sendNotification("exit");
  expect((await exited)[0]).toBe(0);
});

test("the server ends when its input closes, even while it loads", async () => {
  const client = await serve(LARGE, {});
  client.process.stdin.end();
  expect((await once(client.process, "exit"))[0]).toBe(1);
});

test("the server ends when the editor's process has", async () => {
  const editor = spawn(process.execPath, ["-e", ""]);
  await once(editor, "exit");
  const client = await serve({}, PUSHING, { processId: editor.pid });
  expect((await once(client.process, "exit"))[0]).toBe(1);
});

test("a request that waits for the load can be cancelled, or is dropped when its file is edited", async () => {
  const client = await serve({ ...LARGE, "cart.rb": CART }, PULLING);
  await client.open("cart.rb");
  const source = new CancellationTokenSource();
  const ask = (...token) =>
    client.request("textDocument/references", client.at("cart.rb", "total"), ...token).catch(({ code }) => code);
  const [cancelled, outdated] = [ask(source.token), ask()];
  source.cancel();
  await client.edit("cart.rb", 0, 0, "\n");
  expect(await cancelled).toBe(LSPErrorCodes.RequestCancelled);
  expect(await outdated).toBe(LSPErrorCodes.ContentModified);
});

test("long work shows progress that ends, and the status follows", async () => {
  const client = await serve(LARGE, {
    ...PUSHING,
    window: { workDoneProgress: true },
    experimental: { rubythroat: true },
  });
  const status = await client.settled();
  await eventually(() => client.all("$/progress").at(-1)?.value.kind).toBe("end");
  expect(client.all("$/progress")[0].value).toMatchObject({
    kind: "begin",
    message: expect.stringMatching(/of 800 files/),
  });
  expect(client.all("rubythroat/statusChanged").at(0).idle).toBe(false);
  expect(client.all("rubythroat/statusChanged").at(-1)).toEqual(status);
});

test("the status counts bodies and checks", async () => {
  const client = await serve({ "cart.rb": CART });
  await client.open("cart.rb");
  const { methods, checked } = await client.settled();
  expect(methods).toBe(3);
  await client.replace("cart.rb", "42", "43");
  expect(await client.settled()).toEqual({ idle: true, methods, checked: checked + 1 });
});

test("messages about unknown files and places out of range cost nothing", async () => {
  const client = await serve({ "cart.rb": CART }, PULLING);
  const textDocument = { uri: client.uri("nowhere/none.rb"), version: 2 };
  await client.notify("textDocument/didChange", { textDocument, contentChanges: [{ text: "x" }] });
  await client.notify("textDocument/didClose", { textDocument });
  expect(await client.pull("nowhere/none.rb")).toEqual([]);
  expect(await client.request("textDocument/definition", { textDocument, position: { line: 0, character: 0 } })).toBe(
    null,
  );
  await client.open("cart.rb");
  const beyond = { ...client.at("cart.rb", 0), position: { line: 99, character: 99 } };
  expect(await client.request("textDocument/definition", beyond)).toEqual([]);
});
