// Builds the .vsix, with the built server inside. `npm run vsix [-- FILE]` builds the server first.

import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { noticesOf } from "../server/scripts/notices.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const readJson = (file) => JSON.parse(fs.readFileSync(path.join(root, file), "utf8"));
const { version } = readJson("package.json");
const target = path.resolve(process.argv[2] ?? path.join(root, "rubythroat.vsix"));

const COPIED = {
  server: "server/dist",
  syntaxes: "client-vscode/syntaxes",
  "README.md": "client-vscode/README.md",
  "LICENSE.txt": "LICENSE",
};

const stage = fs.mkdtempSync(path.join(os.tmpdir(), "rubythroat-vsix-"));
const write = (name, content) => fs.writeFileSync(path.join(stage, name), content);
try {
  for (const [name, source] of Object.entries(COPIED)) {
    fs.cpSync(path.join(root, source), path.join(stage, name), { recursive: true });
  }
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ["client-vscode/src/extension.ts"],
    outfile: path.join(stage, "extension.js"),
    bundle: true,
    minify: true,
    metafile: true,
    format: "cjs",
    platform: "node",
    target: "node20",
    external: ["vscode"],
  });
  write("THIRD-PARTY-NOTICES.txt", noticesOf(Object.keys(metafile.inputs).map((input) => path.resolve(root, input))));
  write("package.json", JSON.stringify({ ...readJson("client-vscode/package.json"), version }, null, 2));
  // VS Code loads an extension as CommonJS, but the server is made of ES modules.
  write("server/package.json", JSON.stringify({ type: "module" }));
  write(".vscodeignore", "server/*.stamp\n");
  await createVSIX({ cwd: stage, packagePath: target, dependencies: false, allowMissingRepository: true });
} finally {
  fs.rmSync(stage, { recursive: true, force: true });
}
