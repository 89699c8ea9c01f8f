/* The descriptor: all that the rest of the program knows about an algorithm.
 *
 * Each file of algorithms/ defines one. Its words, listings and formulas are in the catalogs,
 * under the names given here. docs/adding-an-algorithm.md walks through an example. */
#ifndef TRACE_ALGORITHM_H
#define TRACE_ALGORITHM_H

#include "trace/event.h"
#include "trace/flaws.h"
#include "trace/layout.h"
#include "trace/options.h"

typedef struct Bus Bus;
typedef struct Field Field;
typedef struct WorkMeasure WorkMeasure;

enum { MOST_TABLES = 12, MOST_PROCEDURES = 6, MOST_FIELDS = 16, MOST_VIEWS = 4, MOST_MEASURES = 4 };

/* What a table's cells mean. That also says from which wrong values a run can go on. */
typedef enum {
    HOLDS_RESULTS,     /* from none */
    HOLDS_VALUES,      /* from any in the layout's range; so too for the next two */
    HOLDS_TRANSITIONS, /* of an automaton: a row for each symbol, a column for each state */
    HOLDS_STATES,      /* the one after each symbol of T; transitions fill it */
    HOLDS_BORDERS,     /* the longest of each prefix of P, so less than its length */
    HOLDS_FALLBACKS,   /* where to go on after so many have matched: fewer, or −1 on a mismatch */
    HOLDS_SKIPS,       /* by symbol: moves or places, on which only a stride depends */
    HOLDS_MOVES,       /* the same, by the place of a mismatch */
    HOLDS_REMAINDERS,  /* of each window, under the problem's modulus; hash rolls fill it */
    HOLDS_FAILURE_LINKS, /* from each node of the problem's trie to one nearer the root, or to it */
    HOLDS_OUTPUT_LINKS,  /* the same, but to none that spells only a part of a pattern */
} TableContent;

typedef struct {
    const char *name;  /* in traces */
    const char *label; /* in listings and formulas */
    LayoutMaker *layout;
    int first_index; /* what the listing calls the first column */
    TableContent content;

    /* Other textbooks' forms of it, ending in NULL; or NULL. The `finish` of each turns this
     * table's values into its own. */
    const Field *const *conventions;
} Table;

enum { MOST_LISTING_LINES = 32 };

#define LINE(number) (UINT32_C(1) << (number))

/* A situation that is worth showing, asking about or planting in an exercise: an old line with a
 * new idea, such as a second fallback for one symbol. explain/cases.h finds them. */
typedef struct {
    const char *name;
    int line;
    EventMask types;
    const char *condition; /* a formula over the moment after the event; see explain/moment.h */
} Case;

/* The outcome of these lines comes of all that was done since the latest event of those types, as
 * a border comes of the fallbacks since the last write. A wrong one is diagnosed from there. */
typedef struct {
    uint32_t lines;
    EventMask since;
} LongStep;

/* One listing: a phase, or a part of one. A problem has its own copy of each that runs. */
typedef struct Procedure {
    const char *name; /* the start of its catalog keys */
    Phase phase;
    int first_line; /* 0 means 1 */

    /* It runs in the variants that have all the bits of `only_with`, and none of `not_with`. */
    Variant only_with;
    Variant not_with;
    Variant variant;                       /* in a problem's copy, the problem's */
    const struct Algorithm *algorithm;     /* likewise */
    void (*adapt)(struct Procedure *copy); /* NULL, or changes such a copy to suit its variant */

    /* Variables are single letters. `variables` are shown, in that order; those in `keeps` come
     * over from the procedure before. */
    const char *variables;
    const char *keeps;
    const char *bits; /* those that are written in binary, with a digit for each symbol of P */

    /* The parts that variables play, each 0 if no variable does. They let events set variables,
     * and variables move the picture. */
    char cursor;  /* points into the text, or into the pattern that stands in for it */
    char matched; /* counts matched symbols; set by fallbacks and transitions */
    char shift;   /* set by alignments */
    char probe;   /* points into the pattern; set by comparisons */
    char symbol; /* holds a rank in the alphabet, or else among P's symbols; shown as that symbol */
    char stride; /* how far the pattern moves next */
    char state;  /* of an automaton: the column of its table that is in play */
    char candidate; /* the length of a prefix that is being tried */
    char box_start; /* with `box_end`, a half-open stretch that is a copy of a prefix */
    char box_end;
    char reported;      /* each of its values is a result, which the last slide lists */
    char proposals[2];  /* the moves that two rules propose, of which `stride` is one */
    char advanced[2];   /* set by an advance, to its i and its j */
    char remainders[2]; /* under the problem's modulus */

    /* The test of a window goes on after a mismatch, so that it can have several. */
    bool passes_mismatches;

    /* Other books leave P's last symbol out of its table by symbol, and the moves show that. */
    bool may_spare_last_symbol;

    /* At the key level of detail, the events of these lines get a slide, except for a question
     * whose answer is yes. Every match gets one too. */
    uint32_t key_lines;
    const Case *cases; /* ending in {0}, each before those that it is a special one of; or NULL */

    /* Without a window: the lines from whose wrong verdict or state the run can safely go on. */
    uint32_t fallible_lines;

    Pitfall pitfalls[MOST_PITFALLS];
    LongStep long_steps[2];
    EventMask bookkeeping; /* types that no mistake changes, so that a rerun need not hear them */

    const char *table;   /* the label of the table that goes with P; see procedure_table */
    const char *picture; /* a panel: see panels/panel.h */
    const char *views[MOST_VIEWS]; /* panels that can take the listing's place */
} Procedure;

/* What a run's events move. */
typedef enum {
    /* One pattern slides to the right under the text. The state has a focus there, the search has a
     * history, and a student's trace may take the liberties of other books. */
    SCENE_WINDOW,
    /* Only variables, tables and a cursor. Comparisons and matches say what they are of, and
     * matches may come in any order. A student's trace has the same steps as ours. */
    SCENE_TABLES,
} SceneKind;

/* The symbol of the text that a search looks up, to learn how far it may move. */
typedef enum {
    SKIPS_NEVER,
    SKIPS_BY_NEXT_SYMBOL, /* the one just after the window */
    SKIPS_BY_LAST_SYMBOL, /* the window's */
    SKIPS_BY_MISMATCH,
} Skipping;

typedef enum {
    PATTERN_IS_ONE,
    PATTERN_IS_OPTIONAL, /* without it, only the preprocessing runs */
    PATTERN_IS_SEVERAL,
    PATTERN_IS_NONE, /* so there is no search: all of its work is the preprocessing of the text */
} PatternUse;

typedef enum {
    TEXT_IS_OPTIONAL, /* without it, only the preprocessing runs */
    TEXT_IS_NEEDED,
    TEXT_IS_PREPARED, /* needed, and it is what the preprocessing works on */
} TextUse;

/* With a sentinel, the text has exactly one $, which sorts first, and the pattern has none. */
typedef enum {
    SENTINEL_NONE,
    SENTINEL_LAST,     /* appended, unless the text ends with it */
    SENTINEL_ANYWHERE, /* as in a transform */
} SentinelUse;

/* What an algorithm works on. {0} is one pattern, and a text to search for it. */
typedef struct {
    PatternUse pattern;
    TextUse text;
    SentinelUse (*sentinel)(const Problem *problem); /* NULL for none; may ask for own options */

    /* NULL, or its own refusals, such as of a table too large. It gets a problem that is otherwise
     * sound, and blames a field. */
    bool (*check)(const Problem *problem, Error *error);
} InputRules;

static inline bool pattern_is_needed(PatternUse use)
{
    return use == PATTERN_IS_ONE || use == PATTERN_IS_SEVERAL;
}

/* Every listing has these, whether or not a line sets them. */
enum { TEXT_LENGTH_LETTER = 'n', PATTERN_LENGTH_LETTER = 'm' };

/* Lists in it end at the first NULL, or at their capacity. */
typedef struct Algorithm {
    const char *name;
    SceneKind scene;
    int first_index;            /* 0 or 1: how its listings count */
    bool right_to_left;         /* how it tests a window by default; see Problem */
    bool repeats_tests;         /* its search may test one pair of symbols twice running */
    bool tabulates_alignments;  /* on paper, its search is a row for each place of the pattern */
    bool closes_with_picture;   /* its last picture shows the result better than its tables do */
    bool tests_every_alignment; /* and its fields ask of a comparison only where it is made */
    Skipping skips_by;
    bool needs_alphabet; /* so the default alphabet is worked out, and has to be within limits */
    unsigned options;    /* OPTION_BITs beyond `alphabet` and `first`, which every one takes */
    OptionInfo own_options[MOST_OWN_OPTIONS]; /* see OWN_OPTION */
    InputRules inputs;
    char radix_letter; /* what its listings call these options, if it takes them */
    char modulus_letter;
    const char *example_text;
    const char *example_pattern;
    Table tables[MOST_TABLES];
    const Procedure *procedures[MOST_PROCEDURES]; /* in the order in which they run */
    const Field *fields[MOST_FIELDS];
    const WorkMeasure *measures[MOST_MEASURES]; /* see measures.h; none means comparisons alone */
    const Flaw *flaws;                          /* its own, ending in {0}; or NULL */
    void (*run)(Bus *bus, const Problem *problem);
} Algorithm;

static inline bool algorithm_has_window(const Algorithm *algorithm)
{
    return algorithm->scene == SCENE_WINDOW;
}

static inline bool algorithm_takes_pattern(const Algorithm *algorithm)
{
    return algorithm->inputs.pattern != PATTERN_IS_NONE;
}

/* Finds an algorithm by name, or fails with the nearest one. */
typedef const Algorithm *AlgorithmFinder(const char *name, Error *error);

size_t algorithm_table_count(const Algorithm *algorithm);
size_t algorithm_procedure_count(const Algorithm *algorithm);
size_t algorithm_field_count(const Algorithm *algorithm);
bool algorithm_takes(const Algorithm *algorithm, Option option);

/* Taken or not. NULL for an own slot that is empty, as all are if the algorithm is NULL. */
const OptionInfo *algorithm_option(const Algorithm *algorithm, Option option);

/* The reverse; OPTION_SLOTS for any other name. */
Option algorithm_option_named(const Algorithm *algorithm, const char *name);

/* The name for people, such as "Knuth–Morris–Pratt". */
const char *algorithm_title(const Algorithm *algorithm, Language language);

/* What the voice calls the first symbol of T and P. */
int algorithm_origin(const Algorithm *algorithm, const Voice *voice);

/* What a table's first cell is called where the first symbol is called `origin`. */
int table_origin(const Algorithm *algorithm, int table, int origin);

int procedure_first_line(const Procedure *procedure);

/* The catalog entry PROCEDURE.KEY, where the key is built as printf would. If there is none, that
 * of the procedure or section that PROCEDURE.like names; or else NULL. */
const char *procedure_entry(const Procedure *procedure, Language language, const char *key_format,
                            ...) PRINTF_LIKE(3, 4);

#endif
