// A project in memory: takes texts, and answers what is wrong with them and what is known at each site.
// Changes cost nothing until something is asked. Whatever the edits were, the answers are those of a cold run.

import type { Inspection } from "../check/check-body.ts";
import { checkDeclarations } from "../check/declarations.ts";
import type { Derivation, SiteFact, Summary, Unit } from "../check/derivation.ts";
import { unitOfMethod } from "../check/units.ts";
import type { Program, Query, World } from "../check/world.ts";
import type { BodyName, Place } from "../environment/definitions.ts";
import type { Environment, MethodName } from "../environment/environment.ts";
import { isGemFile } from "../environment/store.ts";
import { MIN_CHANGES_TO_SWEEP } from "../limits.ts";
import { Loader, type LoadProblem } from "../load/loader.ts";
import type { Body, LoweredFile, Site } from "../ril/instructions.ts";
import { Answers, isSame, type Reader } from "./answers.ts";
import { type CheckedRoles, groupsOf, reportOn, rolesAt, within } from "./body-reports.ts";
import { CodeIndex } from "./code-index.ts";
import { Derivations } from "./derivations.ts";
import { type FileReport, type LocatedFinding, reportOnFile, type Statistics } from "./file-report.ts";
import { type Code, Files, type Location } from "./files.ts";
import { Recorded } from "./recorded.ts";

export type { LocatedFinding, Location, Statistics };

export type WorkspaceOptions = ConstructorParameters<typeof Loader>[0] & { readonly strict: boolean };

export interface CheckedBody {
  readonly code: BodyName;
  readonly body: Body;
  readonly roles: CheckedRoles;
}

/** `unit` gives the body's `self` and nesting. */
export interface BodyFacts extends CheckedBody {
  readonly unit: Unit;
  readonly facts: ReadonlyMap<Site, SiteFact>;
}

type Report = FileReport & { readonly loadProblems: readonly LoadProblem[] };

export class Workspace {
  readonly loader: Loader;
  readonly derivations: Derivations;
  /** Grows whenever any finding may have changed. */
  revision = 0;
  readonly program: Program;
  readonly recorded = new Recorded((path) => this.files.textOf(path));
  private readonly files: Files;
  private readonly index = new CodeIndex();
  private readonly answers: Answers;
  private readonly changed = new Set<string>();
  private readonly reports = new Map<string, Report>();
  /** The files whose `class_eval` strings have made bodies. */
  private generating: readonly string[] = [];
  /** As loading last left things. */
  private loaded: { readonly revision: number; readonly unknownGems: string } | null = null;
  private changesSinceSweep = 0;

  constructor(options: WorkspaceOptions) {
    const loader = new Loader(options);
    const files = new Files(options.lowerer, loader);
    const { index } = this;
    this.loader = loader;
    this.files = files;
    this.program = {
      get environment() {
        return loader.environment;
      },
      get hasUnknownGems() {
        return loader.hasUnknownGems;
      },
      get unknownGemWords() {
        return loader.unknownGemWords;
      },
      bodyAt: (name) => (files.isOwn(name.file) ? files.bodyAt(name) : null),
      writersOf: (variable) => index.writersOf(variable),
      writtenNames: () => index.writtenNames(),
      isSpelledOut: (name) => index.isSpelledOut(name),
      isCalledInSeveralFiles: (name) => index.isCalledInSeveralFiles(name),
      isCalledOftenInOneFile: (name) => index.isCalledOftenInOneFile(name),
      isProbedIn: (file, name) => index.isProbedIn(file, name),
    };
    this.answers = new Answers(this.program);
    this.derivations = new Derivations(this.program, this.answers, options.strict);
  }

  get environment(): Environment {
    this.settle();
    return this.loader.environment;
  }

  /** How many bodies there are, and how many checks of one have run. */
  get counters(): { readonly methods: number; readonly checked: number } {
    return { methods: this.index.bodyCount, checked: this.derivations.checked };
  }

  /**
   * Spends some memory and time on each check, so that a change replays only the derivations that it bears on.
   * The first change after a check does this by itself, at the cost of one replay of all.
   */
  expectEdits(): void {
    if (this.answers.knowsReaders) return;
    this.derivations.abandon();
    this.answers.keepReaders();
    this.reports.clear();
  }

  setFile(path: string, file: LoweredFile): void {
    this.files.setFile(path, file);
    this.touch(path);
  }

  /** For any kind of file. */
  setText(path: string, text: string): void {
    // An open file is lowered now in any case, so that the first keystroke finds it ready.
    if (this.files.textOf(path) === text && !this.files.isJustOpened(path)) return;
    this.files.setText(path, text);
    this.touch(path);
  }

  removeFile(path: string): void {
    this.files.remove(path);
    this.touch(path);
  }

  setGems(gems: Parameters<Loader["setGems"]>[0]): void {
    this.loader.setGems(gems);
    this.touch("");
  }

  /** An open file is lowered incrementally, and keeps the definitions that a syntax error would hide. */
  open(path: string): void {
    this.files.open(path);
  }

  close(path: string): void {
    if (this.files.lags(path)) this.touch(path);
    this.files.close(path);
  }

  paths(): string[] {
    return this.files.paths();
  }

  fileOf(path: string): LoweredFile | undefined {
    return this.files.fileOf(path);
  }

  textOf(path: string): string | null {
    return this.files.textOf(path) ?? this.loader.textOf(path);
  }

  bodyAt(name: BodyName): Code | null {
    return this.files.bodyAt(name);
  }

  locate(place: Place): Location | null {
    return this.files.locate(place);
  }

  /** Whether its findings have not been computed since they may last have changed. */
  isStale(path: string): boolean {
    this.settle();
    return !this.reports.has(path);
  }

  findingsOf(path: string): readonly LocatedFinding[] {
    return this.reportOf(path).findings;
  }

  statisticsOf(path: string): Statistics {
    return this.reportOf(path).statistics;
  }

  /** Checks a file a few bodies at a time. It may be dropped at any point; after any change, drop it and start anew. */
  *checkInSlices(path: string): Generator<void> {
    for (const { roles } of this.bodiesIn(path)) {
      for (const [unit] of groupsOf(roles)) while (unit && !this.derivations.advance(unit)) yield;
      yield;
    }
  }

  /** The file's own bodies in source order, then those that its `class_eval` strings make. */
  bodiesIn(path: string): CheckedBody[] {
    this.settle();
    const outers = new Map<Body, Unit | undefined>();
    return this.files.codeOf(path).map(({ body }) => {
      const own = this.ask(rolesAt, path, body.key);
      const roles = body.kind === "method" ? within(own, outers.get(body)) : own;
      for (const child of body.children) outers.set(child, roles.whole[0]);
      return { code: { file: path, body: body.key }, body, roles };
    });
  }

  factsOf(path: string): BodyFacts[] {
    return this.bodiesIn(path).map((checked) => this.inspect(checked));
  }

  factsOfBody(path: string, key: string): BodyFacts | null {
    const checked = this.bodiesIn(path).find(({ body }) => body.key === key);
    return checked ? this.inspect(checked) : null;
  }

  /** Checks a unit afresh, as for inference. Null where its code is not the project's. */
  checkUnit(unit: Unit, inspection: Inspection): Derivation | null {
    this.settle();
    return this.derivations.inspect(unit, inspection);
  }

  /** Answers the checker's own queries. */
  world(): World {
    this.settle();
    return this.derivations.world();
  }

  /** Null for a method that has no code in the project. */
  summaryOf({ owner, name }: MethodName): Summary | null {
    const home = this.environment.ownMethod(owner, name)?.home;
    const definition = home && this.environment.ownMethod(home.owner, home.name)?.definitions[0];
    const unit = definition?.kind === "method" ? unitOfMethod(definition) : null;
    return (unit && this.derivations.of(unit)?.derivation.summary) ?? null;
  }

  private inspect(checked: CheckedBody): BodyFacts {
    const { whole, blocks } = checked.roles;
    const unit = whole[0] as Unit;
    const siteFacts = new Map<Site, SiteFact>();
    for (const each of [unit, ...blocks.flatMap((units) => units.slice(0, 1))]) {
      try {
        this.derivations.inspect(each, { siteFacts });
      } catch {
        // The failure is reported with the body's findings; the facts up to it still serve.
      }
    }
    return { ...checked, unit, facts: siteFacts };
  }

  private touch(path: string): void {
    this.changed.add(path);
    this.revision++;
  }

  /** Brings the environment up to date. Every question does so itself. */
  settle(): void {
    if (this.changed.size === 0 && this.loaded) return;
    const { loader, answers, changed } = this;
    this.derivations.abandon();
    loader.settle();
    this.recorded.update(loader.environment, changed);
    const { environment } = loader;
    const unknownGems = [loader.hasUnknownGems, ...loader.unknownGemWords].join(" ");
    const before = this.loaded;
    this.loaded = { revision: environment.revision, unknownGems };
    const isReloaded = before?.revision !== environment.revision;
    if (isReloaded) {
      // A macro in one file makes bodies when it is called from another.
      const generating = this.paths().filter((path) => loader.generatedBodiesOf(path).length > 0);
      for (const path of [...this.generating, ...generating]) changed.add(path);
      this.generating = generating;
    }
    const subjects = new Map<string, (second: string) => boolean>();
    const readers: Reader[] = [...changed];
    for (const path of changed) {
      const { bodies, names } = this.index.update(path, this.files.codeOf(path));
      for (const reader of this.derivations.readersOf(path, bodies)) readers.push(reader);
      subjects.set(path, (second) => bodies.has(second) || !this.index.hasMethod(path, second));
      for (const name of names) subjects.set(name, () => true);
      if (before) this.changesSinceSweep += bodies.size;
    }
    changed.clear();

    const topics = answers.knowsReaders && before?.unknownGems === unknownGems ? environment.takeTopics() : null;
    if (topics) {
      for (const reader of answers.takeReadersOfChanged(subjects, topics)) readers.push(reader);
      if (isReloaded) readers.push(...this.pathsWithOtherProblems());
    } else {
      if (this.derivations.checked > 0) this.expectEdits();
      if (answers.knowsReaders) environment.takeTopics();
      answers.revision++;
      this.reports.clear();
    }
    // After a reload, a unit may no longer be a role of its body.
    const left = isReloaded ? readers : this.derivations.renew(readers);
    for (const path of this.derivations.unsettle(left)) this.reports.delete(path);
    if (this.changesSinceSweep > MIN_CHANGES_TO_SWEEP + this.index.bodyCount / 4) {
      this.changesSinceSweep = 0;
      this.reports.clear();
      this.derivations.sweep();
    }
  }

  /** Loading one file again may put right, or break, a macro call in another. */
  private pathsWithOtherProblems(): string[] {
    const differs = ([path, { loadProblems }]: [string, Report]): boolean =>
      !isSame(loadProblems, this.loadProblemsOf(path));
    return [...this.reports].filter(differs).map(([path]) => path);
  }

  private isLoaded(path: string): boolean {
    return !this.files.lags(path) && !isGemFile(path);
  }

  private loadProblemsOf(path: string): readonly LoadProblem[] {
    return this.isLoaded(path) ? this.loader.problemsOf(path) : [];
  }

  /** For an answer that the file's report rests on. */
  private ask<Value>(query: Query<Value>, path: string, second: string): Value {
    const answer = this.answers.about(query, path, second);
    this.answers.noteReader(answer, path);
    return this.answers.current(answer) as Value;
  }

  private reportOf(path: string): FileReport {
    this.settle();
    let report = this.reports.get(path);
    if (!report) {
      const loadProblems = this.loadProblemsOf(path);
      const made = reportOnFile(this.files, path, {
        problems: [...(this.fileOf(path)?.problems ?? []), ...loadProblems],
        bodies: this.bodiesIn(path).map(({ code, roles }) => [code, reportOn(this.derivations, roles)]),
        declarations: this.isLoaded(path) ? this.ask(checkDeclarations, path, "") : [],
      });
      report = { ...made, loadProblems };
      this.reports.set(path, report);
    }
    return report;
  }
}
