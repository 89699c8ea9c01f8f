#include "judge/call.h"

#include "homework/grading/report.h"

#include <string.h>

static const char *const PLACEHOLDERS[NAME_COUNT] = {"{pattern}", "{text}",     "{m}",
                                                     "{n}",       "{patterns}", "{k}"};

/* With one pattern, the last two are no names, and stay as they are. */
static size_t name_count(const Algorithm *algorithm)
{
    return algorithm->inputs.pattern == PATTERN_IS_SEVERAL ? NAME_COUNT : NAME_PATTERNS;
}

static Name name_at(const char *at)
{
    Name name = 0;
    while (name < NAME_COUNT && strncmp(at, PLACEHOLDERS[name], strlen(PLACEHOLDERS[name])) != 0)
        name++;
    return name;
}

/* In a word of the command, ${text} is left to the shell whose script that word is. */
static Name name_in_word(const Algorithm *algorithm, const char *word, const char *at)
{
    return (at > word && at[-1] == '$') || name_at(at) >= name_count(algorithm) ? NAME_COUNT
                                                                                : name_at(at);
}

static bool word_mentions(const Algorithm *algorithm, const char *word, Name name)
{
    for (const char *at = word; *at != '\0'; at++)
        if (name_in_word(algorithm, word, at) == name)
            return true;
    return false;
}

bool word_is_placeholder(const char *word)
{
    return name_at(word) < NAME_COUNT && strcmp(word, PLACEHOLDERS[name_at(word)]) == 0;
}

bool terms_mention(const Terms *terms, Name name)
{
    for (const char *const *word = terms->command; *word != NULL; word++)
        if (word_mentions(terms->spec.algorithm, *word, name))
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
             choose_name(word, PLACEHOLDERS, name_count(terms->spec.algorithm), &(size_t){0},
                         "judge.unknown_name",
                         ARGS(STR("name", word),
                              NUM("several", name_count(terms->spec.algorithm) == NAME_COUNT)),
                         error);
        free(word);
    }
    return ok;
}

static void add_patterns(Buffer *out, const Problem *problem, const char *joint)
{
    for (size_t i = 0; i < problem->patterns.count; i++) {
        buffer_add(out, i > 0 ? joint : "");
        utf8_add_symbols(out, problem->patterns.at[i].at, problem->patterns.at[i].length);
    }
}

static void add_value(Buffer *out, Name name, const Problem *problem)
{
    if (name == NAME_PATTERN || name == NAME_PATTERNS)
        add_patterns(out, problem, name == NAME_PATTERN ? "\n" : " ");
    else if (name == NAME_TEXT)
        buffer_add(out, problem->spec.text);
    else if (name == NAME_K)
        buffer_add_number(out, (int64_t)problem->patterns.count);
    else
        buffer_add_number(out, name == NAME_M      ? problem->pattern.length
                               : problem->has_text ? (Index)utf8_length(problem->spec.text)
                                                   : 0);
}

/* {pattern} is the one of that index. */
static char *filled_word(const char *word, const Problem *problem, size_t pattern)
{
    Buffer filled = {0};
    for (const char *at = word; *at != '\0';) {
        const Name name = name_in_word(problem->algorithm, word, at);
        if (name == NAME_PATTERN)
            utf8_add_symbols(&filled, problem->patterns.at[pattern].at,
                             problem->patterns.at[pattern].length);
        else if (name < NAME_COUNT)
            add_value(&filled, name, problem);
        else
            buffer_add_char(&filled, *at);
        at += name < NAME_COUNT ? strlen(PLACEHOLDERS[name]) : 1;
    }
    return buffer_take(&filled);
}

static void add_filled_words(Strings *words, const char *word, const Problem *problem)
{
    const bool is_repeated = word_mentions(problem->algorithm, word, NAME_PATTERN);
    for (size_t i = 0; i < (is_repeated ? problem->patterns.count : 1); i++)
        ARRAY_PUSH(words, filled_word(word, problem, i));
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

Invocation call_make(const Terms *terms, const Problem *problem)
{
    Invocation call = {0};
    const bool appends = terms_append_input(terms);
    for (const char *const *word = terms->command; *word != NULL; word++)
        add_filled_words(&call.words, *word, problem);
    if (appends)
        add_filled_words(&call.words, PLACEHOLDERS[NAME_PATTERN], problem);
    if (appends && problem->has_text)
        ARRAY_PUSH(&call.words, copy_string(problem->spec.text));
    ARRAY_PUSH(&call.words, NULL);
    if (terms->input != NULL)
        fill_input(&call.input, terms->input, problem);
    return call;
}

void call_free(Invocation *call)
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

void call_add_command(Buffer *out, const Invocation *call)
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
