// The layer rules of server/src, as a function of one file's path and text.

import path from "node:path";

/** A folder imports only from itself and from earlier ones. */
const ORDER = "syntax ril types annotations environment load check infer workspace features host lsp cli".split(" ");

const PARSERS = /^(web-tree-sitter|tree-sitter|@ruby\/prism)/;
const PROTOCOL = /^vscode-/;
const OUTSIDE_WORLD = /^(node:)?(fs|child_process|worker_threads|os|net|http|https|process)(\/|$)/;
const IMPORT = /(?:^(?:import|export)\b[^;"'`=]*?\bfrom\s*|^import\s*|\bimport\()"([^"]+)"/gm;

function faultOfImport(file, target) {
  const [layer] = file.split("/");
  if (target.startsWith(".")) {
    const [targetLayer] = path.posix.join(path.posix.dirname(file), target).split("/");
    return ORDER.indexOf(targetLayer) > ORDER.indexOf(layer) ? `${targetLayer}/ is a later layer` : null;
  }
  if (PARSERS.test(target) && layer !== "syntax") return "only syntax/ may import a parser";
  if (PROTOCOL.test(target) && layer !== "lsp") return "only lsp/ may know the protocol";
  if (OUTSIDE_WORLD.test(target) && ORDER.indexOf(layer) < ORDER.indexOf("host")) {
    return "nothing before host/ may touch the disk or the system";
  }
  return null;
}

/** `file` is relative to server/src. Files directly in it, such as limits.ts, come before every layer. */
export function layerFaultsOf(file, text) {
  if (file.includes("/") && !ORDER.includes(file.split("/")[0])) return [`${file}: its folder is not a layer`];
  return [...text.matchAll(IMPORT)].flatMap(([, target]) => {
    const fault = faultOfImport(file, target);
    return fault ? [`${file} imports ${target}: ${fault}`] : [];
  });
}
