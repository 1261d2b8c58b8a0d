// Prints the control-flow graphs of a file for Graphviz: one cluster for each body and each block.

import { buildGraph, type Exit, type Node } from "./cfg.ts";
import type { Body, LoweredFile } from "./instructions.ts";
import { Operands } from "./printing/operands.ts";
import { printStep } from "./printing/steps.ts";
import { bodiesOf, walk } from "./walk.ts";

export function printGraphs(file: LoweredFile): string {
  const lines = ["digraph ril {", '  node [shape=box, fontname="monospace"];'];
  bodiesOf(file.root).forEach((body, index) => {
    const names = new Operands(body, file.text);
    const title = body.key === "" ? `(${body.kind})` : body.key;
    lines.push(printCluster(names, `b${index}`, title, body));
    walk(body, (instruction) => {
      const block = instruction.kind === "call" ? instruction.block : null;
      if (block !== null)
        lines.push(printCluster(names, `b${index}_${block.index}`, `${title}, block ${block.index}`, block));
    });
  });
  return `${lines.join("\n")}\n}\n`;
}

function printCluster(names: Operands, id: string, title: string, start: Pick<Body, "parameters" | "code">): string {
  const lines = [`subgraph cluster_${id} {`, `  label="${escapeLabel(title)}";`];
  const idOf = (node: Node): string => `${id}n${node.index}`;
  for (const node of buildGraph(start).nodes) {
    const { exit, handler } = node;
    const steps = node.steps.map(
      (step) => printStep(names, step) + (step.kind === "call" && step.block ? ` { block ${step.block.index} }` : ""),
    );
    const label = [...steps, ...describeExit(names, exit)].map((text) => `${escapeLabel(text)}\\l`).join("");
    const edge = (to: Node, attributes: string): number => lines.push(`  ${idOf(node)} -> ${idOf(to)}${attributes};`);
    lines.push(`  ${idOf(node)} [${label === "" ? "shape=point" : `label="${label}"`}];`);
    if (exit.kind === "goto") edge(exit.to, "");
    else if ("yes" in exit) {
      edge(exit.yes, ' [label="yes"]');
      edge(exit.no, ' [label="no"]');
    }
    if (handler !== null) edge(handler, " [style=dashed]");
  }
  return [...lines, "}"].map((line) => `  ${line}`).join("\n");
}

function describeExit(names: Operands, exit: Exit): string[] {
  switch (exit.kind) {
    case "goto":
      return [];
    case "branch":
      return [`${exit.test}? ${names.operand(exit.value)}`];
    case "given":
      return [`given? ${names.local(exit.parameter.local)}`];
    case "rescue":
      return [
        `rescue? ${exit.rescue.classes.map(({ splat, value }) => (splat ? "*" : "") + names.operand(value)).join(", ")}`,
      ];
    case "leave":
      return [`${exit.jump.how} ${names.operand(exit.jump.value)}`];
    case "raise":
      return ["raise"];
  }
}

/** Graphviz reads backslashes and HTML entities in a label. */
function escapeLabel(text: string): string {
  return text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;").replace(/\r?\n/g, "\\l");
}
