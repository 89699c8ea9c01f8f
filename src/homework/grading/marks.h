/* The marks for one task. */
#ifndef HOMEWORK_GRADING_MARKS_H
#define HOMEWORK_GRADING_MARKS_H

#include "base/memory.h"
#include "homework/exercise/key.h"
#include "homework/mistakes/mistake.h"

/* How the work is graded. */
typedef struct {
    const Key *key;       /* or NULL */
    const char *encoding; /* or NULL */
    Voice voice;
    bool gives_hints;   /* and keeps the right answers back */
    bool omits_charges; /* says nothing of points, where none are given */
    bool is_finished;   /* as a program's output is, so what it lacks may show a misconception */
} Marker;

/* Each field is worth one point. Its texts are safe to print. */
typedef struct {
    const char *name;
    bool is_correct;
    double score; /* may be 1 for one that is not correct, by follow-through */
    Diagnosis diagnosis;
    Buffer message;     /* where it is wrong, how, and what was taken off for it */
    Buffer comparison;  /* lines with the wrong part under the right one; may be empty */
    Buffer explanation; /* of that step; may be empty */
    Buffer command;     /* that plays an invented input; may be empty */
    size_t event;       /* in a trace, the first that is wrong, from 1; else 0 */

    /* On a sheet, the first wrong cell and the event of the right run that gives it. Both count
     * from 1, and are 0 if there is none or it is kept back. */
    size_t cell;
    size_t step;
} FieldMark;

/* {0} is the empty one. */
typedef struct {
    FieldMark fields[MOST_FIELDS];
    size_t field_count;
    Strings notes; /* safe to print */
    bool is_wrong;
    bool is_attempted;  /* some line gives a part of the input, or is that of a field */
    bool is_blank;      /* no field has an answer */
    bool needs_a_look;  /* the input was changed, or an answer could not be read */
    size_t unread_line; /* of a puzzle, one that may hold an answer that was not read; or 0 */

    /* A convention is charged once for a sheet, so the next task's marks start with this. */
    bool has_paid_convention;

    /* What a field is worth, for saying what is taken off. Set beforehand; 0 means one point. */
    double field_points;
} Marks;

void marks_free(Marks *marks);

#endif
