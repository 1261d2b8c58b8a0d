// Seeded random Ruby expressions with few parentheses, where parsers disagree. Many are not valid Ruby.

import fc from "fast-check";

const ATOMS = "a b a b m m k.n @v C C::D 1 2.5 -1 :s 'x' nil self [1] [] k? yield super f(1) a[0] /r/ ->{1} _1".split(
  " ",
);
const BINARY = "+ - * / % ** << & | ^ < == != =~ && || && || and or .. ...".split(" ");
const FORMS = [
  ...BINARY.map((operator) => `$ ${operator} $`),
  ...BINARY.filter((operator) => !/\w/.test(operator)).map((operator) => `$${operator}$`),
  ..."+ - * & / % << ** .. ::".split(" ").map((operator) => `$ ${operator}$`),
  ...["!$", "-$", "+$", "~$", "not $", "not($)", "defined? $", "defined?($)", "($)", "$ ? $ : $", "$ rescue $"],
  ...["a = $", "a += $", "@v ||= $", "k.n = $", "a[$] = $", "a, b = $", "a, b = $, $", "a = $, $", "a = *$"],
  ...["m $", "m $, $", "k.n $", "m($)", "m ($)", "m x: $", "m $ => $", "m *$", "m &$", "$.n", "$&.n", "$[$]", "$ [$]"],
  ...["$ { $ }", "$ do $ end", "m $ do $ end", "$ if $", "$ while $", "return $", "yield $", "yield($)", "$ in C"],
  ...["$ => b", "[$, $]", "{ x: $ }", '"#{$}"', "if $ then $ end", "while $ do $ end", "$\n$", "$..\n$", "m x:\n$"],
];

function expression(depth) {
  if (depth === 0) return fc.constantFrom(...ATOMS);
  const inner = fc.oneof(fc.constantFrom(...ATOMS), expression(depth - 1));
  return fc
    .tuple(fc.constantFrom(...FORMS), inner, inner, inner)
    .map(([form, ...parts]) => form.replace(/\$/g, () => parts.shift()));
}

/** `a` and `b` are locals, and `m` is a method. */
export function randomMethods(seed: number, count: number, depth = 3): string[] {
  return fc.sample(expression(depth), { seed, numRuns: count }).map((code) => `def t(a, b)\n${code}\nend\n`);
}
