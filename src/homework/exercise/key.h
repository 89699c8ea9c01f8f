/* The teacher's key: what each student was set, and how to tell who is who.
 *
 * docs/exercises.md describes its file, key.json. That has the right answers too, for people to
 * read. They are never read back: a grader works them out from the problem. */
#ifndef HOMEWORK_EXERCISE_KEY_H
#define HOMEWORK_EXERCISE_KEY_H

#include "base/dictionary.h"
#include "base/source.h"
#include "homework/exercise/person.h"
#include "homework/puzzle/puzzle.h"

enum { MOST_TASKS = 20, MOST_POINTS = 1000 };

#define LEAST_POINTS 0.01

/* What a task asks, in place of fields, if it is answered by a program's trace. */
#define TRACE_FIELD "events"

typedef struct {
    Problem *problem;
    FieldList fields; /* none for a puzzle; nor for a trace, which is then the only task */
    double points;
    size_t number; /* from 1, rising; a paper's questions in words leave gaps */

    /* What the student gets who fetches the sheet alone, if a roster's run had to draw again
     * because a classmate has that input. Either counts. Mostly NULL. */
    Problem *alone;

    Puzzle puzzle;
} Task;

void task_free(Task *task);

/* Owns all that it points to. */
typedef struct {
    char *student; /* as the roster spells it */
    char *sheet;   /* the name of the file that was handed out, without a folder; may be NULL */
    Person person;
    ARRAY(Task) tasks; /* at least one */
} Assignment;

/* {0} is the empty one. */
typedef struct {
    char *title;    /* may be NULL */
    bool has_tasks; /* numbered, and with points; else it is one exercise, with a point a field */
    ARRAY(Assignment) assignments; /* in the roster's order */
    Dictionary places;             /* by all that a student is known by */
    bool knows[HANDLE_COUNT];      /* whether any student has that handle */
    Strings notes; /* the teacher's words: for the whole sheet, then by the number of a task */
} Key;

static inline bool task_asks_for_trace(const Task *task)
{
    return task->puzzle.kind == KIND_RUN && task->fields.count == 0;
}

static inline bool assignment_asks_for_trace(const Assignment *assignment)
{
    return task_asks_for_trace(assignment->tasks.at);
}

/* The parts that a task's points are shared among. */
size_t task_field_count(const Task *task);
const char *task_field_name(const Task *task, size_t index);

/* Its blank sheet, if it stands alone. `student` may be NULL. */
void task_add_sheet(Buffer *out, const Task *task, const char *student, const Voice *voice);

/* NULL if there is none. Its paragraphs are parted by line ends. */
static inline const char *key_note(const Key *key, size_t number)
{
    return number < key->notes.count ? key->notes.at[number] : NULL;
}

/* With the language's decimal mark. */
void score_add(Buffer *out, double score, Language language);

void assignment_free(Assignment *assignment);

/* Takes over what the assignment owns, even on failure. Fails if the student is blank, or is in the
 * key already. */
bool key_add(Key *key, Assignment assignment, Error *error);

/* Each of these forgives case and spacing (see student.h), and gives NULL unless exactly one
 * student fits. */

/* By the surest handle that the key has too. */
const Assignment *key_find_person(const Key *key, const Person *person);

/* By what a student calls themselves: an id, an address or a name, alone or among other words. */
const Assignment *key_find(const Key *key, const char *words);

/* By the name of a file or of a folder above it, which may be that of the sheet handed out. */
const Assignment *key_find_by_path(const Key *key, const char *path);

/* The blank sheet. The assignment need not be in the key, nor have a student. */
void key_add_sheet(Buffer *out, const Key *key, const Assignment *assignment, const Voice *voice);

/* Reads version 1 or 2. An error names the file, and the line or the entry, and leaves the key
 * empty. */
bool key_read(Key *key, Source *source, Error *error);

/* Adds the file's content, a student on a line. Fails if that would be too long to read again. */
bool key_add_json(Buffer *out, const Key *key, Error *error);

void key_free(Key *key);

#endif
