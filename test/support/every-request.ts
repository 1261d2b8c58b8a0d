// Sends every request that the server has, at many places of a file and of truncated copies, and checks each answer's form.

import { LSPErrorCodes } from "vscode-languageserver";
import { type LspClient, PULLING } from "./lsp-client.ts";

/** A client that takes the richest form of every answer. */
export const FULL = {
  textDocument: {
    ...PULLING.textDocument,
    codeAction: { resolveSupport: { properties: ["edit"] } },
    completion: { completionItem: { labelDetailsSupport: true }, completionList: { itemDefaults: ["editRange"] } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
    signatureHelp: { signatureInformation: { parameterInformation: { labelOffsetSupport: true } } },
  },
  workspace: { ...PULLING.workspace, workspaceEdit: { documentChanges: true, resourceOperations: ["rename"] } },
  experimental: { rubythroat: true },
};

const AT_POINT =
  "hover signatureHelp definition declaration typeDefinition implementation documentHighlight references prepareRename".split(
    " ",
  );
const PATIENCE_MS = 120_000;

const isBefore = (a, b) => a.line < b.line || (a.line === b.line && a.character <= b.character);
const contains = (outer, inner) => isBefore(outer.start, inner.start) && isBefore(inner.end, outer.end);

/** What VS Code would throw on, anywhere in an answer. */
function flawIn(value): string | null {
  if (typeof value !== "object" || value === null) return null;
  if ("line" in value && "character" in value && !(value.line >= 0 && value.character >= 0)) return "a bad position";
  if (value.start?.line !== undefined && !isBefore(value.start, value.end)) return "a range that ends before it starts";
  if (value.selectionRange && !contains(value.range, value.selectionRange)) return "a name outside its symbol";
  if (value.name === "" && "kind" in value && (value.range || value.location)) return "a symbol with no name";
  if (value.label === "") return "an empty label";
  return Object.entries(value).reduce((flaw, [key, inner]) => flaw ?? (key === "data" ? null : flawIn(inner)), null);
}

export class EveryRequest {
  requests = 0;
  /** Those whose answer was not empty. */
  answered = 0;
  readonly faults: string[] = [];
  /** The longest time of each method, in milliseconds, and where it was. */
  readonly slowest = new Map<string, { time: number; where: string }>();
  private where = "";
  private state = 1;

  constructor(private readonly client: LspClient) {}

  /** The file as it is, then cut off at `cuts` places. The end of each text is always one of the `points`. */
  async visit(file: string, { points, cuts }: { points: number; cuts: number }): Promise<void> {
    const { client } = this;
    await client.open(file, undefined, file.endsWith(".erb") ? "erb" : file.endsWith(".rbs") ? "rbs" : "ruby");
    let { length } = client.document(file).getText();
    const ends = Array.from({ length: cuts }, () => this.random(length)).sort((a, b) => b - a);
    for (const end of [length, ...ends]) {
      if (end < length) await client.edit(file, end, length, "");
      length = end;
      this.where = `${file} up to ${end}`;
      await this.askOfFile(file);
      for (let point = 0; point < points; point++) {
        const offset = point === 0 ? end : this.random(end);
        this.where = `${file} up to ${end}, at ${offset}`;
        await this.askAt(file, offset);
      }
    }
    await client.close(file);
  }

  private random(below: number): number {
    this.state = (this.state * 48271) % 2147483647;
    return this.state % (below + 1);
  }

  private any(items) {
    return items?.length > 0 ? items[this.random(items.length - 1)] : null;
  }

  private async askOfFile(file: string): Promise<void> {
    const { textDocument, position: end } = this.client.at(file, this.client.document(file).getText().length);
    await this.ask("textDocument/inlayHint", { textDocument, range: { start: { line: 0, character: 0 }, end } });
    await this.ask("rubythroat/ril", { textDocument });
    const symbol = this.any(await this.ask("textDocument/documentSymbol", { textDocument }));
    await this.ask("workspace/symbol", { query: symbol?.name ?? "" });
    const lens = this.any(await this.ask("textDocument/codeLens", { textDocument }));
    if (lens) await this.ask("codeLens/resolve", lens);
    const report = this.any((await this.ask("textDocument/diagnostic", { textDocument }))?.items);
    if (!report) return;
    await this.ask("rubythroat/explain", { textDocument, position: report.range.start });
    await this.askForActions(textDocument, report.range);
  }

  private async askAt(file: string, offset: number): Promise<void> {
    const at = this.client.at(file, offset);
    for (const name of AT_POINT)
      await this.ask(`textDocument/${name}`, { ...at, context: { includeDeclaration: true } });
    await this.ask("textDocument/rename", { ...at, newName: this.any(["renamed", "Renamed", "@renamed"]) });
    const completion = this.any((await this.ask("textDocument/completion", at))?.items);
    if (completion) await this.ask("completionItem/resolve", completion);
    await this.askForActions(at.textDocument, { start: at.position, end: at.position });
    const method = this.any(await this.ask("textDocument/prepareCallHierarchy", at));
    for (const way of method ? ["incomingCalls", "outgoingCalls"] : [])
      await this.ask(`callHierarchy/${way}`, { item: method });
    const type = this.any(await this.ask("textDocument/prepareTypeHierarchy", at));
    for (const way of type ? ["supertypes", "subtypes"] : []) await this.ask(`typeHierarchy/${way}`, { item: type });
  }

  private async askForActions(textDocument, range): Promise<void> {
    const actions = await this.ask("textDocument/codeAction", { textDocument, range, context: { diagnostics: [] } });
    // To annotate a whole file takes many checks, so that is tried less often.
    const action = this.any(
      actions?.filter(({ data, kind }) => data && (kind === "quickfix" || this.random(20) === 0)),
    );
    if (action) await this.ask("codeAction/resolve", action);
  }

  private async ask(method: string, params: object) {
    this.requests++;
    const start = performance.now();
    let timer: NodeJS.Timeout;
    const hang = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error("no answer")), PATIENCE_MS);
    });
    try {
      const answer = await Promise.race([this.client.request(method, params), hang]);
      const flaw = flawIn(answer);
      if (flaw) this.faults.push(`${method} in ${this.where}: ${flaw}`);
      if (answer && (answer.items ?? answer).length !== 0) this.answered++;
      return answer;
    } catch (error) {
      // An error with a code is the server's answer, and `RequestFailed` is how it refuses a rename.
      if (!(error.code < 0)) throw new Error(`${method} in ${this.where}: ${error.message}`);
      if (error.code !== LSPErrorCodes.RequestFailed) this.faults.push(`${method} in ${this.where}: ${error.message}`);
      return null;
    } finally {
      clearTimeout(timer);
      const time = performance.now() - start;
      if (time > (this.slowest.get(method)?.time ?? 0)) this.slowest.set(method, { time, where: this.where });
    }
  }
}
