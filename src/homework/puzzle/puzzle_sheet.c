#include "homework/puzzle/puzzle_sheet.h"

#include "base/nearest.h"
#include "homework/puzzle/debug.h"
#include "homework/puzzle/invent.h"
#include "homework/puzzle/puzzle_words.h"
#include "homework/sheet/field_words.h"
#include "homework/sheet/input.h"
#include "homework/sheet/student.h"
#include "homework/sheet/writer.h"

#include <string.h>

static const char KIND_LINE[] = "kind";

void puzzle_add_intro(Buffer *out, const Voice *voice, const Puzzle *puzzle, const Problem *problem)
{
    Buffer words = {0};
    puzzle_add_statement(&words, voice, puzzle, problem);
    sheet_add_comment(out, &words, voice->glyphs);
    field_add_givens(&words, voice, problem);
    sheet_add_comment(out, &words, voice->glyphs);
    buffer_free(&words);
}

/* In ASCII if that is asked for, and still a formula. */
static void add_formula(Buffer *out, const char *text, Glyphs glyphs)
{
    Buffer spelt = {0};
    glyphs_add_words(&spelt, text, glyphs);
    Formula *formula = formula_parse(buffer_text(&spelt));
    buffer_add(out, formula != NULL ? buffer_text(&spelt) : text);
    formula_free(formula);
    buffer_free(&spelt);
}

static void add_clause(Buffer *out, const Puzzle *puzzle, const Clause *clause, Glyphs glyphs)
{
    buffer_add(out, puzzle_clause_word(puzzle->kind));
    if (clause->field == NULL) {
        buffer_add(out, ": ");
        add_formula(out, clause->value, glyphs);
    } else {
        Buffer line = {0};
        clause_add_line(&line, clause);
        buffer_add(out, " ");
        glyphs_add_safe(out, buffer_text(&line));
        buffer_free(&line);
    }
    buffer_add(out, "\n");
}

static int column_width(const StatedTable *table, size_t column)
{
    int width = 0;
    for (size_t i = column; i < table->cells.count; i += table->columns)
        width = text_columns(table->cells.at[i]) > width ? text_columns(table->cells.at[i]) : width;
    return width;
}

/* The headings are comments, in line with the cells:    #  index  1 2 3
 *                                                       shown pi: 0 1 0 */
static void add_table(Buffer *out, const StatedTable *table)
{
    const char *word = puzzle_clause_word(KIND_DEBUG);
    const int labels = column_width(table, 0);
    for (size_t row = 0; row * table->columns < table->cells.count; row++) {
        char *const *cells = &table->cells.at[row * table->columns];
        const int gap = labels - text_columns(cells[0]);
        if (row < table->heading_rows)
            buffer_add_format(out, "#%*s%s ", (int)strlen(word) + gap, "", cells[0]);
        else
            buffer_add_format(out, "%s %s:%*s", word, cells[0], gap, "");
        for (size_t i = 1; i < table->columns; i++)
            buffer_add_format(out, " %*s%s", column_width(table, i) - text_columns(cells[i]), "",
                              cells[i]);
        while (out->bytes[out->length - 1] == ' ')
            buffer_truncate(out, out->length - 1);
        buffer_add(out, "\n");
    }
}

/* A word is not spread out, since it may have spaces of its own. */
static void add_clauses(Buffer *out, const Voice *voice, const Puzzle *puzzle,
                        const Problem *problem)
{
    const FieldList fields = puzzle_fields(puzzle);
    if (puzzle->kind == KIND_DEBUG && fields.count == 1 &&
        answer_layout(problem, fields.at[0]).layout.cell != CELL_SYMBOL) {
        StatedTable table = puzzle_table(voice, puzzle, problem, fields.at[0]);
        add_table(out, &table);
        strings_free(&table.cells);
        return;
    }
    for (size_t i = 0; i < puzzle->clauses.count; i++)
        add_clause(out, puzzle, &puzzle->clauses.at[i], voice->glyphs);
}

static void add_suspects(Buffer *out, const Voice *voice, const Problem *problem)
{
    const Suspects suspects = debug_suspects(problem);
    for (size_t i = 0; i < suspects.count; i++) {
        buffer_add_format(out, "#   %s (", diagnosis_name(suspects.at[i]));
        glyphs_add_words(out, diagnosis_title(suspects.at[i], voice->language), voice->glyphs);
        buffer_add(out, ")\n");
    }
}

void puzzle_add_lines(Buffer *out, const Voice *voice, const Puzzle *puzzle, const Problem *problem)
{
    const Problem givens = puzzle_givens(puzzle, problem);
    sheet_add_entry(out, "algorithm", problem->algorithm->name, voice->glyphs);
    sheet_add_entry(out, KIND_LINE, KIND_NAMES[puzzle->kind], voice->glyphs);
    sheet_add_input(out, &givens, voice->glyphs);
    buffer_add(out, "\n");
    Buffer words = {0};
    Strings legend = puzzle_legend(voice, puzzle, problem);
    for (size_t i = 0; i < legend.count; i++) {
        buffer_add(&words, legend.at[i]);
        sheet_add_comment(out, &words, voice->glyphs);
    }
    add_clauses(out, voice, puzzle, problem);
    for (size_t i = 0; i < puzzle_answer_count(puzzle); i++) {
        buffer_add(out, "\n");
        puzzle_add_question(&words, voice, puzzle, problem, i);
        sheet_add_comment(out, &words, voice->glyphs);
        if (puzzle->kind == KIND_DEBUG && i == DEBUG_MISTAKE)
            add_suspects(out, voice, problem);
        buffer_add_format(out, "%s: \n", puzzle_answer_line(puzzle, i));
    }
    strings_free(&legend);
    buffer_free(&words);
}

TaskKind sheet_kind(const Sheet *sheet)
{
    size_t kind = KIND_COUNT;
    for (size_t i = 0; kind == KIND_COUNT && i < sheet->entries.count; i++) {
        const SheetEntry *entry = &sheet->entries.at[i];
        if (!entry_is_named(entry, KIND_LINE))
            continue;
        char *word = student_identity(buffer_text(&entry->value));
        word[strcspn(word, " #")] = '\0';
        kind = name_index(word, KIND_NAMES, KIND_COUNT);
        free(word);
    }
    return kind < KIND_COUNT ? (TaskKind)kind : KIND_RUN;
}

static bool find_blank(Puzzle *puzzle, const Sheet *sheet, Error *error)
{
    const SheetEntry *blank = NULL;
    for (size_t i = 0; i < sheet->entries.count; i++) {
        const SheetEntry *entry = &sheet->entries.at[i];
        const bool is_word =
            entry_is_named(entry, TEXT_INFO.name) || entry_is_named(entry, PATTERN_INFO.name);
        if (is_word && !entry->may_be_comment && (blank == NULL || blank->value.length > 0))
            blank = entry;
    }
    puzzle->leaves_text = blank != NULL && entry_is_named(blank, TEXT_INFO.name);
    if (blank == NULL) {
        error_set(error, "puzzle.no_blank", NULL);
        error_locate(error, sheet->file, 0);
    }
    return blank != NULL;
}

static Problem *read_frame(const Puzzle *puzzle, const Sheet *sheet, Error *error)
{
    SheetInput input;
    Problem *frame = NULL;
    if (sheet_read_input(&input, sheet, puzzle_answer_line(puzzle, 0), error) &&
        (frame = invention_frame(puzzle, &input.spec, error)) == NULL)
        error_locate(error, sheet->file, 0);
    sheet_input_free(&input);
    return frame;
}

static bool read_clauses(Puzzle *puzzle, const Sheet *sheet, const Problem *problem, Error *error)
{
    size_t line = 0;
    const bool ok =
        puzzle_add_clauses(puzzle, problem, sheet, &line, error) &&
        (puzzle->clauses.count > 0 ||
         FAIL(error, "puzzle.no_clause", STR("word", puzzle_clause_word(puzzle->kind))));
    if (!ok)
        error_locate(error, sheet->file, line);
    return ok;
}

Problem *puzzle_read(Puzzle *puzzle, const Sheet *sheet, Error *error)
{
    *puzzle = (Puzzle){sheet_kind(sheet)};
    Problem *problem = NULL;
    if (puzzle->kind != KIND_INVENT)
        problem = sheet_problem(sheet, error);
    else if (find_blank(puzzle, sheet, error))
        problem = read_frame(puzzle, sheet, error);
    if (problem == NULL || puzzle->kind == KIND_RUN || read_clauses(puzzle, sheet, problem, error))
        return problem;
    problem_free(problem);
    return NULL;
}

static bool is_for_answer(const SheetEntry *entry, const Puzzle *puzzle, size_t index)
{
    return entry_is_named(entry, puzzle_answer_line(puzzle, index)) ||
           entry_is_named(entry, puzzle_answer_name(puzzle, index));
}

Written puzzle_reply(const Puzzle *puzzle, const Sheet *sheet, size_t index)
{
    Written reply = {0};
    for (size_t i = 0; i < sheet->entries.count; i++) {
        const SheetEntry *entry = &sheet->entries.at[i];
        if (!is_for_answer(entry, puzzle, index))
            continue;
        const bool is_below = entry->value.length == 0 && i + 1 < sheet->entries.count &&
                              entry[1].name == NULL && entry[1].line == entry->line + 1;
        const char *value = is_below ? entry[1].label : buffer_text(&entry->value);
        const bool is_filled = value[0] != '\0';
        if (reply.line == 0 || is_filled)
            reply.line = entry[is_below].line;
        if (is_filled && reply.value != NULL)
            reply.is_twofold |= strcmp(reply.value, value) != 0;
        else if (is_filled)
            reply.value = copy_string(value);
    }
    if (reply.is_twofold) {
        free(reply.value);
        reply.value = NULL;
    }
    return reply;
}

static bool is_known(const SheetEntry *entry, const Puzzle *puzzle)
{
    char *clause = entry_clause(entry, puzzle->kind);
    bool is = clause != NULL || entry_is_given(entry) || entry_is_named(entry, KIND_LINE);
    free(clause);
    for (size_t i = 0; i < puzzle_answer_count(puzzle); i++)
        is = is || is_for_answer(entry, puzzle, i);
    return is;
}

size_t puzzle_stray_line(const Puzzle *puzzle, const Sheet *sheet)
{
    bool has_begun = false;
    for (size_t i = 0; i < sheet->entries.count; i++) {
        const SheetEntry *entry = &sheet->entries.at[i];
        if (has_begun && !is_known(entry, puzzle))
            return entry->line;
        has_begun = has_begun || entry_is_named(entry, KIND_LINE);
    }
    return 0;
}
