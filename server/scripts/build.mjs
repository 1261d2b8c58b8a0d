// Builds server/dist: the command, its code cache, the parsers' wasm files and the compiled stdlib-sigs.

import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { codeCacheOf } from "./code-cache.mjs";
import { noticesOf } from "./notices.mjs";
import { spreadPlugin } from "./spread-plugin.mjs";

const root = fileURLToPath(new URL("../..", import.meta.url));
const dist = path.join(root, "server/dist");
const signatures = path.join(root, "stdlib-sigs");
const require = createRequire(import.meta.url);

const WASM_FILES = [
  require.resolve("web-tree-sitter/web-tree-sitter.wasm"),
  require.resolve("tree-sitter-ruby/tree-sitter-ruby.wasm"),
  path.join(path.dirname(require.resolve("@ruby/prism")), "prism.wasm"),
];

const BUNDLING = {
  absWorkingDir: root,
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  logLevel: "warning",
  write: false,
  // Else each such literal becomes a `new RegExp`, which is looked up again at every use.
  supported: { "regexp-unicode-property-escapes": true },
  plugins: [spreadPlugin],
  // Bundled CommonJS packages still `require` Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
};

function digestOf(contents) {
  const hash = createHash("sha256");
  for (const content of contents) hash.update(content).update("\0");
  return hash.digest("hex");
}

/** Replaces the file in one step and only if it differs, so that a running command never reads half of it. */
function publish(name, content) {
  const file = path.join(dist, name);
  if (fs.existsSync(file) && fs.readFileSync(file).equals(Buffer.from(content))) return;
  const draft = `${file}.${process.pid}`;
  fs.writeFileSync(draft, content, { mode: name === "rubythroat.js" ? 0o755 : 0o644 });
  fs.renameSync(draft, file);
}

function signatureSources() {
  return fs
    .readdirSync(signatures, { recursive: true })
    .filter((name) => !name.startsWith("tools") && fs.statSync(path.join(signatures, name)).isFile())
    .sort()
    .flatMap((name) => [name, fs.readFileSync(path.join(signatures, name))]);
}

/**
 * Makes the file `name` with what `entry` exports, unless that code and `inputs` are as they were last time.
 * Gives a digest of both.
 */
async function generate(name, entry, inputs, produce) {
  const [code] = (await build({ ...BUNDLING, entryPoints: [entry] })).outputFiles;
  const digest = digestOf([code.contents, ...inputs]);
  const stamp = path.join(dist, `${name}.stamp`);
  const isFresh = fs.existsSync(stamp) && fs.readFileSync(stamp, "utf8") === digest;
  if (isFresh && fs.existsSync(path.join(dist, name))) return digest;

  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "rubythroat-build-"));
  try {
    for (const file of WASM_FILES) fs.copyFileSync(file, path.join(scratch, path.basename(file)));
    const script = path.join(scratch, "generator.mjs");
    fs.writeFileSync(script, code.contents);
    publish(name, await produce(await import(pathToFileURL(script).href)));
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
  fs.writeFileSync(stamp, digest);
  return digest;
}

function compileSignatures() {
  return generate("bundle.bin", "server/scripts/compile-signatures.ts", signatureSources(), (compiler) =>
    compiler.compileSignatures(signatures),
  );
}

function generateSchema() {
  return generate("rubythroat.schema.json", "server/src/host/configuration-schema.ts", [], ({ jsonSchema }) =>
    JSON.stringify(jsonSchema(), null, 2),
  );
}

/** One script, whose value is a function of `require` and the launcher's URL. Its modules still start lazily. */
function bundleProgram() {
  return build({
    ...BUNDLING,
    entryPoints: ["server/src/cli/program.ts"],
    format: "cjs",
    metafile: true,
    supported: { ...BUNDLING.supported, "dynamic-import": false },
    // Its ES module has a variable named `require`, which would hide ours.
    alias: { "web-tree-sitter": require.resolve("web-tree-sitter") },
    define: { "import.meta.url": "launcherUrl", __dirname: '"."' },
    banner: { js: '(function (require, launcherUrl) { "use strict";' },
    footer: { js: "})" },
  });
}

async function bundleLauncher(programName) {
  const options = { entryPoints: ["server/src/cli/launch.ts"], define: { PROGRAM_NAME: JSON.stringify(programName) } };
  return (await build({ ...BUNDLING, ...options, banner: {} })).outputFiles[0].contents;
}

fs.mkdirSync(dist, { recursive: true });
const [program, signaturesDigest] = await Promise.all([bundleProgram(), compileSignatures(), generateSchema()]);
// Pure ASCII is read several times as fast, and takes half the memory.
const escapeUnit = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
const script = program.outputFiles[0].text.replace(/[\x80-\uffff]/g, escapeUnit);
const programName = `program-${digestOf([script]).slice(0, 12)}`;
const launcher = await bundleLauncher(programName);
const outputs = new Map([
  [`${programName}.cjs`, script],
  ...WASM_FILES.map((file) => [path.basename(file), fs.readFileSync(file)]),
  ["worker.js", launcher],
  ["rubythroat.js", launcher],
]);
// The disk cache is keyed by this, so any change to the checker or its signatures retires what is cached.
outputs.set("build-id.txt", digestOf([signaturesDigest, ...outputs.values()]));
const inputs = Object.keys(program.metafile.inputs).map((input) => path.resolve(root, input));
outputs.set("THIRD-PARTY-NOTICES.txt", noticesOf([...inputs, ...WASM_FILES]));
for (const [name, content] of outputs) publish(name, content);

const codeCache = `${programName}.code`;
if (!fs.existsSync(path.join(dist, codeCache))) {
  publish(codeCache, codeCacheOf(path.join(dist, "rubythroat.js"), path.join(root, "examples/mistakes")));
}
for (const name of fs.readdirSync(dist)) {
  const isLeftOver = /\.(c?js|code)$/.test(name) && !outputs.has(name) && name !== codeCache;
  if (isLeftOver) fs.rmSync(path.join(dist, name), { force: true });
}
