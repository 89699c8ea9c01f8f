#include "homework/sheet/student.h"

#include "base/memory.h"
#include "base/symbols.h"
#include "homework/sheet/number_list.h"

#include <utf8proc.h>

static bool is_white(Symbol symbol)
{
    const utf8proc_category_t category = utf8proc_category(symbol);
    return (symbol >= '\t' && symbol <= '\r') || category == UTF8PROC_CATEGORY_ZS ||
           category == UTF8PROC_CATEGORY_ZL || category == UTF8PROC_CATEGORY_ZP;
}

char *student_tidy(const char *name)
{
    Buffer tidy = {0};
    bool after_white = false;
    while (*name != '\0') {
        const Symbol symbol = utf8_next(&name);
        if (!is_white(symbol)) {
            buffer_separate(&tidy, after_white ? " " : "");
            utf8_add_symbol(&tidy, symbol);
        }
        after_white = is_white(symbol);
    }
    return buffer_take(&tidy);
}

/* Most names are so plain that they need only their capitals lowered. NULL for any other. */
static char *identity_if_plain(const char *name)
{
    char *identity = copy_string(name);
    for (char *at = identity; *at != '\0'; at++) {
        if (*at < ' ' || *at > '~' ||
            (*at == ' ' && (at == identity || at[1] == ' ' || at[1] == '\0'))) {
            free(identity);
            return NULL;
        }
        *at = (char)(*at >= 'A' && *at <= 'Z' ? *at - 'A' + 'a' : *at);
    }
    return identity;
}

char *student_identity(const char *name)
{
    char *plain = identity_if_plain(name);
    if (plain != NULL)
        return plain;
    uint8_t *folded = NULL;
    utf8proc_map((const uint8_t *)name, 0, &folded,
                 UTF8PROC_NULLTERM | UTF8PROC_STABLE | UTF8PROC_COMPOSE | UTF8PROC_CASEFOLD |
                     UTF8PROC_IGNORE);
    char *identity = student_tidy(folded != NULL ? (const char *)folded : name);
    free(folded);
    return identity;
}

char *student_as_typed(const char *typed)
{
    Buffer composed = {0};
    char *identity = student_identity(typed);
    utf8_add_normalised(&composed, typed);
    char *student = identity[0] != '\0' ? student_tidy(buffer_text(&composed)) : NULL;
    free(identity);
    buffer_free(&composed);
    return student;
}

char *folded_without(const char *words, const char *ignored)
{
    char *folded = student_identity(words);
    Buffer kept = {0};
    for (const char *rest = folded; *rest != '\0';) {
        const Symbol symbol = utf8_next(&rest);
        if (!symbol_is_one_of(symbol, ignored))
            utf8_add_symbol(&kept, symbol);
    }
    free(folded);
    return buffer_take(&kept);
}
