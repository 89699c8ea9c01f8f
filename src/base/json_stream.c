#include "base/json_stream.h"

#include "base/limits.h"

#include <string.h>

enum { LOOKAHEAD = 1024, DEEPEST_NESTING = 200, MEBIBYTE = 1024 * 1024 };

/* A string may be a whole text, each symbol escaped as a surrogate pair. Anything else becomes a
 * tree some forty times its size. */
enum {
    LONGEST_STRING = LIMIT_TEXT_SYMBOLS * (sizeof "\\ud83d\\ude00" - 1) + MEBIBYTE,
    LONGEST_TREE = MEBIBYTE,
    LONGEST_GAP = LIMIT_DOCUMENT_BYTES,
};

JsonStream json_stream_start(Source *source, Language language)
{
    return (JsonStream){.source = source, .line = 1, .breakage = {.language = language}};
}

static const char *rest_of(const JsonStream *stream)
{
    return buffer_text(&stream->window) + stream->at;
}

static size_t unread(const JsonStream *stream)
{
    return stream->window.length - stream->at;
}

/* Drops what has been read and adds the next piece. False at the end. */
static bool refill(JsonStream *stream)
{
    if (stream->ended)
        return false;
    const size_t kept = unread(stream);
    if (stream->at > 0)
        memmove(stream->window.bytes, rest_of(stream), kept);
    buffer_truncate(&stream->window, kept);
    stream->at = 0;
    stream->broken = !source_read(stream->source, &stream->window, &stream->breakage);
    if (stream->broken)
        buffer_truncate(&stream->window, kept);
    stream->ended = stream->window.length == kept;
    return !stream->ended;
}

/* Ends the stream, so that white space without end is not read for ever. */
static void break_at_long_gap(JsonStream *stream)
{
    stream->ended = stream->broken = true;
    FAIL(&stream->breakage, "json.long_gap", NUM("limit", LONGEST_GAP / MEBIBYTE));
    error_locate(&stream->breakage, source_name(stream->source), stream->line);
}

char json_stream_peek(JsonStream *stream)
{
    size_t gap = 0;
    do {
        gap += unread(stream);
        for (; stream->at < stream->window.length; stream->at++) {
            const char next = stream->window.bytes[stream->at];
            if (!json_is_space(next))
                return next;
            stream->line += next == '\n';
        }
        if (gap > LONGEST_GAP)
            break_at_long_gap(stream);
    } while (refill(stream));
    return '\0';
}

const char *json_stream_ahead(JsonStream *stream)
{
    while (unread(stream) < LOOKAHEAD && refill(stream))
        continue;
    return rest_of(stream);
}

void json_stream_advance(JsonStream *stream, size_t length)
{
    const char *end = rest_of(stream) + length;
    for (const char *at = rest_of(stream); (at = memchr(at, '\n', (size_t)(end - at))) != NULL;
         at++)
        stream->line++;
    stream->at += length;
}

/* How far the search for a value's end has come. */
typedef struct {
    size_t length;
    size_t open_brackets;
    bool in_string;
    bool escaped;
} Extent;

/* Takes in one more byte, unless that belongs to what follows. False once the value has ended. */
static bool extend(Extent *extent, char byte)
{
    if (extent->in_string) {
        extent->length++;
        /* No string holds a line end, so a lost quotation mark is noticed on its own line. */
        extent->in_string = byte != '"' || extent->escaped;
        extent->escaped = byte == '\\' && !extent->escaped;
        return byte != '\n' && (extent->in_string || extent->open_brackets > 0);
    }
    const bool closes = byte == ']' || byte == '}';
    if (extent->open_brackets == 0 && (closes || byte == ',' || json_is_space(byte)))
        return false;
    extent->length++;
    extent->in_string = byte == '"';
    extent->open_brackets += byte == '[' || byte == '{';
    return !closes || --extent->open_brackets > 0;
}

static bool fail_as_cut_short(Error *error)
{
    return fail(error, "json.cut_short", NULL);
}

static bool measure_value(JsonStream *stream, size_t *length, Error *error)
{
    const size_t longest = json_stream_peek(stream) == '"' ? LONGEST_STRING : LONGEST_TREE;
    Extent extent = {0};
    do {
        const char *text = rest_of(stream);
        while (extent.length < unread(stream))
            if (!extend(&extent, text[extent.length])) {
                *length = extent.length;
                return !extent.in_string || fail(error, "json.open_string", NULL);
            }
        if (extent.length > longest)
            return FAIL(error, "json.too_long", NUM("limit", longest / MEBIBYTE));
    } while (refill(stream));
    return fail_as_cut_short(error);
}

cJSON *json_stream_value(JsonStream *stream, Error *error)
{
    size_t length = 0;
    if (!measure_value(stream, &length, error))
        return NULL;
    size_t line = 0;
    cJSON *value = json_parse(rest_of(stream), length, &line, error);
    if (value != NULL)
        json_stream_advance(stream, length);
    else if (line > 0)
        stream->line += line - 1;
    return value;
}

static bool take(JsonStream *stream, char wanted)
{
    const bool is_next = json_stream_peek(stream) == wanted;
    stream->at += is_next;
    return is_next;
}

static bool fail_to_find(JsonStream *stream, const char *key, const char *closer, Error *error)
{
    if (json_stream_peek(stream) == '\0')
        return fail_as_cut_short(error);
    return FAIL(error, key, STR("closer", closer));
}

static bool read_member(JsonStream *stream, JsonItemReader *read_item, void *context, Error *error)
{
    if (json_stream_peek(stream) != '"')
        return fail_to_find(stream, "json.needs_key", "", error);
    cJSON *key = json_stream_value(stream, error);
    const bool ok = key != NULL &&
                    (take(stream, ':') || fail_to_find(stream, "json.needs_colon", "", error)) &&
                    read_item(context, key->valuestring, error);
    cJSON_Delete(key);
    return ok;
}

static bool read_items(JsonStream *stream, JsonItemReader *read_item, void *context, Error *error)
{
    const bool is_object = json_stream_peek(stream) == '{';
    const char *closer = is_object ? "}" : "]";
    stream->at++;
    if (take(stream, *closer))
        return true;
    do {
        const char next = json_stream_peek(stream);
        if (next == *closer || next == '\0')
            return fail_to_find(stream, "json.trailing_comma", closer, error);
        if (!(is_object ? read_member(stream, read_item, context, error)
                        : read_item(context, NULL, error)))
            return false;
    } while (take(stream, ','));
    return take(stream, *closer) || fail_to_find(stream, "json.needs_comma", closer, error);
}

bool json_stream_each(JsonStream *stream, JsonItemReader *read_item, void *context, Error *error)
{
    if (stream->depth == DEEPEST_NESTING)
        return FAIL(error, "json.too_deep", NUM("limit", DEEPEST_NESTING));
    stream->depth++;
    const bool ok = read_items(stream, read_item, context, error);
    stream->depth--;
    return ok;
}

static bool skip_item(void *stream, const char *key, Error *error)
{
    (void)key;
    return json_stream_skip(stream, error);
}

bool json_stream_skip(JsonStream *stream, Error *error)
{
    const char next = json_stream_peek(stream);
    if (next == '[' || next == '{')
        return json_stream_each(stream, skip_item, stream, error);
    cJSON *value = json_stream_value(stream, error);
    const bool ok = value != NULL;
    cJSON_Delete(value);
    return ok;
}

bool json_stream_expect_end(JsonStream *stream, Error *error)
{
    return (json_stream_peek(stream) == '\0' && !stream->broken) ||
           fail(error, "json.trailing", NULL);
}

void json_stream_locate(const JsonStream *stream, Error *error)
{
    if (stream->broken)
        *error = stream->breakage;
    else
        error_locate(error, source_name(stream->source), stream->line);
}

void json_stream_free(JsonStream *stream)
{
    buffer_free(&stream->window);
}
