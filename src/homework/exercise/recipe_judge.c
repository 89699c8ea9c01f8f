/* Whether an input meets a recipe. Most fail on their counts, which are quick to take; only the
 * others are recorded and looked at moment by moment. */
#include "base/integers.h"
#include "base/limits.h"
#include "explain/cases.h"
#include "homework/exercise/recipe.h"
#include "homework/mistakes/flaw.h"
#include "homework/sheet/number_list.h"
#include "trace/variants.h"

#include <string.h>

typedef struct {
    Facts facts;
    int64_t lot;
} Draw;

/* Whatever takes a further run waits for the text. */
static Value look_up(const void *context, const Reference *reference)
{
    const Draw *draw = context;
    if (strcmp(reference->name, "lot") == 0)
        return value_number(draw->lot);
    return draw->facts.problem->has_text
               ? facts_scope(&draw->facts).look_up(&draw->facts, reference)
               : facts_look_up(&draw->facts, reference->name);
}

/* A pattern that can run alone is judged on its preprocessing before any text is drawn. */
static bool judges_phase(const Problem *problem, Phase phase)
{
    if (problem->algorithm->inputs.text != TEXT_IS_OPTIONAL)
        return phase == PHASE_PREPROCESS || problem_searches(problem);
    return problem->has_text == (phase == PHASE_SEARCH);
}

static bool meets_needs(const Recipe *recipe, const Problem *problem, int64_t lot)
{
    Draw draw = {.lot = lot};
    bool meets = facts_gather(&draw.facts, problem, LIMIT_KEPT_EVENTS, &(Error){0});
    for (size_t i = 0; meets && i < recipe->needs.count; i++) {
        const Value met = formula_evaluate(recipe->needs.at[i], (Scope){look_up, &draw});
        const bool waits_for_text = !problem->has_text && met.kind == VALUE_UNKNOWN;
        meets = waits_for_text || value_holds(met);
    }
    facts_free(&draw.facts);
    return meets;
}

static bool is_seen(const Timeline *timeline, const PlantedCase *sight)
{
    const size_t end = timeline_length(timeline);
    return case_find(timeline, sight->procedure, &sight->wanted, 0, end) < end;
}

/* An option can put another procedure in the place of the one that a sight is about. */
static bool is_due(const PlantedCase *sight, const Problem *problem)
{
    const Phase phase = sight->procedure->phase;
    const Procedure *running = problem_procedure(problem, phase, sight->wanted.line);
    return judges_phase(problem, phase) && running != NULL &&
           strcmp(running->name, sight->procedure->name) == 0;
}

static bool shows_sights(const Recipe *recipe, const Problem *problem)
{
    Timeline *timeline = NULL;
    bool ok = true;
    for (size_t i = 0; ok && i < recipe->sights.count; i++) {
        if (!is_due(&recipe->sights.at[i], problem))
            continue;
        if (timeline == NULL)
            timeline = timeline_run(&problem->spec, &(Error){0});
        ok = timeline != NULL && is_seen(timeline, &recipe->sights.at[i]);
    }
    timeline_free(timeline);
    return ok;
}

static bool differ(const Answers *right, const Answers *other)
{
    bool differs = false;
    for (size_t i = 0; i < right->count; i++)
        differs = differs || !numbers_are_equal(&right->at[i].values, &other->at[i].values);
    return differs;
}

/* The right answers in each of the recipe's variants, the problem's own first. */
typedef struct {
    FieldList fields;
    Variants variants;
    Answers answers[MOST_VARIANTS];
} Solutions;

static void solve_variants(Solutions *solutions, const Recipe *recipe, const Problem *problem)
{
    solutions->fields = recipe_fields(recipe, problem);
    solutions->variants = variants_list(problem, problem->has_text ? recipe->variants : 0);
    for (size_t i = 0; i < solutions->variants.count; i++) {
        const Problem varied = problem_in_variant(problem, solutions->variants.at[i]);
        answers_solve(&solutions->answers[i], &varied, &solutions->fields, &(Error){0});
        solutions->answers[i].problem = NULL;
    }
}

/* Whether leaving out any of the options that are set changes an answer. */
static bool is_variant_telling(const Solutions *solutions)
{
    const Variant own = solutions->variants.at[0];
    bool is = true;
    for (size_t i = 1; is && i < solutions->variants.count; i++)
        is = (solutions->variants.at[i] & ~own) != 0 ||
             differ(&solutions->answers[0], &solutions->answers[i]);
    return is;
}

static bool is_exposed(const Flaw *flaw, const Problem *problem, const Solutions *solutions)
{
    Answers flawed;
    bool is = flaw_solve(&flawed, flaw, problem, &solutions->fields);
    for (size_t i = 0; is && i < solutions->variants.count; i++)
        is = differ(&solutions->answers[i], &flawed);
    answers_free(&flawed);
    return is;
}

/* Only the flaws that are marked for this edition count, so one that is added later moves no seed.
 * One that lies in a table alone has to show there, which rules a pattern out before any text. */
static bool is_due_flaw(const Flaw *flaw, const Recipe *recipe, const Problem *problem)
{
    return flaw->edition == (int)recipe->edition + 1 &&
           judges_phase(problem, flaw->phases == IN_PREPROCESS ? PHASE_PREPROCESS : PHASE_SEARCH) &&
           flaw_fits(flaw, problem);
}

/* Whether nobody who has misunderstood, or runs another variant, gets all answers right. */
static bool tests_the_point(const Recipe *recipe, const Problem *problem)
{
    Solutions solutions;
    solve_variants(&solutions, recipe, problem);
    bool ok = is_variant_telling(&solutions);
    for (size_t i = 0; ok && i < flaw_count(); i++)
        ok = !is_due_flaw(flaw_at(i), recipe, problem) ||
             is_exposed(flaw_at(i), problem, &solutions);
    for (size_t i = 0; i < solutions.variants.count; i++)
        answers_free(&solutions.answers[i]);
    return ok;
}

FieldList recipe_fields(const Recipe *recipe, const Problem *problem)
{
    Problem with_text = *problem;
    with_text.has_text = true;
    with_text.pattern.length = max_int64(1, problem->pattern.length);
    FieldList all = {0};
    FieldList fields = {0};
    fields_choose(&with_text, recipe->ask, &all, &(Error){0});
    for (size_t i = 0; i < all.count; i++)
        if (problem_searches(problem) || all.at[i]->phase == PHASE_PREPROCESS)
            fields.at[fields.count++] = all.at[i];
    return fields;
}

bool recipe_accepts(const Recipe *recipe, const Problem *problem, int64_t lot)
{
    return meets_needs(recipe, problem, lot) &&
           (recipe->edition == EDITION_1 || recipe->is_for_puzzles ||
            tests_the_point(recipe, problem)) &&
           shows_sights(recipe, problem);
}
