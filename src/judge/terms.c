#include "judge/terms.h"

#include "algorithms/registry.h"
#include "base/nearest.h"
#include "judge/call.h"
#include "trace/fields.h"

#include <string.h>

const char *const NONE_NAMES[NONE_COUNT] = {"-1", "n", "0"};
const char *const SKIP_NAMES[SKIP_COUNT] = {"empty-text", "long-pattern"};

static Strings items_of(const char *list)
{
    static const char BETWEEN[] = ", ";
    Strings items = {0};
    while (*(list += strspn(list, BETWEEN)) != '\0') {
        ARRAY_PUSH(&items, copy_bytes(list, strcspn(list, BETWEEN)));
        list += strcspn(list, BETWEEN);
    }
    return items;
}

bool terms_read_skips(Terms *terms, const char *list, Error *error)
{
    Strings items = items_of(list != NULL ? list : "");
    bool ok = true;
    for (size_t i = 0; ok && i < items.count; i++) {
        size_t skip = 0;
        ok = choose_name(items.at[i], SKIP_NAMES, SKIP_COUNT, &skip, "judge.unknown_skip",
                         ARGS(STR("name", items.at[i])), error);
        terms->skips[skip] |= ok;
    }
    strings_free(&items);
    return ok;
}

Skip skip_of(const Input *input)
{
    if (input->text.length == 0)
        return SKIP_EMPTY_TEXT;
    Index length = 0;
    for (Index j = 0; j < input->pattern.length && length <= input->text.length; j++)
        length = input->pattern.at[j] == PATTERN_BREAK ? 0 : length + 1;
    return length > input->text.length ? SKIP_LONG_PATTERN : SKIP_COUNT;
}

/* Any pattern is longer than an empty text. */
bool brief_rules_out(const Brief *brief, const Input *input)
{
    const bool *skips = brief->terms.skips;
    const Skip skip = brief->problem->has_text ? skip_of(input) : SKIP_COUNT;
    return skip < SKIP_COUNT && (skips[skip] || skips[SKIP_LONG_PATTERN]);
}

/* Spelling them out */

/* Nothing if the value is NULL. */
static void add_flag(Strings *words, const char *flag, const char *value)
{
    if (value == NULL)
        return;
    ARRAY_PUSH(words, copy_string(flag));
    ARRAY_PUSH(words, copy_string(value));
}

void problem_add_flags(Strings *words, const Problem *problem)
{
    for (Option option = 0; option < OPTION_SLOTS; option++) {
        const char *value = problem->spec.options[option];
        if (value == NULL)
            continue;
        const OptionInfo *info = algorithm_option(problem->algorithm, option);
        const bool is_switch = info->kind == OPTION_IS_SWITCH;
        if (is_switch && problem_option(problem, option) == 0)
            continue;
        Buffer flag = {0};
        buffer_add_format(&flag, "--%s", info->name);
        ARRAY_PUSH(words, buffer_take(&flag));
        if (!is_switch)
            ARRAY_PUSH(words, copy_string(value));
    }
}

Strings brief_words(const Brief *brief)
{
    const Terms *terms = &brief->terms;
    Strings words = {0};
    add_flag(&words, "judge", terms->spec.algorithm->name);
    problem_add_flags(&words, brief->problem);
    add_flag(&words, "--stdin", terms->input);
    add_flag(&words, "--prints", terms->prints);
    add_flag(&words, "--none", terms->none != NONE_AS_USUAL ? NONE_NAMES[terms->none] : NULL);
    Buffer skips = {0};
    for (Skip skip = 0; skip < SKIP_COUNT; skip++) {
        if (terms->skips[skip]) {
            buffer_separate(&skips, ",");
            buffer_add(&skips, SKIP_NAMES[skip]);
        }
    }
    add_flag(&words, "--skip", skips.bytes);
    buffer_free(&skips);
    if (terms->ignores_words)
        ARRAY_PUSH(&words, copy_string("--ignore-words"));
    ARRAY_PUSH(&words, copy_string("--"));
    for (const char *const *word = terms->command; *word != NULL; word++)
        ARRAY_PUSH(&words, copy_string(*word));
    return words;
}

/* Checking them */

/* Any pattern would do, but it has to be of the alphabet, and no sentinel. */
static Problem *some_problem(ProblemSpec spec, bool has_pattern, bool has_text, Error *error)
{
    const char *alphabet = spec.options[OPTION_ALPHABET];
    const char *start = alphabet != NULL && *alphabet != '\0' ? alphabet : "a";
    start += start[0] == SENTINEL && start[1] != '\0';
    const char *end = start;
    char *pattern = utf8_is_valid(start) && utf8_next(&end)
                        ? copy_bytes(start, (size_t)(end - start))
                        : copy_string(start);
    spec.pattern = has_pattern ? pattern : NULL;
    spec.text = has_text ? "" : NULL;
    Problem *problem = problem_create(&spec, error);
    if (problem == NULL && spec.algorithm->inputs.sentinel != NULL) {
        spec.text = "$"; /* the empty text's transform */
        problem = problem_create(&spec, error);
    }
    free(pattern);
    return problem;
}

static bool take_field(Brief *brief, const ProblemSpec *spec, const char *name, Error *error)
{
    Problem *problem = some_problem(*spec, true, true, error);
    FieldList fields;
    const bool ok = problem != NULL && fields_choose(problem, name, &fields, error);
    if (ok)
        brief->printed[brief->printed_count++] = (Printed){spec->algorithm, fields.at[0]};
    problem_free(problem);
    return ok;
}

/* Another algorithm lends only what it works out before its search. The error is the task's own. */
static bool find_field(Brief *brief, const char *name, Error *error)
{
    if (brief->printed_count == MOST_PRINTED)
        return FAIL(error, "judge.too_many_fields", NUM("limit", MOST_PRINTED));
    if (take_field(brief, &brief->terms.spec, name, error))
        return true;
    for (size_t i = 0; i < algorithm_count(); i++) {
        if ((algorithm_at(i)->inputs.pattern == PATTERN_IS_SEVERAL) !=
            (brief->terms.spec.algorithm->inputs.pattern == PATTERN_IS_SEVERAL))
            continue;
        const ProblemSpec spec = spec_for_algorithm(&brief->terms.spec, algorithm_at(i));
        if (!take_field(brief, &spec, name, &(Error){0}))
            continue;
        if (brief->printed[brief->printed_count - 1].field->phase == PHASE_PREPROCESS)
            return true;
        brief->printed_count--;
    }
    return false;
}

/* Its matches; if it finds none, the first number that it answers with. */
static const char *usual_field(const Algorithm *algorithm)
{
    const Field *number = NULL;
    for (size_t i = algorithm_field_count(algorithm); i-- > 0;) {
        const Field *field = algorithm->fields[i];
        if (field_lists_matches(field) && field_origin(field) == 0)
            return field->name;
        number = field->shape == FIELD_IS_NUMBER ? field : number;
    }
    return (number != NULL ? number : algorithm->fields[0])->name;
}

static bool find_fields(Brief *brief, Error *error)
{
    const char *prints = brief->terms.prints;
    Strings names = items_of(prints != NULL ? prints : usual_field(brief->terms.spec.algorithm));
    bool ok = names.count > 0 || fail(error, "field.none_asked", NULL);
    for (size_t i = 0; ok && i < names.count; i++)
        ok = find_field(brief, names.at[i], error);
    strings_free(&names);
    return ok;
}

static bool check_delivery(const Brief *brief, Error *error)
{
    const Terms *terms = &brief->terms;
    const bool lacks_pattern = brief->needs_pattern && !terms_mention(terms, NAME_PATTERN) &&
                               !terms_mention(terms, NAME_PATTERNS);
    const bool lacks_text = brief->needs_text && !terms_mention(terms, NAME_TEXT);
    return terms_append_input(terms) || !(lacks_pattern || lacks_text) ||
           FAIL(error, "judge.not_delivered", STR("name", lacks_pattern ? "{pattern}" : "{text}"));
}

static void note_needs(Brief *brief, const Algorithm *algorithm, Phase phase)
{
    brief->needs_pattern |= phase == PHASE_SEARCH || pattern_is_needed(algorithm->inputs.pattern);
    brief->needs_text |= phase == PHASE_SEARCH || algorithm->inputs.text != TEXT_IS_OPTIONAL;
}

bool brief_make(Brief *brief, const Terms *terms, Error *error)
{
    *brief = (Brief){*terms};
    if (!terms_check_template(terms, error) || !find_fields(brief, error))
        return false;
    bool has_matches = false;
    note_needs(brief, terms->spec.algorithm, PHASE_PREPROCESS);
    for (size_t i = 0; i < brief->printed_count; i++) {
        const Field *field = brief->printed[i].field;
        note_needs(brief, brief->printed[i].algorithm, field->phase);
        has_matches |= field_lists_matches(field) && !field->per_pattern &&
                       (terms->none != NONE_IS_ZERO || field_origin(field) > 0);
    }
    if (terms->none != NONE_AS_USUAL && !has_matches)
        return FAIL(error, "judge.needless_none", NUM("is_zero", terms->none == NONE_IS_ZERO));
    if (check_delivery(brief, error))
        brief->problem = some_problem(terms->spec,
                                      brief->needs_pattern || terms_mention(terms, NAME_PATTERN) ||
                                          terms_mention(terms, NAME_M),
                                      brief->needs_text || terms_mention(terms, NAME_TEXT) ||
                                          terms_mention(terms, NAME_N),
                                      error);
    return brief->problem != NULL;
}

/* What tasks ask for */

/* `second` may be NULL. */
static void add_prints(Strings *all, const Field *first, const Field *second)
{
    Buffer names = {0};
    buffer_add_format(&names, "%s%s%s", first->name, second != NULL ? "," : "",
                      second != NULL ? second->name : "");
    if (name_index(buffer_text(&names), (const char *const *)all->at, all->count) == all->count)
        ARRAY_PUSH(all, buffer_take(&names));
    buffer_free(&names);
}

/* A table of how P overlaps itself, which a task on any one-pattern algorithm may ask for. */
static bool tabulates_overlaps(const Field *field)
{
    return field->phase == PHASE_PREPROCESS && !field->is_convention &&
           (field->meaning == MEANS_BORDER || field->meaning == MEANS_PREFIX_LENGTH);
}

static void add_lent_prints(Strings *all)
{
    ARRAY(const Field *) tables = {0};
    for (size_t i = 0; i < algorithm_count(); i++)
        for (size_t k = 0; k < algorithm_field_count(algorithm_at(i)); k++) {
            const Field *field = algorithm_at(i)->fields[k];
            if (tabulates_overlaps(field) || field->is_reversible)
                add_prints(all, field, NULL);
            if (tabulates_overlaps(field))
                ARRAY_PUSH(&tables, field);
        }
    for (size_t i = 0; i < tables.count; i++)
        for (size_t k = 0; k < tables.count; k++)
            if (tables.at[i]->meaning != tables.at[k]->meaning)
                add_prints(all, tables.at[i], tables.at[k]);
    free(tables.at);
}

/* No task asks how a window's search went, and few inputs would tell such a count from another. */
Strings terms_likely_prints(const Algorithm *algorithm)
{
    const Field *const *fields = algorithm->fields;
    const size_t count = algorithm_field_count(algorithm);
    Strings all = {0};
    for (size_t i = 0; i < count; i++)
        if (fields[i] == &FIELD_POSITIONS || fields[i] == &FIELD_MATCH_COUNT)
            add_prints(&all, fields[i], NULL);
    for (size_t i = 0; i < count; i++)
        if (field_lists_matches(fields[i]))
            add_prints(&all, &FIELD_MATCH_COUNT, fields[i]);
    if (algorithm_has_window(algorithm))
        add_lent_prints(&all);
    for (size_t i = 0; i < count; i++)
        if (!algorithm_has_window(algorithm) ||
            (fields[i]->phase == PHASE_PREPROCESS && fields[i]->shape != FIELD_IS_NUMBER))
            add_prints(&all, fields[i], NULL);
    return all;
}

bool field_lists_matches(const Field *field)
{
    return field == &FIELD_SHIFTS || field == &FIELD_POSITIONS || field->per_pattern;
}

int field_origin(const Field *field)
{
    return field == &FIELD_POSITIONS;
}
