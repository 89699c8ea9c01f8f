#include "support/definitions.h"

#include "homework/sheet/number_list.h"
#include "support/inputs.h"
#include "support/test.h"

#include <string.h>

enum { ROUNDS = 200 };

static const char *const ALPHABETS[] = {"ab", "abc", "a", "01", "aő漢"};

/* For a text that has to be of a special kind: the first that is taken, of those made of a prefix
 * of the spec's and a $. The $ alone is the last resort. */
static Problem *with_sentinel_inside(ProblemSpec spec)
{
    Symbols given = symbols_from_utf8(spec.text);
    Problem *problem = NULL;
    for (Index length = given.length; length >= 0 && problem == NULL; length--)
        for (Index place = 0; place <= length && problem == NULL; place++) {
            Buffer text = {0};
            utf8_add_symbols(&text, given.at, place);
            buffer_add_char(&text, SENTINEL);
            utf8_add_symbols(&text, given.at + place, length - place);
            spec.text = buffer_text(&text);
            problem = problem_create(&spec, &(Error){0});
            buffer_free(&text);
        }
    symbols_free(&given);
    return problem;
}

static void check_as_declared(const Problem *problem, const Answer *answer)
{
    const Field *field = answer->field;
    Numbers defined = {0};
    field->define(problem, &defined);
    if (!numbers_are_equal(&answer->values, &defined) &&
        (field->accepts == NULL || !field->accepts(problem, &defined, &answer->values)))
        fail_msg("%s, %s in %s: the run and `define` differ in %s, from the value at index %zu",
                 problem->algorithm->name, problem->spec.pattern, problem->spec.text, field->name,
                 first_difference(&answer->values, &defined));
    free(defined.at);
}

void hold_spec_to_definition(ProblemSpec spec, const char *field, Definition *check)
{
    Random random = {1};
    for (int round = 0; round < ROUNDS; round++) {
        const char *symbols = ALPHABETS[round % (int)COUNT_OF(ALPHABETS)];
        char *text = random_word(&random, symbols, 0, 40);
        char *pattern = random_pattern(&random, spec.algorithm, symbols, 1, 1 + round / 5 % 10);
        Error error = {0};
        FieldList fields;
        Answers answers;
        spec.text = text;
        spec.pattern = pattern;
        Problem *problem = problem_create(&spec, &error);
        if (problem == NULL && spec.algorithm->inputs.sentinel != NULL)
            problem = with_sentinel_inside(spec);
        if (problem == NULL || !fields_choose(problem, field, &fields, &error) ||
            !answers_solve(&answers, problem, &fields, &error))
            fail_msg("%s, %s in %s: %s", spec.algorithm->name, pattern, text, error.message);
        if (check != NULL)
            check(problem, &answers.at[0].values);
        else
            check_as_declared(problem, &answers.at[0]);
        answers_free(&answers);
        problem_free(problem);
        free(pattern);
        free(text);
    }
}

/* With the switches that the field needs. */
static ProblemSpec spec_with_field(const char *algorithm, const char *field)
{
    ProblemSpec spec = {algorithm_named(algorithm)};
    for (size_t i = 0; i < algorithm_field_count(spec.algorithm); i++)
        for (Option option = 0; option < OPTION_SLOTS; option++)
            if (strcmp(spec.algorithm->fields[i]->name, field) == 0 &&
                variant_has(spec.algorithm->fields[i]->only_with, option))
                spec.options[option] = "yes";
    return spec;
}

void hold_to_definition(const char *algorithm, const char *field, Definition *check)
{
    size_t tried = 0;
    for (size_t i = 0; i < variant_count(); i++) {
        const ProblemSpec spec = variant_at(i);
        Problem *example = allocated(problem_create(&spec, &(Error){0}));
        FieldList chosen;
        if (fields_choose(example, field, &chosen, &(Error){0}) &&
            (strcmp(algorithm, "*") == 0 ? chosen.at[0]->define == NULL
                                         : strcmp(algorithm, spec.algorithm->name) == 0)) {
            hold_spec_to_definition(spec, field, check);
            tried++;
        }
        problem_free(example);
    }
    if (tried == 0)
        hold_spec_to_definition(spec_with_field(algorithm, field), field, check);
}
