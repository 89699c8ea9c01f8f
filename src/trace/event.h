/* Events: all that an algorithm ever says. docs/trace-format.md describes their JSON form.
 *
 * Indices count from 0, whatever the listing does. The values of variables and table cells are
 * the listing's own. */
#ifndef TRACE_EVENT_H
#define TRACE_EVENT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum { PHASE_PREPROCESS, PHASE_SEARCH, PHASE_COUNT } Phase;

typedef enum {
    EVENT_COMPARE,    /* i, j, holds, words: were those symbols of those words equal? */
    EVENT_FALLBACK,   /* from, to: the number of matched symbols drops */
    EVENT_HASH_ROLL,  /* shift, from, to: the hash of the window at `shift` */
    EVENT_TRANSITION, /* i, from, to: the automaton reads symbol i */
    EVENT_MATCH,      /* shift, pattern, length */
    EVENT_SPURIOUS,   /* shift: only the hashes agreed */
    EVENT_ALIGN,      /* shift: the pattern is laid there */
    EVENT_ASSIGN,     /* variable, value */
    EVENT_ADVANCE,    /* i, j: the variables i and j are set in one step */
    EVENT_TEST,       /* holds: a condition other than the equality of two symbols */
    EVENT_WRITE,      /* table, row, index, value */
    EVENT_VISIT,      /* a line that changes no variable */
    EVENT_TYPE_COUNT,
} EventType;

/* A set of event types. */
typedef unsigned EventMask;

#define EVENT_BIT(type) (1U << (type))
#define ALL_EVENTS (EVENT_BIT(EVENT_TYPE_COUNT) - 1)

/* The five types that a student's own program has to write. */
#define CORE_EVENTS (EVENT_BIT(EVENT_MATCH + 1) - 1)

/* The words that a comparison's i and j are in. Several patterns count as one, end to end. */
typedef enum {
    WORDS_OF_PHASE, /* T and P in the search, P and P before it; the only kind under a window */
    WORDS_TEXT_PATTERN,
    WORDS_TEXT_TEXT,
    WORDS_PATTERN_PATTERN,
    WORDS_COUNT,
} ComparedWords;

enum { EVENT_NO_LINE = 0, EVENT_LAST_LINE = UINT8_MAX };

/* The members of a union are one slot under the names that the types give it. What a type does
 * not use is 0. */
typedef struct {
    EventType type : 8;
    Phase phase : 8;
    uint8_t line; /* of the listing */
    union {
        char variable; /* 'a' to 'z' */
        uint8_t table; /* an index into the algorithm's tables */
        uint8_t words; /* ComparedWords */
    };
    union {
        int32_t i, shift, index;
    };
    union {
        int64_t j, from, row, pattern; /* which of several, from 0 */
    };
    union {
        int64_t holds, to, value, length; /* of a match; 0 for its pattern's own */
    };
} Event;

/* The timeline's promise of 32 bytes for each event depends on this. */
_Static_assert(sizeof(Event) == 24, "an event has grown");

/* How many events there have been of each kind. */
typedef struct {
    uint32_t events[PHASE_COUNT][EVENT_TYPE_COUNT];
} Tally;

size_t tally_of_phase(const Tally *tally, Phase phase);

/* The names that traces and catalogs use. */
extern const char *const EVENT_TYPE_NAMES[EVENT_TYPE_COUNT];
extern const char *const PHASE_NAMES[PHASE_COUNT];
extern const char *const WORDS_NAMES[WORDS_COUNT];

/* Whether the event has a verdict in `holds`. */
bool event_is_question(const Event *event);

bool event_is_mismatch(const Event *event);

/* Whether a comparison's i, and its j, count in the text. */
bool event_upper_is_text(const Event *comparison);
bool event_lower_is_text(const Event *comparison);

/* Whether both say the same, whatever lines they come from. */
bool events_agree(const Event *a, const Event *b);

#endif
