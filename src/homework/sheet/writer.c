#include "homework/sheet/writer.h"

#include "homework/sheet/field_words.h"

#include <string.h>

enum { COMMENT_COLUMNS = 76, FLUSH_BYTES = 64 * 1024 };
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

static void add_problem(Buffer *out, const Problem *problem, Glyphs glyphs)
{
    sheet_add_entry(out, "algorithm", problem->algorithm->name, glyphs);
    sheet_add_entry(out, "text", problem->spec.text, glyphs);
    sheet_add_entry(out, "pattern", problem->pattern.length > 0 ? problem->spec.pattern : NULL,
                    glyphs);
    const OptionInfo *info = NULL;
    for (Option option = 0; (info = algorithm_option(problem->algorithm, option)) != NULL; option++)
        sheet_add_entry(out, info->name, problem->spec.options[option], glyphs);
}

/* NULL for a field of one line. */
static const Alphabet *symbols_of_lines(const Problem *problem, const Field *field)
{
    if (field->shape == FIELD_IS_BY_SYMBOL)
        return &problem->pattern_symbols;
    return field->shape == FIELD_IS_ROWS ? &problem->alphabet : NULL;
}

size_t sheet_line_count(const Problem *problem, const Field *field)
{
    const Alphabet *symbols = symbols_of_lines(problem, field);
    return symbols == NULL ? 1 : symbols->symbols.count + (field->shape == FIELD_IS_BY_SYMBOL);
}

static void add_symbol(Buffer *out, Symbol symbol, Glyphs glyphs)
{
    static const char PUNCTUATION[] = " :=,;#\"'\\()[]{}：＝";
    Buffer spelt = {0};
    utf8_add_symbol(&spelt, symbol);
    if (stands_for_itself(symbol, glyphs) && strstr(PUNCTUATION, buffer_text(&spelt)) == NULL)
        buffer_add(out, buffer_text(&spelt));
    else
        add_quoted(out, buffer_text(&spelt), glyphs);
    buffer_free(&spelt);
}

static void add_label(Buffer *out, const Problem *problem, const Field *field, size_t line,
                      const Voice *voice)
{
    const Alphabet *symbols = symbols_of_lines(problem, field);
    buffer_add(out, field->name);
    if (symbols == NULL)
        return;
    buffer_add_char(out, ' ');
    if (line < symbols->symbols.count)
        add_symbol(out, symbols->symbols.at[line], voice->glyphs);
    else
        glyphs_add_words(out, catalog_text(voice->language, "exercise.other"), voice->glyphs);
}

void sheet_add_label(Buffer *out, const Problem *problem, const Field *field, size_t line,
                     Glyphs glyphs)
{
    add_label(out, problem, field, line, &(Voice){.glyphs = glyphs});
}

static void flush(FILE *out, Buffer *pending)
{
    fwrite(buffer_text(pending), 1, pending->length, out);
    buffer_truncate(pending, 0);
}

static void write_answer(FILE *out, Buffer *pending, const Problem *problem, const Answer *answer,
                         Glyphs glyphs)
{
    const size_t lines = sheet_line_count(problem, answer->field);
    const size_t width = answer->values.count / lines;
    for (size_t line = 0; line < lines; line++) {
        sheet_add_label(pending, problem, answer->field, line, glyphs);
        buffer_add(pending, width == 0 ? ": none" : ":");
        for (size_t i = 0; i < width; i++) {
            buffer_add_char(pending, ' ');
            buffer_add_number(pending, answer->values.at[line * width + i]);
            if (pending->length >= FLUSH_BYTES)
                flush(out, pending);
        }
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

/* Adds our own words as wrapped comment lines, and empties `words`. */
static void add_comment(Buffer *out, Buffer *words, Glyphs glyphs)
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
    add_comment(out, &words, voice->glyphs);
    field_add_words(&words, voice, problem, field, WORDING_CONVENTION);
    add_comment(out, &words, voice->glyphs);
    buffer_free(&words);
    for (size_t line = 0; line < sheet_line_count(problem, field); line++) {
        add_label(out, problem, field, line, voice);
        buffer_add(out, ": \n");
    }
}

/* Adds `words`, which the comment starts with, and empties them. */
static void add_givens(Buffer *out, Buffer *words, const Voice *voice, const Problem *problem,
                       const char *instructions)
{
    add_comment(out, words, voice->glyphs);
    SAY(words, voice, problem->patterns.count == 1 ? "exercise.lengths" : "exercise.sizes",
        NUM("patterns", problem->patterns.count), NUM("sentinel", problem->has_sentinel),
        NUM("has_text", problem->has_text), NUM("n", problem->text.length),
        NUM("m", problem->pattern.length));
    if (instructions != NULL) {
        buffer_add_char(words, ' ');
        say(words, voice, instructions, NULL);
    }
    add_comment(out, words, voice->glyphs);
    field_add_givens(words, voice, problem);
    add_comment(out, words, voice->glyphs);
    buffer_free(words);
}

static void add_student(Buffer *out, const char *student, Glyphs glyphs)
{
    buffer_add(out, student == NULL ? "student: \n" : "");
    sheet_add_entry(out, "student", student, glyphs);
}

static void add_questions(Buffer *out, const Voice *voice, const Problem *problem,
                          const FieldList *fields)
{
    add_problem(out, problem, voice->glyphs);
    for (size_t i = 0; i < fields->count; i++)
        add_question(out, voice, problem, fields->at[i]);
}

void sheet_add_blank(Buffer *out, const Voice *voice, const Problem *problem,
                     const FieldList *fields, const char *student)
{
    Buffer words = {0};
    SAY(&words, voice, "exercise.heading",
        STR("title", algorithm_title(problem->algorithm, voice->language)));
    add_givens(out, &words, voice, problem, "exercise.instructions");
    add_student(out, student, voice->glyphs);
    add_questions(out, voice, problem, fields);
}

void sheet_add_head(Buffer *out, const Voice *voice, const char *title, const char *student,
                    bool asks_for_trace)
{
    Buffer words = {0};
    glyphs_add_safe(&words, title != NULL ? title : "");
    add_comment(out, &words, voice->glyphs);
    say(&words, voice, asks_for_trace ? "exercise.trace_instructions" : "exercise.instructions",
        NULL);
    add_comment(out, &words, voice->glyphs);
    buffer_free(&words);
    add_student(out, student, voice->glyphs);
}

void sheet_add_task(Buffer *out, const Voice *voice, size_t number, const char *points,
                    const Problem *problem, const FieldList *fields)
{
    Buffer words = {0};
    buffer_add_format(out, "\n\ntask: %zu\n", number);
    SAY(&words, voice, "exercise.task",
        STR("title", algorithm_title(problem->algorithm, voice->language)), STR("points", points),
        NUM("is_one", strcmp(points, "1") == 0));
    add_givens(out, &words, voice, problem, NULL);
    add_questions(out, voice, problem, fields);
}
