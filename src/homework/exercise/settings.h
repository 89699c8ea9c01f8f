/* The lines of an assignment file's head, or of one of its tasks, by their names. task_list.h makes
 * sense of them. */
#ifndef HOMEWORK_EXERCISE_SETTINGS_H
#define HOMEWORK_EXERCISE_SETTINGS_H

#include "homework/sheet/sheet.h"

/* The lines of the head, the note, which both may have, and then those of a task, which end with
 * those of input_at. */
typedef enum {
    LINE_VERSION,
    LINE_TITLE,
    LINE_SEED,
    LINE_NOTE,
    LINE_TASK,
    LINE_POINTS,
    LINE_ROOM, /* these two for a question in words, and the rest for any other */
    LINE_SOLUTION,
    LINE_ASK,
    LINE_LEVEL,
    LINE_KIND,
    LINE_WANTED, /* of which there may be many; it has the first one's value */
    LINE_EXAMPLE,
    LINE_MISTAKE,
    LINE_INPUTS,
    LINE_COUNT = LINE_INPUTS + MOST_INPUTS,
} Line;

/* {0} is the empty one. */
typedef struct {
    char *values[LINE_COUNT]; /* NULL if not given */
    size_t lines[LINE_COUNT];
} Settings;

const char *line_name(size_t line);

/* NULL for a line that is no part of the input, and past the last. */
const OptionInfo *line_input(size_t line);

/* On failure, *faulty is the line's number. Call settings_free afterwards in any case. */
bool settings_read(Settings *settings, const Sheet *part, bool is_head, size_t *faulty,
                   Error *error);
void settings_free(Settings *settings);

/* Whether the first line of a sheet says that it is an assignment. */
bool sheet_is_assignment(const Sheet *sheet);

#endif
