/* What the lessons say of every input, tried on random ones. */
#include "support/test.h"

#include "lesson/lesson.h"
#include "lesson/script/example.h"
#include "support/inputs.h"

#include <string.h>

enum { INPUTS = 100, LONGEST_PATTERN = 7, LONGEST_TEXT = 16 };

#define AT_THE_END EVENT_TYPE_COUNT

/* The formula is in the lessons' own language, and has to hold for all x and y from 0 to m. */
typedef struct {
    const char *lesson;
    const char *words; /* that make the claim, so that it cannot outlive them */
    const char *algorithm;
    const char *formula;
    EventType when;
    Phase phase;
    int line; /* 0 for any */
} Claim;

static const Claim CLAIMS[] = {
    {"problem", "exactly when P ⊐ Tₛ₊ₘ", "naive", "P ⊐ T[1..shift+m]", EVENT_MATCH, PHASE_SEARCH},
    {"problem", "**O((n − m + 1)·m)** in general", "naive", "comparisons ≤ max(0, n − m + 1)·m",
     AT_THE_END},
    {"problem", "so none can be valid", "kmp",
     "π[m] > 0 or x = 0 or x = m or P[1..m−x] ≠ P[x+1..m]", AT_THE_END},
    {"problem", "no match can start at any but the first", "kmp",
     "symbols(P) < m or x = 0 or π[x] = 0", AT_THE_END},
    {"problem", "against at most two of P", "kmp", "symbols(P) < m or to = 0", EVENT_FALLBACK,
     PHASE_SEARCH},

    {"rabin-karp", "gives the same result", "rabin-karp",
     "x = 0 or number(P[1..x]) mod q = (d·hash(P[1..x−1]) + number(P[x..x])) mod q", AT_THE_END},
    {"rabin-karp", "work on the remainders alone", "rabin-karp", "to = number(T[s+2..s+m+1]) mod q",
     EVENT_HASH_ROLL, PHASE_SEARCH},
    {"rabin-karp", "lifts the negative value", "rabin-karp",
     "(to − d·(from − T[s+1]·h) − T[s+m+1]) mod q = 0 and to ≥ 0", EVENT_HASH_ROLL, PHASE_SEARCH},
    {"rabin-karp", "no place value is 0 mod q", "rabin-karp", "d mod q = 0 or d^x mod q ≠ 0",
     AT_THE_END},
    {"rabin-karp", "mod q before it multiplies by d", "rabin-karp",
     "T[s+1]·h < d·q and d·((from − T[s+1]·h) mod q) + T[s+m+1] < d·q", EVENT_HASH_ROLL,
     PHASE_SEARCH},

    {"automaton", "σ(w) = m exactly when P ⊐ w", "automaton", "(σ(T) = m) = (P ⊐ T)", AT_THE_END},
    {"automaton", "If v ⊐ w, then σ(v) ≤ σ(w)", "automaton", "σ(T[x+1..n]) ≤ σ(T)", AT_THE_END},
    {"automaton", "φ(Tᵢ) = σ(Tᵢ)", "automaton", "to = σ(T[1..upper])", EVENT_TRANSITION,
     PHASE_SEARCH},
    {"automaton", "write x after the first q symbols of P", "automaton",
     "to = σ(T[upper−from..upper])", EVENT_TRANSITION, PHASE_SEARCH},
    {"automaton", "δ(q, x) = δ(π[{zero|q−1|q}], x)", "automaton",
     "from = 0 or to = from + 1 or to = δ(border(P[1..from]), T[upper])", EVENT_TRANSITION,
     PHASE_SEARCH},

    {"prefix-function", "the next shorter one is the longest border", "kmp",
     "x = 0 or y ≥ π[x] or (P[1..y] ⊐ P[1..x]) = (P[1..y] ⊐ P[1..π[x]])", AT_THE_END},
    {"prefix-function", "fewer than m fallbacks", "kmp", "fallbacks < m", EVENT_WRITE,
     PHASE_PREPROCESS},
    {"prefix-function", "π rises by at most 1", "kmp", "x < 2 or π[x] ≤ π[x−1] + 1", AT_THE_END},

    {"kmp", "over shifts that cannot be valid", "kmp",
     "x ≤ to or x ≥ from or P[1..x] ≠ T[i−x..i−1]", EVENT_FALLBACK, PHASE_SEARCH, 7},
    {"kmp", "longest prefix of P that the text read so far ends with", "kmp",
     "x = 0 or x > n or states[x] = σ(T[1..x])", AT_THE_END},
    {"kmp", "at most n fallbacks", "kmp", "fallbacks ≤ n", AT_THE_END},
    {"kmp", "never be more than 2n", "kmp", "distinct_comparisons ≤ 2·n", AT_THE_END},

    {"kmp-next", "0 ≤ next(j) < j", "kmp-next", "x = 0 or 0 ≤ next[x] < x", AT_THE_END},
    {"kmp-next", "next(j+1) ≤ next(j) + 1", "kmp-next", "x < 2 or next[x] ≤ next[x−1] + 1",
     AT_THE_END},
    {"kmp-next", "i + 1 ∈ H(j+1)   ⇔   i ∈ H(j)  and  P[i] = P[j]", "kmp-next",
     "x ≥ y or y = m or (P[0..x] ⊐ P[0..y]) = (P[0..x−1] ⊐ P[0..y−1] and P[x] = P[y])", AT_THE_END},
    {"kmp-next", "**at most 2n turns**", "kmp-next", "n ≤ comparisons ≤ 2·n", AT_THE_END},
    {"kmp-next", "2j − i rises on every turn", "kmp-next", "comparisons ≤ 2·j − i ≤ 2·m",
     EVENT_TEST, PHASE_PREPROCESS, 3},

    {"comparison", "at least its first n − m + 1 symbols", "naive",
     "count(alignments) = max(0, n − m + 1)", AT_THE_END},
    {"comparison", "it takes exactly n steps on any text", "automaton", "count(states) = n",
     AT_THE_END},
    {"comparison", "one more for each fallback after a mismatch", "kmp",
     "distinct_comparisons = n + fallbacks − count(shifts)", AT_THE_END},

    {"skipping", "can be valid only if it puts another", "quick-search",
     "x = 0 or x ≥ d or P[m−x] ≠ T[s+m]", EVENT_ASSIGN, PHASE_SEARCH, 6},
    {"skipping", "m − j for its last place j in P, or else m + 1", "quick-search",
     "d = m + 1 or P[m−d] = T[s+m]", EVENT_ASSIGN, PHASE_SEARCH, 6},
    {"skipping", "with P's final place left out, or else m", "horspool",
     "(d = m or P[m−1−d] = T[s+m−1]) and (x = 0 or x ≥ d or P[m−1−x] ≠ T[s+m−1])", EVENT_ASSIGN,
     PHASE_SEARCH, 5},
    {"skipping", "keeps what has matched, and tries another symbol", "boyer-moore",
     "P[j+1−s..m−1−s] = P[j+1..m−1] and P[j−s] ≠ P[j]", EVENT_WRITE, PHASE_PREPROCESS, 9},
    {"skipping", "The shortest such move ends up in good[0]", "boyer-moore",
     "good_suffix[0] = m − border(P)", AT_THE_END},
    {"skipping", "Neither rule can miss a match", "boyer-moore",
     "x = 0 or x ≥ max(b, g) or s + x > n − m or P ≠ T[s+x..s+x+m−1]", EVENT_ASSIGN, PHASE_SEARCH,
     7},
    {"skipping", "as with one repeated symbol", "quick-search",
     "symbols(T) > 1 or count(shifts) = 0 or comparisons = (n − m + 1)·m", AT_THE_END},
    {"skipping", "as with one repeated symbol", "horspool",
     "symbols(T) > 1 or count(shifts) = 0 or comparisons = (n − m + 1)·m", AT_THE_END},
    {"skipping", "as with one repeated symbol", "boyer-moore",
     "symbols(T) > 1 or count(shifts) = 0 or comparisons = (n − m + 1)·m", AT_THE_END},

    {"z", "and ends this one too", "z", "P[s..s+k−1] ⊏ P and s + k < r and P[s+k] ≠ P[k]",
     EVENT_ASSIGN, PHASE_PREPROCESS, 5},
    {"z", "the rest of the box fits for certain", "z", "P[s..s+k−1] ⊏ P", EVENT_ASSIGN,
     PHASE_PREPROCESS, 6},
    {"z", "As far as the box reaches", "z", "P[s..r−1] = P[s−l..r−l−1]", EVENT_ASSIGN,
     PHASE_PREPROCESS, 5},
    {"z", "at most n of them", "z", "comparisons ≤ n + max(0, n − m + 1)", AT_THE_END},
    {"z", "are the non-empty borders of P", "z",
     "x = 0 or x = m or (x + z[x] = m) = (P[0..m−x−1] ⊐ P)", AT_THE_END},
};

static void define(Context *context, const char *definition, Index value)
{
    context_define(context, definition);
    context_set_latest(context, value_number(value));
}

static bool holds_now(Context *context, const char *formula)
{
    const Index m = context->moment.problem->pattern.length;
    bool holds = true;
    for (Index pair = 0; holds && pair < (m + 1) * (m + 1); pair++) {
        define(context, "x =", pair / (m + 1));
        define(context, "y =", pair % (m + 1));
        holds = value_holds(formula_evaluate(formula, context_scope(context)));
        context->definitions.count = 0;
    }
    return holds;
}

/* Adds the moments that it has tried to *tried. */
static bool holds_for(Context *context, const Claim *claim, size_t *tried)
{
    const Timeline *timeline = context->example->timeline;
    if (claim->when == AT_THE_END) {
        ++*tried;
        return holds_now(context, claim->formula);
    }
    context->is_moment_chosen = true;
    for (size_t i = 0; i < timeline_length(timeline); i++) {
        const Event *event = timeline_event(timeline, i);
        if (event->type != claim->when || event->phase != claim->phase ||
            (claim->line != 0 && event->line != claim->line))
            continue;
        ++*tried;
        context->moment = moment_after(timeline, i);
        if (!holds_now(context, claim->formula))
            return false;
    }
    return true;
}

static void add_random_input(Buffer *out, const char *algorithm, Random *random)
{
    static const char *const ALPHABETS[] = {"1", "12", "12", "1112", "129"};
    static const int PRIMES[] = {2, 3, 5, 7, 13};
    const char *symbols = ALPHABETS[random_between(random, 0, COUNT_OF(ALPHABETS) - 1)];
    char *pattern = random_word(random, symbols, 1, LONGEST_PATTERN);
    char *text = random_word(random, symbols, LONGEST_PATTERN, LONGEST_TEXT);
    buffer_add_format(out, "@example e\n algorithm: %s\n pattern: %s\n text: %s\n", algorithm,
                      pattern, text);
    if (algorithm_takes(algorithm_named(algorithm), OPTION_MODULUS))
        buffer_add_format(out, " modulus: %d\n",
                          PRIMES[random_between(random, 0, COUNT_OF(PRIMES) - 1)]);
    free(pattern);
    free(text);
}

static void use_input(Context *context, const char *directive)
{
    const char *keys[INPUT_KEY_COUNT + 1] = {0};
    char *text = copy_string(directive);
    Script script = script_start(text);
    Item item = script_next(&script);
    example_list_keys(keys);
    require(script_read_settings(&script, &item, keys, context->error));
    const Example *example = example_add(context, "", NULL, &item);
    require(example != NULL);
    example_use(context, example);
    item_free(&item);
    free(text);
}

/* A new string with an input on which the claim fails, or NULL. */
static char *counterexample_to(const Claim *claim)
{
    Random random = {1};
    Context context = {
        .voice = &(Voice){0}, .error = &(Error){0}, .stock = allocate(1, sizeof(Stock))};
    Buffer input = {0};
    size_t tried = 0;
    bool holds = true;
    for (int i = 0; holds && i < INPUTS; i++) {
        buffer_truncate(&input, 0);
        add_random_input(&input, claim->algorithm, &random);
        use_input(&context, buffer_text(&input));
        holds = holds_for(&context, claim, &tried);
    }
    stock_free(context.stock);
    free(context.definitions.at);
    free(context.problems.at);
    if (!holds)
        return buffer_take(&input);
    buffer_free(&input);
    if (tried < INPUTS / 10)
        fail_msg("'%s' was hardly tried", claim->words);
    return NULL;
}

/* Whatever its line breaks. */
static bool lesson_says(const char *lesson, const char *words)
{
    Buffer source = {0};
    for (const char *at = lesson_source(lesson, LANGUAGE_EN, &(Error){0}); *at != '\0'; at++) {
        buffer_add_format(&source, "%c", *at == '\n' ? ' ' : *at);
        at += *at == '\n' ? strspn(at + 1, " ") : 0;
    }
    const bool says = strstr(buffer_text(&source), words) != NULL;
    buffer_free(&source);
    return says;
}

TEST(no_claim_has_a_counterexample)
{
    for (size_t i = 0; i < COUNT_OF(CLAIMS); i++) {
        if (!lesson_says(CLAIMS[i].lesson, CLAIMS[i].words))
            fail_msg("%s no longer says '%s'", CLAIMS[i].lesson, CLAIMS[i].words);
        const char *input = counterexample_to(&CLAIMS[i]);
        if (input != NULL)
            fail_msg("'%s' fails on\n%s", CLAIMS[i].words, input);
    }
}

TEST(a_false_claim_has_one)
{
    static const Claim FALSE_CLAIMS[] = {
        {.algorithm = "rabin-karp", .formula = "d^x mod q ≠ 0", .when = AT_THE_END},
        {.algorithm = "naive", .formula = "comparisons ≥ n", .when = AT_THE_END},
        {.algorithm = "kmp", .formula = "to = 0", .when = EVENT_FALLBACK, .phase = PHASE_SEARCH},
    };
    for (size_t i = 0; i < COUNT_OF(FALSE_CLAIMS); i++) {
        char *input = counterexample_to(&FALSE_CLAIMS[i]);
        assert_non_null(input);
        free(input);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_claim_has_a_counterexample),
        cmocka_unit_test(a_false_claim_has_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
