#include "trace/variants.h"

#include "trace/roles.h"

#include <string.h>

unsigned variant_options(const Algorithm *algorithm)
{
    return variant_options_open(&(ProblemSpec){algorithm});
}

unsigned variant_options_telling(const Algorithm *algorithm)
{
    unsigned telling = variant_options(algorithm);
    const OptionInfo *info = NULL;
    for (Option option = 0; (info = algorithm_option(algorithm, option)) != NULL; option++)
        telling &= info->changes_no_answer ? ~OPTION_BIT(option) : ~0U;
    return telling;
}

unsigned variant_options_open(const ProblemSpec *spec)
{
    unsigned open = 0;
    const OptionInfo *info = NULL;
    for (Option option = 0; (info = algorithm_option(spec->algorithm, option)) != NULL; option++)
        if (info->variant_word != NULL && spec->options[option] == NULL &&
            algorithm_takes(spec->algorithm, option))
            open |= OPTION_BIT(option);
    return open;
}

/* The options that change nothing in that variant of the problem. */
static unsigned idle_options(const Problem *problem, Variant variant)
{
    unsigned idle = problem->numbering != NUMBERING_RANK ? OPTION_BIT(OPTION_VALUES_FROM) : 0;
    const OptionInfo *info = NULL;
    for (Option option = 0; (info = algorithm_option(problem->algorithm, option)) != NULL; option++)
        idle |= (variant & info->idle_with) != 0 ? OPTION_BIT(option) : 0;
    return idle;
}

static int count_options(unsigned options)
{
    int count = 0;
    for (Option option = 0; option < OPTION_SLOTS; option++)
        count += variant_has(options, option);
    return count;
}

Variants variants_list(const Problem *problem, unsigned open)
{
    Variants variants = {0};
    open &= variant_options(problem->algorithm);
    for (int distance = 0; distance <= count_options(open); distance++) {
        unsigned changed = 0;
        do {
            const Variant variant = problem->variant ^ changed;
            if (count_options(changed) == distance &&
                (changed & idle_options(problem, variant)) == 0)
                variants.at[variants.count++] = variant;
            changed = (changed - open) & open; /* the next subset of `open`, and at last 0 again */
        } while (changed != 0);
    }
    return variants;
}

void variant_add_difference(Buffer *out, const Voice *voice, const Algorithm *algorithm,
                            Variant variant, Variant other)
{
    Variant differing = 0;
    const OptionInfo *info = NULL;
    for (Option option = 0; (info = algorithm_option(algorithm, option)) != NULL; option++)
        differing |= info->variant_word != NULL ? (variant ^ other) & OPTION_BIT(option) : 0;
    int left = count_options(differing);
    for (Option option = 0; (info = algorithm_option(algorithm, option)) != NULL; option++) {
        if (!variant_has(differing, option))
            continue;
        const char *words = catalog_findf(voice->language, "variant.%s.%s", info->name,
                                          info->choices[variant_has(variant, option)]);
        voice_add_renamed(out, voice, words, strlen(words));
        if (--left == 1)
            buffer_add_format(out, " %s ", catalog_text(voice->language, "variant.and"));
        else if (left > 1)
            buffer_add(out, ", ");
    }
}

void variant_add_flags(Buffer *out, const Algorithm *algorithm, Variant variant, Variant other)
{
    const size_t start = out->length;
    const OptionInfo *info = NULL;
    for (Option option = 0; (info = algorithm_option(algorithm, option)) != NULL; option++) {
        const bool is_on = variant_has(variant, option);
        if (!variant_has(variant ^ other, option) || (info->kind == OPTION_IS_SWITCH && !is_on))
            continue;
        buffer_add_format(out, "%s--%s", out->length > start ? " " : "", info->name);
        if (info->kind != OPTION_IS_SWITCH)
            buffer_add_format(out, " %s",
                              info->kind == OPTION_IS_NUMBER ? info->placeholder
                                                             : info->choices[is_on]);
    }
}

/* A formula has _ where a flag has a hyphen. */
static bool is_spelt(const char *name, const char *word)
{
    for (; *name != '\0' && *word == (*name == '-' ? '_' : *name); word++)
        name++;
    return *name == '\0' && *word == '\0';
}

/* The option that templates call so, or OPTION_SLOTS. The algorithm may be NULL. */
static Option option_of_word(const Algorithm *algorithm, const char *word)
{
    const OptionInfo *info = NULL;
    for (Option option = 0; (info = algorithm_option(algorithm, option)) != NULL; option++)
        if (info->variant_word != NULL ? strcmp(info->variant_word, word) == 0
                                       : option >= OWN_OPTION(0) && is_spelt(info->name, word))
            return option;
    return OPTION_SLOTS;
}

Value problem_look_up(const Problem *problem, const char *name)
{
    int64_t given = 0;
    if (strlen(name) == 1 && problem_given(problem, name[0], &given))
        return value_number(given);
    if (strcmp(name, "first") == 0)
        return value_number(problem->first);
    if (strcmp(name, "numbering") == 0)
        return value_number(problem->numbering);
    if (strcmp(name, "pattern_count") == 0)
        return value_number((int64_t)problem->patterns.count);
    const Option option = option_of_word(problem->algorithm, name);
    return option < OPTION_SLOTS ? value_number(problem_option(problem, option)) : UNKNOWN_VALUE;
}

static Value look_up_in_problem(const void *problem, const Reference *reference)
{
    return problem_look_up(problem, reference->name);
}

Scope problem_scope(const Problem *problem)
{
    return (Scope){look_up_in_problem, problem};
}

typedef struct {
    const Algorithm *algorithm;
    Variant variant;
    bool from_zero;
} Dialect;

static Value look_up_in_dialect(const void *context, const Reference *reference)
{
    const Dialect *dialect = context;
    if (strcmp(reference->name, "zero") == 0)
        return value_number(dialect->from_zero);
    const Option option = option_of_word(dialect->algorithm, reference->name);
    return option < OPTION_SLOTS ? value_number(variant_has(dialect->variant, option))
                                 : UNKNOWN_VALUE;
}

void procedure_add_code(Buffer *out, const Voice *voice, const Procedure *procedure,
                        const char *template)
{
    /* A descriptor's own procedure, as a lesson may quote it, has only what it cannot run without.
     */
    const Dialect dialect = {procedure->algorithm, procedure->variant | procedure->only_with,
                             voice->from_zero};
    template_expand(out, voice, template, (Scope){look_up_in_dialect, &dialect});
}
