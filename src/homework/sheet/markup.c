#include "homework/sheet/markup.h"

#include "base/memory.h"

#include <stdbool.h>
#include <string.h>
#include <strings.h>

static const char WHITE[] = " \t";
static const char DIGITS[] = "0123456789";
static const char EMPHASIS[] = "*_`$";
static const char *const BULLETS[] = {"- ", "* ", "+ ", ">", "•", "◦", "▪", "●", "○", "\uF0B7"};

/* # stands for a number. A bare one may be an answer, and is left to the sheet's reader. */
static const char *const PAGE_NUMBERS[] = {"page#", "page#of#", "page#/#",  "-#-",
                                           "–#–",   "#.oldal",  "#/#.oldal"};

static void remove_bytes(char *at, size_t count)
{
    memmove(at, at + count, strlen(at + count) + 1);
}

static void trim(char *text)
{
    size_t length = strlen(text);
    while (length > 0 && strchr(WHITE, text[length - 1]) != NULL)
        text[--length] = '\0';
    remove_bytes(text, strspn(text, WHITE));
}

char *markup_trimmed(const char *text, size_t length)
{
    char *copy = copy_bytes(text, length);
    trim(copy);
    return copy;
}

/* Removes the marks that open the text, and the same where they first come again. In "_ 0 _" and
 * "*: 4" they are none. */
static void remove_emphasis(char *text, bool must_enclose)
{
    const size_t count = strspn(text, EMPHASIS);
    if (count == 0 || strchr(" \t:=,", text[count]) != NULL)
        return;
    char *closing = copy_bytes(text, count);
    for (size_t i = 0; i < count; i++)
        closing[i] = text[count - 1 - i];
    char *end = strstr(text + count, closing);
    if (end != NULL && (!must_enclose || end[count] == '\0')) {
        remove_bytes(end, count);
        remove_bytes(text, count);
    }
    free(closing);
}

void markup_unwrap(char *text)
{
    const size_t length = strlen(text);
    if (length > 0 && text[length - 1] == '\\') /* a hard line break */
        text[length - 1] = '\0';
    trim(text);
    remove_emphasis(text, true);
}

/* "1. pi: 0 1" is an item, but "1. 2. 3." may be an answer. */
static size_t bullet_length(const char *line)
{
    for (size_t i = 0; i < COUNT_OF(BULLETS); i++)
        if (line[0] == BULLETS[i][0] && strncmp(line, BULLETS[i], strlen(BULLETS[i])) == 0)
            return strlen(BULLETS[i]);
    const size_t digits = strspn(line, DIGITS);
    const bool is_numbered = digits > 0 && (line[digits] == '.' || line[digits] == ')') &&
                             (line[digits + 1] == ' ' || line[digits + 1] == '\t');
    return is_numbered && strchr(line, ':') != NULL ? digits + 1 : 0;
}

static void remove_bullets(char *line)
{
    const char *rest = line;
    for (size_t length = bullet_length(rest); length > 0; length = bullet_length(rest))
        rest += length + strspn(rest + length, WHITE);
    remove_bytes(line, (size_t)(rest - line));
}

static void remove_bars(char *line)
{
    if (line[0] != '|')
        return;
    for (char *bar = line; bar != NULL; bar = strchr(bar, '|'))
        *bar = '\t';
    trim(line);
}

/* Converters write \# for a comment's sign, and \_ in a name. */
static void remove_escapes(char *line)
{
    if (line[0] == '\\' && line[1] == '#')
        remove_bytes(line, 1);
    char *escape = strstr(line, "\\_");
    for (int i = 0; i < 2 && escape != NULL && escape < line + strcspn(line, ":=\""); i++) {
        remove_bytes(escape, 1);
        escape = strstr(escape, "\\_");
    }
}

static bool has_form(const char *line, const char *form)
{
    for (; *form != '\0'; form++) {
        line += strspn(line, WHITE);
        const size_t length = *form == '#' ? strspn(line, DIGITS) : strncasecmp(line, form, 1) == 0;
        if (length == 0)
            return false;
        line += length;
    }
    return *line == '\0';
}

/* A rule, a fence around code, or a page's number. */
static bool is_decoration(const char *line)
{
    for (size_t i = 0; i < COUNT_OF(PAGE_NUMBERS); i++)
        if (has_form(line, PAGE_NUMBERS[i]))
            return true;
    const size_t fence = strspn(line, "`~");
    return (fence >= 3 && strpbrk(line, ":=0123456789") == NULL) ||
           (strlen(line) >= 3 && line[strspn(line, "-=*|:+ \t")] == '\0');
}

char *markup_remove(const char *line)
{
    char *plain = markup_trimmed(line, strlen(line));
    if (plain[0] == '#')
        return plain;
    if (is_decoration(plain))
        plain[0] = '\0';
    remove_bullets(plain);
    remove_bars(plain);
    remove_emphasis(plain, false);
    remove_escapes(plain);
    return plain;
}
