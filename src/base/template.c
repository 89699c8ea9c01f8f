#include "base/template.h"

#include "base/memory.h"

#include <string.h>

enum { DEEPEST_NESTING = 16 };

typedef struct {
    Buffer *out;
    const Voice *voice;
    Scope scope;
    int depth;
} Expansion;

static bool expand(Expansion expansion, const char *text, const char *end);

static bool is_escape(const char *text)
{
    return text[0] == '\\' && text[1] != '\0' && strchr("{}|\\", text[1]) != NULL;
}

/* The first `wanted` that is neither escaped nor inside a nested gap; `end` if there is none. */
static const char *find_outside_gaps(const char *text, const char *end, char wanted)
{
    for (int depth = 0; text < end; text++) {
        if (is_escape(text))
            text++;
        else if (*text == wanted && depth == 0)
            return text;
        else
            depth += (*text == '{') - (*text == '}');
    }
    return end;
}

static bool fill_gap(Expansion expansion, const char *gap, const char *end)
{
    const char *bar = find_outside_gaps(gap, end, '|');
    char *formula = copy_bytes(gap, (size_t)(bar - gap));
    const Value value = formula_evaluate(formula, expansion.scope);
    free(formula);
    if (bar == end || value.kind == VALUE_UNKNOWN) {
        value_add(expansion.out, expansion.voice, value);
        return value.kind != VALUE_UNKNOWN;
    }
    const char *second_bar = find_outside_gaps(bar + 1, end, '|');
    expansion.depth++;
    if (value_holds(value))
        return expand(expansion, bar + 1, second_bar);
    return second_bar == end || expand(expansion, second_bar + 1, end);
}

static bool expand(Expansion expansion, const char *text, const char *end)
{
    bool complete = true;
    while (text < end) {
        const char *words = text;
        while (text < end && *text != '{' && !is_escape(text))
            text++;
        voice_add_renamed(expansion.out, expansion.voice, words, (size_t)(text - words));
        if (text == end)
            break;
        if (is_escape(text)) {
            buffer_add_char(expansion.out, text[1]);
            text += 2;
            continue;
        }
        const char *close = find_outside_gaps(text + 1, end, '}');
        if (close == end || expansion.depth == DEEPEST_NESTING)
            return false;
        complete = fill_gap(expansion, text + 1, close) && complete;
        text = close + 1;
    }
    return complete;
}

bool template_expand(Buffer *out, const Voice *voice, const char *template, Scope scope)
{
    const Expansion expansion = {.out = out, .voice = voice, .scope = scope};
    return expand(expansion, template, template + strlen(template));
}
