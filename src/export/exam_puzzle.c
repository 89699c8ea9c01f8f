#include "export/exam_puzzle.h"

#include "export/worksheet.h"
#include "homework/puzzle/debug.h"
#include "homework/puzzle/invent.h"
#include "homework/puzzle/puzzle_words.h"
#include "homework/sheet/field_words.h"

typedef struct {
    Document *document;
    const Puzzle *puzzle;
    const Problem *problem;
    const Voice *voice;
    bool is_blank;
} Paper;

static Buffer *add_paragraph(const Paper *paper, Look look)
{
    return document_add_words(paper->document, BLOCK_PARAGRAPH, look);
}

static void add_givens(const Paper *paper)
{
    const Problem givens = puzzle_givens(paper->puzzle, paper->problem);
    const GivenWords words = given_words(&givens, paper->voice, true);
    for (size_t i = 0; i < words.count; i++)
        worksheet_add_given(paper->document, paper->voice, words.at[i].name, words.at[i].symbols);
    free(words.at);
    Buffer *statement = add_paragraph(paper, LOOK_PLAIN);
    puzzle_add_statement(statement, paper->voice, paper->puzzle, paper->problem);
    buffer_add(statement, " ");
    field_add_givens(statement, paper->voice, paper->problem);
}

static void add_table(const Paper *paper, const Field *field)
{
    StatedTable table = puzzle_table(paper->voice, paper->puzzle, paper->problem, field);
    Block *block = document_add_table(paper->document, LOOK_PLAIN,
                                      table.cells.count / table.columns, table.columns);
    for (size_t i = 0; i < table.cells.count; i++) {
        buffer_add(&block->cells.at[i].words, table.cells.at[i]);
        block->cells.at[i].is_heading =
            i % table.columns == 0 || i / table.columns < table.heading_rows;
    }
    document_split_table(paper->document, 1, false);
    strings_free(&table.cells);
}

static void add_clauses(const Paper *paper)
{
    const FieldList fields = puzzle_fields(paper->puzzle);
    Strings formulas = puzzle_formulas(paper->voice, paper->puzzle);
    Strings legend = puzzle_legend(paper->voice, paper->puzzle, paper->problem);
    for (size_t i = 0; i < formulas.count; i++)
        buffer_add(add_paragraph(paper, LOOK_DISPLAY), formulas.at[i]);
    for (size_t i = 0; i < fields.count; i++)
        add_table(paper, fields.at[i]);
    for (size_t i = 0; i < legend.count; i++)
        buffer_add(add_paragraph(paper, LOOK_POINT), legend.at[i]);
    strings_free(&legend);
    strings_free(&formulas);
}

static void add_question(const Paper *paper, size_t index)
{
    puzzle_add_question(document_add_words(paper->document, BLOCK_HEADING, LOOK_LABEL),
                        paper->voice, paper->puzzle, paper->problem, index);
}

/* Returns the cell to write in. */
static Buffer *add_line(const Paper *paper, size_t index)
{
    add_question(paper, index);
    return &document_add_table(paper->document, LOOK_RULED, 1, 1)->cells.at[0].words;
}

static void add_invention(const Paper *paper)
{
    Buffer *line = add_line(paper, 0);
    if (paper->is_blank)
        return;
    glyphs_add_safe(line, invented_word(paper->puzzle, paper->problem));
    say(add_paragraph(paper, LOOK_QUOTED), paper->voice, "puzzle.one_example", NULL);
}

static void add_suspects(const Paper *paper, Diagnosis culprit)
{
    const Suspects suspects = debug_suspects(paper->problem);
    add_question(paper, DEBUG_MISTAKE);
    for (size_t i = 0; i < suspects.count; i++)
        buffer_add_format(add_paragraph(paper, LOOK_SHORT), "%s %s",
                          !paper->is_blank && suspects.at[i] == culprit ? "☒" : "☐",
                          diagnosis_title(suspects.at[i], paper->voice->language));
    if (!paper->is_blank)
        diagnosis_add_message(add_paragraph(paper, LOOK_QUOTED), paper->voice, culprit);
}

static bool add_debugging(const Paper *paper, Error *error)
{
    Bug bug;
    const bool ok = bug_find(&bug, paper->puzzle, paper->problem, error);
    for (size_t index = 0; ok && index < DEBUG_MISTAKE; index++) {
        Buffer *line = add_line(paper, index);
        Buffer answer = {0};
        bug_add_answer(&answer, &bug, index);
        glyphs_add_safe(line, paper->is_blank ? "" : buffer_text(&answer));
        buffer_free(&answer);
    }
    if (ok)
        add_suspects(paper, bug.culprits.at[0]);
    bug_free(&bug);
    return ok;
}

bool exam_add_puzzle(Document *document, const Task *task, const Voice *voice, bool is_blank,
                     Error *error)
{
    const Paper paper = {document, &task->puzzle, task->problem, voice, is_blank};
    add_givens(&paper);
    add_clauses(&paper);
    if (task->puzzle.kind == KIND_INVENT)
        add_invention(&paper);
    else if (!add_debugging(&paper, error))
        return false;
    if (is_blank)
        worksheet_add_room(document, voice);
    return true;
}
