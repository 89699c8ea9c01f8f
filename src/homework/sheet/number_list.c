#include "homework/sheet/number_list.h"

#include "base/integers.h"
#include "base/json.h"
#include "base/nearest.h"
#include "homework/sheet/student.h"

#include <string.h>
#include <utf8proc.h>

enum { LONGEST_NAME = 24 };

static const char DIGITS[] = "0123456789";
static const char SEPARATORS[] = " ,;|()[]{}<>⟨⟩`$→⇒，；、（）" QUOTATION_MARKS;
static const char *const NOTHINGS[] = {"none", "empty", "nincs", "üres", "ures", "-", "∅", "ø"};
static const char *const LINKS[] = {"and", "és", "es", "&", "."};

#define IS_AMONG(word, words) (name_index(word, words, COUNT_OF(words)) < COUNT_OF(words))

bool symbol_is_one_of(Symbol symbol, const char *symbols)
{
    char glyph[UTF8_MAX_BYTES + 1] = {0};
    utf8proc_encode_char(symbol, (uint8_t *)glyph);
    return strstr(symbols, glyph) != NULL;
}

static bool starts_with_letter(const char *text)
{
    const utf8proc_category_t category =
        *text != '\0' ? utf8proc_category(utf8_next(&text)) : UTF8PROC_CATEGORY_CN;
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

/* The length of words in round brackets at the start of the text; 0 if there are none. With a digit
 * among them, as in "2 (or 3)", they could be part of the answer. */
static size_t remark_length(const char *text)
{
    if (text[0] != '(' || !starts_with_letter(text + 1))
        return 0;
    const size_t length = 1 + strcspn(text + 1, "()0123456789");
    return text[length] == ')' ? length + 1 : 0;
}

/* The length of a name and its equals sign, such as "s =" or "t[3]=", at the start of the text. */
static size_t name_length(const char *text)
{
    if (!starts_with_letter(text))
        return 0;
    size_t length = 0;
    while (length < LONGEST_NAME && strchr(" =,;", text[length]) == NULL)
        length++;
    length += text[length] == ' ';
    return text[length] == '=' ? length + 1 : 0;
}

/* Cells that are named by their indices are a list only if they come in order. */
static bool follows_in_order(const char *name, size_t length, int64_t *latest)
{
    size_t at = 0;
    while (at < length && strchr(DIGITS, name[at]) == NULL)
        at++;
    if (at == length)
        return true;
    const int64_t index = strtoll(name + at, NULL, 10);
    const bool follows = *latest < 0 || index - 1 == *latest;
    *latest = index;
    return follows;
}

/* The length of an arrow, a remark or Markdown's mark for bold at the start of the text. */
static size_t aside_length(const char *text)
{
    const bool is_arrow = (text[0] == '-' || text[0] == '=') && text[1] == '>';
    return is_arrow || strncmp(text, "**", 2) == 0 ? 2 : remark_length(text);
}

static Symbol plain_form(Symbol symbol)
{
    if (symbol == ' ' || (symbol >= '0' && symbol <= '9'))
        return symbol;
    return symbol_is_one_of(symbol, SEPARATORS) ? ' '
           : symbol_is_one_of(symbol, DASHES)   ? '-'
                                                : symbol;
}

/* The words of a list, in lower case, with spaces between them and "-" for each dash. Arrows, names
 * and remarks are left out. */
static char *simplified(const char *text)
{
    char *copy = copy_bytes(text, strcspn(text, "#"));
    char *folded = student_identity(copy);
    Buffer simple = {0};
    int64_t latest_index = -1;
    Symbol latest = ' ';
    for (const char *rest = folded; *rest != '\0';) {
        size_t skipped = latest == ' ' ? name_length(rest) : 0;
        if (skipped == 0 || !follows_in_order(rest, skipped, &latest_index))
            skipped = simple.length > 0 || *rest == '*' ? aside_length(rest) : 0;
        rest += skipped;
        latest = skipped > 0 ? ' ' : plain_form(utf8_next(&rest));
        if (latest != ' ' || simple.length > 0)
            utf8_add_symbol(&simple, latest);
    }
    free(folded);
    free(copy);
    return buffer_take(&simple);
}

/* 0012 is far likelier to be four cells than twelve, so it is neither. */
static bool read_number(char *word, bool is_last, int64_t *number)
{
    const size_t length = strlen(word);
    if (is_last && length > 1 && word[length - 1] == '.')
        word[length - 1] = '\0';
    return (word[0] != '0' || strlen(word) <= 2) &&
           parse_integer(word + (word[0] == '+'), -JSON_LARGEST_INTEGER, JSON_LARGEST_INTEGER,
                         number);
}

static bool is_blank(const char *word)
{
    return word[strspn(word, "?_")] == '\0';
}

static ListReading read_list(const char *text, bool takes_blanks, Numbers *numbers, Error *error)
{
    char *simple = simplified(text);
    const size_t before = numbers->count;
    char *rest = NULL;
    char *word = strtok_r(simple, " ", &rest);
    const bool has_brackets = strcspn(text, "([{") < strcspn(text, "#");
    ListReading reading = word != NULL || has_brackets ? LIST_IS_READ : LIST_IS_BLANK;
    while (word != NULL && reading == LIST_IS_READ) {
        char *next = strtok_r(NULL, " ", &rest);
        const bool is_first = numbers->count == before;
        int64_t number = BLANK_CELL;
        if (read_number(word, next == NULL, &number) || (takes_blanks && is_blank(word)))
            ARRAY_PUSH(numbers, number);
        else if (is_first ? next != NULL || !IS_AMONG(word, NOTHINGS) : !IS_AMONG(word, LINKS))
            reading = LIST_IS_MALFORMED;
        if (reading == LIST_IS_MALFORMED && error != NULL)
            error_set(error, "sheet.not_a_number", ARGS(STR("word", word)));
        word = next;
    }
    free(simple);
    return reading;
}

ListReading number_list_read(const char *text, Numbers *numbers, Error *error)
{
    return read_list(text, false, numbers, error);
}

ListReading number_list_read_cells(const char *text, Numbers *numbers, Error *error)
{
    return read_list(text, true, numbers, error);
}

ptrdiff_t number_list_count(const char *text)
{
    Numbers numbers = {0};
    const ListReading reading = number_list_read_cells(text, &numbers, NULL);
    free(numbers.at);
    return reading == LIST_IS_READ ? (ptrdiff_t)numbers.count : -1;
}

const char *number_list_after_dash(const char *text)
{
    text += strspn(text, " \t([{");
    const bool has_dash = *text != '\0' && symbol_is_one_of(utf8_next(&text), DASHES);
    return has_dash && strspn(text, " \t,;|") > 0 ? text : NULL;
}

Numbers numbers_copy(const Numbers *numbers)
{
    Numbers copy = {.count = numbers->count};
    copy.at = grow(NULL, &copy.capacity, numbers->count + 1, sizeof *copy.at);
    if (numbers->count > 0)
        memcpy(copy.at, numbers->at, numbers->count * sizeof *copy.at);
    return copy;
}

bool numbers_are_equal(const Numbers *a, const Numbers *b)
{
    return a->count == b->count && first_difference(a, b) == a->count;
}

size_t first_difference(const Numbers *a, const Numbers *b)
{
    size_t index = 0;
    while (index < a->count && index < b->count && a->at[index] == b->at[index])
        index++;
    return index;
}

void numbers_make_set(Numbers *numbers)
{
    numbers_sort(numbers);
    size_t kept = 0;
    for (size_t i = 0; i < numbers->count; i++)
        if (numbers->at[i] != (kept > 0 ? numbers->at[kept - 1] : BLANK_CELL))
            numbers->at[kept++] = numbers->at[i];
    numbers->count = kept;
}
