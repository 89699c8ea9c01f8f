#include "base/json.h"

#include "base/memory.h"

#include <ctype.h>
#include <string.h>

enum { ESCAPE_DIGITS = 4, DELETE = 0x7F, LAST_C1_CONTROL = 0x9F };

static bool is_sound_code(const char *digits, const char *end)
{
    if (end - digits < ESCAPE_DIGITS || memcmp(digits, "0000", ESCAPE_DIGITS) == 0)
        return false;
    for (int i = 0; i < ESCAPE_DIGITS; i++)
        if (!isxdigit((unsigned char)digits[i]))
            return false;
    return true;
}

/* In JSON that parses, every backslash is inside a string. */
static const char *find_bad_escape(const char *text, const char *end)
{
    while (text < end && (text = memchr(text, '\\', (size_t)(end - text))) != NULL) {
        if (text[1] == 'u' && !is_sound_code(text + 2, end))
            return text;
        text += 2;
    }
    return NULL;
}

static int compare_keys(const void *left, const void *right)
{
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

static const char *repeated_key_of(const cJSON *object)
{
    const char **keys = allocate((size_t)cJSON_GetArraySize(object), sizeof *keys);
    size_t count = 0;
    for (const cJSON *member = object->child; member != NULL; member = member->next)
        keys[count++] = member->string;
    qsort(keys, count, sizeof *keys, compare_keys);
    const char *repeated = NULL;
    for (size_t i = 1; i < count && repeated == NULL; i++)
        if (strcmp(keys[i - 1], keys[i]) == 0)
            repeated = keys[i];
    free(keys);
    return repeated;
}

static const char *find_repeated_key(const cJSON *item)
{
    const char *repeated = cJSON_IsObject(item) ? repeated_key_of(item) : NULL;
    for (const cJSON *child = item->child; child != NULL && repeated == NULL; child = child->next)
        repeated = find_repeated_key(child);
    return repeated;
}

static size_t line_at(const char *text, const char *place)
{
    size_t line = 1;
    for (; text < place; text++)
        line += *text == '\n';
    return line;
}

/* On failure *place is where the fault is, or NULL. */
static bool check_parse(const cJSON *root, const char *text, const char *end, const char **place,
                        Error *error)
{
    if (root == NULL)
        return fail(error, "json.malformed", NULL);
    while (*place < end && json_is_space(**place))
        (*place)++;
    if (*place < end) /* to cJSON, 12x is a number with something after it */
        return fail(error, cJSON_IsObject(root) ? "json.trailing" : "json.malformed", NULL);
    *place = find_bad_escape(text, end);
    if (*place != NULL)
        return fail(error, "json.bad_escape", NULL);
    const char *repeated = find_repeated_key(root);
    return repeated == NULL || FAIL(error, "json.repeated_key", STR("key", repeated));
}

cJSON *json_parse(const char *text, size_t length, size_t *line, Error *error)
{
    const char *place = text;
    cJSON *root = cJSON_ParseWithLengthOpts(text, length, &place, false);
    if (check_parse(root, text, text + length, &place, error))
        return root;
    if (line != NULL)
        *line = place != NULL ? line_at(text, place) : 0;
    cJSON_Delete(root);
    return NULL;
}

char *json_unquote(const char *quoted, Error *error)
{
    cJSON *string = json_parse(quoted, strlen(quoted), NULL, error);
    if (string == NULL) {
        error_set(error, "lesson.bad_quotes", ARGS(STR("words", quoted)));
        return NULL;
    }
    char *bare = copy_string(cJSON_GetStringValue(string));
    cJSON_Delete(string);
    return bare;
}

bool json_integer(const cJSON *item, int64_t low, int64_t high, int64_t *value)
{
    if (!cJSON_IsNumber(item))
        return false;
    const double number = item->valuedouble;
    if (!(number >= (double)-JSON_LARGEST_INTEGER && number <= (double)JSON_LARGEST_INTEGER))
        return false;
    const int64_t whole = (int64_t)number;
    if ((double)whole != number || whole < low || whole > high)
        return false;
    *value = whole;
    return true;
}

static void add_printed(Buffer *out, char *printed)
{
    const char *start = allocated(printed);
    for (const char *rest = start; *rest != '\0';) {
        const char *here = rest;
        const Symbol symbol = utf8_next(&rest);
        if (symbol >= DELETE && symbol <= LAST_C1_CONTROL) {
            buffer_add_bytes(out, start, (size_t)(here - start));
            buffer_add_format(out, "\\u%04x", (unsigned)symbol);
            start = rest;
        }
    }
    buffer_add(out, start);
    cJSON_free(printed);
}

void json_add(Buffer *out, const cJSON *item)
{
    add_printed(out, cJSON_PrintUnformatted(item));
}

void json_add_indented(Buffer *out, const cJSON *item)
{
    add_printed(out, cJSON_Print(item));
}

void json_add_string(Buffer *out, const char *text)
{
    cJSON *string = allocated(cJSON_CreateStringReference(text));
    json_add(out, string);
    cJSON_Delete(string);
}

cJSON *json_create_text(const char *text)
{
    Buffer valid = {0};
    while (*text != '\0')
        utf8_add_symbol(&valid, utf8_next(&text));
    cJSON *string = allocated(cJSON_CreateString(buffer_text(&valid)));
    buffer_free(&valid);
    return string;
}
