// Offers what a bare word can be besides a method or a constant: a local, another variable, or one of Ruby's keywords.

import { traitsOf } from "../../check/body-traits.ts";
import { spanOf } from "../../ril/instructions.ts";
import { walk } from "../../ril/walk.ts";
import { plainName } from "../../types/type.ts";
import type { Workspace } from "../../workspace/workspace.ts";
import type { Notation } from "../display/notation.ts";
import { mentionsOf } from "../mentions.ts";
import { PLACEHOLDER, type Probe } from "../probe.ts";
import { KEYWORDS, touches } from "../text.ts";
import { Group, type Offers } from "./items.ts";

export function offerKeywords(offers: Offers): void {
  for (const label of KEYWORDS) {
    offers.add(label, Group.keyword, 0, () => ({ label, kind: "keyword", source: "", subject: null }));
  }
}

/** Those that are assigned before `offset`, and not in a block that has ended. The last one used goes first. */
export function offerLocals(
  offers: Offers,
  notation: Notation,
  { body, text, base, facts }: Probe,
  offset: number,
): void {
  const ended = new Set<number>();
  walk(body, (instruction) => {
    const block = instruction.kind === "call" ? instruction.block : null;
    if (block && !touches(spanOf(body, block.site), offset - base)) for (const local of block.locals) ended.add(local);
  });
  const before = mentionsOf(body, text).filter(({ end }) => end < offset - base);
  const seen = new Set<number>();
  for (const mention of before.sort((a, b) => b.start - a.start)) {
    if (!("local" in mention) || ended.has(mention.local) || seen.has(mention.local)) continue;
    seen.add(mention.local);
    const label = mention.name;
    offers.add(label, Group.local, seen.size, () => {
      const type = facts.at(mention.site)?.value.type;
      const source = type && type.kind !== "dyn" && type.kind !== "bot" ? notation.brief.type(type) : "";
      const subject = type ? ({ kind: "text", text: `${label}: ${notation.type(type)}` } as const) : null;
      return { label, kind: "variable", source, subject };
    });
  }
}

/** Instance, class and global variables: those that the body names, and those that code on the same object assigns. */
export function offerVariables(
  workspace: Workspace,
  offers: Offers,
  { body, text, facts }: Probe,
  offset: number,
): void {
  const { environment } = workspace;
  const { self, nesting } = facts;
  const sigil = /^(?:@@?|\$)/.exec(offers.typed)?.[0] ?? "@";
  const offer = (label: string, distance: number): void => {
    if (!label.startsWith(sigil) || !/^[@$]+[\p{L}_][\p{L}\p{N}_]*$/u.test(label) || label.endsWith(PLACEHOLDER))
      return;
    const subject = { kind: "variable", name: label, self, nesting } as const;
    offers.add(label, Group.own, distance, () => ({ label, kind: "field", source: "", subject }));
  };
  for (const mention of mentionsOf(body, text))
    if (mention.kind === "access" && mention.start !== offset) offer(mention.name, 0);

  const own =
    sigil === "$" ? ["Object"] : self ? environment.lookupChainOf(sigil === "@@" ? plainName(self) : self) : [];
  const borrows = own.flatMap((owner) => environment.traitsOf(owner, "borrow"));
  const lenders = borrows.flatMap(({ from }) => environment.ancestorsOf(from));
  for (const [distance, owner] of [...new Set([...own, ...lenders])].entries()) {
    const isBundled = environment.moduleOf(plainName(owner))?.bundled;
    for (const definition of isBundled && sigil !== "$" ? [] : environment.definitionsOf(owner)) {
      if (definition.kind === "variable") offer(definition.name, distance + 2);
      const implementation = definition.kind === "method" ? definition.implementation : null;
      if (implementation && "variable" in implementation) offer(implementation.variable, distance + 2);
      const code =
        definition.kind === "scope" ? definition.code : implementation?.kind === "code" ? implementation.code : null;
      const written = code && workspace.program.bodyAt(code);
      // The action that renders a template sets the variables that it is most likely to want.
      const isAction = definition.kind === "method" && borrows.some(({ methods }) => methods.includes(definition.name));
      for (const name of written ? traitsOf(written.body).writes : []) offer(name, isAction ? 1 : distance + 2);
    }
  }
  for (const path of sigil === "$" ? workspace.paths() : []) {
    for (const [name] of workspace.fileOf(path)?.text.matchAll(/\$[a-z_]\w*(?= *(?:\|\|)?=[^=])/gi) ?? []) {
      if (workspace.program.writersOf(name).length > 0) offer(name, 1);
    }
  }
}
