#include "base/fasta.h"

#include "base/limits.h"
#include "base/memory.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { MOST_LISTED = 8, LONGEST_NAME = 200 };

/* Besides letters, a sequence has * for a stop and - for a gap. */
static const char RESIDUES[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz*-";

typedef enum { AT_LINE_START, IN_NAME, IN_REMARK, IN_SEQUENCE } Position;

typedef struct {
    const char *wanted; /* NULL takes the first */
    bool takes_all;
    Position position;
    size_t line;
    bool follows_return;
    Buffer name;   /* of the record being read */
    Buffer listed; /* the first few names, for an error */
    size_t records;
    bool is_found;
    bool is_keeping;
    Buffer sequence;
} Reader;

static bool check_length(const Reader *reader, Error *error)
{
    return reader->sequence.length <= LIMIT_TEXT_SYMBOLS ||
           FAIL(error, "limit.text_file", NUM("limit", LIMIT_TEXT_SYMBOLS));
}

static bool begin_record(Reader *reader, Error *error)
{
    const char *name = buffer_text(&reader->name);
    if (++reader->records <= MOST_LISTED + 1) {
        buffer_separate(&reader->listed, ", ");
        buffer_add(&reader->listed, reader->records <= MOST_LISTED ? name : "...");
    }
    reader->position = IN_REMARK;
    if (reader->takes_all) {
        buffer_add(&reader->sequence, reader->is_found ? "\n" : "");
        reader->is_found = reader->is_keeping = true;
        return check_length(reader, error);
    }
    reader->is_keeping =
        reader->wanted != NULL ? strcmp(name, reader->wanted) == 0 : reader->records == 1;
    if (reader->is_keeping && reader->is_found)
        return FAIL(error, "fasta.twice", STR("name", name));
    reader->is_found = reader->is_found || reader->is_keeping;
    return true;
}

static bool take_name(Reader *reader, Symbol symbol, bool is_blank, Error *error)
{
    if (is_blank)
        return reader->name.length == 0 || begin_record(reader, error);
    utf8_add_symbol(&reader->name, symbol);
    return reader->name.length < LONGEST_NAME || begin_record(reader, error);
}

static bool take_residue(Reader *reader, Symbol symbol, Error *error)
{
    /* A sequence without a header is a record without a name. */
    if (reader->records == 0 && !begin_record(reader, error))
        return false;
    reader->position = IN_SEQUENCE;
    if (symbol > 'z' || strchr(RESIDUES, symbol) == NULL)
        return FAIL(error, "fasta.no_residue", SYM("symbol", symbol));
    if (reader->is_keeping)
        buffer_add_char(&reader->sequence, (char)toupper(symbol));
    return check_length(reader, error);
}

static bool end_line(Reader *reader, Error *error)
{
    const bool ok = reader->position != IN_NAME || begin_record(reader, error);
    reader->position = AT_LINE_START;
    return ok;
}

static bool take(Reader *reader, Symbol symbol, Error *error)
{
    const bool is_blank = symbol == ' ' || symbol == '\t';
    if (symbol == '\n' || symbol == '\r')
        return end_line(reader, error);
    if (reader->position == IN_NAME)
        return take_name(reader, symbol, is_blank, error);
    if (reader->position == IN_REMARK || is_blank)
        return true;
    if (reader->position == IN_SEQUENCE || (symbol != '>' && symbol != ';'))
        return take_residue(reader, symbol, error);
    reader->position = symbol == '>' ? IN_NAME : IN_REMARK;
    buffer_truncate(&reader->name, 0);
    return true;
}

/* Nearly all of a file is capitals within a sequence's line, so they are taken in one go. Any that
 * would pass the limit are left for take_residue to refuse. */
static const char *take_capitals(Reader *reader, const char *text)
{
    const size_t room = LIMIT_TEXT_SYMBOLS - reader->sequence.length;
    size_t count = 0;
    while (count < room && text[count] >= 'A' && text[count] <= 'Z')
        count++;
    if (reader->is_keeping)
        buffer_add_bytes(&reader->sequence, text, count);
    return text + count;
}

static bool take_piece(Reader *reader, const char *text, Error *error)
{
    while (*text != '\0') {
        const Symbol symbol = utf8_next(&text);
        if (!take(reader, symbol, error))
            return false;
        reader->line += symbol == '\r' || (symbol == '\n' && !reader->follows_return);
        reader->follows_return = symbol == '\r';
        if (reader->position == IN_SEQUENCE)
            text = take_capitals(reader, text);
    }
    return true;
}

static bool read_all(Reader *reader, Source *source, Error *error)
{
    Buffer piece = {0};
    bool ok = true;
    do {
        buffer_truncate(&piece, 0);
        ok = source_read(source, &piece, error);
        if (ok && !take_piece(reader, piece.length > 0 ? piece.bytes : "\n", error)) {
            error_locate(error, source_name(source), reader->line);
            ok = false;
        }
    } while (ok && piece.length > 0);
    buffer_free(&piece);
    return ok;
}

static bool check_choice(const Reader *reader, const Source *source, Error *error)
{
    if (reader->is_found && (reader->takes_all || reader->wanted != NULL || reader->records == 1))
        return true;
    error_set(error,
              reader->records == 0     ? "fasta.empty"
              : reader->wanted == NULL ? "fasta.several"
                                       : "fasta.no_record",
              ARGS(STR("name", reader->wanted), NUM("count", reader->records),
                   STR("names", buffer_text(&reader->listed))));
    error_locate(error, source_name(source), 0);
    return false;
}

static char *read_sequence(Reader reader, Source *source, Error *error)
{
    const bool ok = read_all(&reader, source, error) && check_choice(&reader, source, error);
    char *sequence = ok ? buffer_take(&reader.sequence) : NULL;
    buffer_free(&reader.sequence);
    buffer_free(&reader.listed);
    buffer_free(&reader.name);
    return sequence;
}

char *fasta_read(Source *source, const char *record, Error *error)
{
    return read_sequence((Reader){.wanted = record, .line = 1}, source, error);
}

char *fasta_read_each(Source *source, Error *error)
{
    return read_sequence((Reader){.takes_all = true, .line = 1}, source, error);
}

char *fasta_capitals(const char *word)
{
    char *capitals = copy_string(word);
    for (char *letter = capitals; *letter != '\0'; letter++)
        if (*letter >= 'a' && *letter <= 'z')
            *letter = (char)toupper(*letter);
    return capitals;
}

bool fasta_is_named(const char *path)
{
    const char *ending = strrchr(path, '.');
    return ending != NULL && (strcasecmp(ending, ".fa") == 0 || strcasecmp(ending, ".fasta") == 0 ||
                              strcasecmp(ending, ".fna") == 0);
}

bool fasta_is_likely(const char *text)
{
    const char *header = text + strspn(text, " \t\r\n");
    const char *next = header + strcspn(header, "\r\n");
    next += strspn(next, "\r\n");
    const size_t length = strspn(next, RESIDUES);
    return *header == '>' && length > 0 && length == strcspn(next, "\r\n");
}
