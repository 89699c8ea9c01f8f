#include "homework/grading/grade_puzzle.h"

#include "homework/grading/grade_answers.h"
#include "homework/puzzle/puzzle_sheet.h"
#include "homework/sheet/input.h"
#include "homework/sheet/unread.h"

static void add_note(Marks *marks, const Marker *marker, const char *key, const Arg *args)
{
    Buffer note = {0};
    say(&note, &marker->voice, key, args);
    ARRAY_PUSH(&marks->notes, buffer_take(&note));
}

/* The key's input is what counts, so a sheet loses nothing for this alone. */
static void note_changed_input(Marks *marks, const Sheet *sheet, const Task *set,
                               const Marker *marker)
{
    for (size_t i = 0; i < sheet->entries.count && !marks->needs_a_look; i++) {
        const SheetEntry *entry = &sheet->entries.at[i];
        if (entry_is_named(entry, puzzle_answer_line(&set->puzzle, 0)) ||
            entry_input_change(entry, set->problem) != INPUT_IS_CHANGED)
            continue;
        marks->needs_a_look = true;
        add_note(marks, marker, "sheet.changed",
                 ARGS(NUM("line", entry->line), STR("name", entry->name), NUM("retyped", false)));
    }
}

static void mark_reply(Marks *marks, const Sheet *sheet, const Task *set, const Bug *bug,
                       size_t index, const Marker *marker)
{
    const Puzzle *puzzle = &set->puzzle;
    FieldMark *mark = &marks->fields[index];
    *mark = (FieldMark){puzzle_answer_name(puzzle, index)};
    const Written reply = puzzle_reply(puzzle, sheet, index);
    size_t unread = 0;
    if (reply.is_twofold) {
        SAY(&mark->message, &marker->voice, "puzzle.twice",
            STR("name", puzzle_answer_line(puzzle, index)));
        unread = reply.line;
    } else if (reply.value == NULL) {
        say(&mark->message, &marker->voice, reply.line > 0 ? "feedback.blank" : "feedback.absent",
            NULL);
        unread = puzzle_stray_line(puzzle, sheet);
    } else if (puzzle->kind == KIND_INVENT) {
        unread = mark_invention(mark, set, reply.value, marker) ? 0 : reply.line;
    } else if (!mark_debugging(mark, bug, index, reply.value, marker)) {
        unread = value_is_attempt(reply.value) ? reply.line : 0;
    }
    mark->score = mark->is_correct;
    marks->unread_line = marks->unread_line > 0 ? marks->unread_line : unread;
    marks->is_wrong |= !mark->is_correct;
    marks->is_attempted |= reply.line > 0;
    marks->is_blank &= reply.value == NULL && !reply.is_twofold;
    free(reply.value);
}

static bool grade_puzzle(Marks *marks, const Sheet *sheet, const Task *set, const Marker *marker,
                         Error *error)
{
    Bug bug = {0};
    const bool ok =
        set->puzzle.kind != KIND_DEBUG || bug_find(&bug, &set->puzzle, set->problem, error);
    if (ok) {
        marks->field_count = puzzle_answer_count(&set->puzzle);
        marks->is_blank = true;
        note_changed_input(marks, sheet, set, marker);
        for (size_t i = 0; i < marks->field_count; i++)
            mark_reply(marks, sheet, set, &bug, i, marker);
    } else {
        error_locate(error, sheet->file, 0);
    }
    bug_free(&bug);
    return ok;
}

bool grade_task(Marks *marks, const Sheet *sheet, const Task *set, const Marker *marker,
                Error *error)
{
    if (set != NULL)
        return set->puzzle.kind != KIND_RUN
                   ? grade_puzzle(marks, sheet, set, marker, error)
                   : grade_answers(marks, sheet, set->problem, &set->fields, marker, error);
    if (sheet_kind(sheet) == KIND_RUN)
        return grade_answers(marks, sheet, NULL, NULL, marker, error);
    Task own = {0};
    own.problem = puzzle_read(&own.puzzle, sheet, error);
    const bool ok = own.problem != NULL && grade_puzzle(marks, sheet, &own, marker, error);
    task_free(&own);
    return ok;
}
