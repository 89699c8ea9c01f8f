#include "base/source.h"

#include "base/memory.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>
#include <strings.h>

enum { PIECE_SIZE = 64 * 1024 };

struct Source {
    FILE *stream;
    char *name;
    char *encoding; /* NULL for UTF-8, which needs no converter */
    iconv_t converter;
    bool has_mark;
    size_t line;
    Buffer peeked;  /* a piece that is yet to be handed over */
    size_t pending; /* bytes of `raw` not yet decoded */
    char raw[PIECE_SIZE];
};

typedef struct {
    const char *bytes;
    size_t length;
    const char *meaning;
} Signature;

/* UTF-32LE stands before UTF-16LE, whose mark it starts with. */
static const Signature BYTE_ORDER_MARKS[] = {
    {"\xEF\xBB\xBF", 3, "UTF-8"}, {"\xFF\xFE\0\0", 4, "UTF-32LE"}, {"\0\0\xFE\xFF", 4, "UTF-32BE"},
    {"\xFF\xFE", 2, "UTF-16LE"},  {"\xFE\xFF", 2, "UTF-16BE"},
};

/* What people hand in instead of plain text. */
static const Signature FOREIGN_FORMATS[] = {
    {"%PDF-", 5, "file.is_pdf"},
    {"PK\x03\x04", 4, "file.is_office"},
    {"\xD0\xCF\x11\xE0", 4, "file.is_office"},
    {"{\\rtf1", 6, "file.is_rtf"},
    {"\x1F\x8B\x08", 3, "file.is_compressed"},
    {"\x89PNG", 4, "file.is_picture"},
    {"\xFF\xD8\xFF", 3, "file.is_picture"},
};

static const Signature *find_signature(const Source *source, const Signature *list, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (source->pending >= list[i].length &&
            memcmp(source->raw, list[i].bytes, list[i].length) == 0)
            return &list[i];
    return NULL;
}

static bool refill(Source *source, Error *error)
{
    source->pending +=
        fread(source->raw + source->pending, 1, PIECE_SIZE - source->pending, source->stream);
    if (ferror(source->stream))
        return FAIL(error, "file.cannot_read", STR("reason", error_cause(error->language, errno)));
    return true;
}

static void consume(Source *source, size_t length)
{
    source->pending -= length;
    memmove(source->raw, source->raw + length, source->pending);
}

static bool choose_encoding(Source *source, const char *encoding, Error *error)
{
    const Signature *foreign = find_signature(source, FOREIGN_FORMATS, COUNT_OF(FOREIGN_FORMATS));
    if (foreign != NULL)
        return fail(error, foreign->meaning, NULL);
    const Signature *mark = find_signature(source, BYTE_ORDER_MARKS, COUNT_OF(BYTE_ORDER_MARKS));
    if (mark != NULL) {
        consume(source, mark->length);
        encoding = mark->meaning;
        source->has_mark = true;
    }
    if (encoding == NULL || strcasecmp(encoding, "UTF-8") == 0 || strcasecmp(encoding, "UTF8") == 0)
        return true;
    source->converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)source->converter == -1)
        return FAIL(error, "file.unknown_encoding", STR("encoding", encoding));
    source->encoding = copy_string(encoding);
    return true;
}

Source *source_adopt(FILE *stream, const char *name, const char *encoding, Error *error)
{
    Source *source = allocate(1, sizeof *source);
    source->stream = stream;
    source->name = copy_string(name);
    source->line = 1;
    if (refill(source, error) && choose_encoding(source, encoding, error))
        return source;
    error_locate(error, name, 0);
    source_close(source);
    return NULL;
}

const char *source_name(const Source *source)
{
    return source->name;
}

bool source_has_mark(const Source *source)
{
    return source->has_mark;
}

/* Decodes up to the first byte that is wrong or that needs more bytes. */
static void decode(Source *source, Buffer *out)
{
    if (source->encoding == NULL) {
        const size_t valid = utf8_valid_length(source->raw, source->pending);
        buffer_add_bytes(out, source->raw, valid);
        consume(source, valid);
        return;
    }
    char decoded[PIECE_SIZE];
    char *from = source->raw;
    char *to = decoded;
    size_t unread = source->pending;
    size_t room = sizeof decoded;
    iconv(source->converter, &from, &unread, &to, &room);
    /* Some converters hold a letter back, in case an accent follows it. */
    if (unread == 0 && feof(source->stream))
        iconv(source->converter, NULL, NULL, &to, &room);
    buffer_add_bytes(out, decoded, utf8_valid_length(decoded, sizeof decoded - room));
    consume(source, source->pending - unread);
}

/* Counts the lines up to the first NUL, and returns whether there is none. */
static bool count_lines(Source *source, const char *text, size_t length)
{
    for (const char *end = strchr(text, '\n'); end != NULL; end = strchr(end + 1, '\n'))
        source->line++;
    return strlen(text) == length;
}

static bool read_piece(Source *source, Buffer *out, Error *error)
{
    if (!refill(source, error))
        return false;
    const size_t start = out->length;
    decode(source, out);
    if (!count_lines(source, buffer_text(out) + start, out->length - start))
        return fail(error, "file.has_nul", NULL);
    if (out->length > start || source->pending == 0)
        return true;
    if (source->encoding == NULL)
        return fail(error, "file.not_utf8", NULL);
    return FAIL(error, "file.not_in_encoding", STR("encoding", source->encoding));
}

bool source_read(Source *source, Buffer *out, Error *error)
{
    if (source->peeked.length > 0) {
        buffer_add(out, buffer_text(&source->peeked));
        buffer_free(&source->peeked);
        return true;
    }
    if (read_piece(source, out, error))
        return true;
    error_locate(error, source->name, source->line);
    return false;
}

bool source_peek(Source *source, char *first, Error *error)
{
    Buffer piece = {0};
    const bool ok = source_read(source, &piece, error);
    *first = buffer_text(&piece)[strspn(buffer_text(&piece), " \t\r\n")];
    buffer_free(&source->peeked);
    source->peeked = piece;
    return ok;
}

const char *source_peeked(const Source *source)
{
    return buffer_text(&source->peeked);
}

void source_close(Source *source)
{
    if (source == NULL)
        return;
    if (source->encoding != NULL)
        iconv_close(source->converter);
    if (source->stream != stdin)
        fclose(source->stream);
    buffer_free(&source->peeked);
    free(source->encoding);
    free(source->name);
    free(source);
}
