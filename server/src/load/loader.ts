// Keeps an environment equal to what the project's files define. Changes are collected, and `settle` applies them.

import type { BodyName, Place } from "../environment/definitions.ts";
import { Environment } from "../environment/environment.ts";
import type { Body, LoweredFile, Span } from "../ril/instructions.ts";
import type { Lowerer } from "../ril/lower.ts";
import type { Bundle } from "./bundle.ts";
import type { Subject } from "./changes.ts";
import { Dependencies } from "./dependencies.ts";
import { derive } from "./derived.ts";
import type { Project } from "./evaluator/evaluator.ts";
import { Fixpoint, type Reader } from "./fixpoint.ts";
import { opennessFromOutside, unfoundAutoloads } from "./foreign.ts";
import type { GemFile, InstalledGem } from "./gems.ts";
import { LatentCode } from "./latent.ts";
import { BundledLibrary } from "./library.ts";
import { Mentions } from "./mentions.ts";
import { type Notated, parseSignatureFile, readSignatureFile, type Surroundings } from "./notations/index.ts";
import { haveSameOutline, outlineOf } from "./outline.ts";
import { describedBy, Manifest } from "./packs.ts";
import { Publisher } from "./publisher.ts";
import { schemaRubyOf } from "./rails/structure-sql.ts";
import { bodyId, type Location, originOf, Sources } from "./sources.ts";
import { Unit } from "./unit.ts";
import type { View } from "./view.ts";

export interface LoaderOptions {
  readonly lowerer: Lowerer;
  readonly bundle: Bundle;
}

export interface LoadProblem extends Span {
  readonly rule: "invalid-annotation" | "unchecked";
  readonly message: string;
}

/** The names of the Gemfile, and of its lock file. */
const MANIFESTS = [
  ["Gemfile", "gems.rb"],
  ["Gemfile.lock", "gems.locked"],
];

const isGemspec = (path: string): boolean => /^(?:[^/]+\/)?[^/]+\.gemspec$/.test(path);

/** All that depends on which packs are on. */
interface Stage {
  readonly packs: readonly string[];
  readonly library: BundledLibrary;
  readonly fixpoint: Fixpoint;
  readonly latent: LatentCode;
}

export class Loader {
  readonly environment: Environment;
  private readonly lowerer: Lowerer;
  private readonly bundle: Bundle;
  private readonly sources: Sources;
  private readonly mentions = new Mentions();
  private readonly dependencies: Dependencies;
  private readonly publisher: Publisher;
  private stage: Stage;
  /** Of signature files and data files. */
  private readonly texts = new Map<string, string>();
  private readonly readers = new Map<string, Reader>();
  private readonly derived = new Map<string, Unit>();
  private gemFiles: ReadonlyMap<string, GemFile> = new Map();
  /** The files that changed since the last settling, with the keys of their changed bodies. */
  private readonly edited = new Map<string, Set<string>>();
  /** The versions of gems and whether any is unknown, as load-time code was last told. */
  private projectFacts = "";
  private isSettled = false;

  constructor({ lowerer, bundle }: LoaderOptions) {
    this.lowerer = lowerer;
    this.bundle = bundle;
    this.sources = new Sources(lowerer, (name) => bundle.bodyAt(bodyId(name)));
    this.dependencies = new Dependencies(bundle, lowerer, this.mentions);
    this.stage = this.stageFor([...bundle.packs].flatMap(([name, pack]) => (pack.always ? [name] : [])));
    this.environment = new Environment(this.stage.library.forChecking());
    this.publisher = new Publisher(this.environment);
  }

  get hasUnknownGems(): boolean {
    return this.dependencies.hasUnknownGems;
  }

  get unknownGemWords(): ReadonlySet<string> {
    return this.dependencies.unknownWords;
  }

  /** The packs of stdlib-sigs that are on. */
  get packs(): readonly string[] {
    return this.stage.packs;
  }

  /** How many times a file was loaded since the packs last changed. */
  get loads(): number {
    return this.stage.fixpoint.loads;
  }

  setFile(path: string, file: LoweredFile): void {
    if (!this.sources.fileAt(path)) this.noteArrival(path);
    this.noteEdit(path, this.sources.set(path, file));
    if (isGemspec(path)) this.noteManifest();
  }

  /** For `.rbs` and `.rbi`. */
  setSignatureFile(path: string, text: string): void {
    const parsed = parseSignatureFile(path, text, this.lowerer);
    const read: Reader = (unit, view) => {
      const { definitions, problems } = readSignatureFile(parsed, this.surroundingsFor(view));
      for (const definition of definitions) view.add(definition);
      noteProblems(unit, problems);
    };
    if (!this.readers.has(path)) this.noteArrival(path);
    this.texts.set(path, text);
    this.readers.set(path, read);
    this.stage.fixpoint.readers.set(path, read);
    this.stage.fixpoint.invalidate(path);
    this.noteEdit(path, []);
  }

  /** For `Gemfile`, `Gemfile.lock` and `db/structure.sql`. */
  setDataFile(path: string, text: string): void {
    this.texts.set(path, text);
    if (path.endsWith(".sql")) this.setFile(path, this.lowerer.lower(schemaRubyOf(text), "ruby"));
    else if (MANIFESTS.flat().includes(path)) this.noteManifest();
  }

  setGems(gems: readonly InstalledGem[]): void {
    this.dependencies.setGems(gems);
    this.isSettled = false;
  }

  removeFile(path: string): void {
    this.texts.delete(path);
    this.readers.delete(path);
    this.stage.fixpoint.readers.delete(path);
    this.noteArrival(path);
    this.noteEdit(path, this.sources.remove(path));
    if (isGemspec(path) || MANIFESTS.flat().includes(path)) this.noteManifest();
  }

  settle(): void {
    if (this.isSettled) return;
    const paths = (): string[] =>
      [...this.sources.paths(), ...this.readers.keys()].filter((path) => originOf(path) === "project");
    if (this.dependencies.update(paths)) this.adoptDependencies();
    const { fixpoint, latent } = this.stage;
    const { changes } = fixpoint;
    for (const name of this.mentions.calls.takeChanges()) changes.announce("mention", name);
    const reloaded = fixpoint.settle();
    const toPublish = latent.settle(reloaded, this.edited);
    const toDerive = new Set([...reloaded.keys(), ...this.edited.keys(), ...toPublish]);
    for (const [path, unit] of changes.isEmpty ? [] : this.derived) if (changes.affects(unit)) toDerive.add(path);
    for (const path of toDerive) {
      this.derive(path);
      this.publisher.publish(path, new Map(this.unitsOf(path).map((unit) => [unit.source, unit.definitions])));
    }
    changes.clear();
    this.edited.clear();
    this.isSettled = true;
  }

  bodyAt(name: BodyName): { file: LoweredFile; body: Body } | null {
    return this.sources.bodyAt(name);
  }

  /** The bodies made from strings that are written in this file. */
  generatedBodiesOf(path: string): BodyName[] {
    return this.sources.generatedBodiesOf(path);
  }

  /** Of any file that was loaded, a gem's too. */
  textOf(path: string): string | null {
    return this.texts.get(path) ?? this.sources.fileAt(path)?.text ?? null;
  }

  locate(place: Place): Location | null {
    const location = this.sources.locate(place);
    const sql = location?.file.endsWith(".sql") ? this.texts.get(location.file) : undefined;
    if (!location || sql === undefined) return location;
    // The Ruby that stands for the SQL has the same lines.
    const line = (this.sources.fileAt(location.file)?.text ?? "").slice(0, location.start).split("\n").length - 1;
    const lines = sql.split("\n", line + 1);
    const text = lines.pop() ?? "";
    const start = lines.reduce((offset, each) => offset + each.length + 1, 0);
    return {
      file: location.file,
      start: start + text.length - text.trimStart().length,
      end: start + text.trimEnd().length,
    };
  }

  problemsOf(path: string): LoadProblem[] {
    const problems = new Map<string, LoadProblem>();
    for (const problem of this.unitsOf(path).flatMap((unit) => unit.problems)) {
      const { start, end } = this.sources.locateProblem(problem, path);
      problems.set(`${start} ${problem.message}`, { start, end, rule: problem.rule, message: problem.message });
    }
    return [...problems.values()];
  }

  private unitsOf(path: string): Unit[] {
    const units = [this.stage.fixpoint.units.get(path), ...this.stage.latent.unitsOf(path), this.derived.get(path)];
    return units.filter((unit) => unit !== undefined);
  }

  private noteArrival(path: string): void {
    this.stage.fixpoint.invalidate(path);
    if (originOf(path) === "project") this.dependencies.invalidate();
  }

  private noteManifest(): void {
    const { texts, sources } = this;
    const gemspecs = [...sources.paths()].filter(isGemspec).sort();
    const [gemfile, lockFile] = MANIFESTS.map((names) => names.map((name) => texts.get(name)).find((text) => text));
    this.dependencies.setManifest(
      new Manifest(
        gemfile,
        lockFile,
        gemspecs.map((path) => sources.fileAt(path)?.text ?? ""),
      ),
    );
    this.isSettled = false;
  }

  private noteEdit(path: string, edits: ReturnType<Sources["set"]>): void {
    const keys = this.edited.get(path) ?? new Set();
    const { fixpoint } = this.stage;
    const isLoaded = fixpoint.units.has(path);
    for (const { key, before, after } of edits) {
      keys.add(key);
      if (isLoaded) {
        const id = bodyId({ file: path, body: key });
        fixpoint.changes.announce("body", id);
        if (!before || !after || !haveSameOutline(before, after)) fixpoint.changes.announce("outline", id);
      }
      if (originOf(path) !== "project") continue;
      if (after) this.mentions.count(outlineOf(after), 1);
      if (before) this.mentions.count(outlineOf(before), -1);
    }
    this.edited.set(path, keys);
    this.isSettled = false;
  }

  private stageFor(packs: readonly string[]): Stage {
    const library = new BundledLibrary(this.bundle.sectionsOf(packs));
    const fixpoint = new Fixpoint(this.sources, library, (unit, view) => this.projectFor(unit, view));
    for (const [path, read] of this.readers) fixpoint.readers.set(path, read);
    for (const path of [...this.sources.paths(), ...this.readers.keys()]) fixpoint.invalidate(path);
    return { packs, library, fixpoint, latent: new LatentCode(fixpoint, this.sources, library) };
  }

  private adoptDependencies(): void {
    const { packs, selection } = this.dependencies;
    const before = this.gemFiles;
    this.gemFiles = selection.files;
    for (const path of before.keys()) if (!selection.files.has(path)) this.removeFile(path);
    for (const [path, file] of selection.files) {
      if (before.get(path) === file) this.noteEdit(path, []);
      else if (file.lowered) this.setFile(path, file.lowered);
      else this.setSignatureFile(path, file.text);
    }
    if (packs.join() !== this.stage.packs.join()) {
      for (const path of this.stage.fixpoint.units.keys()) this.noteEdit(path, []);
      this.sources.releaseAll();
      this.stage = this.stageFor(packs);
      this.environment.replaceLibrary(this.stage.library.forChecking());
    }
    const { manifest, hasUnknownGems, unknownNames } = this.dependencies;
    const facts = JSON.stringify([hasUnknownGems, ...manifest.versions, ...[...unknownNames].sort()]);
    if (facts !== this.projectFacts) this.stage.fixpoint.changes.announce("project");
    this.projectFacts = facts;
  }

  private projectFor(unit: Unit, view: View): Project {
    const recorded = <T>(subject: Subject, name: string, answer: T): T => {
      view.note(subject, name);
      return answer;
    };
    const { dependencies, stage } = this;
    return {
      gemVersion: (name) => recorded("project", "", dependencies.manifest.versions.get(name) ?? null),
      hasUnknownGems: () => recorded("project", "", dependencies.hasUnknownGems),
      isCalled: (name) => recorded("mention", name, this.mentions.calls.has(name) || originOf(unit.path) === "gem"),
      isMacro: (name) => recorded("mention", name, stage.latent.isMacro(name)),
      hasBundledHook: (name) => stage.library.hasHook(name),
    };
  }

  private surroundingsFor(view: View): Surroundings {
    return {
      resolveModule: (name, nesting) => view.resolveModule(name, nesting),
      isDescribed: (gem) => describedBy(this.bundle, this.stage.packs)(gem),
      library: this.environment.library,
    };
  }

  private derive(path: string): void {
    const { fixpoint, packs, library } = this.stage;
    const [file, own] = [this.sources.fileAt(path), fixpoint.units.get(path)];
    this.derived.delete(path);
    if (!file || !own) return;
    const loaded = own.definitions;
    const unit = new Unit(`${path}#`, path);
    unit.clock = fixpoint.changes.now();
    try {
      const view = fixpoint.viewFor(unit);
      const { definitions, problems } = derive({ path, file, loaded, packs }, this.sources, this.surroundingsFor(view));
      const autoloaded = [own, ...this.stage.latent.unitsOf(path)].flatMap((each) => unfoundAutoloads(each, view));
      const opened = opennessFromOutside(path, loaded, { library, dependencies: this.dependencies, view });
      for (const definition of [...definitions, ...opened, ...autoloaded]) unit.definitions.push(definition);
      noteProblems(unit, problems);
    } catch (error) {
      unit.note(`The annotations of this file could not be read: ${error instanceof Error ? error.message : error}`);
    }
    if (unit.definitions.length + unit.problems.length + unit.topics.length > 0) this.derived.set(path, unit);
  }
}

function noteProblems(unit: Unit, problems: Notated["problems"]): void {
  for (const { start, end, message } of problems) {
    unit.problems.push({
      rule: "invalid-annotation",
      message,
      place: { file: unit.path, start, end },
      pieces: [],
      offset: 0,
    });
  }
}
