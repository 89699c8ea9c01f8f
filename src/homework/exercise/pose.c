#include "homework/exercise/pose.h"

#include "base/limits.h"
#include "homework/puzzle/debug.h"
#include "homework/puzzle/invent.h"

static bool choose_mistake(const Brief *brief, const Problem *input, Diagnosis *mistake,
                           Error *error)
{
    const Suspects suspects = debug_suspects(input);
    const char *names[DIAGNOSIS_COUNT];
    for (size_t i = 0; i < suspects.count; i++)
        names[i] = diagnosis_name(suspects.at[i]);
    size_t index = 0;
    const bool ok = brief->mistake == NULL ||
                    choose_name(brief->mistake, names, suspects.count, &index, "puzzle.no_mistake",
                                ARGS(STR("name", brief->mistake)), error);
    *mistake = brief->mistake != NULL ? suspects.at[index] : DIAGNOSIS_NONE;
    return ok;
}

static Posing pose_bug(Puzzle *puzzle, Problem **posed, const Brief *brief, const Problem *input,
                       Random *random, Error *error)
{
    FieldList fields;
    Diagnosis mistake = DIAGNOSIS_NONE;
    if (!exercise_fields(input, EDITION_2, brief->ask, &fields, error) ||
        !choose_mistake(brief, input, &mistake, error))
        return POSE_IS_FAULTY;
    if (!debug_pose(puzzle, input, &fields, mistake, !brief->is_by_chance, random))
        return POSE_IS_UNSUITED;
    *posed = problem_create(&input->spec, error);
    return *posed != NULL ? POSE_IS_MADE : POSE_IS_FAULTY;
}

static bool want_field(Puzzle *puzzle, const Problem *example, const char *name, Error *error)
{
    FieldList fields;
    Answers answers = {0};
    const bool ok = fields_choose(example, name, &fields, error) &&
                    answers_solve(&answers, example, &fields, error);
    if (ok)
        puzzle_state(puzzle, example, &answers.at[0]);
    answers_free(&answers);
    return ok && (puzzle->clauses.count <= MOST_CLAUSES ||
                  FAIL(error, "puzzle.too_many", NUM("limit", MOST_CLAUSES)));
}

/* A field's name, or a formula with gaps for what the example's run gives. */
static bool want(Puzzle *puzzle, const Problem *example, const char *wanted, Error *error)
{
    if (fact_field(example->algorithm, wanted) != NULL)
        return want_field(puzzle, example, wanted, error);
    Facts facts;
    Buffer formula = {0};
    bool ok = facts_gather(&facts, example, LIMIT_KEPT_EVENTS, error);
    if (ok)
        template_expand(&formula, &(Voice){0}, wanted, facts_scope(&facts));
    ok = ok && puzzle_add_clause(puzzle, example, buffer_text(&formula), error);
    facts_free(&facts);
    buffer_free(&formula);
    return ok;
}

static bool asks_of_search(const FieldList *fields)
{
    bool does = false;
    for (size_t i = 0; i < fields->count; i++)
        does = does || fields->at[i]->phase == PHASE_SEARCH;
    return does;
}

/* Tables of the pattern say nothing about a text. */
static bool want_fields(Puzzle *puzzle, const Problem *example, const FieldList *fields,
                        Error *error)
{
    const bool is_prepared = example->algorithm->inputs.text == TEXT_IS_PREPARED;
    bool ok = !puzzle->leaves_text || want(puzzle, example, "n = {n}", error);
    for (size_t i = 0; ok && i < fields->count; i++)
        if (!puzzle->leaves_text || is_prepared || fields->at[i]->phase == PHASE_SEARCH)
            ok = want_field(puzzle, example, fields->at[i]->name, error);
    return ok;
}

static bool state_wants(Puzzle *puzzle, Problem **posed, const Brief *brief, const Recipe *recipe,
                        const Problem *input, Error *error)
{
    const bool by_recipe = recipe != NULL && recipe->wanted.count > 0;
    const bool is_prepared = input->algorithm->inputs.text == TEXT_IS_PREPARED;
    FieldList fields = {0};
    if (!by_recipe && !exercise_fields(input, EDITION_2, brief->ask, &fields, error))
        return false;
    puzzle->leaves_text =
        by_recipe ? !recipe->leaves_pattern : is_prepared || asks_of_search(&fields);
    ProblemSpec spec = input->spec;
    if (!puzzle->leaves_text)
        spec.text = NULL;
    else if (is_prepared && !by_recipe && !asks_of_search(&fields))
        spec.pattern = NULL;
    bool ok = (*posed = problem_create(&spec, error)) != NULL &&
              (by_recipe || want_fields(puzzle, *posed, &fields, error));
    for (size_t i = 0; ok && by_recipe && i < recipe->wanted.count; i++)
        ok = want(puzzle, *posed, recipe->wanted.at[i], error);
    return ok;
}

static Posing pose_invention(Puzzle *puzzle, Problem **posed, const Brief *brief,
                             const Recipe *recipe, const Problem *input, Random *random,
                             Error *error)
{
    if (!state_wants(puzzle, posed, brief, recipe, input, error))
        return POSE_IS_FAULTY;
    const bool is_suited = invention_is_right(puzzle, *posed, invented_word(puzzle, *posed)) &&
                           (recipe == NULL || !invention_is_lazy(puzzle, *posed, random));
    return is_suited ? POSE_IS_MADE : POSE_IS_UNSUITED;
}

Posing puzzle_pose(Puzzle *puzzle, Problem **posed, const Brief *brief, const Recipe *recipe,
                   const Problem *input, Random *random, Error *error)
{
    *puzzle = (Puzzle){brief->kind};
    *posed = NULL;
    const Posing posing = brief->kind == KIND_DEBUG
                              ? pose_bug(puzzle, posed, brief, input, random, error)
                              : pose_invention(puzzle, posed, brief, recipe, input, random, error);
    if (posing == POSE_IS_MADE)
        return posing;
    if (posing == POSE_IS_UNSUITED)
        error_set(error, brief->kind == KIND_DEBUG ? "puzzle.no_bug" : "puzzle.no_invention",
                  ARGS(NUM("is_drawn", recipe != NULL), NUM("is_named", brief->mistake != NULL)));
    puzzle_free(puzzle);
    problem_free(*posed);
    *posed = NULL;
    return posing;
}
