// Between URIs and the paths of this machine. Clients spell one file in several ways, such as `C:` and `c%3A`.

import nodePath from "node:path";
import type { InitializeParams } from "vscode-languageserver";
import { URI } from "vscode-uri";

type PathRules = Pick<typeof nodePath, "sep" | "normalize">;

/** The absolute path of a `file:` URI, or null for any other. A drive letter comes out in upper case. */
export function fileOfUri(uri: string, rules: PathRules = nodePath): string | null {
  if (!/^file:/i.test(uri)) return null;
  const { authority, path } = URI.parse(uri);
  const share = authority === "" || authority === "localhost" ? "" : `//${authority}`;
  if (rules.sep === "/") return rules.normalize(share + path);
  return rules.normalize(share + path.replace(/^\/([a-z]):/i, (_, drive: string) => `${drive.toUpperCase()}:`));
}

export function uriOfFile(file: string, rules: PathRules = nodePath): string {
  return URI.file(file.replaceAll(rules.sep, "/")).toString();
}

/** Equal for all spellings of one URI. */
export function canonicalUri(uri: string, rules: PathRules = nodePath): string {
  const file = fileOfUri(uri, rules);
  return file === null ? uri : uriOfFile(file, rules);
}

export const filesOf = (given: readonly { readonly uri: string }[]): string[] =>
  given.flatMap(({ uri }) => fileOfUri(uri.replace(/(?<=[^/:])\/$/, "")) ?? []);

export const foldersOf = ({ workspaceFolders, rootUri }: InitializeParams): string[] =>
  filesOf(workspaceFolders?.length ? workspaceFolders : rootUri ? [{ uri: rootUri }] : []);
