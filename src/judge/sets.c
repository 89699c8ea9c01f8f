#include "judge/sets.h"

#include "base/integers.h"

#include <string.h>
#include <strings.h>

enum { LONGEST_QUOTE = 40 };

static const char SEPARATORS[] = " \t\r,;:=>[](){}'\"";

typedef struct {
    Index pattern; /* that it names, or NO_PATTERN */
    Numbers shifts;
} Line;

static Index pattern_named(const Problem *problem, const char *word)
{
    Symbols symbols = symbols_from_utf8(word);
    const Index node = trie_find(&problem->trie, symbols);
    symbols_free(&symbols);
    return node != NO_NODE ? problem->trie.at[node].pattern : NO_PATTERN;
}

/* A pattern of digits names a line only before a colon. */
static bool read_word(Line *line, const Problem *problem, const char *word, bool has_colon)
{
    int64_t number = -1;
    const bool is_number = parse_integer(word, -INT32_MAX, INT32_MAX, &number);
    if (line->pattern == NO_PATTERN && (!is_number || has_colon)) {
        line->pattern = pattern_named(problem, word);
        if (line->pattern != NO_PATTERN)
            return true;
    }
    if (number != -1)
        ARRAY_PUSH(&line->shifts, number);
    return is_number || strcasecmp(word, "none") == 0;
}

static Line read_line(Trial *trial, const char *at, size_t length, const Voice *voice)
{
    Line line = {NO_PATTERN};
    char *copy = copy_bytes(at, length);
    at = copy;
    while (trial->reason == REASON_NONE && *(at += strspn(at, SEPARATORS)) != '\0') {
        const size_t size = strcspn(at, SEPARATORS);
        char *word = copy_bytes(at, size);
        at += size;
        if (!read_word(&line, trial->problem, word, *at == ':')) {
            word[size < LONGEST_QUOTE ? size : LONGEST_QUOTE] = '\0';
            trial_condemn(trial, REASON_UNREADABLE, voice, "judge.not_a_match",
                          ARGS(STR("word", word)));
        }
        free(word);
    }
    free(copy);
    return line;
}

/* A list of lists, of pairs or by keys may be printed on one line: an item of it counts as one. */
static size_t line_length(const char *text)
{
    size_t length = 0;
    while (text[length] != '\0' && text[length] != '\n' &&
           !(length > 0 && text[length] == ',' && strchr("])}", text[length - 1]) != NULL &&
             strchr("\r\n", text[length + 1]) == NULL))
        length++;
    return length;
}

/* Once a line has named a pattern, the place of a later one says nothing. */
void sets_read(Trial *trial, const char *text, const Voice *voice)
{
    bool has_names = false;
    for (Index place = 0; trial->reason == REASON_NONE && *text != '\0'; place++) {
        const size_t length = line_length(text);
        const Line line = read_line(trial, text, length, voice);
        const bool is_named = line.pattern != NO_PATTERN;
        has_names = has_names || is_named;
        const bool is_placed = !has_names && place < (Index)trial->problem->patterns.count;
        if (trial->reason == REASON_NONE && line.shifts.count > 0 && !is_named && !is_placed)
            trial_condemn(trial, REASON_UNREADABLE, voice, "judge.whose_line",
                          ARGS(NUM("line", place + 1)));
        for (size_t i = 0; trial->reason == REASON_NONE && i < line.shifts.count; i++)
            ARRAY_PUSH(&trial->got, set_member(is_named ? line.pattern : place, line.shifts.at[i]));
        free(line.shifts.at);
        text += length + (text[length] != '\0');
    }
}
