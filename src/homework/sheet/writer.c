#include "homework/sheet/writer.h"

#include "homework/sheet/field_words.h"
#include "homework/sheet/number_list.h"

#include <string.h>

enum { COMMENT_COLUMNS = 76, CELLS_AT_ONCE = 16 * 1024 };
enum { ASCII_DELETE = 0x7F };

static bool stands_for_itself(Symbol symbol, Glyphs glyphs)
{
    if (symbol < ASCII_DELETE)
        return symbol >= ' ';
    return glyphs == GLYPHS_UNICODE && symbol_is_visible(symbol);
}

static void add_escaped(Buffer *out, Symbol symbol)
{
    if (symbol == '\n' || symbol == '\t')
        buffer_add(out, symbol == '\n' ? "\\n" : "\\t");
    else if (symbol < FIRST_ASTRAL)
        buffer_add_format(out, "\\u%04x", (unsigned)symbol);
    else
        buffer_add_format(out, "\\u%04x\\u%04x", (unsigned)high_half(symbol),
                          (unsigned)low_half(symbol));
}

/* cJSON would leave a no-break space or a zero-width mark as it is, where no student can see it. */
static void add_quoted(Buffer *out, const char *text, Glyphs glyphs)
{
    buffer_add_char(out, '"');
    while (*text != '\0') {
        const Symbol symbol = utf8_next(&text);
        if (symbol == '"' || symbol == '\\')
            buffer_add_char(out, '\\');
        if (stands_for_itself(symbol, glyphs))
            utf8_add_symbol(out, symbol);
        else
            add_escaped(out, symbol);
    }
    buffer_add_char(out, '"');
}

static bool needs_quotes(const char *text, Glyphs glyphs)
{
    if (text[0] == '\0' || text[0] == '"' || text[0] == ' ' || text[strlen(text) - 1] == ' ' ||
        strchr(text, '#') != NULL)
        return true;
    text += strspn(text, "ACGT"); /* a genome is passed at once */
    while (*text != '\0')
        if (!stands_for_itself(utf8_next(&text), glyphs))
            return true;
    return false;
}

void sheet_add_entry(Buffer *out, const char *name, const char *value, Glyphs glyphs)
{
    if (value == NULL)
        return;
    buffer_add_format(out, "%s: ", name);
    if (needs_quotes(value, glyphs))
        add_quoted(out, value, glyphs);
    else
        buffer_add(out, value);
    buffer_add_char(out, '\n');
}

void sheet_add_input(Buffer *out, const Problem *problem, Glyphs glyphs)
{
    sheet_add_entry(out, "text", problem->spec.text, glyphs);
    sheet_add_entry(out, "pattern", problem->pattern.length > 0 ? problem->spec.pattern : NULL,
                    glyphs);
    const OptionInfo *info = NULL;
    for (Option option = 0; (info = algorithm_option(problem->algorithm, option)) != NULL; option++)
        sheet_add_entry(out, info->name, problem->spec.options[option], glyphs);
}

static void add_problem(Buffer *out, const Problem *problem, Glyphs glyphs)
{
    sheet_add_entry(out, "algorithm", problem->algorithm->name, glyphs);
    sheet_add_input(out, problem, glyphs);
}

/* Quoted unless it could be nothing but a label's subscript. */
static void add_heading_symbols(Buffer *out, const Symbol *symbols, Index length, Glyphs glyphs)
{
    bool is_plain = true;
    for (Index i = 0; i < length; i++)
        is_plain = is_plain && stands_for_itself(symbols[i], glyphs) &&
                   !symbol_is_one_of(symbols[i], " :=,;#\"'\\()[]{}：＝");
    Buffer spelt = {0};
    utf8_add_symbols(&spelt, symbols, length);
    if (is_plain)
        buffer_add(out, buffer_text(&spelt));
    else
        add_quoted(out, buffer_text(&spelt), glyphs);
    buffer_free(&spelt);
}

void sheet_add_heading(Buffer *out, const AnswerLayout *form, size_t line, const Voice *voice)
{
    const Value heading = axis_heading(&form->headings, (Index)line);
    if (heading.kind == VALUE_NUMBER)
        buffer_add_number(out, heading.number);
    else if (heading.kind == VALUE_SYMBOL)
        add_heading_symbols(out, &heading.symbol, 1, voice->glyphs);
    else if (heading.kind == VALUE_WORD)
        add_heading_symbols(out, heading.word, heading.number, voice->glyphs);
    else
        glyphs_add_words(out, catalog_text(voice->language, "exercise.other"), voice->glyphs);
}

void sheet_add_label(Buffer *out, const AnswerLayout *form, size_t line, const Voice *voice)
{
    buffer_add(out, form->field->name);
    if (field_has_lines(form->field)) {
        buffer_add_char(out, ' ');
        sheet_add_heading(out, form, line, voice);
    }
}

void sheet_add_word(Buffer *out, const Numbers *values, AnswerLine line, Glyphs glyphs)
{
    Buffer word = {0};
    answer_add_word(&word, values, line);
    if (needs_quotes(buffer_text(&word), glyphs))
        add_quoted(out, buffer_text(&word), glyphs);
    else
        buffer_add(out, buffer_text(&word));
    buffer_free(&word);
}

static void flush(FILE *out, Buffer *pending)
{
    fwrite(buffer_text(pending), 1, pending->length, out);
    buffer_truncate(pending, 0);
}

/* A piece at a time, so that a long line is never in memory. */
static void write_cells(FILE *out, Buffer *pending, const AnswerLayout *form, const Numbers *values,
                        AnswerLine line)
{
    buffer_add(pending, line.count == 0 ? "none" : "");
    for (size_t done = 0; done < line.count; done += CELLS_AT_ONCE) {
        const size_t left = line.count - done;
        const AnswerLine piece = {line.first + done, left < CELLS_AT_ONCE ? left : CELLS_AT_ONCE,
                                  line.base};
        buffer_add(pending, done > 0 ? " " : "");
        answer_add_cells(pending, form, values, piece, " ", GLYPHS_ASCII);
        flush(out, pending);
    }
}

static void write_answer(FILE *out, Buffer *pending, const Problem *problem, const Answer *answer,
                         Glyphs glyphs)
{
    const AnswerLayout form = answer_layout(problem, answer->field);
    for (size_t index = 0; index < answer_line_count(&form, &answer->values); index++) {
        const AnswerLine line = answer_line(&form, &answer->values, index);
        sheet_add_label(pending, &form, index, &(Voice){.glyphs = glyphs});
        buffer_add(pending, ": ");
        if (form.layout.cell == CELL_SYMBOL)
            sheet_add_word(pending, &answer->values, line, glyphs);
        else
            write_cells(out, pending, &form, &answer->values, line);
        buffer_add_char(pending, '\n');
    }
}

void sheet_write_solved(FILE *out, const Answers *answers, Glyphs glyphs)
{
    Buffer pending = {0};
    add_problem(&pending, answers->problem, glyphs);
    for (size_t i = 0; i < answers->count; i++)
        write_answer(out, &pending, answers->problem, &answers->at[i], glyphs);
    flush(out, &pending);
    buffer_free(&pending);
}

void sheet_add_comment(Buffer *out, Buffer *words, Glyphs glyphs)
{
    Buffer spelt = {0};
    glyphs_add_words(&spelt, buffer_text(words), glyphs);
    buffer_truncate(words, 0);
    glyphs_add_wrapped(words, buffer_text(&spelt), COMMENT_COLUMNS);
    for (size_t i = 0; i < words->length; i++) {
        buffer_add(out, i == 0 || words->bytes[i - 1] == '\n' ? "# " : "");
        buffer_add_char(out, words->bytes[i]);
    }
    buffer_free(&spelt);
    buffer_truncate(words, 0);
}

static void add_question(Buffer *out, const Voice *voice, const Problem *problem,
                         const Field *field)
{
    Buffer words = {0};
    buffer_add_char(out, '\n');
    field_add_words(&words, voice, problem, field, WORDING_QUESTION);
    sheet_add_comment(out, &words, voice->glyphs);
    field_add_words(&words, voice, problem, field, WORDING_CONVENTION);
    sheet_add_comment(out, &words, voice->glyphs);
    buffer_free(&words);
    const AnswerLayout form = answer_layout(problem, field);
    for (size_t line = 0; line < (size_t)form.headings.length; line++) {
        sheet_add_label(out, &form, line, voice);
        buffer_add(out, ": \n");
    }
}

void sheet_add_intro(Buffer *out, const Voice *voice, const Problem *problem, bool is_alone)
{
    Buffer words = {0};
    SAY(&words, voice, problem->patterns.count == 1 ? "exercise.lengths" : "exercise.sizes",
        NUM("patterns", problem->patterns.count), NUM("sentinel", problem->has_sentinel),
        NUM("has_text", problem->has_text), NUM("n", problem->text.length),
        NUM("m", problem->pattern.length));
    if (is_alone) {
        buffer_add_char(&words, ' ');
        say(&words, voice, "exercise.instructions", NULL);
    }
    sheet_add_comment(out, &words, voice->glyphs);
    field_add_givens(&words, voice, problem);
    sheet_add_comment(out, &words, voice->glyphs);
    buffer_free(&words);
}

void sheet_add_student(Buffer *out, const char *student, Glyphs glyphs)
{
    buffer_add(out, student == NULL ? "student: \n" : "");
    sheet_add_entry(out, "student", student, glyphs);
}

void sheet_add_questions(Buffer *out, const Voice *voice, const Problem *problem,
                         const FieldList *fields)
{
    add_problem(out, problem, voice->glyphs);
    for (size_t i = 0; i < fields->count; i++)
        add_question(out, voice, problem, fields->at[i]);
}

void sheet_add_title(Buffer *out, const Voice *voice, const Algorithm *algorithm,
                     const char *points)
{
    Buffer words = {0};
    SAY(&words, voice, points != NULL ? "exercise.task" : "exercise.heading",
        STR("title", algorithm_title(algorithm, voice->language)), STR("points", points),
        NUM("is_one", points != NULL && strcmp(points, "1") == 0));
    sheet_add_comment(out, &words, voice->glyphs);
    buffer_free(&words);
}

void sheet_add_blank(Buffer *out, const Voice *voice, const Problem *problem,
                     const FieldList *fields, const char *student)
{
    sheet_add_title(out, voice, problem->algorithm, NULL);
    sheet_add_intro(out, voice, problem, true);
    sheet_add_student(out, student, voice->glyphs);
    sheet_add_questions(out, voice, problem, fields);
}

void sheet_add_head(Buffer *out, const Voice *voice, const char *title, const char *student,
                    bool asks_for_trace)
{
    Buffer words = {0};
    glyphs_add_safe(&words, title != NULL ? title : "");
    sheet_add_comment(out, &words, voice->glyphs);
    say(&words, voice, asks_for_trace ? "exercise.trace_instructions" : "exercise.instructions",
        NULL);
    sheet_add_comment(out, &words, voice->glyphs);
    buffer_free(&words);
    sheet_add_student(out, student, voice->glyphs);
}
