#include "judge/call.h"

#include "homework/grading/report.h"

#include <string.h>

static const char *const PLACEHOLDERS[NAME_COUNT] = {"{pattern}", "{text}", "{m}", "{n}"};

static Name name_at(const char *at)
{
    Name name = 0;
    while (name < NAME_COUNT && strncmp(at, PLACEHOLDERS[name], strlen(PLACEHOLDERS[name])) != 0)
        name++;
    return name;
}

/* In a word of the command, ${text} is left to the shell whose script that word is. */
static Name name_in_word(const char *word, const char *at)
{
    return at > word && at[-1] == '$' ? NAME_COUNT : name_at(at);
}

bool word_is_placeholder(const char *word)
{
    return name_at(word) < NAME_COUNT && strcmp(word, PLACEHOLDERS[name_at(word)]) == 0;
}

bool terms_mention(const Terms *terms, Name name)
{
    for (const char *const *word = terms->command; *word != NULL; word++)
        for (const char *at = *word; *at != '\0'; at++)
            if (name_in_word(*word, at) == name)
                return true;
    return terms->input != NULL && strstr(terms->input, PLACEHOLDERS[name]) != NULL;
}

bool terms_append_input(const Terms *terms)
{
    bool appends = terms->input == NULL;
    for (Name name = 0; appends && name < NAME_COUNT; name++)
        appends = !terms_mention(terms, name);
    return appends;
}

bool terms_check_template(const Terms *terms, Error *error)
{
    static const char LETTERS[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    bool ok = true;
    for (const char *at = terms->input; ok && at != NULL && (at = strchr(at, '{')) != NULL; at++) {
        const size_t length = strspn(at + 1, LETTERS);
        char *word = copy_bytes(at, length + 1 + (at[length + 1] == '}'));
        ok = length == 0 || at[length + 1] != '}' ||
             choose_name(word, PLACEHOLDERS, NAME_COUNT, &(size_t){0}, "judge.unknown_name",
                         ARGS(STR("name", word)), error);
        free(word);
    }
    return ok;
}

static void add_value(Buffer *out, Name name, const Problem *problem)
{
    if (name == NAME_PATTERN || name == NAME_TEXT)
        buffer_add(out, name == NAME_PATTERN ? problem->spec.pattern : problem->spec.text);
    else
        buffer_add_number(out, name == NAME_M ? problem->pattern.length : problem->text.length);
}

static char *filled_word(const char *word, const Problem *problem)
{
    Buffer filled = {0};
    for (const char *at = word; *at != '\0';) {
        const Name name = name_in_word(word, at);
        if (name < NAME_COUNT)
            add_value(&filled, name, problem);
        else
            buffer_add_char(&filled, *at);
        at += name < NAME_COUNT ? strlen(PLACEHOLDERS[name]) : 1;
    }
    return buffer_take(&filled);
}

static void fill_input(Buffer *input, const char *at, const Problem *problem)
{
    static const char ESCAPES[] = "nrt\\";
    static const char ESCAPED[] = "\n\r\t\\";
    while (*at != '\0') {
        const Name name = name_at(at);
        const char *escape = at[0] == '\\' && at[1] != '\0' ? strchr(ESCAPES, at[1]) : NULL;
        if (name < NAME_COUNT)
            add_value(input, name, problem);
        else
            buffer_add_bytes(input, escape != NULL ? &ESCAPED[escape - ESCAPES] : at, 1);
        at += name < NAME_COUNT ? strlen(PLACEHOLDERS[name]) : escape != NULL ? 2 : 1;
    }
}

Call call_make(const Terms *terms, const Problem *problem)
{
    Call call = {0};
    const bool appends = terms_append_input(terms);
    for (const char *const *word = terms->command; *word != NULL; word++)
        ARRAY_PUSH(&call.words, filled_word(*word, problem));
    if (appends && problem->pattern.length > 0)
        ARRAY_PUSH(&call.words, copy_string(problem->spec.pattern));
    if (appends && problem->has_text)
        ARRAY_PUSH(&call.words, copy_string(problem->spec.text));
    ARRAY_PUSH(&call.words, NULL);
    if (terms->input != NULL)
        fill_input(&call.input, terms->input, problem);
    return call;
}

void call_free(Call *call)
{
    strings_free(&call->words);
    buffer_free(&call->input);
}

static void add_word(Buffer *out, const char *word)
{
    Buffer quoted = {0};
    report_add_shell_word(&quoted, word);
    glyphs_add_safe(out, buffer_text(&quoted));
    buffer_free(&quoted);
}

void words_add_command(Buffer *out, const Strings *words)
{
    for (size_t i = 0; i < words->count && words->at[i] != NULL; i++) {
        buffer_add(out, i > 0 ? " " : "");
        add_word(out, words->at[i]);
    }
}

void call_add_command(Buffer *out, const Call *call)
{
    Buffer escaped = {0};
    for (const char *at = buffer_text(&call->input); *at != '\0'; at++) {
        const unsigned char byte = (unsigned char)*at;
        if (byte == '\n')
            buffer_add(&escaped, "\\n");
        else if (byte < ' ' || byte == '\\')
            buffer_add_format(&escaped, "\\0%03o", byte);
        else
            buffer_add_char(&escaped, *at);
    }
    if (escaped.length > 0) {
        buffer_add(out, "printf %b ");
        add_word(out, buffer_text(&escaped));
        buffer_add(out, " | ");
    }
    buffer_free(&escaped);
    words_add_command(out, &call->words);
}
