#include "trace/problem.h"

#include "base/integers.h"
#include "trace/problem_words.h"

enum { SMALL_MODULUS = 13, BYTE_MODULUS = 101, DIGIT_RADIX = 10, BYTE_RADIX = 256 };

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
        if (!variant_meets(variant, copy.only_with, copy.not_with))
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
        problem->spec.options[option] =
            given != NULL ? problem_keep(problem, copy_string(given)) : NULL;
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
        problem->spec.options[option] = problem_keep(problem, copy_string(spec->options[option]));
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
    if (problem_read_pattern(problem, spec->pattern, rules->pattern, error) &&
        problem_read_text(problem, spec->text, rules->text, error) &&
        read_own_options(problem, spec, error) &&
        (rules->sentinel == NULL ||
         problem_place_sentinel(problem, rules->sentinel(problem), error)) &&
        problem_choose_alphabets(problem, spec->options[OPTION_ALPHABET], error) &&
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

const Procedure *problem_search(const Problem *problem)
{
    static const Procedure NONE = {0};
    const Procedure *search = problem_procedure(problem, PHASE_SEARCH, EVENT_LAST_LINE);
    return search != NULL ? search : &NONE;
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
