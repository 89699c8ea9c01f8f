#include "homework/sheet/content.h"

#include "homework/sheet/number_list.h"
#include "homework/sheet/student.h"

#include <ctype.h>
#include <string.h>
#include <utf8proc.h>

enum { FIRST_YEAR = 1990, LAST_YEAR = 2099, MOST_IN_A_DATE = 6, SHORTEST_ID = 5 };

/* Each word has a space before and after it. */
static const char NUMBERED_THINGS[] =
    " task homework hw week group page sheet exercise assignment "
    "problem question part section lab version year semester term "
    "feladat csoport ";
static const char WORDS_FOR_NO_MATCH[] = " none empty nowhere never match matches occur occurs ∅ "
                                         "nincs nincsen sehol üres illeszkedés találat fordul ";
static const char WORDS_FOR_NO_ANSWER[] = " idk dunno idea clue know sure time sorry skip skipped "
                                          "todo tbd passz tudom fogalmam idő időm ";

static bool is_listed(const char *word, const char *words)
{
    const size_t length = strlen(word);
    for (const char *at = strstr(words, word); at != NULL; at = strstr(at + 1, word))
        if (at[-1] == ' ' && at[length] == ' ')
            return true;
    return false;
}

/* Runs of letters and digits, in lower case, with 0 for a digit of another script. */
static Strings words_of(const char *text)
{
    char *folded = student_identity(text);
    Strings words = {0};
    Buffer word = {0};
    for (const char *rest = folded; *rest != '\0' || word.length > 0;) {
        const Symbol typed = *rest != '\0' ? utf8_next(&rest) : ' ';
        const bool is_foreign_digit =
            typed >= 0x80 && utf8proc_category(typed) == UTF8PROC_CATEGORY_ND;
        const Symbol symbol = is_foreign_digit ? '0' : typed;
        if (symbol < 0x80 ? isalnum(symbol)
                          : !symbol_is_one_of(symbol, "−–—→⇒⟨⟩，" QUOTATION_MARKS))
            utf8_add_symbol(&word, symbol);
        else if (word.length > 0)
            ARRAY_PUSH(&words, buffer_take(&word));
    }
    free(folded);
    return words;
}

static bool is_number(const char *word)
{
    return word[strspn(word, "0123456789")] == '\0';
}

/* Hungarian puts the number first, and endings on the word: "a 2. feladatban". */
static bool follows_ordinal(const char *word)
{
    static const char *const STEMS[] = {"feladat", "kérdés", "hét", "hete", "heti",  "csoport",
                                        "oldal",   "házi",   "hf",  "pont", "point", "félév"};
    for (size_t i = 0; i < COUNT_OF(STEMS); i++)
        if (strncmp(word, STEMS[i], strlen(STEMS[i])) == 0)
            return true;
    return false;
}

static bool counts_as_number(const Strings *words, size_t i)
{
    return is_number(words->at[i]) && strlen(words->at[i]) < SHORTEST_ID &&
           !(i > 0 && is_listed(words->at[i - 1], NUMBERED_THINGS)) &&
           !(i + 1 < words->count && follows_ordinal(words->at[i + 1]));
}

static bool is_year(const char *word)
{
    const long year = is_number(word) ? strtol(word, NULL, 10) : 0;
    return year >= FIRST_YEAR && year <= LAST_YEAR;
}

/* A date runs on from its year over numbers and single words, as in "1 March 2026, Monday, 16:54".
 * Two words in a row end it, so that "in 2026 I got 7" keeps its 7. */
static size_t numbers_in_date(const Strings *words)
{
    size_t numbers = 0;
    bool has_year = false;
    for (size_t i = 0; i < words->count; i++) {
        if (i > 0 && !is_number(words->at[i - 1]) && !is_number(words->at[i])) {
            if (has_year)
                break;
            numbers = 0;
        }
        has_year |= is_year(words->at[i]);
        numbers += counts_as_number(words, i);
    }
    return has_year && numbers <= MOST_IN_A_DATE ? numbers : 0;
}

Content content_of(const char *text)
{
    Strings words = words_of(text);
    Content content = {0};
    size_t list = 0;
    for (size_t i = 0; i < words.count; i++) {
        const char *word = words.at[i];
        content.ends_in_number = counts_as_number(&words, i);
        content.numbers += content.ends_in_number;
        list = content.ends_in_number ? list + 1 : is_listed(word, " and és ") ? list : 0;
        content.longest_list = list > content.longest_list ? list : content.longest_list;
        content.has_digits |= strpbrk(word, "0123456789") != NULL;
        content.has_words |= !is_number(word);
        content.says_no_match |= is_listed(word, WORDS_FOR_NO_MATCH);
        content.gives_up |= is_listed(word, WORDS_FOR_NO_ANSWER);
    }
    const char *last = words.count > 0 ? words.at[words.count - 1] : "";
    content.ends_in_digits = last[0] != '\0' && is_number(last) && strlen(last) < SHORTEST_ID;
    const bool is_dated = content.numbers > 0 && numbers_in_date(&words) == content.numbers;
    strings_free(&words);
    return is_dated ? (Content){.has_words = true} : content;
}
