// A file's reports in the protocol's form, and the record of what the client has been told.

import { createHash } from "node:crypto";
import * as lsp from "vscode-languageserver";
import type { Diagnostic } from "../features/diagnostics/diagnostic.ts";
import type { Places } from "./places.ts";
import { canonicalUri } from "./uris.ts";

const SEVERITIES = {
  error: lsp.DiagnosticSeverity.Error,
  warning: lsp.DiagnosticSeverity.Warning,
  hint: lsp.DiagnosticSeverity.Hint,
} as const;

export function protocolDiagnostic(diagnostic: Diagnostic, places: Places): lsp.Diagnostic {
  const { path, severity, rule, message, related } = diagnostic;
  const relatedInformation = related.map((each) => ({ location: places.location(each), message: each.message }));
  return {
    range: places.range(path, diagnostic),
    severity: SEVERITIES[severity],
    code: rule,
    source: "rubythroat",
    message,
    ...(related.length > 0 && { relatedInformation }),
    ...(rule === "unused-ignore" && { tags: [lsp.DiagnosticTag.Unnecessary] }),
  };
}

export interface Report {
  readonly uri: string;
  /** Null for a file that is not open. */
  readonly version: number | null;
  readonly items: lsp.Diagnostic[];
  /** Equal for equal items. */
  readonly resultId: string;
}

export function makeReport(uri: string, version: number | null, items: lsp.Diagnostic[]): Report {
  const resultId = items.length === 0 ? "none" : createHash("sha256").update(JSON.stringify(items)).digest("base64");
  return { uri, version, items, resultId };
}

/** Pushes each changed report, or keeps it for a client that pulls and tells that client when to ask again. */
export class Publisher {
  /** By canonical URI. Those without items are left out. */
  private readonly current = new Map<string, Report>();
  private readonly pulled = new Map<string, Report>();
  private refresh: NodeJS.Timeout | null = null;

  constructor(
    private readonly connection: lsp.Connection,
    private readonly capabilities: lsp.ClientCapabilities,
  ) {}

  get clientPulls(): boolean {
    return this.capabilities.textDocument?.diagnostic !== undefined;
  }

  publish(report: Report): void {
    const { uri, version, items, resultId } = report;
    const key = canonicalUri(uri);
    const before = this.current.get(key);
    if (items.length > 0) this.current.set(key, report);
    else this.current.delete(key);
    if (this.clientPulls) {
      // After an edit of the file itself, the client asks without being told.
      const pulled = this.pulled.get(key);
      if (pulled && pulled.version === version && pulled.resultId !== resultId) this.askForRefresh();
      return;
    }
    if (before && before.uri !== uri) void this.connection.sendDiagnostics({ uri: before.uri, diagnostics: [] });
    // A client may wait for the answer to each version of an open file, even if it is the same.
    const isNew = version !== null || (before ? before.resultId !== resultId || before.uri !== uri : items.length > 0);
    if (isNew) void this.connection.sendDiagnostics({ uri, diagnostics: items, version: version ?? undefined });
  }

  answerPull(report: Report, previousResultId: string | undefined): lsp.DocumentDiagnosticReport {
    const { uri, version, items, resultId } = report;
    if (version !== null) this.pulled.set(canonicalUri(uri), report);
    return resultId === previousResultId ? { kind: "unchanged", resultId } : { kind: "full", resultId, items };
  }

  /** The files that have reports, and those that the client believes to have some. */
  answerWorkspacePull(previous: readonly lsp.PreviousResultId[]): lsp.WorkspaceDiagnosticReport {
    const known = new Map(previous.map(({ uri, value }) => [canonicalUri(uri), { uri, value }]));
    const cleared = [...known].flatMap(([key, { uri }]) => (this.current.has(key) ? [] : makeReport(uri, null, [])));
    return {
      items: [...this.current.values(), ...cleared].map(({ uri, version, items, resultId }) =>
        known.get(canonicalUri(uri))?.value === resultId
          ? { kind: "unchanged", uri, version, resultId }
          : { kind: "full", uri, version, resultId, items },
      ),
    };
  }

  noteClosed(uri: string): void {
    this.pulled.delete(canonicalUri(uri));
  }

  private askForRefresh(): void {
    if (!this.capabilities.workspace?.diagnostics?.refreshSupport) return;
    this.refresh ??= setTimeout(() => {
      this.refresh = null;
      this.connection.sendRequest(lsp.DiagnosticRefreshRequest.type).catch(() => {});
    });
  }
}
