// A listing is in the order of names, so it may mix in or alias a module before it defines it.

const HEAD = /^(?:class|module) ([\w:]+)(?: < ([\w:]+))?/;
const USE = /^ +(?:include|extend|\w+ =) ::([\w:]+)$/;

/** Puts an empty definition of each such module first, after those of its namespace and its superclass. */
export function withForwardDeclarations(listing: string): string {
  const heads = new Map<string, RegExpExecArray>();
  const early = new Set<string>();
  for (const line of listing.split("\n")) {
    const [head, used] = [HEAD.exec(line), USE.exec(line)?.[1]];
    if (head?.[1]) heads.set(head[1], head);
    if (used && !heads.has(used)) early.add(used);
  }
  const lines: string[] = [];
  const declare = (name: string): void => {
    const head = heads.get(name);
    if (!head) return;
    heads.delete(name);
    declare(name.replace(/(^|::)\w+$/, ""));
    declare(head[2] ?? "");
    lines.push(`${head[0]}; end\n`);
  };
  for (const name of early) declare(name);
  return lines.join("") + listing;
}
