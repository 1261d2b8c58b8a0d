// Most of a generated `.rbi` file is comments, and one-line methods without a signature. Taking those out before the
// rest is parsed as Ruby makes reading it several times as fast.

import type { Span } from "../../ril/instructions.ts";
import { type ListedParameter, parametersListedIn } from "../method-shape.ts";

export interface BareMethod {
  readonly name: string;
  readonly parameters: readonly ListedParameter[];
  readonly span: Span;
  /** Where it would stand in the skeleton. */
  readonly offset: number;
}

const COMMENT_OR_BLANK = /^\s*(?:#|$)/;
const BARE_METHOD = /^(\s*def )([^\s(;.]+)(?:\((.*)\))?; end\s*$/;
/** After any other line, a method may have a `sig`. */
const ENDS_STATEMENT = /^\s*(?:def |class |module |include |extend |private\s*$|protected\s*$)/;

export class Skeleton {
  readonly text: string;
  readonly methods: BareMethod[] = [];
  /** Where each kept line starts, in the skeleton and in the source. */
  private readonly starts: number[] = [];
  private readonly origins: number[] = [];

  constructor(source: string) {
    const kept: string[] = [];
    let [origin, offset] = [0, 0];
    let mayHaveSig = false;
    for (const line of source.split("\n")) {
      if (!COMMENT_OR_BLANK.test(line)) {
        const [, head = "", name = "", list = ""] = (!mayHaveSig && BARE_METHOD.exec(line)) || [];
        const parameters = name ? parametersListedIn(list) : null;
        const start = origin + head.length;
        if (parameters) this.methods.push({ name, parameters, span: { start, end: start + name.length }, offset });
        else {
          kept.push(line);
          this.starts.push(offset);
          this.origins.push(origin);
          offset += line.length + 1;
          mayHaveSig = !ENDS_STATEMENT.test(line);
        }
      }
      origin += line.length + 1;
    }
    this.text = kept.join("\n");
  }

  inSource({ start, end }: Span): Span {
    return { start: this.originOf(start), end: this.originOf(end) };
  }

  private originOf(offset: number): number {
    let low = 0;
    for (let high = this.starts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return offset - (this.starts[low] ?? 0) + (this.origins[low] ?? 0);
  }
}
