/* Answers: the tables, matches and counts that `solve` prints and `check` grades.
 * Each field is a fold over the events. docs/commands.md says what the fields mean. */
#ifndef TRACE_ANSWERS_H
#define TRACE_ANSWERS_H

#include "trace/bus.h"
#include "trace/cells.h"

typedef enum {
    FIELD_IS_NUMBER,    /* exactly one value */
    FIELD_IS_LIST,      /* in order; a list of symbols is a word */
    FIELD_IS_SET,       /* ascending here, but a student may give any order */
    FIELD_IS_BY_SYMBOL, /* a list whose cells are named by symbols, and so have a line each */
    FIELD_IS_ROWS,      /* a line for each row of its layout */
} FieldShape;

/* Where a field's values come from. */
typedef enum {
    SOURCE_FOLD,       /* `observe`, over the `wanted` events */
    SOURCE_TABLE,      /* the final content of `table` */
    SOURCE_VARIABLE,   /* the last value of `variable` */
    SOURCE_COUNT,      /* how many `wanted` events its phase has */
    SOURCE_SHIFTS,     /* the shift of each `wanted` event */
    SOURCE_POSITIONS,  /* the same, plus 1 */
    SOURCE_ALIGNMENTS, /* the shifts at which symbols are compared */
} FieldSource;

/* What a field's numbers are. */
typedef enum {
    MEANS_COUNT,
    MEANS_SHIFT,
    MEANS_POSITION,
    MEANS_STATE,  /* how many symbols are matched */
    MEANS_BORDER, /* in any textbook's convention */
    MEANS_HASH,   /* or another remainder */
    MEANS_MOVE,
    MEANS_PATTERN_INDEX,
    MEANS_PREFIX_LENGTH,
    MEANS_OTHER, /* with no notations but the field's own, and a row of indices above it */
} FieldMeaning;

typedef struct {
    const Field *field;
    Numbers values;    /* see answer_layout.h */
    int64_t memory[2]; /* for the field's fold; starts as zeros */
} Answer;

/* The sets of several patterns are one set, so that it is marked as any other is. Shift 5 of
 * pattern 2 is the member 2·SET_SPAN + 5; a student's number has to be within ±SET_SPAN/2. */
#define SET_SPAN (INT64_C(1) << 36)

static inline int64_t set_member(Index pattern, int64_t value)
{
    return pattern * SET_SPAN + value;
}

static inline Index member_pattern(int64_t member)
{
    return (member + SET_SPAN / 2) / SET_SPAN;
}

struct Field {
    const char *name;
    FieldShape shape;
    FieldMeaning meaning;
    Phase phase;          /* a field of the search needs a text */
    int first_index;      /* what a list calls its first cell */
    bool per_text_symbol; /* a list with a cell for each that is read */
    bool per_pattern;     /* a set for each pattern; see set_member */
    bool is_reversible;   /* a sorted list, which is as right from its other end */
    Variant only_with;    /* the bits that a variant needs to have it */
    Variant not_with;     /* and those that it must not have */
    LayoutMaker *layout;  /* NULL for its table's, or for numbers that need none */

    const OwnNotation *notations; /* ending in {0}; or NULL */

    /* NULL, or whether another answer than ours is as good, such as another best alignment. */
    bool (*accepts)(const Problem *problem, const Numbers *given, const Numbers *right);

    /* Adds the values as the field's definition gives them, however slowly, and with nothing of
     * `run`. The tests hold the algorithm to it. NULL only if they have a definition of their own.
     */
    void (*define)(const Problem *problem, Numbers *values);

    FieldSource source;
    int table;
    char variable;
    bool is_convention; /* another textbook's form of the table */
    EventMask wanted;
    void (*observe)(Answer *answer, const Event *event);    /* sees both phases */
    void (*finish)(Answer *answer, const Problem *problem); /* may be NULL */
};

/* Some of one algorithm's fields, each at most once. */
typedef struct {
    const Field *at[MOST_FIELDS];
    size_t count;
} FieldList;

typedef struct {
    const Problem *problem; /* borrowed */
    Answer at[MOST_FIELDS]; /* in the order asked */
    size_t count;
    uint32_t kinds[MOST_FIELDS]; /* private: the events that each has to see */
} Answers;

/* NULL if it has none of that name. */
const Field *algorithm_field_named(const Algorithm *algorithm, const char *name);

/* The fields in `names`, such as "pi,shifts". NULL asks for all that the problem can answer. */
bool fields_choose(const Problem *problem, const char *names, FieldList *fields, Error *error);

/* Runs the algorithm. Call answers_free afterwards, whether or not it succeeds. */
bool answers_solve(Answers *answers, const Problem *problem, const FieldList *fields, Error *error);

/* The same in three steps, for events that come from elsewhere. answers_start returns the types
 * that answers_observe needs to see. */
EventMask answers_start(Answers *answers, const Problem *problem, const FieldList *fields);
void answers_observe(Answers *answers, const Event *event);
void answers_finish(Answers *answers);

/* NULL if that field was not asked. */
const Answer *answers_find(const Answers *answers, const char *name);

void answers_free(Answers *answers);

#endif
