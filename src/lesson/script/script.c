#include "lesson/script/script.h"

#include <string.h>

static const char NO_BREAK_SPACE[] = "\xC2\xA0";

/* Word processors and web pages turn an indentation into no-break spaces. */
static size_t blank_length(const char *text)
{
    if (*text == ' ' || *text == '\t')
        return 1;
    return strncmp(text, NO_BREAK_SPACE, 2) == 0 ? 2 : 0;
}

static size_t indentation(const char *text)
{
    size_t length = 0;
    while (blank_length(text + length) > 0)
        length += blank_length(text + length);
    return length;
}

static size_t length_without_blanks(const char *text)
{
    size_t length = 0;
    for (size_t at = indentation(text); text[at] != '\0'; at += indentation(text + at))
        length = ++at;
    return length;
}

char *copy_trimmed(const char *text, size_t length)
{
    char *copy = copy_bytes(text, length);
    const char *start = copy + indentation(copy);
    const size_t kept = length_without_blanks(start);
    memmove(copy, start, kept);
    copy[kept] = '\0';
    return copy;
}

size_t script_space_length(const char *text)
{
    return *text == '\t' ? 0 : blank_length(text);
}

char *script_copy_code(const char *text, size_t length)
{
    enum { TAB_WIDTH = 4 };
    Buffer spaced = {0};
    size_t column = 0;
    for (const char *end = text + length; text < end;) {
        const bool is_blank = blank_length(text) > 0;
        const char *start = text;
        const size_t width = utf8_next(&text) == '\t' ? TAB_WIDTH - column % TAB_WIDTH : 1;
        if (is_blank)
            buffer_add_format(&spaced, "%*s", (int)width, "");
        else
            buffer_add_bytes(&spaced, start, (size_t)(text - start));
        column += width;
    }
    Buffer safe = {0};
    glyphs_add_safe(&safe, buffer_text(&spaced));
    buffer_free(&spaced);
    return buffer_take(&safe);
}

static void advance_one(Script *script)
{
    script->current = *script->rest != '\0' ? script->rest : NULL;
    if (script->current == NULL)
        return;
    char *end = script->rest + strcspn(script->rest, "\n");
    script->rest = *end == '\n' ? end + 1 : end;
    *end = '\0';
    script->current[length_without_blanks(script->current)] = '\0';
    script->line++;
}

static void advance(Script *script)
{
    do
        advance_one(script);
    while (script->current != NULL && script->current[0] == '#');
}

Script script_start(char *text)
{
    Script script = {0};
    script.rest = text;
    advance(&script);
    return script;
}

static bool is_indented(const char *line)
{
    return line != NULL && indentation(line) > 0;
}

static ItemKind kind_of(const char *line)
{
    if (line == NULL || line[0] == '\0')
        return ITEM_END;
    if (line[indentation(line)] == '@')
        return ITEM_DIRECTIVE;
    if (is_indented(line))
        return ITEM_DISPLAY;
    return line[0] == '-' && blank_length(line + 1) > 0 ? ITEM_POINT : ITEM_PARAGRAPH;
}

/* A backslash lets a line of prose start with a sign that would mean something else. */
static void add_words(Buffer *out, const char *words)
{
    words += indentation(words);
    if (words[0] == '\\' && words[1] != '\0' && strchr("@#-", words[1]) != NULL)
        words++;
    buffer_separate(out, "\n");
    for (; *words != '\0'; words++)
        buffer_add_bytes(out, *words == '\t' ? " " : words, 1);
}

static bool is_end_of_code(const char *line)
{
    return strcmp(line + indentation(line), "@end") == 0;
}

/* Nothing in code is a comment or a directive, so that it can be pasted as it is. */
static void read_code(Script *script, Item *item)
{
    for (advance_one(script); script->current != NULL; advance_one(script)) {
        if (is_end_of_code(script->current)) {
            item->kind = ITEM_CODE;
            advance(script);
            return;
        }
        buffer_add_format(&item->text, "%s\n", script->current);
    }
    item->kind = ITEM_OPEN_CODE;
}

static void read_directive(Script *script, Item *item)
{
    char *name = script->current + indentation(script->current) + 1;
    char *end = name;
    while (*end != '\0' && blank_length(end) == 0)
        end++;
    buffer_add(&item->text, end + indentation(end));
    *end = '\0';
    item->name = name;
    if (strcmp(name, "code") == 0 && item->text.length == 0)
        read_code(script, item);
    else
        advance(script);
}

static void read_prose(Script *script, Item *item)
{
    const ItemKind continuation = item->kind == ITEM_PARAGRAPH ? ITEM_PARAGRAPH : ITEM_DISPLAY;
    add_words(&item->text, script->current + (item->kind == ITEM_POINT));
    for (advance(script); kind_of(script->current) == continuation; advance(script))
        add_words(&item->text, script->current);
}

const char *script_next_before_directive(Script *script, size_t *line)
{
    while (script->current != NULL &&
           (script->current[0] == '\0' || script->current[indentation(script->current)] == '#'))
        advance(script);
    const char *text = script->current;
    if (text == NULL || kind_of(text) == ITEM_DIRECTIVE)
        return NULL;
    *line = script->line;
    advance(script);
    return text;
}

Item script_next(Script *script)
{
    while (script->current != NULL && script->current[0] == '\0')
        advance(script);
    Item item = {.kind = kind_of(script->current), .line = script->line};
    if (script->current == NULL)
        return item;
    if (item.kind == ITEM_DIRECTIVE)
        read_directive(script, &item);
    else
        read_prose(script, &item);
    return item;
}

static bool read_setting(Script *script, Item *directive, const char *const *keys, Error *error)
{
    char *key = script->current + indentation(script->current);
    char *colon = strchr(key, ':');
    if (colon == NULL)
        return FAIL(error, "lesson.not_a_setting", STR("words", key));
    *colon = '\0';
    key[length_without_blanks(key)] = '\0';

    size_t count = 0;
    while (keys != NULL && keys[count] != NULL)
        count++;
    if (keys != NULL && !choose_name(key, keys, count, &(size_t){0}, "lesson.unknown_setting",
                                     ARGS(STR("key", key)), error))
        return false;
    Setting setting = {.key = key, .line = script->line};
    buffer_add(&setting.value, colon + 1 + indentation(colon + 1));

    /* Only sentences go on in the next line, so that a slip cannot lengthen a pattern. */
    const size_t depth = (size_t)(key - script->current);
    for (advance(script); setting_is(&setting, "say") && kind_of(script->current) == ITEM_DISPLAY &&
                          indentation(script->current) > depth;
         advance(script))
        add_words(&setting.value, script->current);
    ARRAY_PUSH(&directive->settings, setting);
    return true;
}

bool script_read_settings(Script *script, Item *directive, const char *const *keys, Error *error)
{
    enum { MOST_SETTINGS = 200 };
    while (script->current != NULL && kind_of(script->current) == ITEM_DISPLAY) {
        if (directive->settings.count == MOST_SETTINGS)
            return FAIL(error, "lesson.too_many_settings", NUM("limit", MOST_SETTINGS));
        if (script->current[indentation(script->current)] == '#')
            advance(script);
        else if (!read_setting(script, directive, keys, error))
            return false;
    }
    return true;
}

void item_free(Item *item)
{
    for (size_t i = 0; i < item->settings.count; i++)
        buffer_free(&item->settings.at[i].value);
    free(item->settings.at);
    buffer_free(&item->text);
    *item = (Item){0};
}

bool setting_is(const Setting *setting, const char *key)
{
    return strcmp(setting->key, key) == 0;
}

const Setting *item_setting(const Item *item, const char *key)
{
    for (size_t i = 0; i < item->settings.count; i++)
        if (setting_is(&item->settings.at[i], key))
            return &item->settings.at[i];
    return NULL;
}

const char *find_unbracketed(const char *text, const char *wanted)
{
    /* A sentence may have a lone bracket, as in [l, r); a formula has no gaps. */
    const bool is_formula = strcmp(wanted, "..") == 0;
    for (int depth = 0; *text != '\0'; text++) {
        if (text[0] == '\\' && text[1] != '\0')
            text++;
        else if (depth == 0 && strncmp(text, wanted, strlen(wanted)) == 0)
            return text;
        else
            depth += (*text == (is_formula ? '[' : '{')) - (*text == (is_formula ? ']' : '}'));
    }
    return NULL;
}
