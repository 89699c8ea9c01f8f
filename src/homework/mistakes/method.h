/* Running an algorithm as a student did: in some variant, perhaps with a flaw, from the tables that
 * they wrote, and with their slips. It goes on correctly from each, so what follows from a mistake
 * is no further error. */
#ifndef HOMEWORK_MISTAKES_METHOD_H
#define HOMEWORK_MISTAKES_METHOD_H

#include "homework/mistakes/distance.h"
#include "homework/mistakes/flaw.h"

/* That cell of the table gets the outcome; with NO_TABLE, that step of the search does. */
typedef struct {
    int table;
    size_t place;
    int64_t outcome;
} Slip;

enum { MOST_SLIPS = 16 };

/* With only the problem's variant set, it gives the right answers. */
typedef struct {
    Variant variant;
    const Flaw *flaw;            /* may be NULL */
    Numbers tables[MOST_FIELDS]; /* borrowed; for a stored field, the cells to go on from */
    Slip slips[MOST_SLIPS];
    size_t slip_count;
} Method;

typedef struct Solution Solution;

/* The reruns of one task. Once they have taken too long, no more explanations are looked for. */
typedef struct {
    const Answers *right; /* in the order in which they are worked out */
    size_t events_spent;
    ARRAY(Solution) solved; /* private: each field tries much the same methods as the last */
} Study;

void study_free(Study *study);

bool study_may_go_on(const Study *study);

/* Whether the run keeps the field's cells just as they are written, in a table or a variable. */
bool field_is_stored(const Field *field);

/* Whether later fields follow from it. From the rest, such as matches and counts, nothing does. */
bool field_is_working(const Field *field);

/* The answers to all of the study's fields. The caller frees them. */
Answers method_solve(Study *study, const Method *method);

/* How much there is to work out in the search: the different changes from one cell to the next in
 * the algorithm's first list of it. 0 1 2 0 1 1 has three. 0 if it has no such list. */
size_t method_work(Study *study, const Method *method);

/* Makes the method, which gives `expected` for that field, go the way of `given`, which it borrows.
 * Returns their distance with each slip that was carried on as one wrong cell. */
Distance method_follow(Study *study, Method *method, size_t field, const Numbers *expected,
                       const Numbers *given);

/* The same, but a search that would need more slips than that is not followed, which saves most of
 * the reruns. */
Distance method_follow_within(Study *study, Method *method, size_t field, const Numbers *expected,
                              const Numbers *given, size_t most_slips);

#endif
