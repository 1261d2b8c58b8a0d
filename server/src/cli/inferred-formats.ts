// What `rubythroat infer` prints: a listing, JSON, or an RBS file.

import { printRbsFile } from "../features/annotate/rbs-file.ts";
import { Spelling } from "../features/annotate/spelling.ts";
import type { Style } from "../features/annotate/style.ts";
import { methodLabel } from "../features/diagnostics/phrases.ts";
import { LineIndex } from "../features/line-index.ts";
import type { Project } from "../host/project.ts";
import { shownPath } from "../host/user-error.ts";
import { overloadsOf } from "../infer/inference.ts";
import { type Proposal, proposalsIn } from "../infer/proposals.ts";
import { paramsOf, sessionOf } from "../infer/request-shapes.ts";
import { printSignature, printType } from "../types/print.ts";
import { attachedTo, isSingleton } from "../types/type.ts";
import { inferenceOf } from "../workspace/inference-cache.ts";
import { colors, printable } from "./terminal.ts";

export type InferredFormat = "text" | "json" | "rbs";

type Located = Proposal & { readonly path: string; readonly line: number };

function inferred(project: Project, paths: readonly string[]): Located[] {
  const { workspace } = project;
  const inference = inferenceOf(workspace);
  inference.considerAll();
  return paths.flatMap((entry) => {
    const file = workspace.fileOf(entry);
    if (!file) return [];
    const [path, lines] = [shownPath(project.absolutePathOf(entry)), new LineIndex(file.text)];
    const located = proposalsIn(inference, entry, file).map((proposal) => {
      const place = workspace.locate({ ...proposal.code, site: proposal.kind === "variable" ? proposal.site : 0 });
      return { ...proposal, path, line: lines.positionAt(place?.start ?? 0).line + 1 };
    });
    return located.sort((a, b) => a.line - b.line);
  });
}

function asText(project: Project, paths: readonly string[], style: Style): string[] {
  const spelling = new Spelling(project.workspace.environment, [], style);
  return inferred(project, paths).map((it) => {
    const type = it.kind === "method" ? spelling.overloads(it).join(" | ") : spelling.type(it.type);
    return `${colors.dim(printable(`${it.path}:${it.line}:`))} ${colors.bold(printable(methodLabel(it)))}: ${printable(type)}`;
  });
}

function asJson(project: Project, paths: readonly string[]): string[] {
  const inference = inferenceOf(project.workspace);
  const all = inferred(project, paths);
  const head = ({ path, line, owner, name }: Located) => {
    return { path, line, owner: isSingleton(owner) ? attachedTo(owner) : owner, name, singleton: isSingleton(owner) };
  };
  const methods = all.flatMap((it) => {
    if (it.kind !== "method") return [];
    const subject = inference.program.subjectAt(it.code);
    const params = subject && paramsOf(inference, subject.unit);
    const overloads = it.enumerates && overloadsOf(it).map(printSignature);
    return [
      {
        ...head(it),
        type: printSignature(it.signature),
        ...(overloads && { overloads }),
        ...(params && { params: printType(params) }),
      },
    ];
  });
  const variables = all.flatMap((it) => (it.kind === "variable" ? [{ ...head(it), type: printType(it.type) }] : []));
  const session = sessionOf(inference);
  return JSON.stringify({ methods, variables, ...(session && { session: printType(session) }) }, null, 2).split("\n");
}

export const INFERRED_FORMATS: Record<InferredFormat, typeof asText> = {
  text: asText,
  json: asJson,
  rbs: (project, paths) => printRbsFile(project.workspace.environment, inferred(project, paths)),
};
