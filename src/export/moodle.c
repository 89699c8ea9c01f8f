/* A question's text is HTML in a CDATA section. No user's text can end that or start a gap, since
 * all its punctuation is written as character references. */
#include "export/moodle.h"

#include "base/catalog.h"
#include "base/integers.h"
#include "export/markup.h"
#include "homework/sheet/field_words.h"
#include "homework/sheet/number_list.h"
#include "homework/sheet/student.h"
#include "trace/answer_layout.h"

#include <string.h>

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

/* One field's answer, and where its gaps go. */
typedef struct {
    Buffer *html;
    const Voice *voice;
    AnswerLayout form;
    const Numbers *values;
} Asking;

/* Moodle makes a box as wide as its longest answer, which would give a −1 away. A worthless
 * answer that is at least as long as any right one evens the boxes out. */
static void add_number_gap(const Asking *asking, int64_t value, int64_t base)
{
    const Numbers *values = asking->values;
    int64_t decoy = SHORTEST_DECOY;
    for (size_t i = 0; i < values->count; i++) {
        const int64_t own =
            asking->form.field->per_pattern ? values->at[i] % SET_SPAN : values->at[i];
        while (decoy <= own || decimal_width(decoy) < decimal_width(own))
            decoy = 10 * decoy + 9;
    }
    buffer_add_format(asking->html, "{%zu:NUMERICAL:=%lld:0~%%0%%%lld:0}",
                      value == base ? 1 : gap_weight(values, value), (long long)(value - base),
                      (long long)decoy);
}

/* A word, or one cell's bits. In a short answer, * matches anything unless a backslash is before
 * it. */
static void add_text_gap(const Asking *asking, AnswerLine cells, size_t weight)
{
    Buffer text = {0};
    if (asking->form.layout.cell == CELL_SYMBOL)
        answer_add_word(&text, asking->values, cells);
    else
        answer_add_cells(&text, &asking->form, asking->values, cells, "", GLYPHS_ASCII);
    buffer_add_format(asking->html, "{%zu:SHORTANSWER_C:=", weight);
    for (const char *byte = buffer_text(&text); *byte != '\0'; byte++) {
        buffer_add(asking->html, *byte == '*' ? "&#92;" : "");
        if (strchr(MARKUP_PUNCTUATION, *byte) != NULL || (unsigned char)*byte < ' ')
            buffer_add_format(asking->html, "&#%d;", *byte);
        else
            buffer_add_char(asking->html, *byte);
    }
    buffer_add(asking->html, "}");
    buffer_free(&text);
}

static void add_gap(const Asking *asking, size_t cell, int64_t base)
{
    const int64_t value = asking->values->at[cell];
    if (asking->form.layout.cell == CELL_NUMBER)
        add_number_gap(asking, value, base);
    else
        add_text_gap(asking, (AnswerLine){cell, 1}, gap_weight(asking->values, value));
}

static void add_heading(const Asking *asking, const Axis *axis, size_t place)
{
    const Value heading = axis_heading(axis, (Index)place);
    if (heading.kind == VALUE_NUMBER)
        buffer_add_number(asking->html, heading.number);
    else if (heading.kind == VALUE_SYMBOL)
        add_symbols(asking->html, &heading.symbol, 1, asking->voice);
    else if (heading.kind == VALUE_WORD)
        add_symbols(asking->html, heading.word, heading.number, asking->voice);
    else
        say(asking->html, asking->voice, "moodle.other", NULL);
}

/* The columns `from` up to `to` of each row of those cells. A set's are its members in order. */
static void add_table(const Asking *asking, AnswerLine cells, size_t columns, size_t from,
                      size_t to)
{
    Buffer *html = asking->html;
    const bool has_rows = asking->form.field->shape == FIELD_IS_ROWS;
    const bool is_set = asking->form.field->shape == FIELD_IS_SET;
    buffer_add(html, has_rows ? "<table>\n<tr><th></th>" : "<table>\n<tr>");
    for (size_t column = from; column < to; column++) {
        buffer_add(html, "<th>");
        add_heading(asking, is_set ? &(Axis){.first = 1} : &asking->form.layout.columns, column);
        buffer_add(html, is_set ? ".</th>" : "</th>");
    }
    for (size_t row = 0; row < cells.count / columns; row++) {
        buffer_add(html, has_rows ? "</tr>\n<tr><th>" : "</tr>\n<tr>");
        if (has_rows)
            add_heading(asking, &asking->form.headings, row);
        buffer_add(html, has_rows ? "</th>" : "");
        for (size_t column = from; column < to; column++) {
            buffer_add(html, "<td>");
            add_gap(asking, cells.first + row * columns + column, cells.base);
            buffer_add(html, "</td>");
        }
    }
    buffer_add(html, "</tr>\n</table>\n");
}

/* Ends the paragraph that `words` has begun, and empties them. An empty list has no cell, so it is
 * asked for its length. */
static void add_cells(const Asking *asking, Buffer *words, AnswerLine cells)
{
    const FieldShape shape = asking->form.field->shape;
    if (cells.count == 0 || shape == FIELD_IS_SET)
        say_next(words, asking->voice, cells.count == 0 ? "export.how_many" : "export.ascending",
                 NULL);
    add_paragraph(asking->html, words);
    const bool is_word = shape == FIELD_IS_LIST && asking->form.layout.cell == CELL_SYMBOL;
    if (cells.count == 0 || shape == FIELD_IS_NUMBER || is_word) {
        buffer_add(asking->html, "<p>");
        if (cells.count == 0)
            add_number_gap(asking, 0, 0);
        else if (is_word)
            add_text_gap(asking, cells, FIELD_WEIGHT);
        else
            add_gap(asking, 0, 0);
        buffer_add(asking->html, "</p>\n");
        return;
    }
    const size_t columns = shape == FIELD_IS_ROWS ? asking->form.width : cells.count;
    for (size_t from = 0; from < columns; from += GAPS_IN_A_ROW)
        add_table(asking, cells, columns, from,
                  from + GAPS_IN_A_ROW < columns ? from + GAPS_IN_A_ROW : columns);
}

static void add_answer(Buffer *html, const Problem *problem, const Answer *answer,
                       const Voice *voice)
{
    const Field *field = answer->field;
    const Asking asking = {html, voice, answer_layout(problem, field), &answer->values};
    Buffer words = {0};
    field_add_words(&words, voice, problem, field, WORDING_QUESTION);
    buffer_add(&words, " ");
    field_add_words(&words, voice, problem, field, WORDING_CONVENTION);
    if (!field->per_pattern)
        add_cells(&asking, &words, (AnswerLine){0, answer->values.count});
    for (size_t line = 0; field->per_pattern && line < (size_t)asking.form.headings.length;
         line++) {
        add_paragraph(html, &words);
        buffer_add(html, "<p>");
        add_heading(&asking, &asking.form.headings, line);
        buffer_add(html, ":</p>\n");
        add_cells(&asking, &words, answer_line(&asking.form, &answer->values, line));
    }
    buffer_free(&words);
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
/* Each part is a category within the one before it, and all are within Moodle's own "top". */
static bool add_category(Buffer *out, const char *category, Error *error)
{
    bool ok = utf8_is_valid(category);
    const char *rest =
        category + (strncmp(category, "top/", strlen("top/")) == 0 ? strlen("top/") : 0);
    for (bool has_more = true; ok && has_more; rest += has_more) {
        char *part = copy_bytes(rest, strcspn(rest, "/"));
        char *name = student_as_typed(part);
        Buffer safe = {0};
        ok = name != NULL;
        glyphs_add_safe(&safe, ok ? name : "");
        buffer_add(out, "/");
        markup_add_text(out, buffer_text(&safe));
        rest += strlen(part);
        has_more = *rest != '\0';
        buffer_free(&safe);
        free(name);
        free(part);
    }
    return ok || fail(error, "export.bad_category", NULL);
}

bool moodle_add_head(Buffer *out, const Algorithm *algorithm, const char *category, Error *error)
{
    buffer_add(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n"
                    "<question type=\"category\">\n<category><text>top");
    if (category == NULL)
        buffer_add_format(out, "/matchtrace/%s", algorithm->name);
    const bool ok = category == NULL || add_category(out, category, error);
    buffer_add(out, "</text></category>\n</question>\n");
    return ok;
}

bool moodle_add_question(Buffer *out, const Answers *answers, size_t number, const Voice *voice,
                         Error *error)
{
    const Problem *problem = answers->problem;
    size_t gaps = 0;
    for (size_t i = 0; i < answers->count; i++) {
        if (answers->at[i].field->accepts != NULL)
            return FAIL(error, "export.several_answers", STR("name", answers->at[i].field->name));
        gaps += answers->at[i].values.count;
    }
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
