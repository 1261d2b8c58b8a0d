// Seeded random methods that set variables under some tests and use them under others, one statement to a line.

import fc from "fast-check";

/** The values of each parameter, and last those of the argument of `new`, by the words that read them. */
const INPUTS = {
  a: ["true", "false"],
  b: ["true", "false"],
  n: ["-1", "0", "1", "2", "3"],
  k: ["0", "2"],
  s: ["nil", "''", "'a'"],
  m: [":x", ":y", ":z"],
  list: ["[]", "[0]", "[2, 1]"],
  "fixed|steady": ["true", "false"],
};

/** Ruby for every list of inputs. One value is enough for what the code never reads. */
export function inputsFor(code: string): string {
  const [first, ...others] = Object.entries(INPUTS).map(
    ([words, values]) => `[${new RegExp(`\\b(${words})\\b`).test(code) ? values : values[0]}]`,
  );
  return `${first}.product(${others})`;
}

const SIGNATURE = "(%bool, %bool, Integer, Integer, String or nil, :x or :y or :z, Array<Integer>) -> nil";

const HELPERS = `
  attr_reader :on
  def initialize(fixed)
    @on = false
    @held = nil
    @fixed = fixed
    @turn = 0
  end
  def toggle = @on = !@on
  def toggle_indirectly = toggle
  def release = @held = nil
  def release_indirectly = release
  def coin? = (@turn += 1).odd?
  def steady? = @fixed && @on
  def keep(&block) = @kept = block
  def fire = @kept&.call
  def twice = 2.times { yield }
  def quietly
    yield
  rescue ArgumentError
    nil
  end
`;

/** Tests that bear on each other. A method draws on two families, so that its tests often meet again. */
const FAMILIES = [
  ["a", "!a", "b", "a && b", "a || b", "a == b", "a != b", "a == true"],
  ["n > 1", "n <= 1", "n < 0", "n >= 2", "n == 2", "n != 0", "n.zero?", "n.positive?", "n.between?(0, 2)", "1 < n"],
  ["n < k", "k <= n", "n > k", "n == k", "k > 0", "n + 1 > 2", "n.even?", "n.odd?", "(0...2).cover?(n)", "n * k > 0"],
  ["s", "s.nil?", "!s.nil?", "s == 'a'", "s != ''", "s.is_a?(String)", "s&.empty?", "s == nil"],
  ["m == :x", "m != :x", "m == :y", "%i[x y].include?(m)", ":z == m"],
  ["list.empty?", "list.size > 1", "list.any?", "list.size == 1", "list.include?(0)", "list.first == 0"],
  ["@on", "!@on", "on", "@fixed", "steady?", "coin?", "@held"],
  ["f", "!f", "f", "i > 0", "i == 0", "i < 2"],
  ["table.key?(m)", "table.key?(:x)", "table[m]", "table.empty?", "i < list.size", "n >= 0 && n < list.size"],
  ["s =~ /(a)/", "s !~ /(a)(b)?/", "/(b)|a/.match(s)", "/(.*)/ === s", "$1"],
  ["v", "v.nil?", "v.is_a?(Integer)", "String === w", "v == w", "w.is_a?(Comparable)", "f"],
];

/** For each family, statements that change what its tests see. */
const CHANGES = [
  ["a = !a", "a = b", "a, b = b, a", "b &&= a"],
  ["n += 1", "n -= 2", "n = k", "n = 0 - n"],
  ["n += 1", "k -= 1", "k = n", "n = n % 2"],
  ["s = nil", "s ||= 'a'", "s&.replace('a')", "s&.clear"],
  ["m = :y", "m = a ? :x : m"],
  ["list.pop", "list << 0", "list.clear", "other = list; other.shift", "v = list.first", "v = list[1]", "v, w = list"],
  ["toggle", "toggle_indirectly", "@on = a", "release_indirectly", "@held = 1", "v = @held"],
  ["f = true", "f = false", "f = !f", "i += 1", "i = 0"],
  ["table[m] ||= 1", "table.delete(:x)", "m = :y", "i += 1", "list.pop", "table[m].abs", "list[i].abs", "list[n].abs"],
  ["s&.sub('z', '')", "'b'[/z/]", "$1.upcase", "$1.upcase", "$~.pre_match", "v = $2", "s&.gsub(/(a)/) { $1.upcase }"],
  ["v = w", "w = v", "v ||= 1", "f = v.nil?", "f = w.is_a?(String)"],
];

const VALUES = ["1", "1", "n", "'text'", "nil"];

function method(name: string, random: fc.Random): string[] {
  const pick = (items) => items[random.nextInt(0, items.length - 1)];
  const families = [0, 1].map(() => random.nextInt(0, FAMILIES.length - 1));
  const favourite = pick(FAMILIES[families[0]]);
  const test = () => pick([favourite, favourite, pick(FAMILIES[families[0]]), pick(FAMILIES[pick(families)])]);
  const variable = () => pick(["v", "v", "v", "w", "@held"]);
  const guarded = (statement) => `${statement} ${pick(["if", "if", "unless"])} ${test()}`;
  const lookups = CHANGES[families[0]].filter((change) => /\.(abs|upcase|pre_match)$/.test(change));
  const use = () => guarded(pick([...lookups, `${variable()}.${pick(["bit_length", "bit_length", "upcase"])}`]));
  const set = () =>
    pick([guarded(`${variable()} = ${pick(VALUES)}`), `${variable()} = (${test()}) ? 1 : ${pick(VALUES)}`]);
  const some = (depth, jumps) => Array.from({ length: random.nextInt(1, 3) }, () => statement(depth, jumps)).flat();
  const statement = (depth, jumps) => {
    const inner = (more = jumps) => some(depth - 1, more);
    const inLoop = ["next", "break", "return"];
    const simple = [
      ...[set, set, use, () => `f = (${test()})`, () => guarded(pick(jumps))],
      ...[0, 1].map(() => () => pick(CHANGES[pick(families)])),
    ];
    const compound = [
      () => [`if ${test()}`, ...inner(), "else", ...inner(), "end"],
      () => [`if ${test()}`, ...inner(), `elsif ${test()}`, ...inner(), "end"],
      () => [
        `case ${pick(["n\nwhen 0, 1", "n\nwhen 1..2", "m\nwhen :x", "v\nwhen Integer"])}`,
        ...inner(),
        "else",
        ...inner(),
        "end",
      ],
      () => [pick(["list.dup.each do", "n.times do", "[1, 2].each do", "twice do", "tap do"]), ...inner(inLoop), "end"],
      () => [
        `j${depth} = 0`,
        `while (j${depth} += 1) <= ${pick(["n", "2", "20"])} && j${depth} < 30`,
        ...inner(inLoop),
        "end",
      ],
      () => [`j${depth} = 0`, "loop do", `break if (j${depth} += 1) > 2`, ...inner(inLoop), "end"],
      () => [
        "begin",
        ...inner([...jumps, "raise ArgumentError"]),
        pick(["rescue ArgumentError", "ensure"]),
        ...inner(),
        "end",
      ],
      () => ["quietly do", ...inner(["next", "raise ArgumentError"]), "end"],
      () => ["keep do", ...some(0, ["next"]), "end", ...inner(), "fire"],
    ];
    return [pick(depth > 0 && random.nextInt(0, 2) === 0 ? compound : simple)()].flat();
  };
  const start = [
    `v = ${pick(VALUES)}`,
    `w = ${pick(VALUES)}`,
    `f = ${pick(["true", "false", "a"])}`,
    "i = 0",
    "table = { x: 1 }.select { a }",
  ];
  const body = [...start, set(), ...some(2, ["return"]), use(), use(), "nil"];
  return [`type "${SIGNATURE}"`, `def ${name}(a, b, n, k, s, m, list)`, ...body, "end"];
}

/** A class `name`, with the methods `try0`, `try1` and so on. */
export function branchingClass(name: string, seed: number, count: number): string {
  const [methods] = fc.sample(
    fc.gen().map((generate) => {
      const random = { nextInt: (min, max) => generate(fc.integer, { min, max }) };
      return Array.from({ length: count }, (_, index) => method(`try${index}`, random));
    }),
    { seed, numRuns: 1, unbiased: true },
  );
  return [`class ${name}`, HELPERS, ...methods.flat(), "end", ""].join("\n");
}
