// Which notation to write, and whether a file must require the library that defines `type`.

import { INLINE_RBS_MARK } from "../../annotations/rbs/inline.ts";
import type { Sources } from "../../infer/program.ts";
import type { LoweredFile } from "../../ril/instructions.ts";

export type Style = "type" | "rbs";

const TYPE_CALL = /^[ \t]*(?:RDL\.|rdl_)?(?:type\b[^\n#]*['"]\s*\([^\n]*->|var_type\b[^\n#]*:@|extend +(?:::)?RDL::)/m;
const REQUIRE = /^[ \t]*require[ (]*['"](rdl|rubythroat)\b/m;
const GEM = /^[ \t]*gem[ (]*['"](rdl|rubythroat)['"](?![^\n]*(?:require|group))/m;

interface Habits {
  readonly counts: Readonly<Record<Style, number>>;
  /** The library that defines `type`, where the project loads one. */
  readonly library: string | null;
  /** Whether it is loaded before all of the project's code. */
  readonly isPreloaded: boolean;
}

/** What one file shows. */
interface Marks {
  readonly style: Style | null;
  readonly required: string | undefined;
  readonly requiresBundle: boolean;
}

const marks = new WeakMap<LoweredFile, Marks>();

function marksOf(file: LoweredFile): Marks {
  let known = marks.get(file);
  if (!known) {
    const { text } = file;
    const style = TYPE_CALL.test(text) ? "type" : INLINE_RBS_MARK.test(text) ? "rbs" : null;
    known = { style, required: REQUIRE.exec(text)?.[1], requiresBundle: text.includes("Bundler.require") };
    marks.set(file, known);
  }
  return known;
}

export class Styles {
  private known: Habits | null = null;

  constructor(
    private readonly files: () => Sources["files"],
    private readonly gemfile: string,
    private readonly configured: Style | null,
  ) {}

  /** What the file uses, else the project, else the configuration; else `type` if it would run. */
  of(file: LoweredFile | undefined): Style {
    const own = file && marksOf(file).style;
    if (own) return own;
    const { counts, library } = this.habits();
    if (counts.type + counts.rbs > 0) return counts.type >= counts.rbs ? "type" : "rbs";
    return this.configured ?? (library ? "type" : "rbs");
  }

  /** What a file must require before it can call `type`, if anything. */
  featureMissingFrom(file: LoweredFile): string | null {
    const { required, style } = marksOf(file);
    if (required || style === "type") return null;
    const { library, isPreloaded } = this.habits();
    return isPreloaded ? null : (library ?? "rubythroat");
  }

  loadsLibrary(): boolean {
    return this.habits().library !== null;
  }

  private habits(): Habits {
    if (this.known) return this.known;
    const counts = { type: 0, rbs: 0 };
    let required: string | undefined;
    let requiresBundle = false;
    for (const [, file] of this.files()) {
      const own = marksOf(file);
      if (own.style) counts[own.style]++;
      required ??= own.required;
      requiresBundle ||= own.requiresBundle;
    }
    const bundled = GEM.exec(this.gemfile);
    // An indented `gem` is in a group, which some environments leave out.
    const isPreloaded = requiresBundle && bundled?.[0].startsWith("gem") === true;
    this.known = { counts, library: bundled?.[1] ?? required ?? null, isPreloaded };
    return this.known;
  }
}
