#include "documents/plain_text.h"

#include "base/limits.h"
#include "base/memory.h"
#include "base/whole_text.h"
#include "documents/package.h"
#include "documents/page.h"
#include "system/input.h"

#include <string.h>

enum { START_SIZE = 4096, LONGEST_ENCODING = 32 };

/* A kind of file that is not text. It has a reader, or else a reason why not. */
typedef struct {
    size_t offset;
    const char *signature;
    bool (*read)(Page *page, const Buffer *bytes, Error *error);
    const char *refusal;
} Format;

static const Format FORMATS[] = {
    {0, "PK\3\4", page_read_office},
    {0, "PK\5\6", page_read_office},
    {0, "{\\rtf", page_read_rtf},
    {0, "%PDF-", page_read_pdf},
    {0, "\xEF\xBB\xBF{\\rtf", NULL, "document.damaged"}, /* saved again by a text editor */
    {0, "\xD0\xCF\x11\xE0", NULL, "document.old_office"},
    {0, "\x89PNG", NULL, "document.is_picture"},
    {0, "\xFF\xD8\xFF", NULL, "document.is_picture"},
    {0, "GIF8", NULL, "document.is_picture"},
    {8, "WEBPVP8", NULL, "document.is_picture"},
    {4, "ftyphei", NULL, "document.is_picture"},
    {4, "ftypmif1", NULL, "document.is_picture"},
    {4, "ftypavif", NULL, "document.is_picture"},
    {0, "Rar!\x1A", NULL, "document.other_archive"},
    {0, "7z\xBC\xAF", NULL, "document.other_archive"},
    {0, "\x1F\x8B", NULL, "document.other_archive"},
};

static const Format *format_of(const Buffer *bytes)
{
    static const Format NOTEBOOK = {.read = page_read_notebook};
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        const size_t length = strlen(FORMATS[i].signature);
        if (bytes->length >= FORMATS[i].offset + length &&
            memcmp(bytes->bytes + FORMATS[i].offset, FORMATS[i].signature, length) == 0)
            return &FORMATS[i];
    }
    return bytes_are_notebook(bytes) ? &NOTEBOOK : NULL;
}

/* A stream without a buffer of ours frees its own when it is closed. */
static Source *source_of_copy(const Buffer *bytes, const char *name, const char *encoding,
                              Error *error)
{
    FILE *stream = allocated(fmemopen(NULL, bytes->length + 1, "w+"));
    fwrite(buffer_text(bytes), 1, bytes->length, stream);
    rewind(stream);
    return source_adopt(stream, name, encoding, error);
}

static bool check_text(const Buffer *text, bool has_more, Error *error)
{
    if (text->length > LIMIT_DOCUMENT_BYTES)
        return fail(error, "limit.document", NULL);
    if (strspn(buffer_text(text), " \t\r\n") == text->length)
        return fail(error, has_more ? "document.only_pictures" : "document.empty", NULL);
    return true;
}

static Source *convert(const Format *format, const Buffer *bytes, const char *name, bool *has_more,
                       Error *error)
{
    Page page = {0};
    Source *source = NULL;
    if (format->read == NULL)
        error_set(error, format->refusal, NULL);
    else if (bytes->length > LIMIT_MEMBER_BYTES)
        error_set(error, "archive.too_large", ARGS(NUM("limit", LIMIT_MEMBER_BYTES / MEBIBYTE)));
    else if (format->read(&page, bytes, error) &&
             check_text(page_finish(&page), page.has_more, error))
        source = source_of_copy(&page.body.text, name, NULL, error);
    if (source == NULL)
        error_locate(error, name, 0);
    *has_more = page.has_more;
    page_free(&page);
    return source;
}

/* HTML is told from plain text once it is decoded: no sheet or trace starts with '<'. */
static Source *convert_if_html(Source *source, bool *has_more, Error *error)
{
    *has_more = false;
    char first = '\0';
    const bool reads = source != NULL && source_peek(source, &first, error);
    if (reads && first != '<')
        return source;
    char *html = reads ? source_read_document(source, error) : NULL;
    Source *text = html == NULL ? NULL
                                : convert(&(Format){.read = page_read_html},
                                          &(Buffer){.bytes = html, .length = strlen(html)},
                                          source_name(source), has_more, error);
    free(html);
    source_close(source);
    return text;
}

/* What a web page says of itself beats what the user says of the class. */
static const char *likely_encoding(const Buffer *start, char declared[LONGEST_ENCODING],
                                   const char *given)
{
    const char *text = buffer_text(start) + strspn(buffer_text(start), " \t\r\n");
    const char *claim = text[0] == '<' ? strstr(text, "charset=") : NULL;
    if (claim == NULL)
        return given;
    claim += strlen("charset=");
    claim += strspn(claim, "\"'");
    snprintf(declared, LONGEST_ENCODING, "%.*s", (int)strcspn(claim, "\"'; />\r\n"), claim);
    return declared[0] != '\0' ? declared : given;
}

Source *plain_text_of_bytes(const Buffer *bytes, const char *name, const char *encoding,
                            bool *has_more, Error *error)
{
    const Format *format = format_of(bytes);
    if (format != NULL)
        return convert(format, bytes, name, has_more, error);
    char declared[LONGEST_ENCODING];
    const bool is_utf8 =
        strlen(buffer_text(bytes)) == bytes->length && utf8_is_valid(buffer_text(bytes));
    encoding = is_utf8 ? NULL : likely_encoding(bytes, declared, encoding);
    return convert_if_html(source_of_copy(bytes, name, encoding, error), has_more, error);
}

/* Long plain text is left on disk, since a trace may be far longer than any document. */
Source *plain_text_open(const char *path, const char *encoding, bool *has_more, Error *error)
{
    Buffer bytes = {0};
    file_add_start(&bytes, path, START_SIZE);
    Source *source = NULL;
    if (bytes.length > 0 && bytes.length < START_SIZE) {
        source = plain_text_of_bytes(&bytes, path, encoding, has_more, error);
    } else if (format_of(&bytes) != NULL) {
        buffer_truncate(&bytes, 0);
        file_add_start(&bytes, path, LIMIT_MEMBER_BYTES + 1);
        source = plain_text_of_bytes(&bytes, path, encoding, has_more, error);
    } else {
        char declared[LONGEST_ENCODING];
        encoding = input_encoding_if_needed(path, likely_encoding(&bytes, declared, encoding));
        source = convert_if_html(source_open(path, encoding, error), has_more, error);
    }
    buffer_free(&bytes);
    return source;
}
