/* The notations that cannot be turned back. All come from other books' ways with borders. */
#include "homework/mistakes/flaw.h"
#include "homework/mistakes/notation.h"
#include "homework/sheet/number_list.h"
#include "trace/fields.h"
#include "trace/roles.h"
#include "trace/tables.h"

/* π by its definition. The caller frees `at`. */
static Numbers borders_of(const Problem *problem)
{
    Problem pattern_only = *problem;
    pattern_only.has_text = false;
    const Field plain = {.shape = FIELD_IS_LIST, FROM_TABLE(border_table(problem->algorithm))};
    Answers answers;
    answers_solve(&answers, &pattern_only, &(FieldList){{&plain}, 1}, &(Error){0});
    return answers.at[0].values;
}

/* Whether `given` is these borders in that field's convention; NULL is π itself. Some books leave
 * out the entry for a whole match, and some have a 0 for the −1 at the start. */
static bool is_table_of(const Numbers *given, const Problem *problem, const Numbers *borders,
                        const Field *convention, const Field *asked)
{
    Answer answer = {.field = convention, .values = numbers_copy(borders)};
    if (convention != NULL && convention->finish != NULL)
        convention->finish(&answer, problem);
    answer.values.count -= answer.values.count > borders->count && given->count == borders->count;
    if (given->count > 0 && given->at[0] == 0 && answer.values.count > 0 &&
        answer.values.at[0] == -1 && convention != asked)
        answer.values.at[0] = 0;
    const bool is = numbers_are_equal(given, &answer.values);
    free(answer.values.at);
    return is;
}

static Notation recognise_table(const Problem *problem, const Field *field, const Numbers *given)
{
    Numbers borders = borders_of(problem);
    const char *table = is_table_of(given, problem, &borders, NULL, field) ? "pi" : NULL;
    for (const Field *const *other = border_conventions(problem->algorithm); *other; other++)
        if (table == NULL && is_table_of(given, problem, &borders, *other, field))
            table = (*other)->name;
    for (size_t i = 0; i < borders.count; i++)
        borders.at[i] = (int64_t)i + 1;
    const bool is_improper = is_table_of(given, problem, &borders, field, field);
    free(borders.at);
    if (table != NULL)
        return (Notation){"table", DIAGNOSIS_OTHER_CONVENTION, table};
    return (Notation){NULL, is_improper ? DIAGNOSIS_WHOLE_PATTERN_BORDER : DIAGNOSIS_NONE};
}

/* Whether the states are right, but for the longest border of P in the place of each m. */
static bool has_states_after_fallback(const Problem *problem, const Numbers *right,
                                      const Numbers *given)
{
    const Index m = problem->pattern.length;
    const size_t first = first_difference(right, given);
    if (given->count != right->count || first == right->count || right->at[first] != m)
        return false;
    const Numbers borders = borders_of(problem);
    bool has = true;
    for (size_t i = 0; has && i < given->count; i++)
        has = given->at[i] == (right->at[i] == m ? borders.at[m - 1] : right->at[i]);
    free(borders.at);
    return has;
}

typedef struct {
    Event latest;
    int64_t tests;
    int64_t pairs;
} PairCount;

static bool count_pair(void *context, const Event *comparison)
{
    PairCount *count = context;
    if (comparison->phase == PHASE_SEARCH) {
        count->pairs += count->tests++ == 0 || !comparison_repeats(comparison, &count->latest);
        count->latest = *comparison;
    }
    return true;
}

static Notation recognise_count(const Problem *problem, int64_t right, int64_t given)
{
    PairCount count = {0};
    const Listener listener = {count_pair, NULL, &count, EVENT_BIT(EVENT_COMPARE)};
    bus_run(problem, listener, MOST_STUDIED_EVENTS, NULL, &(Error){0});
    if (right == count.tests && given == count.pairs)
        return (Notation){"pairs_once", DIAGNOSIS_OTHER_CONVENTION};
    if (right == count.pairs && given == count.tests)
        return (Notation){"pairs_twice", DIAGNOSIS_OTHER_CONVENTION};
    return (Notation){0};
}

Notation notation_recognise(const Problem *problem, const Answer *right, const Numbers *given)
{
    const Field *field = right->field;
    if (border_table(problem->algorithm) == NO_TABLE)
        return (Notation){0};
    if (field->meaning == MEANS_BORDER)
        return recognise_table(problem, field, given);
    if (field->meaning == MEANS_COUNT && field->phase == PHASE_SEARCH && given->count == 1)
        return recognise_count(problem, right->values.at[0], given->at[0]);
    if (field->per_text_symbol && field_table(field) == NO_TABLE &&
        has_states_after_fallback(problem, &right->values, given))
        return (Notation){"after_fallback", DIAGNOSIS_OTHER_CONVENTION};
    return (Notation){0};
}
