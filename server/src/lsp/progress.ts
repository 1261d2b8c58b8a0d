// One progress bar for the background work. Work that ends soon shows none.

import {
  type Connection,
  WorkDoneProgress,
  type WorkDoneProgressBegin,
  WorkDoneProgressCreateRequest,
  type WorkDoneProgressEnd,
  type WorkDoneProgressReport,
} from "vscode-languageserver";
import { PROGRESS_INTERVAL_MS } from "../limits.ts";

export interface Activity {
  readonly verb: string;
  readonly done: number;
  readonly total: number;
}

export class ProgressBar {
  private count = 0;
  private lastUpdate: number | null = null;
  /** The token, once the client has accepted it. */
  private shown: Promise<string | null> | null = null;

  constructor(private readonly connection: Connection) {}

  /** Whether it is time for `update`: true once in each interval. The first call of a run starts the clock. */
  isDue(): boolean {
    const now = performance.now();
    this.lastUpdate ??= now;
    if (now - this.lastUpdate < PROGRESS_INTERVAL_MS) return false;
    this.lastUpdate = now;
    return true;
  }

  update({ verb, done, total }: Activity): void {
    const state = { message: `${verb} ${done} of ${total} files`, percentage: Math.floor((100 * done) / (total || 1)) };
    if (this.shown) {
      this.send({ kind: "report", ...state });
      return;
    }
    const token = `rubythroat-${++this.count}`;
    this.shown = this.connection.sendRequest(WorkDoneProgressCreateRequest.type, { token }).then(
      () => token,
      () => null,
    );
    this.send({ kind: "begin", title: "Rubythroat", ...state });
  }

  end(): void {
    this.send({ kind: "end" });
    this.shown = null;
    this.lastUpdate = null;
  }

  private send(value: WorkDoneProgressBegin | WorkDoneProgressReport | WorkDoneProgressEnd): void {
    void this.shown?.then(async (token) => {
      if (token) await this.connection.sendProgress(WorkDoneProgress.type, token, value);
    });
  }
}
