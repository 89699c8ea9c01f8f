#include "trace/problem.h"

#include "base/dictionary.h"
#include "base/integers.h"
#include "base/limits.h"

enum { SMALL_MODULUS = 13, BYTE_MODULUS = 101, DIGIT_RADIX = 10, BYTE_RADIX = 256 };

static const char *keep(Problem *problem, char *string)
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
    *normalised = keep(problem, buffer_take(&composed));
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
    problem->spec.pattern = keep(problem, buffer_take(&list));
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

static bool read_pattern(Problem *problem, const char *given, PatternUse use, Error *error)
{
    const bool is_empty = given == NULL || given[0] == '\0';
    if (is_empty && use != PATTERN_IS_OPTIONAL)
        return fail(error, "problem.empty_pattern", NULL) || blame(error, "pattern");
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

static bool read_text(Problem *problem, const char *given, TextUse use, Error *error)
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

static bool place_sentinel(Problem *problem, SentinelUse use, Error *error)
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

static bool choose_alphabets(Problem *problem, const char *given, Error *error)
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

static bool all_digits(Symbols symbols)
{
    for (Index i = 0; i < symbols.length; i++)
        if (symbols.at[i] < '0' || symbols.at[i] > '9')
            return false;
    return true;
}

static void choose_numbering(Problem *problem)
{
    if (problem->spec.options[OPTION_ALPHABET] != NULL) {
        problem->numbering = NUMBERING_RANK;
        problem->radix = max_int64(2, alphabet_size(&problem->alphabet));
        problem->modulus = SMALL_MODULUS;
    } else if (all_digits(problem->pattern) && all_digits(problem->text)) {
        problem->numbering = NUMBERING_DIGIT;
        problem->radix = DIGIT_RADIX;
        problem->modulus = SMALL_MODULUS;
    } else {
        problem->numbering = NUMBERING_CODE_POINT;
        problem->radix = BYTE_RADIX;
        problem->modulus = BYTE_MODULUS;
    }
}

static void set_variant(Problem *problem, Variant variant)
{
    const Algorithm *algorithm = problem->algorithm;
    problem->variant = variant;
    problem->right_to_left = algorithm->right_to_left || variant_has(variant, OPTION_RIGHT_TO_LEFT);
    problem->procedure_count = 0;
    for (size_t i = 0; i < algorithm_procedure_count(algorithm); i++) {
        Procedure copy = *algorithm->procedures[i];
        if ((copy.only_with & ~variant) != 0 || (copy.not_with & variant) != 0)
            continue;
        copy.variant = variant;
        copy.algorithm = algorithm;
        if (copy.adapt != NULL)
            copy.adapt(&copy);
        problem->procedures[problem->procedure_count++] = copy;
    }
}

/* They come first, since they may say what the input is. */
static bool read_own_options(Problem *problem, const ProblemSpec *spec, Error *error)
{
    const OptionInfo *info = NULL;
    for (Option option = OWN_OPTION(0); (info = algorithm_option(spec->algorithm, option)) != NULL;
         option++) {
        const char *given = spec->options[option];
        int64_t *value = &problem->own_options[option - OWN_OPTION(0)];
        *value = info->usual;
        if (given != NULL && !option_read(info, given, value, error))
            return false;
        problem->spec.options[option] = given != NULL ? keep(problem, copy_string(given)) : NULL;
        problem->variant |= *value != 0 ? OPTION_BIT(option) : 0;
    }
    return true;
}

static bool read_options(Problem *problem, const ProblemSpec *spec, Error *error)
{
    choose_numbering(problem);
    int64_t values[OPTION_COUNT] = {
        [OPTION_RADIX] = problem->radix, [OPTION_MODULUS] = problem->modulus};
    Variant variant = problem->variant;
    for (Option option = 0; option < OPTION_COUNT; option++) {
        if (spec->options[option] == NULL || OPTION_INFO[option].kind == OPTION_IS_SYMBOLS)
            continue;
        if (!algorithm_takes(problem->algorithm, option))
            return FAIL(error, "option.not_taken", STR("option", OPTION_INFO[option].name),
                        STR("algorithm", problem->algorithm->name)) ||
                   blame(error, OPTION_INFO[option].name);
        if (!option_read(&OPTION_INFO[option], spec->options[option], &values[option], error))
            return false;
        problem->spec.options[option] = keep(problem, copy_string(spec->options[option]));
        if (OPTION_INFO[option].variant_word != NULL && values[option] != 0)
            variant |= OPTION_BIT(option);
    }
    problem->radix = values[OPTION_RADIX];
    problem->modulus = values[OPTION_MODULUS];
    problem->first = values[OPTION_FIRST] != 0;
    set_variant(problem, variant);
    return !variant_has(variant, OPTION_VALUES_FROM) || problem->numbering == NUMBERING_RANK ||
           fail(error, "variant.needs_alphabet", NULL) ||
           blame(error, OPTION_INFO[OPTION_VALUES_FROM].name);
}

static Problem *create(const ProblemSpec *spec, const InputRules *rules, Error *error)
{
    Problem *problem = allocate(1, sizeof *problem);
    problem->algorithm = spec->algorithm;
    problem->spec.algorithm = spec->algorithm;
    if (read_pattern(problem, spec->pattern, rules->pattern, error) &&
        read_text(problem, spec->text, rules->text, error) &&
        read_own_options(problem, spec, error) &&
        (rules->sentinel == NULL || place_sentinel(problem, rules->sentinel(problem), error)) &&
        choose_alphabets(problem, spec->options[OPTION_ALPHABET], error) &&
        read_options(problem, spec, error) &&
        (rules->check == NULL || rules->check(problem, error)))
        return problem;
    problem_free(problem);
    return NULL;
}

Problem *problem_create(const ProblemSpec *spec, Error *error)
{
    return create(spec, &spec->algorithm->inputs, error);
}

/* The alphabet itself is a pattern that is always within it. */
Problem *problem_of_options(const ProblemSpec *spec, Error *error)
{
    const char *alphabet = spec->options[OPTION_ALPHABET];
    ProblemSpec sample = *spec;
    sample.text = "";
    sample.pattern = alphabet != NULL && alphabet[0] != '\0' ? alphabet : "a";
    return create(&sample, &(InputRules){0}, error);
}

void problem_free(Problem *problem)
{
    if (problem == NULL)
        return;
    strings_free(&problem->strings);
    symbols_free(&problem->text);
    symbols_free(&problem->pattern);
    free(problem->patterns.at);
    free(problem->trie.at);
    alphabet_free(&problem->alphabet);
    alphabet_free(&problem->pattern_symbols);
    free(problem);
}

Problem problem_in_variant(const Problem *problem, Variant variant)
{
    Problem other = *problem;
    for (Option option = 0; option < OPTION_SLOTS; option++) {
        if (!variant_has(variant ^ problem->variant, option))
            continue;
        const bool is_on = variant_has(variant, option);
        other.spec.options[option] = algorithm_option(problem->algorithm, option)->choices[is_on];
        if (option >= OWN_OPTION(0))
            other.own_options[option - OWN_OPTION(0)] = is_on;
    }
    set_variant(&other, variant);
    return other;
}

int64_t problem_option(const Problem *problem, Option option)
{
    switch (option) {
    case OPTION_RADIX:
        return problem->radix;
    case OPTION_MODULUS:
        return problem->modulus;
    case OPTION_FIRST:
        return problem->first;
    default:
        return option >= OWN_OPTION(0) ? problem->own_options[option - OWN_OPTION(0)]
                                       : variant_has(problem->variant, option);
    }
}

Index problem_nearest(const Problem *problem, Symbol symbol, Index end)
{
    Index place = max_int64(0, min_int64(end, problem->pattern.length)) - 1;
    while (place >= 0 && problem->pattern.at[place] != symbol)
        place--;
    return place;
}

const Procedure *problem_procedure(const Problem *problem, Phase phase, int line)
{
    const Procedure *found = NULL;
    for (size_t i = 0; i < problem->procedure_count; i++) {
        const Procedure *procedure = &problem->procedures[i];
        if (procedure->phase == phase && (found == NULL || procedure->first_line <= line))
            found = procedure;
    }
    return found;
}

int64_t problem_place_value(const Problem *problem)
{
    int64_t power = 1;
    for (Index i = 1; i < problem->pattern.length; i++)
        power = power * problem->radix % problem->modulus;
    return power;
}

bool problem_has_composite_modulus(const Problem *problem)
{
    return algorithm_takes(problem->algorithm, OPTION_MODULUS) && !is_prime(problem->modulus);
}
