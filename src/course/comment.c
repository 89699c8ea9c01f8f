#include "course/comment.h"

#include "base/memory.h"
#include "base/random.h"
#include "base/symbols.h"
#include "documents/compose.h"

#include <ctype.h>
#include <string.h>

#define SEAL_START "[matchtrace "

int64_t grade_of_score(double score, double points, double maximum)
{
    const double scale = (maximum > 0 ? maximum : points) * HUNDREDTHS;
    const int64_t full = (int64_t)(scale + 1e-6);
    const int64_t grade = (int64_t)(score / points * scale + 0.5 + 1e-6);
    return score >= points ? full : grade < full || full == 0 ? grade : full - 1;
}

/* Of a tag or an entity that we write, if the text starts with one; else 0. */
static size_t markup_length(const char *text)
{
    static const char *const MARKUP[] = {"<pre>", "</pre>", "&lt;", "&gt;", "&amp;"};
    for (size_t i = 0; i < COUNT_OF(MARKUP); i++)
        if (strncmp(text, MARKUP[i], strlen(MARKUP[i])) == 0)
            return strlen(MARKUP[i]);
    return 0;
}

/* What is left of the text up to `end` in any form that it comes back in. */
static void add_letters(Buffer *out, const char *text, const char *end)
{
    enum { NO_BREAK_SPACE = 0xA0 };
    while (text < end) {
        const size_t markup = markup_length(text);
        text += markup;
        const Symbol symbol = markup == 0 ? utf8_next(&text) : ' ';
        if (symbol > NO_BREAK_SPACE || (symbol <= 'z' && isalnum(symbol)))
            utf8_add_symbol(out, symbol);
    }
}

static void add_seal(Buffer *out, const char *letter, const char *end, int64_t grade)
{
    Buffer letters = {0};
    add_letters(&letters, letter, end);
    Random digest = {(uint64_t)grade};
    random_mix(&digest, buffer_text(&letters));
    buffer_add_format(out, SEAL_START "%08x]", (unsigned)(random_next(&digest) & UINT32_MAX));
    buffer_free(&letters);
}

void comment_add(Buffer *out, const char *letter, int64_t grade)
{
    Buffer sealed = {0};
    buffer_add_format(&sealed, "%s\n", letter);
    add_seal(&sealed, letter, strchr(letter, '\0'), grade);
    compose_add_preformatted(out, buffer_text(&sealed));
    buffer_free(&sealed);
}

static bool seal_holds(const char *comment, const char *place, int64_t grade)
{
    Buffer seal = {0};
    Buffer after = {0};
    add_seal(&seal, comment, place, grade);
    const bool fits = strncmp(place, buffer_text(&seal), seal.length) == 0;
    if (fits)
        add_letters(&after, place + seal.length, strchr(place, '\0'));
    const bool holds = fits && after.length == 0;
    buffer_free(&after);
    buffer_free(&seal);
    return holds;
}

/* Moves past the number, which has three decimals at most, and either decimal mark. */
static double read_score(const char **text)
{
    char *number = copy_bytes(*text, strspn(*text, "0123456789.,"));
    char *comma = strchr(number, ',');
    if (comma != NULL)
        *comma = '.';
    const double score = strtod(number, NULL);
    *text += strlen(number);
    free(number);
    return score;
}

/* The heading is "hw.txt (student): wrong, 6/10", with that word for the status. */
static bool heading_gives(const char *comment, const char *status, int64_t grade, double maximum)
{
    Buffer start = {0};
    buffer_add_format(&start, "): %s, ", status);
    const char *mark = strstr(comment, buffer_text(&start));
    mark = mark != NULL ? mark + start.length : "";
    buffer_free(&start);
    const double score = read_score(&mark);
    const double points = *mark++ == '/' ? read_score(&mark) : 0;
    return points > 0 && grade_of_score(score, points, maximum) == grade;
}

bool comment_is_ours(const char *comment, int64_t grade, double maximum)
{
    const char *seal = NULL;
    for (const char *place = comment; (place = strstr(place, SEAL_START)) != NULL; place++)
        seal = place;
    if (seal != NULL)
        return seal_holds(comment, seal, grade);
    static const char *const STATUSES[] = {"correct", "wrong", "helyes", "hibás"};
    bool is_ours = false;
    for (size_t i = 0; i < COUNT_OF(STATUSES); i++)
        is_ours = is_ours || heading_gives(comment, STATUSES[i], grade, maximum);
    return is_ours;
}
