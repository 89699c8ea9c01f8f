#include "trace/problem_words.h"

#include "base/dictionary.h"
#include "base/integers.h"
#include "base/limits.h"

const char *problem_keep(Problem *problem, char *string)
{
    ARRAY_PUSH(&problem->strings, string);
    return string;
}

static const char *title_of(const char *field, const Error *error)
{
    return catalog_findf(error->language, "problem.%s", field);
}

static bool normalise(Problem *problem, const char *field, const char *given,
                      const char **normalised, Error *error)
{
    if (!utf8_is_valid(given))
        return FAIL(error, "problem.not_utf8", STR("what", title_of(field, error))) ||
               blame(error, field);
    Buffer composed = {0};
    utf8_add_normalised(&composed, given);
    *normalised = problem_keep(problem, buffer_take(&composed));
    return true;
}

static bool decode(const char *field, const char *text, Index limit, Symbols *symbols, Error *error)
{
    const Index length = utf8_length(text);
    if (length > limit)
        return FAIL(error, "limit.symbols", STR("what", title_of(field, error)),
                    NUM("length", length), NUM("limit", limit)) ||
               blame(error, field);
    *symbols = symbols_from_utf8(text);
    return true;
}

/* Puts the different patterns end to end, and their list in its usual form. */
static bool read_several(Problem *problem, Error *error)
{
    Strings given = patterns_split(problem->spec.pattern);
    Dictionary seen = {0};
    Buffer list = {0};
    Buffer joined = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < given.count; i++) {
        ok = given.at[i][0] != '\0' || FAIL(error, "problem.empty_among", NUM("number", i + 1)) ||
             blame(error, "pattern");
        if (!dictionary_add(&seen, given.at[i], 0))
            continue;
        patterns_add(&list, given.at[i], i == 0);
        buffer_add(&joined, given.at[i]);
        ARRAY_PUSH(&problem->patterns, (Symbols){.length = utf8_length(given.at[i])});
    }
    problem->spec.pattern = problem_keep(problem, buffer_take(&list));
    ok = ok &&
         decode("pattern", buffer_text(&joined), LIMIT_PATTERN_SYMBOLS, &problem->pattern, error);
    Symbol *next = problem->pattern.at;
    for (size_t i = 0; ok && i < problem->patterns.count; next += problem->patterns.at[i++].length)
        problem->patterns.at[i].at = next;
    if (ok)
        problem->trie = trie_create(problem->patterns.at, problem->patterns.count);
    buffer_free(&joined);
    dictionary_free(&seen);
    strings_free(&given);
    return ok;
}

bool problem_read_pattern(Problem *problem, const char *given, PatternUse use, Error *error)
{
    const bool is_empty = given == NULL || given[0] == '\0';
    if (is_empty && pattern_is_needed(use))
        return fail(error, "problem.empty_pattern", NULL) || blame(error, "pattern");
    if (!is_empty && use == PATTERN_IS_NONE)
        return FAIL(error, "problem.takes_no_pattern",
                    STR("algorithm", problem->algorithm->name)) ||
               blame(error, "pattern");
    if (!normalise(problem, "pattern", is_empty ? "" : given, &problem->spec.pattern, error))
        return false;
    if (use == PATTERN_IS_SEVERAL)
        return read_several(problem, error);
    if (!decode("pattern", problem->spec.pattern, LIMIT_PATTERN_SYMBOLS, &problem->pattern, error))
        return false;
    if (!is_empty)
        ARRAY_PUSH(&problem->patterns, problem->pattern);
    return true;
}

bool problem_read_text(Problem *problem, const char *given, TextUse use, Error *error)
{
    problem->has_text = given != NULL;
    if (given == NULL)
        return use == TEXT_IS_OPTIONAL ||
               FAIL(error, "problem.needs_text", STR("algorithm", problem->algorithm->name)) ||
               blame(error, "text");
    return normalise(problem, "text", given, &problem->spec.text, error) &&
           decode("text", problem->spec.text, LIMIT_TEXT_SYMBOLS, &problem->text, error);
}

/* The index of the first $ from `start` on, or the length. */
static Index find_sentinel(Symbols word, Index start)
{
    while (start < word.length && word.at[start] != SENTINEL)
        start++;
    return start;
}

static bool refuse_sentinel(Symbols word, Index index, const char *field, Error *error)
{
    return index >= word.length ||
           FAIL(error, "problem.stray_sentinel", NUM("position", index + 1),
                STR("what", title_of(field, error))) ||
           blame(error, field);
}

bool problem_place_sentinel(Problem *problem, SentinelUse use, Error *error)
{
    const Symbols given = problem->text;
    problem->has_sentinel = use != SENTINEL_NONE;
    if (!problem->has_sentinel)
        return true;
    const Index first = find_sentinel(given, 0);
    const bool is_in_place = use == SENTINEL_ANYWHERE || first == given.length - 1;
    if (!refuse_sentinel(problem->pattern, find_sentinel(problem->pattern, 0), "pattern", error) ||
        !refuse_sentinel(given, is_in_place ? find_sentinel(given, first + 1) : first, "text",
                         error))
        return false;
    if (first < given.length)
        return true;
    if (use == SENTINEL_ANYWHERE)
        return fail(error, "problem.no_sentinel", NULL) || blame(error, "text");
    Symbols longer = symbols_create(given.length + 1);
    for (Index i = 0; i < longer.length; i++)
        longer.at[i] = i < given.length ? given.at[i] : SENTINEL;
    symbols_free(&problem->text);
    problem->text = longer;
    return true;
}

/* The pattern is given before the alphabet, and the text after it, so the later one is blamed. */
static bool check_members(const Problem *problem, Symbols symbols, const char *field,
                          const char *blamed, Error *error)
{
    for (Index i = 0; i < symbols.length; i++)
        if (alphabet_rank(&problem->alphabet, symbols.at[i]) == NO_RANK)
            return FAIL(error, "problem.outside_alphabet", SYM("symbol", symbols.at[i]),
                        NUM("position", i + 1), STR("what", title_of(field, error))) ||
                   blame(error, blamed);
    return true;
}

static bool read_alphabet(Problem *problem, const char *given, Error *error)
{
    const char **normalised = &problem->spec.options[OPTION_ALPHABET];
    Symbols symbols = {0};
    bool ok = normalise(problem, "alphabet", given, normalised, error) &&
              decode("alphabet", *normalised, LIMIT_ALPHABET_SYMBOLS, &symbols, error);
    for (Index i = 0; ok && i < symbols.length; i++)
        if (!alphabet_add(&problem->alphabet, symbols.at[i]) &&
            !(problem->has_sentinel && symbols.at[i] == SENTINEL))
            ok = FAIL(error, "problem.repeated_symbol", SYM("symbol", symbols.at[i]),
                      NUM("position", i + 1)) ||
                 blame(error, "alphabet");
    symbols_free(&symbols);
    return ok && check_members(problem, problem->pattern, "pattern", "alphabet", error) &&
           check_members(problem, problem->text, "text", "text", error);
}

static bool gather_alphabet(Problem *problem, Error *error)
{
    Alphabet used = {0};
    alphabet_add_all(&used, problem->pattern);
    alphabet_add_all(&used, problem->text);
    alphabet_sort(&used);
    alphabet_add_all(&problem->alphabet, alphabet_members(&used));
    alphabet_free(&used);
    const Index size = alphabet_size(&problem->alphabet);
    return size <= LIMIT_ALPHABET_SYMBOLS ||
           FAIL(error, "limit.alphabet", NUM("length", size),
                NUM("limit", LIMIT_ALPHABET_SYMBOLS)) ||
           blame(error, "text");
}

static void gather_pattern_symbols(Problem *problem)
{
    Alphabet used = {0};
    alphabet_add_all(&used, problem->pattern);
    alphabet_sort(&used);
    const Alphabet *order = alphabet_size(&problem->alphabet) > 0 ? &problem->alphabet : &used;
    for (size_t i = 0; i < order->symbols.count; i++)
        if (alphabet_rank(&used, order->symbols.at[i]) != NO_RANK)
            alphabet_add(&problem->pattern_symbols, order->symbols.at[i]);
    alphabet_free(&used);
}

bool problem_choose_alphabets(Problem *problem, const char *given, Error *error)
{
    if (problem->has_sentinel)
        alphabet_add(&problem->alphabet, SENTINEL);
    if (given != NULL && !read_alphabet(problem, given, error))
        return false;
    if (given == NULL && (problem->algorithm->needs_alphabet || problem->has_sentinel) &&
        !gather_alphabet(problem, error))
        return false;
    gather_pattern_symbols(problem);
    return true;
}
