// The files that a string names: what `require` loads, and the template that `render` shows.

import { folderOf, folderRenderedBy, inFolder, templateAt } from "../load/rails/view-names.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Location } from "./analysis.ts";
import type { Occurrence } from "./entities.ts";

const TEMPLATE_KEYS = new Set(["partial", "template", "action", "layout"]);

export function filesNamedBy(workspace: Workspace, { path, mention }: Occurrence): Location[] {
  if (mention?.kind !== "literal" || mention.holder.kind !== "call") return [];
  const { name, holder: call } = mention;
  const argument = call.args.find(({ value }) => value === mention.operand);
  const isFirst = argument === call.args[0] && argument?.kind === "positional";
  const key = argument?.key?.kind === "symbol" ? argument.key.value : "";
  const file = name.endsWith(".rb") ? name : `${name}.rb`;
  let matches = (_path: string): boolean => false;
  if (isFirst && call.name === "require_relative") {
    const target = joined(folderOf(path), file);
    matches = (each) => each === target;
  } else if (isFirst && /^(require|require_dependency|load)$/.test(call.name)) {
    matches = (each) => each === file || each.endsWith(`/${file}`);
  } else if (call.name.startsWith("render") && (isFirst || TEMPLATE_KEYS.has(key))) {
    const own = templateAt(path);
    const isPartial = key === "partial" || (own !== null && (isFirst || key === "layout"));
    const folder = own === null ? (key === "layout" ? "layouts" : (folderRenderedBy(path) ?? "")) : folderOf(own);
    const whole = name.includes("/") ? name.replace(/^\//, "") : inFolder(folder, name);
    const template = isPartial ? whole.replace(/[^/]*$/, "_$&") : whole;
    matches = (each) => templateAt(each) === template.replace(/\..*/, "");
  }
  const found = workspace.paths().filter(matches);
  // Of several, `require` finds the one directly under a `lib`.
  const loadable = found.filter((each) => `/${each}`.endsWith(`/lib/${file}`));
  return (loadable.length > 0 ? loadable : found).sort().map((each) => ({ path: each, start: 0, end: 0 }));
}

function joined(folder: string, relative: string): string {
  const parts = folder ? folder.split("/") : [];
  for (const part of relative.split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}
