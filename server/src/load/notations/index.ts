// Where the loader meets RBS, Sorbet and YARD: signature files, and the annotations of a Ruby file that has loaded.

import { type AnnotationProblem, Reading, type Scope } from "../../annotations/declarations.ts";
import { outlineOf, type Placement } from "../../annotations/outline.ts";
import { readRbsFile } from "../../annotations/rbs/file.ts";
import { INLINE_RBS_MARK, readInlineRbs } from "../../annotations/rbs/inline.ts";
import { readRbi } from "../../annotations/sorbet/rbi.ts";
import { readSorbet, SORBET_MARK } from "../../annotations/sorbet/read.ts";
import { readYard, YARD_MARK } from "../../annotations/yard/read.ts";
import type { Authority, Definition } from "../../environment/definitions.ts";
import { isGemFile } from "../../environment/store.ts";
import { type LoweredFile, spanOf } from "../../ril/instructions.ts";
import type { Lowerer } from "../../ril/lower.ts";
import { plainName } from "../../types/type.ts";
import { definitionsOf, type Surroundings } from "./definitions.ts";

export type { Surroundings } from "./definitions.ts";

export interface Notated {
  readonly definitions: readonly Definition[];
  readonly problems: readonly AnnotationProblem[];
}

export interface SignatureFile {
  readonly path: string;
  /** Parses on first use. */
  read(): Reading;
}

/** What tools fetch or generate, as opposed to what the team wrote. */
const GENERATED =
  /(?:^|\/)(?:\.gem_rbs_collection\/|sorbet\/rbi\/(?:gems\/|annotations\/|dsl\/|sorbet-typed\/|hidden-definitions\/|todo\.rbi))/;

const authorityOf = (path: string): Authority => (isGemFile(path) || GENERATED.test(path) ? "library" : "written");

/** For `.rbs` and `.rbi`. The result depends on the text alone. */
export function parseSignatureFile(path: string, text: string, lowerer: Lowerer): SignatureFile {
  let reading: Reading | undefined;
  const parse = (): Reading =>
    path.endsWith(".rbi") ? readRbi(text, (skeleton) => lowerer.lower(skeleton, "ruby")) : readRbsFile(text);
  return { path, read: () => (reading ??= parse()) };
}

const NOTHING: Notated = { definitions: [], problems: [] };
export const GEM_OF_PATH =
  /(?:^|\/)(?:sorbet\/rbi\/(?:gems|annotations|sorbet-typed\/lib)|\.gem_rbs_collection)\/([\w.-]+?)(?:@|\/|\.rbi$)/;

export function readSignatureFile({ path, read }: SignatureFile, surroundings: Surroundings): Notated {
  // A pack knows what a gem's macros make, and a second account of the same gem would hide its types.
  const gem = GEM_OF_PATH.exec(path)?.[1];
  if (gem && surroundings.isDescribed(gem)) return NOTHING;
  const { declarations, problems } = read();
  return { definitions: definitionsOf(path, declarations, authorityOf(path), surroundings), problems };
}

/** What the annotations of a Ruby file add to the definitions that loading it made. */
export function readAnnotations(
  path: string,
  file: LoweredFile,
  loaded: readonly Definition[],
  surroundings: Surroundings,
): Notated {
  const hasSorbet = SORBET_MARK.test(file.text);
  const hasRbs = INLINE_RBS_MARK.test(file.text);
  // A gem's stale comment is nothing that its user can fix.
  const hasYard = !isGemFile(path) && YARD_MARK.test(file.text);
  if (!hasSorbet && !hasRbs && !hasYard) return NOTHING;
  const sections = outlineOf(file, placementOf(path, loaded));
  const written = new Reading();
  const documented = new Reading();
  if (hasSorbet) readSorbet(file, sections, written);
  if (hasRbs) readInlineRbs(file, sections, written);
  if (hasYard) readYard(file, sections, documented);
  const definitions = [
    ...definitionsOf(path, written.declarations, authorityOf(path), surroundings),
    ...definitionsOf(path, documented.declarations, "documented", surroundings),
  ];
  return { definitions, problems: written.problems };
}

function placementOf(path: string, loaded: readonly Definition[]): Placement {
  const scopes = new Map<string, Scope[]>();
  const add = (body: string, scope: Scope): void => {
    const known = scopes.get(body) ?? [];
    if (!known.some((each) => each.owner === scope.owner)) scopes.set(body, [...known, scope]);
  };
  for (const definition of loaded) {
    if (definition.kind === "scope" && definition.code.file === path) {
      // `self` in a class body is the class object, so the class itself is the one attached to it.
      add(definition.code.body, { owner: plainName(definition.owner), nesting: definition.nesting });
    } else if (definition.kind === "method" && definition.implementation.kind === "code") {
      const { code, block, nesting } = definition.implementation;
      if (code.file === path && block === null) add(code.body, { owner: definition.owner, nesting });
    }
  }
  return {
    scopesOf: (body) => scopes.get(body.key) ?? [],
    ownersAt: (body, { start, end }) => {
      const owners = loaded.flatMap((each) => {
        const { place } = each;
        if (each.kind !== "method" || !place || !("site" in place) || place.file !== path || place.body !== body.key)
          return [];
        const at = spanOf(body, place.site).start;
        return start <= at && at < end ? [each.owner] : [];
      });
      return [...new Set(owners)];
    },
  };
}
