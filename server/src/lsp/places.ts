// Turns the paths and offsets that features speak of into the protocol's URIs and ranges, for one state of a folder.

import type * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Location } from "../features/analysis.ts";
import type { Project } from "../host/project.ts";
import type { Span } from "../ril/instructions.ts";
import type { Folder } from "./folder.ts";

export class Places {
  private readonly documents = new Map<string, TextDocument>();

  constructor(
    readonly folder: Folder,
    private readonly project: Project,
  ) {}

  documentOf(path: string): TextDocument {
    let document = this.folder.documents.get(path) ?? this.documents.get(path);
    if (!document) {
      document = TextDocument.create(this.folder.uriOf(path), "ruby", 0, this.project.workspace.textOf(path) ?? "");
      this.documents.set(path, document);
    }
    return document;
  }

  range(path: string, { start, end }: Span): lsp.Range {
    const document = this.documentOf(path);
    return { start: document.positionAt(start), end: document.positionAt(end) };
  }

  location(location: Location): lsp.Location {
    return { uri: this.documentOf(location.path).uri, range: this.range(location.path, location) };
  }

  /** A URI that opens the file at the location's line. */
  readonly linkTo = (location: Location): string => {
    const { uri, range } = this.location(location);
    return `${uri}#L${range.start.line + 1}`;
  };

  span(path: string, { start, end }: lsp.Range): Span {
    const document = this.documentOf(path);
    return { start: document.offsetAt(start), end: document.offsetAt(end) };
  }
}
