/* The tasks of a homework, from which each student's own are made. They come from an assignment
 * file, which docs/exercises.md describes, or from the command line. */
#ifndef HOMEWORK_EXERCISE_TASK_LIST_H
#define HOMEWORK_EXERCISE_TASK_LIST_H

#include "homework/exercise/generator.h"
#include "homework/exercise/key.h"
#include "homework/sheet/sheet.h"

/* Owns all that it points to. */
typedef struct {
    Problem *fixed;       /* the input that everyone gets, */
    Generator *generator; /* or what draws one for each */
    Edition edition;
    char *seed;    /* which the generator borrows; may be NULL */
    char *ask;     /* NULL for the usual fields */
    double points; /* 0 for one a field */
    size_t line;   /* of its `ask`, or else its first; 0 without a file */
    Task first;    /* once one has been made: its fields and points, which all share */

    TaskKind kind;
    char *mistake; /* as a Brief has it */
    Puzzle puzzle; /* the teacher's own conditions, of which `fixed` is an example; else {0} */

    /* A question in words has neither an input nor a generator, and its note is the question. */
    size_t room;    /* the lines to write on; 0 for any other task */
    char *solution; /* for the markers; may be NULL */
} TaskPlan;

/* It borrows from the plan. */
Brief plan_brief(const TaskPlan *plan);

bool plan_asks_for_trace(const TaskPlan *plan);

typedef enum { ON_SHEETS, ON_PAPER } Medium;

/* {0} is the empty one. */
typedef struct {
    char *file;  /* NULL for the command line */
    char *title; /* may be NULL */
    ARRAY(TaskPlan) plans;
    Strings notes; /* as a key has them */
    Medium medium;
} TaskList;

/* `seed`, if it is not NULL, overrules the file's. An error names the file and the line. Call
 * task_list_free afterwards in any case. */
bool task_list_read(TaskList *list, Source *source, const char *seed, Medium medium, Error *error);

/* Adds a task for each plan, but for questions in words. `student` may be NULL. */
bool task_list_assign(TaskList *list, const char *student, Assignment *assignment, Error *error);

/* A key with its title and notes, and as yet no students. */
Key task_list_key(const TaskList *list);

void task_list_free(TaskList *list);

/* Reads a number from 0 to `most`, such as 6, 2.5 or 2,5. Otherwise leaves `points` alone. */
bool parse_points(const char *text, double most, double *points);

#endif
