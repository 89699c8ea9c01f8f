#include "export/worksheet.h"

#include "base/integers.h"
#include "export/worksheet_cells.h"
#include "homework/sheet/field_words.h"
#include "homework/sheet/writer.h"
#include "trace/answer_layout.h"
#include "trace/roles.h"
#include "trace/tables.h"

/* A blank grid has some rows to spare, so that its height does not give their number away. */
enum { MOST_CELLS = 250 * 1000, ROW_ROUNDING = 4 };

static size_t rows_for(const Worksheet *sheet, size_t needed)
{
    return sheet->is_blank ? (needed / ROW_ROUNDING + 2) * ROW_ROUNDING : needed;
}

void worksheet_add_given(Document *document, const Voice *voice, const char *name, Symbols symbols)
{
    Block *block = document_add(document, BLOCK_PARAGRAPH, 1, 2);
    SAY(&block->cells.at[0].words, voice, "paper.given", STR("name", name),
        NUM("length", symbols.length));
    block->cells.at[1].symbols = symbols;
    block->look = LOOK_SHORT;
}

void worksheet_add_givens(Document *document, const Worksheet *sheet)
{
    const Problem *problem = timeline_problem(sheet->timeline);
    const Voice *voice = sheet->voice;
    if (!sheet->is_in_lesson)
        document_say(document, BLOCK_TITLE, voice,
                     sheet->is_blank ? "paper.worksheet" : "paper.solution",
                     ARGS(STR("algorithm", algorithm_title(problem->algorithm, voice->language))));
    const bool uses_text = !sheet->skips[PHASE_SEARCH] || algorithm_hashes(problem->algorithm) ||
                           problem->algorithm->inputs.text == TEXT_IS_PREPARED;
    const GivenWords given = given_words(problem, voice, uses_text);
    for (size_t i = 0; i < given.count; i++)
        worksheet_add_given(document, voice, given.at[i].name, given.at[i].symbols);
    free(given.at);
    Buffer givens = {0};
    field_add_givens(&givens, voice, problem);
    if (givens.length > 0)
        buffer_add(document_add_words(document, BLOCK_PARAGRAPH, LOOK_PLAIN), buffer_text(&givens));
    buffer_free(&givens);
}

/* Not another textbook's form of a table. */
static bool field_is_plain_table(const Field *field)
{
    return field->source == SOURCE_TABLE && !field->is_convention;
}

static Buffer *add_heading(Document *document, const Worksheet *sheet)
{
    return document_add_words(document, BLOCK_HEADING,
                              sheet->is_in_lesson ? LOOK_LABEL : LOOK_PLAIN);
}

/* A lesson has explained its conventions; they are repeated only to one who has to fill in. */
static void add_introduction(Document *document, const Worksheet *sheet, const Field *field)
{
    const Problem *problem = timeline_problem(sheet->timeline);
    field_add_words(add_heading(document, sheet), sheet->voice, problem, field, WORDING_TITLE);
    if (sheet->is_in_lesson && !sheet->is_blank)
        return;
    Buffer *words = document_add_words(document, BLOCK_PARAGRAPH, LOOK_PLAIN);
    if (field_is_plain_table(field) && field->table == border_table(problem->algorithm) &&
        algorithm_origin(problem->algorithm, sheet->voice) != problem->algorithm->first_index)
        SAY(words, sheet->voice, "paper.borders_from_zero",
            STR("table", problem->algorithm->tables[field->table].label));
    else
        field_add_words(words, sheet->voice, problem, field, WORDING_CONVENTION);
}

static void add_numbers(Document *document, const Worksheet *sheet, const Answer *answer)
{
    const Field *field = answer->field;
    const bool is_set = field->shape == FIELD_IS_SET;
    Buffer title = {0};
    field_add_words(&title, sheet->voice, timeline_problem(sheet->timeline), field, WORDING_TITLE);
    if (!sheet->is_in_lesson)
        add_introduction(document, sheet, field);
    Buffer *words = document_add_words(document, BLOCK_PARAGRAPH, LOOK_SHORT);
    SAY(words, sheet->voice, "paper.answer", STR("name", field->name),
        STR("title", buffer_text(&title)), NUM("variable", field_is_variable(field)),
        NUM("headed", !sheet->is_in_lesson));
    buffer_free(&title);
    const AnswerLayout form = answer_layout(timeline_problem(sheet->timeline), field);
    for (size_t line = 0; line < answer_line_count(&form, &answer->values); line++) {
        buffer_add(words, line > 0 ? ";  " : " ");
        if (field_has_lines(field)) {
            sheet_add_heading(words, &form, line, sheet->voice);
            buffer_add(words, ": ");
        }
        buffer_add(words, is_set ? "{" : "");
        if (sheet->is_blank)
            buffer_add(words, "…………………");
        else
            answer_add_cells(words, &form, &answer->values,
                             answer_line(&form, &answer->values, line), ", ", GLYPHS_UNICODE);
        buffer_add(words, is_set ? "}" : "");
    }
}

/* A field as the events have it, which in a student's trace may be wrong. */
static void add_observed(Document *document, const Worksheet *sheet, const Field *field)
{
    Answers answers;
    answers_start(&answers, timeline_problem(sheet->timeline), &(FieldList){{field}, 1});
    for (size_t i = 0; i < timeline_length(sheet->timeline); i++)
        answers_observe(&answers, timeline_event(sheet->timeline, i));
    answers_finish(&answers);
    add_numbers(document, sheet, &answers.at[0]);
    answers_free(&answers);
}

enum { TURN_MATCHED, TURN_CURSOR, TURN_ENTRY, TURN_LABELS };

static void put_turn(const Worksheet *sheet, Block *block, size_t row, Index matched, Index cursor,
                     size_t step)
{
    int64_t entry = 0;
    put_answer(sheet, block_cell(block, row, TURN_MATCHED), matched);
    put_answer(sheet, block_cell(block, row, TURN_CURSOR), cursor);
    if (timeline_cell(sheet->timeline, border_table(timeline_problem(sheet->timeline)->algorithm),
                      cursor - 1, step, &entry))
        put_answer(sheet, block_cell(block, row, TURN_ENTRY), entry);
}

/* The events up to the end of the first procedure. */
static size_t events_of_first(const Timeline *timeline)
{
    const Problem *problem = timeline_problem(timeline);
    size_t count = 0;
    for (; count < timeline_length(timeline); count++) {
        const Event *event = timeline_event(timeline, count);
        if (problem_procedure(problem, event->phase, event->line) != &problem->procedures[0])
            break;
    }
    return count;
}

/* A row for each comparison of the first procedure, with the values before it, and a last one. */
static void add_turns(Document *document, const Worksheet *sheet)
{
    const Timeline *timeline = sheet->timeline;
    const Procedure *procedure = &timeline_problem(timeline)->procedures[0];
    const Symbols pattern = timeline_problem(timeline)->pattern;
    const size_t prepared = events_of_first(timeline);
    const State last = timeline_state(timeline, prepared);
    Block *block =
        document_add(document, BLOCK_TABLE,
                     2 + rows_for(sheet, last.tally.events[PHASE_PREPROCESS][EVENT_COMPARE] + 1),
                     TURN_LABELS + (size_t)pattern.length);
    put_label(sheet, block_cell(block, 0, TURN_MATCHED), (char[]){procedure->matched, '\0'});
    put_label(sheet, block_cell(block, 0, TURN_CURSOR), (char[]){procedure->cursor, '\0'});
    put_label(sheet, block_cell(block, 0, TURN_ENTRY),
              procedure_entry(procedure, sheet->voice->language, "paper.turns"));
    for (Index j = 0; j < pattern.length; j++)
        glyphs_add_number(&block_cell(block, 0, TURN_LABELS + (size_t)j)->words, j);
    put_symbols(block, 1, TURN_LABELS, pattern);
    size_t row = 2;
    for (size_t i = 0; !sheet->is_blank && i < prepared; i++) {
        const Event *event = timeline_event(timeline, i);
        if (event->type != EVENT_COMPARE)
            continue;
        put_turn(sheet, block, row, event->j, event->i, i);
        *block_cell(block, row++, TURN_LABELS + (size_t)event->i) =
            (DocumentCell){.symbols = {&pattern.at[event->j], 1},
                           .mark = event->holds ? MARK_EQUAL : MARK_MISMATCH};
    }
    int64_t matched = 0;
    if (state_variable(&last, procedure->matched, &matched))
        put_turn(sheet, block, row, matched, pattern.length, prepared);
    document_split_table(document, TURN_LABELS, false);
}

static void put_alignment(Block *block, size_t row, const HistoryRow *alignment,
                          const Problem *problem)
{
    const Index shift = alignment->focus.shift;
    if (alignment->is_match)
        buffer_add_format(&block_cell(block, row, 0)->words, "s = %lld", (long long)shift);
    for (Index j = max_int64(0, -shift);
         j < min_int64(problem->pattern.length, problem->text.length - shift); j++)
        if (history_mark(alignment, j) != MARK_UNTESTED)
            *block_cell(block, row, (size_t)(1 + shift + j)) = (DocumentCell){
                .symbols = {&problem->pattern.at[j], 1}, .mark = history_mark(alignment, j)};
}

static void add_search(Document *document, const Worksheet *sheet, const History *history)
{
    const Problem *problem = timeline_problem(sheet->timeline);
    Block *block = document_add(document, BLOCK_TABLE, 2 + rows_for(sheet, history->count),
                                1 + (size_t)problem->text.length);
    put_indices(block, 0, algorithm_origin(problem->algorithm, sheet->voice));
    put_label(sheet, block_cell(block, 1, 0), "T");
    put_symbols(block, 1, 1, problem->text);
    for (size_t i = 0; !sheet->is_blank && i < history->count; i++)
        put_alignment(block, 2 + i, &history->at[i], problem);
    document_split_table(document, 1, !sheet->is_blank);
}

static bool has_turns(const Problem *problem, int table)
{
    return table == border_table(problem->algorithm) &&
           procedure_entry(&problem->procedures[0], LANGUAGE_EN, "paper.turns") != NULL;
}

/* What is read off a table by a search that reports no matches, such as an alignment. */
static bool field_is_read_off(const Field *field)
{
    return field->source == SOURCE_FOLD && field->meaning == MEANS_OTHER &&
           (field->shape == FIELD_IS_SET || field->accepts != NULL);
}

/* A skipped preprocessing still shows what it has made, since the search starts from that. */
static void add_field(Document *document, const Worksheet *sheet, const Field *field)
{
    const Problem *problem = timeline_problem(sheet->timeline);
    const int table = field_table(field);
    const bool is_skipped = sheet->skips[field->phase];
    if (is_skipped && field->phase == PHASE_SEARCH)
        return;
    const bool exists = variant_meets(problem->variant, field->only_with, field->not_with);
    if (field_is_variable(field) || (exists && field_is_read_off(field)))
        add_observed(document, sheet, field);
    if (!field_is_plain_table(field) ||
        !timeline_has_begun(sheet->timeline, table, timeline_length(sheet->timeline)))
        return;
    add_introduction(document, sheet, field);
    if (!is_skipped && has_turns(problem, table))
        add_turns(document, sheet);
    worksheet_add_table(document, sheet, table);
}

bool worksheet_fits(const Worksheet *sheet, Error *error)
{
    const Timeline *timeline = sheet->timeline;
    const Problem *problem = timeline_problem(timeline);
    const History history = history_of(timeline);
    const size_t alignments = history.count;
    free(history.at);
    const size_t longest = (size_t)max_int64(problem->text.length, problem->pattern.length);
    const Tally *tally = timeline_tally(timeline);
    const size_t most_rows = MOST_CELLS / longest;
    return (longest <= most_rows && alignments <= most_rows &&
            tally->events[PHASE_PREPROCESS][EVENT_COMPARE] <= most_rows &&
            problem->alphabet.symbols.count <= most_rows) ||
           FAIL(error, "paper.too_large", NUM("limit", MOST_CELLS));
}

/* With which a solution ends; NULL if the algorithm reports none. */
static const Field *field_of_matches(const Algorithm *algorithm)
{
    for (size_t i = 0; i < algorithm_field_count(algorithm); i++) {
        const Field *field = algorithm->fields[i];
        if (field->source == SOURCE_SHIFTS && field->wanted == EVENT_BIT(EVENT_MATCH))
            return field;
    }
    return NULL;
}

bool worksheet_make(Document *document, const Worksheet *sheet, Error *error)
{
    const Problem *problem = timeline_problem(sheet->timeline);
    if (!worksheet_fits(sheet, error))
        return false;
    History history = history_of(sheet->timeline);
    worksheet_add_givens(document, sheet);
    for (size_t i = 0; i < algorithm_field_count(problem->algorithm); i++)
        add_field(document, sheet, problem->algorithm->fields[i]);
    const bool searches = problem_searches(problem) && !sheet->skips[PHASE_SEARCH];
    if (searches && problem->algorithm->tabulates_alignments && history.count > 0) {
        say(add_heading(document, sheet), sheet->voice, "paper.search", NULL);
        document_say(document, BLOCK_PARAGRAPH, sheet->voice, "paper.marks", NULL);
        add_search(document, sheet, &history);
    }
    free(history.at);
    const Field *matches = field_of_matches(problem->algorithm);
    for (size_t i = 0; i < sheet->extras->count; i++) {
        const Answer *extra = &sheet->extras->at[i];
        if (extra->field != matches && !field_is_variable(extra->field) &&
            !field_is_plain_table(extra->field) && !field_is_read_off(extra->field))
            add_numbers(document, sheet, extra);
    }
    if (searches && matches != NULL)
        add_observed(document, sheet, matches);
    return true;
}

static void add_worked_tables(Document *document, const Worksheet *sheet)
{
    const Problem *problem = timeline_problem(sheet->timeline);
    for (size_t i = 0; i < algorithm_field_count(problem->algorithm); i++) {
        const Field *field = problem->algorithm->fields[i];
        if (!field_is_plain_table(field) || sheet->skips[field->phase])
            continue;
        if (has_turns(problem, field->table))
            add_turns(document, sheet);
        else if (worksheet_has_own_form(problem, field->table))
            worksheet_add_table(document, sheet, field->table);
    }
}

void worksheet_add_room(Document *document, const Voice *voice)
{
    say(document_add_words(document, BLOCK_HEADING, LOOK_LABEL), voice, "exam.working",
        ARGS(NUM("is_blank", true)));
    document_add_words(document, BLOCK_PARAGRAPH, LOOK_SPACE);
}

void worksheet_add_working(Document *document, const Worksheet *sheet)
{
    if (sheet->is_blank) {
        worksheet_add_room(document, sheet->voice);
        return;
    }
    SAY(add_heading(document, sheet), sheet->voice, "exam.working", NUM("is_blank", false));
    const Problem *problem = timeline_problem(sheet->timeline);
    const size_t blocks = document->count;
    History history = history_of(sheet->timeline);
    add_worked_tables(document, sheet);
    if (problem_searches(problem) && !sheet->skips[PHASE_SEARCH] &&
        problem->algorithm->tabulates_alignments && history.count > 0) {
        document_say(document, BLOCK_PARAGRAPH, sheet->voice, "paper.marks", NULL);
        add_search(document, sheet, &history);
    }
    if (document->count == blocks)
        document_drop_last(document);
    free(history.at);
}
