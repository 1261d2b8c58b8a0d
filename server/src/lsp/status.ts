// Tells the client how the background work stands, and when what it shows of other features has gone stale.

import {
  type ClientCapabilities,
  CodeLensRefreshRequest,
  type Connection,
  InlayHintRefreshRequest,
} from "vscode-languageserver";
import { REFRESH_DELAY_MS } from "../limits.ts";
import { type Activity, ProgressBar } from "./progress.ts";

export interface Status {
  readonly idle: boolean;
  readonly methods: number;
  readonly checked: number;
}

export class StatusFeed {
  private readonly bar: ProgressBar;
  private lastSent = "";
  private refresh: NodeJS.Timeout | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly capabilities: ClientCapabilities,
    private readonly status: () => Status,
  ) {
    this.bar = new ProgressBar(connection);
  }

  noteActivity(activity: Activity): void {
    if (!this.bar.isDue()) return;
    if (this.capabilities.window?.workDoneProgress) this.bar.update(activity);
    this.sendStatus();
  }

  noteIdle(): void {
    this.bar.end();
    this.sendStatus();
  }

  /** A client asks again for the hints and lenses of a file that is edited, but not for those of other files. */
  noteChangeElsewhere(): void {
    clearTimeout(this.refresh);
    this.refresh = setTimeout(() => {
      const { inlayHint, codeLens } = this.capabilities.workspace ?? {};
      if (inlayHint?.refreshSupport) this.connection.sendRequest(InlayHintRefreshRequest.type).catch(() => {});
      if (codeLens?.refreshSupport) this.connection.sendRequest(CodeLensRefreshRequest.type).catch(() => {});
    }, REFRESH_DELAY_MS);
  }

  private sendStatus(): void {
    if (!this.capabilities.experimental?.rubythroat) return;
    const status = this.status();
    if (JSON.stringify(status) === this.lastSent) return;
    this.lastSent = JSON.stringify(status);
    void this.connection.sendNotification("rubythroat/statusChanged", status);
  }
}
