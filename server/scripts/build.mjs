// Builds server/dist: the command, its worker, the parsers' wasm files and the compiled stdlib-sigs.

import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "esbuild";
import { noticesOf } from "./notices.mjs";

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
  // Bundled CommonJS packages still `require` Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
};

const exists = (file) => fs.existsSync(path.join(root, file));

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
  if (!exists("server/src/host/bundle.ts")) return "";
  return generate("bundle.bin", "server/scripts/compile-signatures.ts", signatureSources(), (compiler) =>
    compiler.compileSignatures(signatures),
  );
}

function generateSchema() {
  return generate("rubythroat.schema.json", "server/src/host/configuration-schema.ts", [], ({ jsonSchema }) =>
    JSON.stringify(jsonSchema(), null, 2),
  );
}

function bundleCommand() {
  return build({
    ...BUNDLING,
    entryPoints: { rubythroat: "server/src/cli/main.ts", worker: "server/src/host/lowering-worker.ts" },
    outdir: dist,
    splitting: true,
    metafile: true,
  });
}

fs.mkdirSync(dist, { recursive: true });
const [command, signaturesDigest] = await Promise.all([bundleCommand(), compileSignatures(), generateSchema()]);
const outputs = new Map([
  ...command.outputFiles.map((file) => [path.basename(file.path), file.contents]),
  ...WASM_FILES.map((file) => [path.basename(file), fs.readFileSync(file)]),
]);
// The disk cache is keyed by this, so any change to the checker or its signatures retires what is cached.
outputs.set("build-id.txt", digestOf([signaturesDigest, ...outputs.values()]));
const inputs = Object.keys(command.metafile.inputs).map((input) => path.resolve(root, input));
outputs.set("THIRD-PARTY-NOTICES.txt", noticesOf([...inputs, ...WASM_FILES]));

for (const [name, content] of outputs) publish(name, content);
for (const name of fs.readdirSync(dist)) {
  if (name.endsWith(".js") && !outputs.has(name)) fs.rmSync(path.join(dist, name), { force: true });
}
