/* Telling how one field's answer came about, given how the work stood before it. This names
 * mistakes; grading/credit.h prices them.
 *
 * Each variant and each flaw is tried, with the student's notation and slips on top. The one with
 * the fewest departures is taken, and on a draw a cause with a name beats a slip. */
#ifndef HOMEWORK_MISTAKES_DIAGNOSE_H
#define HOMEWORK_MISTAKES_DIAGNOSE_H

#include "homework/mistakes/method.h"
#include "homework/mistakes/notation.h"
#include "homework/sheet/response.h"

/* What the fields before have shown. */
typedef struct {
    Method method;
    Diagnosis convention;  /* the latest in which working was written */
    const bool *has_shown; /* for each Diagnosis */
} Premise;

typedef struct {
    Method intended;  /* the premise's, with any variant or flaw that this field shows */
    Numbers expected; /* what that gives */
    Reading reading;  /* of the answer, against that */
    Method followed;  /* with the field's own cells and slips too */
    Distance slips;   /* the reading's distance, with each slip that is carried on counted once */

    const Flaw *flaw;      /* that this field brings in; may be NULL */
    const Flaw *suspected; /* NULL, or one that gives the same as the field's only slip */
    bool is_idle;          /* see answer_is_idle */
    bool is_beginning;     /* it has no wrong cell, but is not complete */
} Finding;

/* Only compares the response, which has to be given, with `expected`: in any notation, or with
 * `is_literal` as it is written. */
Finding finding_compare(const Study *study, const Premise *premise, size_t field,
                        const Response *response, const Numbers *expected, bool is_literal);

Finding diagnose_field(Study *study, const Premise *premise, size_t field,
                       const Response *response);

void finding_free(Finding *finding);

#endif
