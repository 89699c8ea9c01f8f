#include "support/definitions.h"

#include "support/inputs.h"
#include "support/test.h"

#include <string.h>

enum { ROUNDS = 200 };

static const char *const ALPHABETS[] = {"ab", "abc", "a", "01", "aő漢"};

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
        if (problem == NULL || !fields_choose(problem, field, &fields, &error) ||
            !answers_solve(&answers, problem, &fields, &error))
            fail_msg("%s, %s in %s: %s", spec.algorithm->name, pattern, text, error.message);
        check(problem, &answers.at[0].values);
        answers_free(&answers);
        problem_free(problem);
        free(pattern);
        free(text);
    }
}

void hold_to_definition(const char *algorithm, const char *field, Definition *check)
{
    size_t tried = 0;
    for (size_t i = 0; i < variant_count(); i++) {
        const ProblemSpec spec = variant_at(i);
        Problem *example = allocated(problem_create(&spec, &(Error){0}));
        if ((strcmp(algorithm, "*") == 0 || strcmp(algorithm, spec.algorithm->name) == 0) &&
            fields_choose(example, field, &(FieldList){0}, &(Error){0})) {
            hold_spec_to_definition(spec, field, check);
            tried++;
        }
        problem_free(example);
    }
    if (tried == 0)
        fail_msg("%s has no field %s", algorithm, field);
}
