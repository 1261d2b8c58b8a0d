// Reads Gemfile.lock: which gems, in which versions, from where.

export type GemSource =
  | { readonly kind: "registry" }
  | { readonly kind: "path"; readonly remote: string }
  | { readonly kind: "git"; readonly remote: string; readonly revision: string };

export interface LockedGem {
  readonly name: string;
  /** With its platform, if it has one: `1.16.0-x86_64-linux`. */
  readonly version: string;
  readonly source: GemSource;
}

/** A gem is indented by four spaces, and what it depends on by six. */
const SPECIFICATION = /^ {4}([\w.-]+) \(([\w.-]+)\)[ \t]*$/gm;

function sourceOf(section: string): GemSource | null {
  const remote = /^ {2}remote: *(.*\S)/m.exec(section)?.[1] ?? "";
  const revision = /^ {2}revision: *(\w+)/m.exec(section)?.[1] ?? "";
  if (section.startsWith("GIT")) return { kind: "git", remote, revision };
  if (section.startsWith("PATH")) return { kind: "path", remote };
  return section.startsWith("GEM") ? { kind: "registry" } : null;
}

/** Lines that it cannot read, such as the markers of a merge conflict, are passed over. */
export function readLockFile(text: string): LockedGem[] {
  return text.split(/^(?=[A-Z])/m).flatMap((section) => {
    const source = sourceOf(section);
    if (!source) return [];
    return [...section.matchAll(SPECIFICATION)].map(([, name = "", version = ""]) => ({ name, version, source }));
  });
}
