// The texts of a project and their RIL, kept in step with the loader.

import type { BodyName, Place } from "../environment/definitions.ts";
import { isGemFile } from "../environment/store.ts";
import type { Loader } from "../load/loader.ts";
import { templateAt } from "../load/rails/view-names.ts";
import { type Body, type LoweredFile, type Span, spanOf } from "../ril/instructions.ts";
import type { Lowerer, OpenFile, SourceLanguage } from "../ril/lower.ts";
import { bodiesOf } from "../ril/walk.ts";

export interface Code {
  readonly file: LoweredFile;
  readonly body: Body;
}

export interface Location extends Span {
  readonly file: string;
}

interface Source {
  readonly file: LoweredFile;
  readonly bodies: ReadonlyMap<string, Code>;
}

const isData = (path: string): boolean =>
  /(^|\/)(Gemfile|Steepfile|gems\.rb|gems\.locked)$|\.(lock|sql|json|ya?ml)$/.test(path) && templateAt(path) === null;
const languageOf = (path: string): SourceLanguage => (path.endsWith(".erb") ? "erb" : "ruby");
const isBroken = ({ problems }: LoweredFile): boolean => problems.some((problem) => problem.rule === "syntax");

export class Files {
  private readonly sources = new Map<string, Source>();
  private readonly texts = new Map<string, string>();
  /** Null until the file's first text after it was opened. */
  private readonly editing = new Map<string, OpenFile | null>();
  /** For an open file whose syntax error hides definitions, the last version that had them. */
  private readonly lastGood = new Map<string, Source>();

  constructor(
    private readonly lowerer: Lowerer,
    private readonly loader: Loader,
  ) {}

  paths(): string[] {
    return [...this.sources.keys(), ...this.texts.keys()];
  }

  fileOf(path: string): LoweredFile | undefined {
    return this.sources.get(path)?.file;
  }

  textOf(path: string): string | undefined {
    return this.fileOf(path)?.text ?? this.texts.get(path);
  }

  /** Whether the file is the project's own Ruby, which is checked. */
  isOwn(path: string): boolean {
    return this.sources.has(path) && !isGemFile(path);
  }

  /** A checked file's bodies in source order, then those that its `class_eval` strings make. */
  codeOf(path: string): Code[] {
    if (!this.isOwn(path)) return [];
    const generated = this.loader.generatedBodiesOf(path).flatMap((name) => this.loader.bodyAt(name) ?? []);
    return [...(this.sources.get(path)?.bodies.values() ?? []), ...generated];
  }

  /** A body that stands in the file's text as it is now. */
  writtenBodyAt({ file, body }: BodyName): Code | undefined {
    return this.sources.get(file)?.bodies.get(body);
  }

  bodyAt(name: BodyName): Code | null {
    return this.writtenBodyAt(name) ?? this.loader.bodyAt(name);
  }

  locate(place: Place): Location | null {
    const code = "site" in place && this.writtenBodyAt(place);
    return code ? { file: place.file, ...spanOf(code.body, place.site) } : this.loader.locate(place);
  }

  /** Whether the file's definitions are those of an earlier text. */
  lags(path: string): boolean {
    return this.lastGood.has(path);
  }

  open(path: string): void {
    if (!this.editing.has(path)) this.editing.set(path, null);
  }

  isJustOpened(path: string): boolean {
    return this.editing.get(path) === null && this.sources.has(path);
  }

  close(path: string): void {
    this.editing.get(path)?.close();
    this.editing.delete(path);
    const file = this.lastGood.delete(path) && this.fileOf(path);
    if (file) this.loader.setFile(path, file);
  }

  setText(path: string, text: string): void {
    if (/\.rb[si]$/.test(path) || isData(path)) {
      this.texts.set(path, text);
      if (isData(path)) this.loader.setDataFile(path, text);
      else this.loader.setSignatureFile(path, text);
      return;
    }
    const editor = this.editing.get(path);
    if (editor === null) this.editing.set(path, this.lowerer.open(text, languageOf(path)));
    this.setFile(
      path,
      editor?.update(text) ?? this.editing.get(path)?.file ?? this.lowerer.lower(text, languageOf(path)),
    );
  }

  setFile(path: string, file: LoweredFile): void {
    const loaded = this.lastGood.get(path) ?? this.sources.get(path);
    const bodies = new Map(bodiesOf(file.root).map((body) => [body.key, { file, body }]));
    this.sources.set(path, { file, bodies });
    const mayLag = loaded && this.editing.has(path) && isBroken(file);
    if (mayLag && [...loaded.bodies.keys()].some((key) => !bodies.has(key))) {
      this.lastGood.set(path, loaded);
      return;
    }
    this.lastGood.delete(path);
    this.loader.setFile(path, file);
  }

  remove(path: string): void {
    for (const held of [this.sources, this.texts, this.lastGood]) held.delete(path);
    this.loader.removeFile(path);
  }
}
