/* A puzzle on a sheet: see puzzle.h for its lines. */
#ifndef HOMEWORK_PUZZLE_PUZZLE_SHEET_H
#define HOMEWORK_PUZZLE_PUZZLE_SHEET_H

#include "homework/puzzle/puzzle.h"

/* The comments that introduce it, and then its lines from `algorithm` on. */
void puzzle_add_intro(Buffer *out, const Voice *voice, const Puzzle *puzzle,
                      const Problem *problem);
void puzzle_add_lines(Buffer *out, const Voice *voice, const Puzzle *puzzle,
                      const Problem *problem);

/* Of one task's part of a sheet. */
TaskKind sheet_kind(const Sheet *sheet);

/* The problem of a task of any kind, and its puzzle. Of text and pattern, the one to invent is
 * that which is blank, or else the last. An error names the file and the line. Call puzzle_free
 * afterwards in any case. */
Problem *puzzle_read(Puzzle *puzzle, const Sheet *sheet, Error *error);

/* What a student has written for one of the puzzle's answers. */
typedef struct {
    char *value;     /* which the caller frees; NULL if there is none, or it is in conflict */
    size_t line;     /* of the value, or of its blank; 0 if the sheet has neither */
    bool is_twofold; /* the sheet has two different ones */
} Written;

/* A value may also stand alone on the line below its blank. */
Written puzzle_reply(const Puzzle *puzzle, const Sheet *sheet, size_t index);

/* The first line after the task's input that is none of the puzzle's, or 0. */
size_t puzzle_stray_line(const Puzzle *puzzle, const Sheet *sheet);

#endif
