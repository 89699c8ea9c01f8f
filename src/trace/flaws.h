/* How an algorithm can be misunderstood, as its descriptor declares.
 *
 * Algorithms that are alike share habits: each procedure lists the lines at which it gives occasion
 * to them. Any other flaw is the algorithm's own. homework/mistakes/flaw.h runs both kinds. */
#ifndef TRACE_FLAWS_H
#define TRACE_FLAWS_H

#include "base/memory.h"
#include "trace/event.h"
#include "trace/layout.h"
#include "trace/options.h"

enum { MOST_OWN_DIAGNOSES = 32, MOST_PITFALLS = 5, FLAW_MEMORY = 4 };

/* Reports list them in this order. */
typedef enum {
    DIAGNOSIS_NONE,
    DIAGNOSIS_ONE_BASED,
    DIAGNOSIS_ZERO_BASED,
    DIAGNOSIS_OTHER_CONVENTION,
    DIAGNOSIS_WHOLE_PATTERN_BORDER,
    DIAGNOSIS_RESET_TO_ZERO,
    DIAGNOSIS_SINGLE_FALLBACK,
    DIAGNOSIS_OVERLAP_MISSED,
    DIAGNOSIS_NEGATIVE_REMAINDER,
    DIAGNOSIS_SPURIOUS_AS_MATCH,
    DIAGNOSIS_MATCH_AS_SPURIOUS,
    DIAGNOSIS_FIRST_OCCURRENCE,
    DIAGNOSIS_MOVE_OFF_BY_ONE,
    DIAGNOSIS_LAST_SYMBOL_COUNTED,
    DIAGNOSIS_WRONG_SYMBOL,
    DIAGNOSIS_MOVE_FROM_END,
    DIAGNOSIS_SHORTER_MOVE,
    DIAGNOSIS_GOOD_SUFFIX_BORDER,
    DIAGNOSIS_COPIED_PAST_BOX,
    DIAGNOSIS_BOX_UNUSED,
    DIAGNOSIS_OWN, /* the first of those that algorithms name for themselves, in registry order */
    DIAGNOSIS_CARRIED_ERROR = DIAGNOSIS_OWN + MOST_OWN_DIAGNOSES,
    DIAGNOSIS_COUNT,
} Diagnosis;

typedef enum {
    RESTARTS = 1 << 0,      /* keeps nothing of a match */
    DISCARDS = 1 << 1,      /* finds a match that overlaps another, but does not report it */
    RESETS = 1 << 2,        /* keeps nothing after a mismatch */
    RESETS_LATE = 1 << 3,   /* the same, but only at a symbol's second mismatch */
    NEVER_RETRIES = 1 << 4, /* after a reset, does not try the symbol against P's first */
    FALLS_ONCE = 1 << 5,    /* has an `if` for the `while` */

    KEEPS_SIGN = 1 << 6,     /* takes remainders as C's % does */
    TRUSTS_HASHES = 1 << 7,  /* compares no symbols */
    DOUBTS_MATCHES = 1 << 8, /* calls every hit spurious */

    KEEPS_FIRST = 1 << 9,      /* never overwrites a symbol's entry */
    MISCOUNTS_MOVES = 1 << 10, /* measures to the window's end for past it, or the reverse */
    COUNTS_LAST = 1 << 11,     /* enters P's last symbol too, as 0 */
    USES_MISMATCH = 1 << 12,   /* looks up the symbol that failed */
    USES_LAST = 1 << 13,       /* looks up the window's last symbol */
    USES_NEXT = 1 << 14,       /* looks up the symbol after the window */
    MOVES_FROM_END = 1 << 15,  /* treats each bad character as if it ended the window */
    TAKES_SHORTER = 1 << 16,   /* of two proposals */
    TAKES_FIRST = 1 << 17,
    TAKES_SECOND = 1 << 18,
    NEEDS_WHOLE_SUFFIX = 1 << 19, /* lets no part of a good suffix hang over P's start */

    ALWAYS_COPIES = 1 << 20, /* within the box */
    IGNORES_BOX = 1 << 21,
    KEEPS_BOX = 1 << 22, /* after a match; there is no restart that such a person could make */
} Habit;

/* Where a procedure gives occasion to habits. Without lines, they may be had but change nothing. */
typedef struct {
    unsigned habits;
    uint32_t lines;
} Pitfall;

enum {
    IN_PREPROCESS = 1 << PHASE_PREPROCESS,
    IN_SEARCH = 1 << PHASE_SEARCH,
    IN_BOTH = IN_PREPROCESS | IN_SEARCH,
};

/* What it takes to name a flaw on a sheet. */
typedef enum {
    PROOF_LIST,  /* a list or table that it gives */
    PROOF_TWICE, /* the same, and no single slip does: once, it is too easily made by chance */
    PROOF_COUNT, /* a single number is enough */
} FlawProof;

/* What an algorithm's own flaw has to go by, for the length of one run. */
typedef struct {
    const Problem *problem;
    int64_t memory[FLAW_MEMORY]; /* starts as zeros */
    Numbers kept;                /* starts empty, and is freed after the run */
} FlawState;

/* One way of making a mistake. Most mistakes can be made in several. */
typedef struct {
    Diagnosis diagnosis;
    unsigned habits;
    unsigned phases; /* in which it is made */

    /* Every input of that edition of the exercises has to show it; 0 for none. The seeds of a
     * released edition depend on what its flaws do. */
    int edition;
    FlawProof proof;

    /* An algorithm's own flaw has no habits, and these instead. */
    uint32_t lines;
    const char *name;            /* of its diagnosis: mistake.NAME and mistake_title.NAME */
    Variant only_with, not_with; /* as a procedure's */

    /* Gets each event of those lines and phases, and may change its outcome as a Listener's
     * `meddle` may. Returns false for a step that such a person skips. */
    bool (*meddle)(Event *event, FlawState *state);
} Flaw;

/* The commonest `meddle`: 0 for a value, the root for a link, or false for a test. */
static inline bool flaw_gives_zero(Event *event, FlawState *state)
{
    (void)state;
    event->value = 0;
    return true;
}

#endif
