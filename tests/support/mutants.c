#include "support/mutants.h"

#include <setjmp.h>
#include <string.h>

enum { CELLS = 2 * LONGEST_WORD, SYMBOLS = 128, MOST_TURNS = 20 * 1000, PLACES_IN_A_LINE = 64 };
enum { RADIX = 256 };

struct Execution {
    Mutant mutant;
    Mutants *found; /* if not NULL, gets the mutants of each place that the run passes */
    const Input *input;
    bool stops_at_first;
    int modulus;
    int turns;
    int outside;
    bool is_reported[LONGEST_WORD];
    bool has_strayed; /* reported nonsense or one shift twice, or did not end */
    jmp_buf end;
};

static void note_place(Mutants *found, int place, int ways)
{
    for (size_t i = 0; i < found->count; i++)
        if (found->at[i].place == place)
            return;
    for (int way = 1; way <= ways; way++)
        ARRAY_PUSH(found, (Mutant){place, way});
}

/* In which of its ways the place is changed, from 1; or 0. */
static inline int way_at(Execution *run, int place, int ways)
{
    if (run->found != NULL)
        note_place(run->found, place, ways);
    return run->mutant.place == place ? run->mutant.way : 0;
}

static inline bool goes_on(Execution *run)
{
    run->has_strayed |= ++run->turns > MOST_TURNS;
    if (run->has_strayed)
        longjmp(run->end, 1);
    return true;
}

static inline int number(int way, int value)
{
    return way == 0 ? value : way == 1 ? value + 1 : way == 2 ? value - 1 : 0;
}

static inline bool is_less(int way, int a, int b)
{
    return way == 0 ? a < b : way == 1 ? a <= b : way == 2 ? a + 1 < b : a != b;
}

static inline bool is_same(int way, int a, int b)
{
    return way == 0 ? a == b : way == 1 ? a <= b : way == 2 ? a >= b : way == 3;
}

static inline int fallback(int way, int to, int from)
{
    return way < 4 ? number(way, to) : way == 4 ? from - 1 : from / 2;
}

static inline int *cell(Execution *run, int *array, int index)
{
    run->outside = 0;
    return 0 <= index && index < CELLS ? &array[index] : &run->outside;
}

static inline int symbol(const Word *word, int index)
{
    return 0 <= index && index < word->length ? word->at[index] : 0;
}

static void report(Execution *run, int shift)
{
    run->has_strayed = shift < 0 || shift >= LONGEST_WORD || run->is_reported[shift];
    if (!run->has_strayed)
        run->is_reported[shift] = true;
    if (run->has_strayed || run->stops_at_first)
        longjmp(run->end, 1);
}

/* Each use of these is a place of its own. */
#define WAY(ways) way_at(run, __LINE__ *PLACES_IN_A_LINE + __COUNTER__ % PLACES_IN_A_LINE, ways)
#define N(value) number(WAY(3), value)               /* one more, one less, or 0 */
#define LESS(a, b) is_less(WAY(3), a, b)             /* off by one either way, or ≠ */
#define SAME(a, b) is_same(WAY(4), a, b)             /* ≤, ≥, always or never */
#define BACK(to, from) fallback(WAY(5), to, from)    /* as N, or back by one, or by half */
#define ALSO(condition) (WAY(1) != 0 || (condition)) /* forgotten */
#define DO(statement) (WAY(1) != 0 ? (void)0 : (void)(statement))
#define WHILE(condition) /* an `if`, or two of them */                                             \
    for (int most = WAY(2), turn = 0; goes_on(run) && (most == 0 || turn++ < most) && (condition);)
#define AT(array, index) (*cell(run, array, N(index)))
#define P(index) symbol(&run->input->pattern, N(index))
#define T(index) symbol(&run->input->text, N(index))
/* NOLINTNEXTLINE(bugprone-macro-parentheses): it declares the variable */
#define FOR(i, from, end) for (int i = N(from); goes_on(run) && LESS(i, end); (i)++)

/* clang-format off */
static void test_window(Execution *run, int s, int m)
{
    int j = N(0);
    while (goes_on(run) && ALSO(LESS(j, m)) && SAME(P(j), T(s + j)))
        j++;
    if (SAME(j, N(m)))
        report(run, N(s));
}

static void naive(Execution *run, int m, int n)
{
    FOR(s, 0, n - m + 1)
        test_window(run, s, m);
}

static void fill_pi(Execution *run, int *pi, int m)
{
    int k = N(0);
    FOR(q, 1, m) {
        WHILE(LESS(0, k) && !SAME(P(k), P(q)))
            k = BACK(AT(pi, k - 1), k);
        if (SAME(P(k), P(q)))
            DO(k++);
        AT(pi, q) = N(k);
    }
}

static void kmp(Execution *run, int m, int n)
{
    int pi[CELLS] = {0};
    fill_pi(run, pi, m);
    int q = N(0);
    FOR(i, 0, n) {
        WHILE(LESS(0, q) && !SAME(P(q), T(i)))
            q = BACK(AT(pi, q - 1), q);
        if (SAME(P(q), T(i)))
            DO(q++);
        if (SAME(q, m)) {
            report(run, N(i - m + 1));
            DO(q = BACK(AT(pi, q - 1), q));
        }
    }
}

static void fill_in_one_loop(Execution *run, int *lps, int m)
{
    for (int i = N(1), k = N(0); goes_on(run) && LESS(i, m);) {
        if (SAME(P(i), P(k))) {
            DO(k++);
            AT(lps, i++) = N(k);
        } else if (LESS(0, k)) {
            k = BACK(AT(lps, k - 1), k);
            i = N(i);
        } else {
            AT(lps, i++) = N(0);
        }
    }
}

static void kmp_in_one_loop(Execution *run, int m, int n)
{
    int lps[CELLS] = {0};
    fill_in_one_loop(run, lps, m);
    for (int i = N(0), j = N(0); goes_on(run) && LESS(i, n);) {
        if (SAME(T(i), P(j))) {
            i++;
            DO(j++);
        } else if (LESS(0, j)) {
            j = BACK(AT(lps, j - 1), j);
            i = N(i);
        } else {
            i = N(i + 1);
        }
        if (SAME(j, m)) {
            report(run, N(i - m));
            DO(j = BACK(AT(lps, j - 1), j));
        }
    }
}

static void kmp_strong(Execution *run, int m, int n)
{
    int next[CELLS] = {N(-1)};
    int k = N(-1);
    FOR(q, 0, m) {
        WHILE(LESS(-1, k) && !SAME(P(q), P(k)))
            k = BACK(AT(next, k), k);
        DO(k++);
        const int entry = SAME(P(q + 1), P(k)) ? BACK(AT(next, k), k) : N(k);
        AT(next, q + 1) = entry;
    }
    int j = N(0);
    FOR(i, 0, n) {
        WHILE(LESS(-1, j) && !SAME(P(j), T(i)))
            j = BACK(AT(next, j), j);
        if (SAME(++j, m)) {
            report(run, N(i - m + 1));
            DO(j = BACK(AT(next, j), j));
        }
    }
}

/* Each state's column starts as a copy of that of its longest border. */
static void automaton(Execution *run, int m, int n)
{
    enum { LETTERS = 'z' - 'a' + 1, STATES = LONGEST_PATTERN + 3 };
    int delta[STATES][LETTERS + 1] = {{0}};
#define DELTA(q, c) delta[(unsigned)(q) % STATES][(unsigned)(c) < LETTERS ? (c) : LETTERS]
    const int start = P(0) - 'a';
    DELTA(0, start) = N(1);
    int border = N(0);
    FOR(q, 1, m + 1) {
        FOR(c, 0, LETTERS)
            DELTA(q, c) = N(DELTA(BACK(border, q), c));
        const int forward = P(q) - 'a';
        const int read = P(q) - 'a';
        DELTA(q, forward) = N(q + 1);
        DO(border = BACK(DELTA(N(border), read), q));
    }
    int q = N(0);
    FOR(i, 0, n) {
        const int read = T(i) - 'a';
        q = DELTA(N(q), read);
        if (SAME(q, m))
            report(run, N(i - m + 1));
    }
}

static void check_each_symbol(Execution *run, int s, int m)
{
    bool is_equal = true;
    FOR(j, 0, m)
        is_equal = ALSO(is_equal) && SAME(P(j), T(s + j));
    if (ALSO(is_equal))
        report(run, N(s));
}

static void rabin_karp(Execution *run, int m, int n)
{
    const int q = run->modulus;
    int h = N(1);
    int p = N(0);
    int t = N(0);
    FOR(j, 1, m)
        h = h * N(RADIX) % q;
    FOR(j, 0, m) {
        p = (p * N(RADIX) + P(j)) % q;
        t = (t * N(RADIX) + T(j)) % q;
    }
    FOR(s, 0, n - m + 1) {
        if (SAME(p, t))
            check_each_symbol(run, s, m);
        t = (N(RADIX) * (t - T(s) * N(h)) + T(s + m)) % q;
        if (LESS(t, 0))
            DO(t += N(q));
    }
}

/* Horspool looks up the window's last symbol, and Quick Search the one after it. */
static void skip_by_symbol(Execution *run, int m, int n, int reach)
{
    int move[SYMBOLS] = {0};
    for (int c = 0; c < SYMBOLS; c++)
        move[c] = N(reach + 1);
    FOR(j, 0, reach)
        if (WAY(1) == 0 || move[run->input->pattern.at[j % m]] > reach)
            move[P(j)] = N(reach - j);
    for (int s = N(0); goes_on(run) && LESS(s, n - m + 1); s += N(move[T(s + reach)]))
        test_window(run, s, m);
}

static void horspool(Execution *run, int m, int n)
{
    skip_by_symbol(run, m, n, m - 1);
}

static void quick_search(Execution *run, int m, int n)
{
    skip_by_symbol(run, m, n, m);
}

/* By the borders of P's suffixes, in linear time. */
static void fill_good_suffix(Execution *run, int *move, int m)
{
    int border[CELLS] = {0};
    int j = N(m + 1);
    AT(border, m) = N(j);
    for (int i = N(m); goes_on(run) && LESS(0, i); i--) {
        WHILE(LESS(j, m + 1) && !SAME(P(i - 1), P(j - 1))) {
            if (ALSO(AT(move, j) == 0))
                AT(move, j) = N(j - i);
            j = N(AT(border, j));
        }
        DO(j--);
        AT(border, i - 1) = N(j);
    }
    j = N(AT(border, 0));
    FOR(i, 0, m + 1) {
        if (ALSO(AT(move, i) == 0))
            AT(move, i) = N(j);
        if (SAME(i, j))
            j = N(AT(border, j));
    }
}

static void boyer_moore(Execution *run, int m, int n)
{
    int after_last[SYMBOLS] = {0};
    int move[CELLS] = {0};
    FOR(j, 0, m)
        if (WAY(1) == 0 || after_last[run->input->pattern.at[j % m]] == 0)
            after_last[P(j)] = N(j + 1);
    fill_good_suffix(run, move, m);
    for (int s = N(0); goes_on(run) && LESS(s, n - m + 1);) {
        int j = N(m - 1);
        WHILE(LESS(-1, j) && SAME(P(j), T(s + j)))
            j--;
        if (LESS(j, 0))
            report(run, N(s));
        const int by_symbol = j < 0 ? 0 : N(j + 1 - after_last[T(s + j)]);
        const int by_suffix = N(AT(move, j + 1));
        s += LESS(by_symbol, by_suffix) ? by_suffix : by_symbol;
    }
}

/* Over P, a separator and T. */
static void z_values(Execution *run, int m, int n)
{
    int word[CELLS] = {0};
    int z[CELLS] = {0};
    const int length = m + 1 + n;
    for (int i = 0; i < length; i++)
        word[i] = i < m ? P(i) : i > m ? T(i - m - 1) : '$';
    int left = N(0);
    int right = N(0);
    FOR(i, 1, length) {
        int k = N(0);
        if (LESS(i, right))
            k = ALSO(LESS(AT(z, i - left), right - i)) ? N(AT(z, i - left)) : N(right - i);
        WHILE(LESS(i + k, length) && SAME(AT(word, k), AT(word, i + k)))
            k++;
        AT(z, i) = N(k);
        if (ALSO(LESS(right, i + k))) {
            DO(left = N(i));
            DO(right = N(i + k));
        }
        if (SAME(k, m))
            report(run, N(i - m - 1));
    }
}

/* clang-format on */

const Matcher MATCHERS[] = {
    {"naive", "naive", naive},
    {"kmp", "kmp", kmp},
    {"kmp in one loop", "kmp-next", kmp_in_one_loop},
    {"kmp with Knuth's table", "kmp-next", kmp_strong},
    {"automaton", "automaton", automaton},
    {"rabin-karp mod 19", "rabin-karp", rabin_karp, 19},
    {"rabin-karp mod 101", "rabin-karp", rabin_karp, 101},
    {"horspool", "horspool", horspool},
    {"quick-search", "quick-search", quick_search},
    {"boyer-moore", "boyer-moore", boyer_moore},
    {"z", "z", z_values},
};

const size_t MATCHER_COUNT = COUNT_OF(MATCHERS);

static void execute(Execution *run, const Matcher *matcher)
{
    run->modulus = matcher->modulus;
    if (setjmp(run->end) == 0)
        matcher->search(run, (int)run->input->pattern.length, (int)run->input->text.length);
}

Mutants mutants_of(const Matcher *matcher)
{
    static const char PATTERN[] = "abaabacaba";
    static const char TEXT[] = "abaabaabadabaabacabaabacabaxyzcaba";
    Input input = {0};
    for (const char *letter = PATTERN; *letter != '\0'; letter++)
        input.pattern.at[input.pattern.length++] = (unsigned char)*letter;
    for (const char *letter = TEXT; *letter != '\0'; letter++)
        input.text.at[input.text.length++] = (unsigned char)*letter;
    Mutants found = {0};
    execute(&(Execution){.found = &found, .input = &input}, matcher);
    return found;
}

int mutant_line(Mutant mutant)
{
    return mutant.place / PLACES_IN_A_LINE;
}

bool mutant_agrees(const Matcher *matcher, Mutant mutant, const Input *input, bool stops_at_first)
{
    Execution run = {mutant, .input = input, .stops_at_first = stops_at_first};
    execute(&run, matcher);
    bool occurs[LONGEST_WORD] = {0};
    const Index m = input->pattern.length;
    for (Index s = 0; s + m <= input->text.length; s++) {
        occurs[s] = memcmp(&input->text.at[s], input->pattern.at, (size_t)m * sizeof(Symbol)) == 0;
        if (occurs[s] && stops_at_first)
            break;
    }
    return !run.has_strayed && memcmp(occurs, run.is_reported, sizeof occurs) == 0;
}
