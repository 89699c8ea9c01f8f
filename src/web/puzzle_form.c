#include "web/puzzle_form.h"

#include "homework/puzzle/debug.h"
#include "homework/puzzle/puzzle_sheet.h"
#include "homework/puzzle/puzzle_words.h"
#include "homework/sheet/student.h"
#include "homework/sheet/writer.h"

/* Frees them. */
static void add_strings(cJSON *parent, const char *name, Strings strings)
{
    cJSON *list = cJSON_AddArrayToObject(parent, name);
    for (size_t i = 0; i < strings.count; i++)
        cJSON_AddItemToArray(list, cJSON_CreateString(strings.at[i]));
    strings_free(&strings);
}

static size_t add_tables(cJSON *list, const Task *set, const Voice *voice)
{
    const FieldList fields = puzzle_fields(&set->puzzle);
    size_t cells = 0;
    for (size_t i = 0; i < fields.count; i++) {
        const StatedTable table = puzzle_table(voice, &set->puzzle, set->problem, fields.at[i]);
        cJSON *item = reply_add_item(list);
        cJSON_AddNumberToObject(item, "columns", (double)table.columns);
        cJSON_AddNumberToObject(item, "headingRows", (double)table.heading_rows);
        cells += table.cells.count;
        add_strings(item, "cells", table.cells);
    }
    return cells;
}

static void add_suspects(cJSON *item, const Problem *problem, Language language)
{
    const Suspects suspects = debug_suspects(problem);
    cJSON *list = cJSON_AddArrayToObject(item, "choices");
    for (size_t i = 0; i < suspects.count; i++) {
        cJSON *choice = reply_add_item(list);
        cJSON_AddStringToObject(choice, "name", diagnosis_name(suspects.at[i]));
        cJSON_AddStringToObject(choice, "title", diagnosis_title(suspects.at[i], language));
    }
}

static void add_given(cJSON *item, const Puzzle *puzzle, const Sheet *sheet, size_t index)
{
    const Written reply = puzzle_reply(puzzle, sheet, index);
    char *word = reply.value != NULL && puzzle->kind == KIND_INVENT
                     ? sheet_unquote(reply.value, &(Error){0})
                     : NULL;
    if (reply.value != NULL)
        cJSON_AddItemToArray(cJSON_AddArrayToObject(item, "given"),
                             cJSON_CreateString(word != NULL ? word : reply.value));
    free(word);
    free(reply.value);
}

static void add_question(cJSON *fields, const Sheet *sheet, const Task *set, size_t index,
                         const Voice *voice)
{
    const bool is_choice = set->puzzle.kind == KIND_DEBUG && index == DEBUG_MISTAKE;
    cJSON *item = reply_add_item(fields);
    Buffer words = {0};
    cJSON_AddStringToObject(item, "name", puzzle_answer_name(&set->puzzle, index));
    cJSON_AddStringToObject(item, "kind", is_choice ? "choice" : "word");
    cJSON_AddStringToObject(item, "convention", "");
    puzzle_add_question(&words, voice, &set->puzzle, set->problem, index);
    reply_add_text(item, "question", &words);
    if (is_choice)
        add_suspects(item, set->problem, voice->language);
    add_given(item, &set->puzzle, sheet, index);
}

size_t puzzle_form_add(cJSON *item, cJSON *fields, const Sheet *sheet, const Task *set,
                       const Voice *voice)
{
    cJSON *puzzle = cJSON_AddObjectToObject(item, "puzzle");
    Buffer words = {0};
    puzzle_add_statement(&words, voice, &set->puzzle, set->problem);
    reply_add_text(puzzle, "statement", &words);
    add_strings(puzzle, "formulas", puzzle_formulas(voice, &set->puzzle));
    add_strings(puzzle, "legend", puzzle_legend(voice, &set->puzzle, set->problem));
    for (size_t i = 0; i < puzzle_answer_count(&set->puzzle); i++)
        add_question(fields, sheet, set, i, voice);
    return add_tables(cJSON_AddArrayToObject(puzzle, "tables"), set, voice);
}

/* Only an invented word may have to be quoted; the rest are a few words on one line. */
void puzzle_form_add_line(Buffer *out, const Puzzle *puzzle, size_t index, const char *typed)
{
    const char *name = puzzle_answer_line(puzzle, index);
    char *tidy = student_tidy(typed != NULL ? typed : "");
    if (puzzle->kind == KIND_INVENT && tidy[0] != '\0') {
        sheet_add_entry(out, name, typed, GLYPHS_UNICODE);
    } else {
        buffer_add_format(out, "%s: ", name);
        glyphs_add_safe(out, tidy);
        buffer_add(out, "\n");
    }
    free(tidy);
}
