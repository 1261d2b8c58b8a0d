// The classes, methods and attributes of a Ruby file, with the scopes that loading gave them. Annotations attach here.

import {
  type Block,
  type Body,
  type Call,
  type Define,
  type LoweredFile,
  type Site,
  type Span,
  spanOf,
} from "../ril/instructions.ts";
import { Code, isText, positionalsOf } from "./code.ts";
import { ACCESS_OF_MACRO, type Access, type Scope, TOP_LEVEL } from "./declarations.ts";

/** What the loader found out. */
export interface Placement {
  /** Where a class body ran, or which classes a `def` went to. */
  scopesOf(body: Body): readonly Scope[];
  /** The classes to which the macro called at `span` gave attributes. */
  ownersAt(body: Body, span: Span): readonly string[];
}

interface Located {
  /** Where its code starts, and so where the comments above it end. */
  readonly start: number;
  readonly scopes: readonly Scope[];
  /** The calls with a block since the member before it, among which Sorbet's `sig` is. */
  readonly preceding: readonly Call[];
}

export interface MethodMember extends Located {
  readonly kind: "method";
  readonly body: Body;
  readonly nameSpan: Span;
}

export interface AttributeMember extends Located {
  readonly kind: "attribute";
  readonly access: Access;
  readonly names: readonly { readonly name: string; readonly span: Span }[];
  readonly end: number;
}

export type Member = MethodMember | AttributeMember;

/** A body that holds definitions: the top level, a class body, or a method with a `def` inside. */
export interface Section {
  readonly code: Code;
  readonly scope: Scope;
  /** Whether `scope` is known to be right. It is not for a body that never ran. */
  readonly isPlaced: boolean;
  readonly parent: Section | null;
  /** The instruction of the parent that opens it. */
  readonly opener: Define | null;
  readonly members: readonly Member[];
}

/** Outer sections come before those inside them. */
export function outlineOf(file: LoweredFile, placement: Placement): Section[] {
  const sections: Section[] = [];
  const open = (body: Body, parent: Section | null, opener: Define | null): void => {
    const placed = parent ? (body.kind === "method" ? undefined : placement.scopesOf(body)[0]) : TOP_LEVEL;
    const scope = placed ?? parent?.scope ?? TOP_LEVEL;
    sections.push({ code: new Code(body), scope, isPlaced: !!placed, parent, opener, members: [] });
  };
  open(file.root, null, null);
  for (const section of sections) {
    const members = section.members as Member[];
    const { code } = section;
    let preceding: Call[] = [];
    for (const { instruction, blocks } of code.all) {
      let member: Member | null = null;
      if (instruction.kind === "call") {
        member = attributeOf(section, instruction, blocks, preceding, placement);
        if (!member && instruction.block) preceding.push(instruction);
      } else if (instruction.kind === "define") {
        const body = code.body.children[instruction.child];
        if (!body) continue;
        if (body.kind !== "method" || body.children.length > 0) open(body, section, instruction);
        if (body.kind !== "method") continue;
        const nameSpan = code.spanOf(instruction.nameSite);
        member = {
          kind: "method",
          body,
          nameSpan,
          start: startOf(code, instruction.site),
          scopes: placement.scopesOf(body),
          preceding,
        };
      }
      if (!member) continue;
      members.push(member);
      preceding = [];
    }
  }
  return sections;
}

const startOf = (code: Code, site: Site): number => code.spanOf(site).start;

function attributeOf(
  section: Section,
  call: Call,
  blocks: readonly Block[],
  preceding: readonly Call[],
  placement: Placement,
): AttributeMember | null {
  const access = ACCESS_OF_MACRO.get(call.name);
  if (!access || call.receiver) return null;
  const { code, scope } = section;
  const span = code.spanOf(call.site);
  const names = positionalsOf(call).flatMap((name) =>
    isText(name) ? [{ name: name.value, span: code.spanOf(name.site) }] : [],
  );
  const owners = blocks.length === 0 && section.isPlaced ? [scope.owner] : placement.ownersAt(code.body, span);
  const scopes = owners.map((owner) => ({ owner, nesting: scope.nesting }));
  return { kind: "attribute", access, names, start: span.start, end: span.end, scopes, preceding };
}

/** The innermost class body or top level around an offset. */
export function sectionAt(sections: readonly Section[], offset: number): Section | undefined {
  return sections.findLast(({ code, parent }) => {
    const { start, end } = spanOf(code.body, 0);
    return !parent || (code.body.kind !== "method" && start <= offset && offset < end);
  });
}
