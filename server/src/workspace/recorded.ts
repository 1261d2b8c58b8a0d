// Keeps the environment in step with the project's recording, which adds only what loading did not find.

import type { Definition } from "../environment/definitions.ts";
import type { Environment } from "../environment/environment.ts";
import { RECORDED, Recording } from "../load/recording.ts";
import { parseRecording } from "../load/recording-format.ts";
import { RECORDING_PATH } from "../load/recording-path.ts";
import { isSame } from "./answers.ts";

export class Recorded {
  recording: Recording | null = null;
  /** Completes "cannot be used: ...", where the file is there but cannot. */
  fault: string | null = null;
  private applied: { readonly environment: Environment; readonly revision: number } | null = null;
  private definitions: readonly Definition[] = [];

  constructor(private readonly textOf: (path: string) => string | undefined) {}

  /** To be called once loading has settled. */
  update(environment: Environment, changed: ReadonlySet<string>): void {
    if (changed.has(RECORDING_PATH)) this.read();
    const isCurrent = this.applied?.environment === environment && this.applied.revision === environment.revision;
    const matters = (path: string): boolean => path === RECORDING_PATH || !!this.recording?.makesMethodsIn(path);
    if (isCurrent && ![...changed].some(matters)) return;
    const isStatic = (definition: Definition): boolean => definition.maker !== RECORDED;
    const definitions =
      this.recording?.definitions({
        hasModule: (name) => environment.moduleOf(name) !== null,
        nameOfMethod: (owner, name) => environment.findMethod(owner, name)?.definitions.find(isStatic)?.name ?? null,
        hasSignature: (owner, name) => environment.ownMethod(owner, name)?.signatures.some(isStatic) ?? false,
      }) ?? [];
    if (this.applied?.environment !== environment || !isSame(definitions, this.definitions)) {
      environment.withdraw(RECORDING_PATH);
      for (const definition of definitions) environment.add(RECORDING_PATH, definition);
    }
    this.definitions = definitions;
    this.applied = { environment, revision: environment.revision };
  }

  private read(): void {
    const text = this.textOf(RECORDING_PATH);
    const data = text === undefined ? null : parseRecording(text);
    this.fault = typeof data === "string" ? data : null;
    this.recording = data && typeof data !== "string" ? new Recording(data, (path) => this.textOf(path) ?? null) : null;
  }
}
