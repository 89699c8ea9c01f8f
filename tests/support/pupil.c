#include "support/pupil.h"

#include "base/integers.h"
#include "support/test.h"

#include <string.h>

enum { LONGEST = 64 };

typedef struct {
    Pupil *pupil;
    const Problem *problem;
    const Symbol *T;
    const Symbol *P;
    Index n;
    Index m;
    Answers answers;
} Desk;

static bool believes(const Desk *desk, Diagnosis belief)
{
    return desk->pupil->belief == belief;
}

static Index decide(const Desk *desk, Index value, Index lowest, Index highest)
{
    Pupil *pupil = desk->pupil;
    const Index slipped = value + pupil->slip_size;
    return ++pupil->decisions == pupil->slip && lowest <= slipped && slipped <= highest ? slipped
                                                                                        : value;
}

static Numbers *cells_of(Desk *desk, const char *name)
{
    for (size_t i = 0; i < desk->answers.count; i++)
        if (strcmp(desk->answers.at[i].field->name, name) == 0)
            return &desk->answers.at[i].values;
    return NULL;
}

static void write_down(Desk *desk, const char *name, int64_t value)
{
    Numbers *cells = cells_of(desk, name);
    if (cells != NULL)
        ARRAY_PUSH(cells, value);
}

static void write_place(Desk *desk, const char *name, Index index)
{
    write_down(desk, name, index + believes(desk, DIAGNOSIS_ONE_BASED));
}

static bool are_equal(Desk *desk, Index i, Index j)
{
    Numbers *count = cells_of(desk, "comparisons");
    if (count != NULL)
        count->at[0]++;
    return desk->T[i] == desk->P[j];
}

static bool window_fits(Desk *desk, Index s)
{
    Index j = 0;
    while (j < desk->m && are_equal(desk, s + j, j))
        j++;
    return j == desk->m;
}

static Index last_mismatch(Desk *desk, Index s)
{
    Index j = desk->m - 1;
    while (j >= 0 && are_equal(desk, s + j, j))
        j--;
    return j;
}

/* The slip is a misread last symbol, which loses a match or makes one up. */
static void naive(Desk *desk)
{
    for (Index s = 0; s + desk->m <= desk->n; s++) {
        Index j = 0;
        write_place(desk, "alignments", s);
        while (j < desk->m - 1 && are_equal(desk, s + j, j))
            j++;
        if (j < desk->m - 1 || !decide(desk, are_equal(desk, s + j, j), 0, 1))
            continue;
        write_place(desk, "shifts", s);
        s += believes(desk, DIAGNOSIS_OVERLAP_MISSED) ? desk->m - 1 : 0;
    }
}

static void report_hit(Desk *desk, Index s, Index *next_free)
{
    const bool is_match = believes(desk, DIAGNOSIS_SPURIOUS_AS_MATCH) || window_fits(desk, s);
    if (!is_match || believes(desk, DIAGNOSIS_MATCH_AS_SPURIOUS))
        write_place(desk, "spurious", s);
    if (is_match)
        write_place(desk, "shifts", s);
    if (is_match && believes(desk, DIAGNOSIS_OVERLAP_MISSED))
        *next_free = s + desk->m;
}

static void rabin_karp(Desk *desk)
{
    const Problem *problem = desk->problem;
    const int64_t d = problem->radix;
    const int64_t q = problem->modulus;
    int64_t h = 1;
    int64_t p = 0;
    int64_t t = 0;
    for (Index j = 0; j < desk->m; j++) {
        h = j > 0 ? h * d % q : h;
        p = (p * d + problem_symbol_value(problem, desk->P[j])) % q;
        t = (t * d + problem_symbol_value(problem, desk->T[j])) % q;
    }
    write_down(desk, "h", h);
    write_down(desk, "p", p);
    for (Index s = 0, next_free = 0; s + desk->m <= desk->n; s++) {
        if (s > 0)
            t = (d * (t - h * problem_symbol_value(problem, desk->T[s - 1])) +
                 problem_symbol_value(problem, desk->T[s - 1 + desk->m])) %
                q;
        t = decide(desk, t < 0 && !believes(desk, DIAGNOSIS_NEGATIVE_REMAINDER) ? t + q : t, 0,
                   q - 1);
        write_down(desk, "hashes", t);
        if (t == p && s >= next_free)
            report_hit(desk, s, &next_free);
    }
}

/* The longest prefix of P that ends its first q symbols followed by `symbol`. */
static Index transition(const Desk *desk, Index q, Symbol symbol)
{
    if (believes(desk, DIAGNOSIS_RESET_TO_ZERO) && q < desk->m && desk->P[q] != symbol)
        q = 0;
    if (believes(desk, DIAGNOSIS_OVERLAP_MISSED) && q == desk->m)
        q = 0;
    Index k = min_int64(q + 1, desk->m);
    while (k > 0 && (desk->P[k - 1] != symbol ||
                     memcmp(desk->P, desk->P + q - k + 1, (size_t)(k - 1) * sizeof(Symbol)) != 0))
        k--;
    return k;
}

static void automaton(Desk *desk)
{
    const Alphabet *alphabet = &desk->problem->alphabet;
    Index delta[LONGEST][LONGEST] = {0};
    for (Index a = 0; a < alphabet_size(alphabet); a++)
        for (Index q = 0; q <= desk->m; q++) {
            delta[a][q] = decide(desk, transition(desk, q, alphabet->symbols.at[a]), 0, desk->m);
            write_down(desk, "delta", delta[a][q]);
        }
    for (Index i = 0, q = 0; i < desk->n; i++) {
        q = decide(desk, delta[alphabet_rank(alphabet, desk->T[i])][q], 0, desk->m);
        write_down(desk, "states", q);
        if (q == desk->m)
            write_place(desk, "shifts", i + 1 - desk->m);
    }
}

static Index extend(const Desk *desk, const Index *border, Index k, Symbol symbol)
{
    for (int falls = 0; k > 0 && desk->P[k] != symbol; falls++) {
        if (falls == 1 && believes(desk, DIAGNOSIS_SINGLE_FALLBACK))
            break;
        k = believes(desk, DIAGNOSIS_RESET_TO_ZERO) ? 0 : border[k];
    }
    return k + (desk->P[k] == symbol);
}

static void find_borders(Desk *desk, const char *name, Index *border)
{
    for (Index q = 1; q <= desk->m; q++) {
        if (q > 1)
            border[q] = decide(desk, extend(desk, border, border[q - 1], desk->P[q - 1]), 0, q - 1);
        write_down(desk, name, believes(desk, DIAGNOSIS_WHOLE_PATTERN_BORDER) ? q : border[q]);
    }
}

static void kmp(Desk *desk)
{
    Index pi[LONGEST] = {0};
    find_borders(desk, "pi", pi);
    for (Index i = 0, q = 0; i < desk->n; i++) {
        q = decide(desk, extend(desk, pi, q, desk->T[i]), 0, desk->m);
        write_down(desk, "states", q);
        if (q < desk->m)
            continue;
        write_place(desk, "shifts", i + 1 - desk->m);
        q = believes(desk, DIAGNOSIS_OVERLAP_MISSED) ? 0 : pi[q];
    }
}

/* One who falls back only once then moves on in the text, with the count that they have. */
static void kmp_next(Desk *desk)
{
    Index next[LONGEST] = {0};
    find_borders(desk, "next", next);
    bool has_fallen = false;
    for (Index i = 0, j = 0, shift = -1; i < desk->n;) {
        if (i - j != shift)
            write_place(desk, "alignments", shift = i - j);
        const bool fits = are_equal(desk, i, j);
        has_fallen = !fits && j > 0 && !(has_fallen && believes(desk, DIAGNOSIS_SINGLE_FALLBACK));
        if (has_fallen) {
            j = decide(desk, believes(desk, DIAGNOSIS_RESET_TO_ZERO) ? 0 : next[j], 0, j - 1);
            continue;
        }
        i++;
        j += fits;
        if (j == desk->m) {
            write_place(desk, "shifts", i - j);
            j = believes(desk, DIAGNOSIS_OVERLAP_MISSED) ? 0 : next[j];
        }
    }
}

/* The symbol's place among the first `end` of P, or −1. */
static Index place_in_pattern(const Desk *desk, Index column, Index end)
{
    Index place = -1;
    for (Index j = 0; j < end; j++)
        if (problem_symbol_column(desk->problem, desk->P[j]) == column &&
            !(place >= 0 && believes(desk, DIAGNOSIS_FIRST_OCCURRENCE)))
            place = j;
    return place;
}

/* `reach` is the index in the window of the symbol that is looked up. */
static void find_moves(Desk *desk, Index reach, Index *moves)
{
    const Index m = desk->m;
    const Index mistaken = reach == m ? m - 1 : m;
    for (Index a = 0; a <= alphabet_size(&desk->problem->pattern_symbols); a++) {
        const Index place =
            place_in_pattern(desk, a, believes(desk, DIAGNOSIS_LAST_SYMBOL_COUNTED) ? m : reach);
        moves[a] = decide(
            desk, (believes(desk, DIAGNOSIS_MOVE_OFF_BY_ONE) ? mistaken : reach) - place, 1, m + 3);
        write_down(desk, "shift_table", moves[a]);
    }
}

static void skip_by_one_symbol(Desk *desk, Index reach)
{
    const Index m = desk->m;
    Index moves[LONGEST] = {0};
    find_moves(desk, reach, moves);
    for (Index s = 0; s + m <= desk->n;) {
        write_place(desk, "alignments", s);
        const Index j = reach == m ? (window_fits(desk, s) ? -1 : m - 1) : last_mismatch(desk, s);
        if (j < 0)
            write_place(desk, "shifts", s);
        if (s + m == desk->n)
            break;
        const Index looked_up = !believes(desk, DIAGNOSIS_WRONG_SYMBOL) ? reach : j < 0 ? m - 1 : j;
        const Index move = moves[problem_symbol_column(desk->problem, desk->T[s + looked_up])];
        s += j < 0 && believes(desk, DIAGNOSIS_OVERLAP_MISSED)
                 ? m
                 : decide(desk, max_int64(1, move), 1, m + 3);
    }
}

static void quick_search(Desk *desk)
{
    skip_by_one_symbol(desk, desk->m);
}

static void horspool(Desk *desk)
{
    skip_by_one_symbol(desk, desk->m - 1);
}

/* Whether P, moved by s after a mismatch at j, agrees with what is known. */
static bool may_move(const Desk *desk, Index j, Index s)
{
    bool may = j >= s ? desk->P[j - s] != desk->P[j]
                      : s == desk->m || !believes(desk, DIAGNOSIS_GOOD_SUFFIX_BORDER);
    for (Index k = max_int64(j + 1, s); k < desk->m; k++)
        may = may && desk->P[k - s] == desk->P[k];
    return may;
}

static Index move_after_mismatch(const Desk *desk, Index j, Index last, Index good)
{
    const Index bad = (believes(desk, DIAGNOSIS_MOVE_FROM_END) ? desk->m - 1 : j) - last;
    return believes(desk, DIAGNOSIS_SHORTER_MOVE) ? max_int64(1, min_int64(bad, good))
                                                  : max_int64(bad, good);
}

static void boyer_moore(Desk *desk)
{
    const Index m = desk->m;
    Index last[LONGEST] = {0};
    Index good[LONGEST] = {0};
    for (Index a = 0; a <= alphabet_size(&desk->problem->pattern_symbols); a++)
        write_place(desk, "last", last[a] = decide(desk, place_in_pattern(desk, a, m), -1, m));
    for (Index j = 0; j < m; j++) {
        Index s = 1;
        while (!may_move(desk, j, s))
            s++;
        write_down(desk, "good_suffix", good[j] = decide(desk, s, 1, m + 2));
    }
    for (Index s = 0; s + m <= desk->n;) {
        write_place(desk, "alignments", s);
        const Index j = last_mismatch(desk, s);
        Index move = believes(desk, DIAGNOSIS_OVERLAP_MISSED) ? m : good[0];
        if (j < 0)
            write_place(desk, "shifts", s);
        else
            move = move_after_mismatch(
                desk, j, last[problem_symbol_column(desk->problem, desk->T[s + j])], good[j]);
        s += decide(desk, move, 1, m + 2);
    }
}

/* box[0] and box[1] are its ends. Only the tests of T count. */
static Index measure(Desk *desk, const Index *z, Index *box, Index s, bool in_text)
{
    const bool is_inside = s < box[1] && !(in_text && believes(desk, DIAGNOSIS_BOX_UNUSED));
    if (is_inside && (z[s - box[0]] < box[1] - s || believes(desk, DIAGNOSIS_COPIED_PAST_BOX)))
        return z[s - box[0]];
    Index k = is_inside ? box[1] - s : 0;
    while (in_text ? k < desk->m && are_equal(desk, s + k, k)
                   : s + k < desk->m && desk->P[s + k] == desk->P[k])
        k++;
    box[0] = s;
    box[1] = s + k;
    return k;
}

static void z_algorithm(Desk *desk)
{
    Index z[LONGEST] = {0};
    Index box[2] = {0};
    write_down(desk, "z", 0);
    for (Index s = 1; s < desk->m; s++)
        write_down(desk, "z", z[s] = decide(desk, measure(desk, z, box, s, false), 0, desk->m - s));
    box[1] = 0;
    for (Index s = 0; s + desk->m <= desk->n; s++)
        if (measure(desk, z, box, s, true) == desk->m) {
            write_place(desk, "shifts", s);
            s += believes(desk, DIAGNOSIS_OVERLAP_MISSED) ? desk->m - 1 : 0;
        }
}

static const struct {
    const char *name;
    void (*work)(Desk *desk);
} METHODS[] = {{"naive", naive},       {"rabin-karp", rabin_karp},   {"automaton", automaton},
               {"kmp", kmp},           {"kmp-next", kmp_next},       {"quick-search", quick_search},
               {"horspool", horspool}, {"boyer-moore", boyer_moore}, {"z", z_algorithm}};

static size_t method_of(const Algorithm *algorithm)
{
    size_t index = 0;
    while (index < COUNT_OF(METHODS) && strcmp(METHODS[index].name, algorithm->name) != 0)
        index++;
    return index;
}

bool pupil_knows(const Algorithm *algorithm)
{
    return method_of(algorithm) < COUNT_OF(METHODS);
}

Answers pupil_solve(Pupil *pupil, const Problem *problem, const FieldList *fields)
{
    Desk desk = {pupil,
                 problem,
                 problem->text.at,
                 problem->pattern.at,
                 problem->text.length,
                 problem->pattern.length,
                 {problem, .count = fields->count}};
    require(desk.m < LONGEST - 1 && pupil_knows(problem->algorithm));
    for (size_t i = 0; i < fields->count; i++)
        desk.answers.at[i].field = fields->at[i];
    write_down(&desk, "comparisons", 0);
    METHODS[method_of(problem->algorithm)].work(&desk);
    return desk.answers;
}
