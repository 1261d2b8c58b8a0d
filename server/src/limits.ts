// Every bound on the work done, with its reason. Reaching one gives `%dyn` or a note, never a hang.

// Files, memory and threads

/** Below this much source for each thread, starting a worker and warming it up costs more than it saves. */
export const MIN_BYTES_PER_THREAD = 400_000;

/** The main thread must take in all that the workers give, so more of them only add memory. */
export const MAX_WORKERS = 6;

/** How long loading may keep the event loop from an editor's requests. */
export const LOADING_SLICE_MS = 15;

/** The disk cache keeps this many projects and versions, those used last. */
export const MAX_CACHED_PROJECTS = 24;

/** In bytes. Above any function of ours, and below Prism's decoder, which takes seconds to optimize. */
export const MAX_OPTIMIZED_BYTECODE = 10_000;

/** Optimizing the parser takes V8 longer than parsing this much source without it. */
export const MIN_BYTES_TO_OPTIMIZE_PARSER = 300_000;

/** The heap that a check needs. Real projects keep about 50 bytes, and the collector needs room besides. */
export const HEAP_BYTES_PER_SOURCE_BYTE = 80;

/** The server also keeps who read each answer, and what inference has found. */
export const SERVER_HEAP_BYTES_PER_SOURCE_BYTE = 160;

/** Verifying annotations keeps two inferences, and each body's checks with and without them: about 170 bytes. */
export const INFERENCE_HEAP_BYTES_PER_SOURCE_BYTE = 240;

// Parsing and lowering

/** No annotation that a person reads nests deeper, and the parsers recurse on the stack. */
export const MAX_ANNOTATION_DEPTH = 64;

/** Every later stage recurses over nested code. Syntax nested deeper than this is left unchecked, with a note. */
export const MAX_SYNTAX_DEPTH = 400;

/** Longer files are generated data, and parsing one would take seconds and hundreds of megabytes. */
export const MAX_SOURCE_LENGTH = 4_000_000;

/** Each arm of a `case` nests in the one before it. Longer ones are lowered in runs of this many, to bound the depth. */
export const MAX_NESTED_ARMS = 150;

/** A longer string is prose or data, and seldom occurs twice. */
export const MAX_SHARED_NAME_LENGTH = 80;

/** The table of names starts afresh past this, so that a long editing session does not keep every half-typed word. */
export const MAX_SHARED_NAMES = 500_000;

// Types and definitions

/** Wider unions tell a reader nothing and make every later step slower. */
export const MAX_UNION_ARMS = 12;

/** Longer literals are lists and tables, not records. */
export const MAX_RECORD_FIELDS = 16;

/** Inferred types nest no deeper, so that loops such as `x = [x]` settle. */
export const MAX_TYPE_DEPTH = 4;

/** Aliases of aliases followed before the method counts as unknown, so that a cycle of them ends. */
export const MAX_ALIAS_DEPTH = 8;

/** Literals of one class that an inferred union keeps apart; more stand for the class. */
export const MAX_LITERAL_ARMS = 5;

/** Structural types can refer to each other without end. Past this depth they are taken to fit. */
export const MAX_SUBTYPE_DEPTH = 12;

/** With more overrides than this, a call's result is not worth joining. */
export const MAX_OVERRIDES = 4;

// Loading

/** Steps that a load-time call gets before it has defined anything. Most calls that need more only compute. */
export const SPECULATIVE_LOAD_STEPS = 1_500;

/** Steps that a load-time call gets after each definition or hook: far more than any real macro takes between two. */
export const MACRO_LOAD_STEPS = 12_000;

/** What each unknown condition adds to the cost of a step in a macro's side computation: its value is seldom known then. */
export const DOUBTFUL_STEP_TOLL = 4;

/** Steps for one file: a few seconds, which a schema of a thousand tables needs. Past them, calls are no longer followed. */
export const MAX_FILE_LOAD_STEPS = 2_000_000;

/** What a definition takes of those steps: about what it costs to store. It bounds a file at 100,000 definitions. */
export const DEFINITION_STEPS = 20;

/** What it takes besides for each earlier one of its name in the file, with which it is merged. */
export const STEPS_PER_NAMESAKE = 1 / 4;

/** The same for a state, which is only listed. */
export const STEPS_PER_EARLIER_STATE = 1 / 64;

/** Nested load-time calls. Macros nest a dozen deep; the evaluator recurses on the stack. */
export const MAX_LOAD_DEPTH = 80;

/** Turns of a load-time loop that are followed one by one. The rest count as one turn with unknown values. */
export const MAX_LOAD_TURNS = 1_000;

/** Elements or characters of a load-time value, so that a loop that doubles one cannot exhaust memory. */
export const MAX_LOAD_VALUE_SIZE = 200_000;

/** Values that a variable may stand for after unknown branches, before it is just unknown. */
export const MAX_LOAD_CHOICES = 6;

/** Parts of a value that other files can read. Larger tables are data, not lists of names. */
export const MAX_STORED_PARTS = 4_000;

/** Nesting of a value that other files can read; it also cuts values that hold themselves. */
export const MAX_STORED_DEPTH = 12;

/** Files that a value may pass through. Only a cycle of constants goes on longer. */
export const MAX_VALUE_HOPS = 16;

/** Rounds of loading again. Real projects settle in three, and a cycle of constants within `MAX_VALUE_HOPS`. */
export const MAX_LOAD_ROUNDS = 40;

/** Source files read from one gem. The largest are generated API clients, whose names a project hardly uses. */
export const MAX_GEM_FILES = 400;

/** Characters that a user's regexp with several repeats is tried on at load. Names are short; matching can be slow. */
export const MAX_LOAD_MATCH_LENGTH = 100;

/** Nested load-time calls on other objects, each given a name or a block. A macro's helpers lie two or three away. */
export const MAX_LOAD_DISTANCE = 5;

/** The same for a call that is given nothing that it could define: past this, it is the program that runs. */
export const MAX_BARE_LOAD_DISTANCE = 3;

/** Files that a value which methods compute may pass through. Memoised state would go round and round. */
export const MAX_COMPUTED_HOPS = 4;

/** More changes than this are found quicker through the classes that a file looked in than one by one. */
export const MAX_SCANNED_CHANGES = 12;

/** Turns of a counting loop that are followed where its block defines nothing. Longer ones fill tables of data. */
export const MAX_COMPUTING_TURNS = 32;

/** Instructions after `Class.new` that are searched for the constant which names the class. */
export const MAX_NAMING_DISTANCE = 40;

// Checking

/** Sweeps over a loop before the variables that still change become `%dyn`. */
export const MAX_LOOP_SWEEPS = 6;

/** A longer string is text, never a name or a key, so its type is plain `String`. */
export const MAX_LITERAL_LENGTH = 60;

/** Instructions run for one body, loops and blocks counted each time. Ordinary methods take a few hundred. */
export const MAX_CHECK_STEPS = 400_000;

/** The classes for which one shared body is checked. More of them rarely show anything new. */
export const MAX_UNITS_PER_BODY = 8;

/** With more definitions of one method, such as a `let` that each group of a spec makes anew, its result is unknown. */
export const MAX_IMPLEMENTATIONS = 200;

/** With more overloads than this, those for another literal are set aside before any is tried. */
export const MAX_SCANNED_OVERLOADS = 8;

/** A variable written in more places is a scratch variable with no one type. */
export const MAX_WRITERS = 48;

/** Nearly any two letters stand as a word in some name. */
export const MIN_WORD_LENGTH = 3;

/** Checks of a body that uses its own result or variables, before those count as unknown. */
export const MAX_SELF_ROUNDS = 3;

/** Forwarded calls followed in a row, so that two objects that forward to each other end. */
export const MAX_FORWARDS = 4;

/** How many callees deep to follow a parameter for the methods that it must have. */
export const MAX_REQUIREMENT_DEPTH = 4;

/** Among shorter names, changing one letter often gives another word: `stroke`, `strike`. */
export const MIN_CHANGED_LETTER_LENGTH = 8;

/** A library method that fewer classes have is too rare for a name near it to be a misspelling. */
export const MIN_OWNERS_OF_COMMON_NAME = 3;

/** A class that calls this many methods which it lacks was written to get them from elsewhere. Fewer are mistakes. */
export const MIN_NAMES_LEFT_TO_MIXIN = 4;

/** Nobody makes the same slip this often in one file. */
export const MIN_CALLS_OF_MEANT_NAME = 4;

/** An interpolated name that can be more methods or constants than this counts as unknown. */
export const MAX_PATTERN_MATCHES = 8;

// Path analysis

/** Instructions and edges that Mix runs for one body, on all its paths. Past them, its reports stay as they are. */
export const MAX_MIX_STEPS = 20_000;

/** Paths kept apart at one node by their facts, and as many again by their types. The rest are joined. */
export const MAX_PATHS_AT_NODE = 32;

/** Kinds of later round that a loop keeps apart. Past them it is a long loop, and goes back to the type checker. */
export const MAX_LOOP_PATHS = 8;

/** Lists of decisions kept for one path. Only the shortest is shown; the others let idle tests cancel out. */
export const MAX_WAYS = 8;

/** Nobody reads a longer condition. */
export const MAX_CONDITION_PARTS = 3;

/** Calls on `self` followed to learn what a method changes. Deeper ones may change anything. */
export const MAX_INFLUENCE_DEPTH = 3;

/** Once every report of a body has failed, Mix goes on for about this many steps, to find the safe paths beside them. */
export const MIX_STEPS_BETWEEN_LOOKS = 100;

// Inference and writing annotations

/** Each round of inference carries parameter types one call further. Later ones add little and cost a pass. */
export const INFERENCE_ROUNDS = 6;

/** A guess that keeps being refuted has no short type, and each new one has its readers checked again. */
export const MAX_CLAIM_WIDENINGS = 3;

/** Inference checks a callee from within the check of its caller, and the stack is finite. */
export const MAX_INFERENCE_NESTING = 40;

/** Nobody writes a wider union. */
export const MAX_READABLE_ARMS = 3;

/** Nor a deeper type. */
export const MAX_READABLE_DEPTH = 3;

/** Nor a longer tuple. */
export const MAX_READABLE_TUPLE = 4;

/** When more classes have the methods that a parameter needs, naming them is a guess. */
export const MAX_FITTING_CLASSES = 2;

/** A structural type with more methods is harder to read than `%dyn`. */
export const MAX_STRUCTURAL_METHODS = 2;

/** Writing annotations lets more be inferred; real projects run dry in three or four batches. */
export const MAX_ANNOTATION_BATCHES = 12;

/** Each round weakens the annotations that caused reports, and checks again. Real projects need up to fifteen. */
export const MAX_WEAKENING_ROUNDS = 24;

/** Checks of one file in a batch, each with other annotations left out, to find the causes that blame missed. */
export const MAX_BLAME_EXPERIMENTS = 300;

/** In the editor, inference gives way to other requests this often. */
export const INFERENCE_SLICE_MS = 3;

/** Until this round inference goes by flow and by methods alone, to learn what the project's names mean. */
export const FIRST_GUESSING_ROUND = 1;

/** The share of the values of one name that must have one type, for the name to stand for that type. */
export const MIN_WORD_AGREEMENT = 0.7;

/** To answer for one file, inference looks at this many bodies elsewhere, which takes about a second. */
export const MAX_NEIGHBOURS = 300;

/** Checks of one body kept across edits: one for each round in which it is likely to change. */
export const KEPT_INFERENCE_CHECKS = 6;

/** A call on an unknown value may reach any method of its name. With more of them, nothing can be said. */
export const MAX_NAMESAKES = 24;

/** What a few callers pass speaks for the others, unless they are more than this many times as many. */
export const MAX_UNKNOWN_CALLERS_PER_KNOWN = 4;

/** How many unannotated methods back to look for the annotation that caused a report. */
export const MAX_BLAME_STEPS = 4;

/** Annotations that are weakened together on a mere likeness of type. */
export const MAX_BLAMED_AT_ONCE = 12;

// The derivation cache

/** Checks waiting for a callee's summary on the stack. Deeper ones are set aside and started afresh. */
export const MAX_NESTED_CHECKS = 40;

/** Earlier derivations kept for each body, so that undo and switching branches need no check. */
export const KEPT_DERIVATIONS = 3;

/** How often the summaries of bodies that depend on each other are refined, starting from `%dyn`. */
export const SUMMARY_LEVELS = 2;

/** Fewer changed bodies than this, and a quarter of all, leave too little behind to be worth a pass over the cache. */
export const MIN_CHANGES_TO_SWEEP = 500;

/** Units that a change has derived again at once, to spare their dependents. More would hold up the keystroke. */
export const MAX_RENEWALS = 16;

/** Answers on one topic that are asked again at once after a change. More would hold up the keystroke. */
export const MAX_EAGER_ANSWERS = 1_000;

/** One body may need the summaries of hundreds. The background checks so many of them between two looks at the clock. */
export const MAX_CHECKS_AT_ONCE = 8;

// What is shown

/** A longer list of "did you mean" names is a guess. */
export const MAX_SUGGESTIONS = 3;

/** A longer source line is shown only around the report, so that minified code does not flood the terminal. */
export const MAX_SHOWN_LINE_LENGTH = 160;

/** Notes on unchecked code that the text format lists. The reports matter more. */
export const MAX_SHOWN_OMISSIONS = 10;

/** Steps followed back from a value to its origins. */
export const MAX_ORIGIN_STEPS = 64;

/** Among shorter names, nearly every one is a letter away from another. */
export const MIN_SLIP_LENGTH = 5;

/** Methods that "go to definition" offers for a call on an unknown receiver. A longer list helps nobody. */
export const MAX_GUESSED_DEFINITIONS = 20;

/** Bodies whose facts are kept between edits. A search over the whole project would otherwise keep them all. */
export const KEPT_BODY_FACTS = 500;

/** Lines of a doc comment that hover shows. Some are whole manuals. */
export const MAX_DOC_LINES = 40;

/** Characters of a default or a constant's value that hover quotes, so that a signature stays on a line. */
export const MAX_SHOWN_VALUE_LENGTH = 40;

/** Overloads, or methods of a union's arms, that one hover lists. */
export const MAX_SHOWN_HEADINGS = 6;

/** Items in one answer to completion. The editor asks again as the user types, and long lists are slow to send. */
export const MAX_COMPLETIONS = 120;

/** Steps followed back from a report towards the origin of its type. Nobody reads more. */
export const MAX_TRACED_STEPS = 24;

/** Characters of a test that a condition quotes. Its note points at the whole. */
export const MAX_QUOTED_TEST = 48;

/** The overloads that a report lists. More would bury the report itself. */
export const MAX_SHOWN_OVERLOADS = 4;

/**
 * Divided by the number of bodies, how long hover and completion wait for inference to guess a type. In a small project
 * it is soon done, and worth the wait. In a large one it is not, and goes on in the background.
 */
export const GUESS_PATIENCE_BODY_MS = 25_000;

/** Answers to one search for a symbol. The editor asks again as the query grows. */
export const MAX_WORKSPACE_SYMBOLS = 200;

/** Characters of an inlay hint. A longer type is cut, and is whole in the hint's tooltip. */
export const MAX_INLAY_HINT_LENGTH = 40;

/** Reports in one selection that get quick fixes. Each is tried on a copy of the code, and the menu must stay short. */
export const MAX_FIXED_REPORTS = 10;

/** Classes whose methods are offered inside a module that they include. Each adds a thousand names to sort. */
export const MAX_COMPLETED_INCLUDERS = 3;

// The server

/** Larger source files are generated data, and would take seconds and gigabytes to parse. */
export const MAX_FILE_BYTES = 4 * 1024 * 1024;

/** The server's background work runs this long before it looks for messages. A request waits for at most one slice. */
export const WORK_SLICE_MS = 2;

/** Background work waits this long after a message, since an editor sends an edit and its requests together. */
export const PAUSE_AFTER_MESSAGE_MS = 3;

/** Between two updates of the progress bar, and before the first: shorter work would only make it flicker. */
export const PROGRESS_INTERVAL_MS = 250;

/** A pause in typing this long makes the server ask the editor to renew the inlay hints and lenses of other files. */
export const REFRESH_DELAY_MS = 500;

/** File times may lag the clock this much: some file systems keep only even seconds. */
export const CLOCK_SKEW_MS = 2_000;

/** A request runs ahead of all else for this long. After that it is no keystroke's answer, and takes turns. */
export const EAGER_REQUEST_MS = 50;
