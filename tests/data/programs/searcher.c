/* Students' programs for `judge`, right and wrong:   searcher KIND PATTERN TEXT
 *
 * One of the kind "stdin" reads two words, the text first. They are all written from the
 * textbooks, and share nothing with matchtrace's own algorithms. */
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST = 100, RADIX = 256 };

typedef struct {
    const char *kind;
    const char *pattern;
    const char *text;
    int m;
    int n;
} Search;

static bool is(const Search *search, const char *word)
{
    return strstr(search->kind, word) != NULL;
}

static bool occurs(const Search *search, int shift)
{
    return strncmp(search->text + shift, search->pattern,
                   (size_t)(search->m - is(search, "hasty"))) == 0;
}

static void naive(const Search *search)
{
    for (int s = 0; s + search->m + is(search, "short") <= search->n; s++) {
        if (!occurs(search, s))
            continue;
        printf("%d, ", s + is(search, "from-one"));
        if (is(search, "first"))
            return;
    }
}

static int step(const Search *search, const int *lps, int k, char symbol, bool falls_once)
{
    while (k > 0 && search->pattern[k] != symbol) {
        k = is(search, "reset") ? 0 : lps[k - 1];
        if (falls_once)
            break;
    }
    return k + (search->pattern[k] == symbol);
}

static void kmp(const Search *search)
{
    int lps[LONGEST] = {0};
    for (int j = 1; j < search->m; j++)
        lps[j] = step(search, lps, lps[j - 1], search->pattern[j], is(search, "table-if"));
    for (int j = 0; is(search, "pi") && j < search->m; j++)
        printf("%d\n", lps[j]);
    for (int i = 0, k = 0; i < search->n; i++) {
        k = step(search, lps, k, search->text[i], is(search, "search-if"));
        if (k == search->m) {
            printf("%d\n", i - k + 1);
            if (is(search, "first"))
                return;
            k = is(search, "restart") ? 0 : lps[k - 1];
        }
    }
}

static void rabin_karp(const Search *search)
{
    const long long q = is(search, "large") ? 1000000007 : is(search, "hasty") ? 19 : 103;
    long long h = 1;
    long long p = 0;
    long long t = 0;
    for (int j = 0; j < search->m && search->m <= search->n; j++) {
        h = j > 0 ? h * RADIX % q : 1;
        p = (p * RADIX + search->pattern[j]) % q;
        t = (t * RADIX + search->text[j]) % q;
    }
    for (int s = 0; s + search->m <= search->n; s++) {
        if (p == t && (is(search, "trusting") || occurs(search, s)))
            printf("%d ", s);
        t = (RADIX * (t - search->text[s] * h) + search->text[s + search->m]) % q;
        t += t < 0 && !is(search, "signed") ? q : 0;
    }
}

static void horspool(const Search *search)
{
    const int m = search->m;
    for (int s = 0; s + m <= search->n;) {
        if (occurs(search, s))
            printf("%d ", s);
        if (occurs(search, s) && is(search, "first"))
            return;
        int move = m;
        for (int j = 0; j < m - !is(search, "whole") && !(is(search, "leftmost") && move < m); j++)
            move = search->pattern[j] == search->text[s + m - 1] ? m - 1 - j : move;
        s += move == 0 && is(search, "or-m") ? m : move;
    }
}

int main(int argc, char **argv)
{
    char lines[2][LONGEST] = {"", ""};
    const bool reads = argc > 1 && strstr(argv[1], "stdin") != NULL;
    if (reads ? scanf("%99s %99s", lines[0], lines[1]) == 0 : argc < 3)
        return 2;
    const char *pattern = reads ? lines[1] : argv[2];
    const char *text = reads || argc == 3 ? lines[0] : argv[3];
    const Search search = {argv[1], pattern, text, (int)strlen(pattern), (int)strlen(text)};
    if (search.m == 0)
        return 0;
    if (is(&search, "crash") && search.m > search.n + 1)
        raise(SIGSEGV);
    (is(&search, "kmp")        ? kmp
     : is(&search, "hash")     ? rabin_karp
     : is(&search, "horspool") ? horspool
                               : naive)(&search);
    return 0;
}
