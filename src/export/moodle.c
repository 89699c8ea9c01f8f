/* A question's text is HTML in a CDATA section. No user's text can end that or start a gap, since
 * all its punctuation is written as character references. */
#include "export/moodle.h"

#include "base/catalog.h"
#include "base/integers.h"
#include "export/markup.h"
#include "homework/sheet/field_words.h"
#include "homework/sheet/number_list.h"

enum { MOST_GAPS = 1000, LONGEST_INPUT = 1000, GAPS_IN_A_ROW = 12, SHORTEST_DECOY = 999 };
enum { FIELD_WEIGHT = 100 };

static void add_symbols(Buffer *html, const Symbol *symbols, Index length, const Voice *voice)
{
    Buffer shown = {0};
    glyphs_add_symbols(&shown, symbols, length, voice->glyphs);
    markup_add_code(html, buffer_text(&shown));
    buffer_free(&shown);
}

/* Empties `words`. */
static void add_paragraph(Buffer *html, Buffer *words)
{
    buffer_add(html, words->length > 0 ? "<p>" : "");
    markup_add_text(html, buffer_text(words));
    buffer_add(html, words->length > 0 ? "</p>\n" : "");
    buffer_truncate(words, 0);
}

static void add_given(Buffer *html, const char *name, Symbols symbols, const Voice *voice)
{
    buffer_add(html, "<p>");
    SAY(html, voice, "paper.given", STR("name", name), NUM("length", symbols.length));
    buffer_add(html, " ");
    add_symbols(html, symbols.at, symbols.length, voice);
    buffer_add(html, "</p>\n");
}

/* One number in every gap must not pay. So a 0, which is everyone's guess, weighs 1, and a field's
 * other values share its weight alike: in 0 1 0 1 2, each 1 weighs 25 and the 2 weighs 50. */
static size_t gap_weight(const Numbers *cells, int64_t value)
{
    Numbers values = numbers_copy(cells);
    numbers_make_set(&values);
    size_t others = 0;
    size_t alike = 0;
    for (size_t i = 0; i < values.count; i++)
        others += values.at[i] != 0;
    for (size_t i = 0; i < cells->count; i++)
        alike += cells->at[i] == value;
    free(values.at);
    const size_t parts = others * alike;
    return value == 0 || parts == 0 ? 1 : (FIELD_WEIGHT + parts - 1) / parts;
}

/* Moodle makes a box as wide as its longest answer, which would give a −1 away. A worthless
 * answer that is at least as long as any right one evens the boxes out. */
static void add_gap(Buffer *html, const Answer *answer, int64_t value)
{
    int64_t decoy = SHORTEST_DECOY;
    for (size_t i = 0; i < answer->values.count; i++)
        while (decoy <= answer->values.at[i] ||
               decimal_width(decoy) < decimal_width(answer->values.at[i]))
            decoy = 10 * decoy + 9;
    buffer_add_format(html, "{%zu:NUMERICAL:=%lld:0~%%0%%%lld:0}",
                      gap_weight(&answer->values, value), (long long)value, (long long)decoy);
}

static void add_heading(Buffer *html, const Problem *problem, const Field *field, size_t cell,
                        const Voice *voice)
{
    const Alphabet *symbols = &problem->pattern_symbols;
    buffer_add(html, "<th>");
    if (field->shape != FIELD_IS_BY_SYMBOL)
        buffer_add_number(html,
                          (int64_t)cell + (field->shape == FIELD_IS_SET ? 1 : field->first_index));
    else if (cell < symbols->symbols.count)
        add_symbols(html, &symbols->symbols.at[cell], 1, voice);
    else
        say(html, voice, "moodle.other", NULL);
    buffer_add(html, field->shape == FIELD_IS_SET ? ".</th>" : "</th>");
}

/* The columns `from` up to `to` of each row. */
static void add_table(Buffer *html, const Problem *problem, const Answer *answer, size_t from,
                      size_t to, const Voice *voice)
{
    const bool has_rows = answer->field->shape == FIELD_IS_ROWS;
    const size_t rows = has_rows ? problem->alphabet.symbols.count : 1;
    buffer_add(html, has_rows ? "<table>\n<tr><th></th>" : "<table>\n<tr>");
    for (size_t cell = from; cell < to; cell++)
        add_heading(html, problem, answer->field, cell, voice);
    for (size_t row = 0; row < rows; row++) {
        buffer_add(html, has_rows ? "</tr>\n<tr><th>" : "</tr>\n<tr>");
        if (has_rows)
            add_symbols(html, &problem->alphabet.symbols.at[row], 1, voice);
        buffer_add(html, has_rows ? "</th>" : "");
        for (size_t cell = from; cell < to; cell++) {
            buffer_add(html, "<td>");
            add_gap(html, answer, answer->values.at[row * (answer->values.count / rows) + cell]);
            buffer_add(html, "</td>");
        }
    }
    buffer_add(html, "</tr>\n</table>\n");
}

/* An empty list has no cell, so it is asked for its length. */
static void add_answer(Buffer *html, const Problem *problem, const Answer *answer,
                       const Voice *voice)
{
    const Field *field = answer->field;
    const size_t count = answer->values.count;
    Buffer words = {0};
    field_add_words(&words, voice, problem, field, WORDING_QUESTION);
    buffer_add(&words, " ");
    field_add_words(&words, voice, problem, field, WORDING_CONVENTION);
    if (count == 0 || field->shape == FIELD_IS_SET) {
        buffer_add(&words, " ");
        say(&words, voice, count == 0 ? "export.how_many" : "export.ascending", NULL);
    }
    add_paragraph(html, &words);
    buffer_free(&words);
    if (count == 0 || field->shape == FIELD_IS_NUMBER) {
        buffer_add(html, "<p>");
        add_gap(html, answer, count > 0 ? answer->values.at[0] : 0);
        buffer_add(html, "</p>\n");
        return;
    }
    const size_t columns =
        field->shape == FIELD_IS_ROWS ? (size_t)problem->pattern.length + 1 : count;
    for (size_t from = 0; from < columns; from += GAPS_IN_A_ROW)
        add_table(html, problem, answer, from,
                  from + GAPS_IN_A_ROW < columns ? from + GAPS_IN_A_ROW : columns, voice);
}

static void add_question_text(Buffer *html, const Answers *answers, const Voice *voice)
{
    const Problem *problem = answers->problem;
    Buffer words = {0};
    buffer_add(&words, algorithm_title(problem->algorithm, voice->language));
    add_paragraph(html, &words);
    const GivenWords given = given_words(problem, voice, true);
    for (size_t i = 0; i < given.count; i++)
        add_given(html, given.at[i].name, given.at[i].symbols, voice);
    free(given.at);
    field_add_givens(&words, voice, problem);
    add_paragraph(html, &words);
    buffer_free(&words);
    for (size_t i = 0; i < answers->count; i++)
        add_answer(html, problem, &answers->at[i], voice);
}

/* The category names no context such as $course$, so it goes to the bank that is imported into. */
void moodle_add_head(Buffer *out, const Algorithm *algorithm)
{
    buffer_add_format(out,
                      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n"
                      "<question type=\"category\">\n"
                      "<category><text>top/matchtrace/%s</text></category>\n</question>\n",
                      algorithm->name);
}

bool moodle_add_question(Buffer *out, const Answers *answers, size_t number, const Voice *voice,
                         Error *error)
{
    const Problem *problem = answers->problem;
    size_t gaps = 0;
    for (size_t i = 0; i < answers->count; i++)
        gaps += answers->at[i].values.count;
    if (gaps > MOST_GAPS || problem->text.length > LONGEST_INPUT)
        return FAIL(error, "export.too_many_gaps", NUM("limit", MOST_GAPS));
    Buffer html = {0};
    add_question_text(&html, answers, voice);
    buffer_add_format(out,
                      "<question type=\"cloze\">\n<name><text>%s %zu</text></name>\n"
                      "<questiontext format=\"html\"><text><![CDATA[\n%s]]></text></questiontext>\n"
                      "</question>\n",
                      problem->algorithm->name, number, buffer_text(&html));
    buffer_free(&html);
    return true;
}

void moodle_add_foot(Buffer *out)
{
    buffer_add(out, "</quiz>\n");
}
