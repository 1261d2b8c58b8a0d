// Reads which Ruby files a Steepfile keeps out of Steep's check.

export const STEEPFILE = "Steepfile";

const STRING = /"[^"\n]*"|'[^'\n]*'/g;
const STRING_OR_COMMENT = new RegExp(`(${STRING.source})|#.*`, "g");
const LIST = /^[ \t]*(check|ignore)\b((?:[\s(,]*(?:"[^"\n]*"|'[^'\n]*'))+)/gm;

type PathTest = (path: string) => boolean;

function targetsOf(steepfile: string): { readonly checks: PathTest; readonly ignores: PathTest }[] {
  return steepfile
    .replace(STRING_OR_COMMENT, "$1")
    .split(/^[ \t]*(?:target|group)\b/m)
    .map((text) => {
      const lists = [...text.matchAll(LIST)];
      const matcherOf = (call: string) =>
        matcher(lists.flatMap(([, name, list]) => (name === call && list?.match(STRING)) || []));
      return { checks: matcherOf("check"), ignores: matcherOf("ignore") };
    });
}

/** Gives a test for the files that no target names at all. Without a Steepfile there are none. */
export function unnamedBySteep(steepfile: string): PathTest {
  const targets = targetsOf(steepfile);
  return (path) => steepfile !== "" && !targets.some(({ checks }) => checks(path));
}

/** Gives a test for the files that some target ignores and that no other target checks. */
export function ignoredBySteep(steepfile: string): PathTest {
  const targets = targetsOf(steepfile);
  return (path) =>
    targets.some(({ ignores }) => ignores(path)) &&
    !targets.some(({ checks, ignores }) => checks(path) && !ignores(path));
}

/** A pattern names a file or a folder, and its `*` crosses folders. */
function matcher(quoted: readonly string[]): (path: string) => boolean {
  const patterns = quoted.map((each) => {
    const glob = each.slice(1, -1).replace(/^\.(?:\/|$)|\/$/g, "") || "*";
    return new RegExp(`^${glob.replace(/[^\w*/]/g, "\\$&").replace(/(?:\*+\/?)+/g, ".*")}(?:/|$)`);
  });
  return (path) => patterns.some((pattern) => pattern.test(path));
}
