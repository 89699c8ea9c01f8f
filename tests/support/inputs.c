#include "support/inputs.h"

#include "algorithms/registry.h"
#include "trace/variants.h"

static ProblemSpec spec_of_variant(const Algorithm *algorithm, Variant variant)
{
    ProblemSpec spec = spec_of_example(algorithm);
    for (Option option = 0; option < OPTION_SLOTS; option++) {
        const OptionInfo *info = algorithm_option(algorithm, option);
        if (variant_has(variant, option))
            spec.options[option] = info->kind != OPTION_IS_NUMBER ? info->choices[1]
                                   : info->usual == 1             ? "2"
                                                                  : "1";
    }
    return spec;
}

/* `values-from` changes no listing, and would tie every test to one alphabet. An own option that
 * needs an input of its own kind, as undoing a transform does, needs tests of its own too. */
static unsigned options_of(const Algorithm *algorithm)
{
    unsigned options = variant_options(algorithm) & ~OPTION_BIT(OPTION_VALUES_FROM);
    for (Option option = OWN_OPTION(0); algorithm_takes(algorithm, option); option++) {
        const ProblemSpec spec = spec_of_variant(algorithm, OPTION_BIT(option));
        Problem *problem = problem_create(&spec, &(Error){0});
        options = problem != NULL ? options | OPTION_BIT(option) : options & ~OPTION_BIT(option);
        problem_free(problem);
    }
    return options;
}

/* Fills in the variant of that index, if there is one, and returns their number. */
static size_t find_variant(size_t index, ProblemSpec *spec)
{
    size_t count = 0;
    for (size_t i = 0; i < algorithm_count(); i++) {
        const Algorithm *algorithm = algorithm_at(i);
        const Variant all = options_of(algorithm);
        for (Option option = 0; option < OPTION_SLOTS; option++)
            if (variant_has(all, option) && all != OPTION_BIT(option) && count++ == index)
                *spec = spec_of_variant(algorithm, OPTION_BIT(option));
        if (all != 0 && count++ == index)
            *spec = spec_of_variant(algorithm, all);
        if (count++ == index)
            *spec = spec_of_variant(algorithm, 0);
    }
    return count;
}

size_t variant_count(void)
{
    return find_variant(0, &(ProblemSpec){0});
}

ProblemSpec variant_at(size_t index)
{
    ProblemSpec spec = {0};
    find_variant(index, &spec);
    return spec;
}

char *random_word(Random *random, const char *symbols, int shortest, int longest)
{
    Symbols choices = symbols_from_utf8(symbols);
    Buffer word = {0};
    for (int64_t left = random_between(random, shortest, longest); left > 0; left--)
        utf8_add_symbol(&word, choices.at[random_between(random, 0, choices.length - 1)]);
    symbols_free(&choices);
    return buffer_take(&word);
}

char *random_pattern(Random *random, const Algorithm *algorithm, const char *symbols, int shortest,
                     int longest)
{
    enum { MOST_PATTERNS = 4 };
    if (!algorithm_takes_pattern(algorithm))
        return copy_string("");
    if (algorithm->inputs.pattern != PATTERN_IS_SEVERAL)
        return random_word(random, symbols, shortest, longest);
    Buffer list = {0};
    for (int64_t left = random_between(random, 1, MOST_PATTERNS); left > 0; left--) {
        char *pattern = random_word(random, symbols, shortest, longest);
        patterns_add(&list, pattern, list.length == 0);
        free(pattern);
    }
    return buffer_take(&list);
}
