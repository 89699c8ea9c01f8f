#include "homework/grading/grade_trace.h"

#include "algorithms/registry.h"
#include "homework/grading/shifts.h"
#include "homework/grading/trace_feedback.h"
#include "trace/roles.h"
#include "trace/variants.h"

#include <string.h>

static const double MOST_FOR_WRONG_IDEA = 0.5;
static const double LEAST_FOR_CONVENTION = 0.75;

/* The runs that a trace may be, the likeliest first. */
typedef struct {
    ARRAY(Problem *) problems;
    ARRAY(Problem *) variants; /* which borrow from those */
    ARRAY(Model) models;
} Candidates;

typedef struct {
    const Model *model;
    Walk walk;
} Nearest;

/* The name of the first part of the input in which the trace is not the set problem, or NULL. */
static const char *changed_input(const Problem *traced, const Problem *set)
{
    if (traced->algorithm != set->algorithm &&
        !(algorithm_falls_back(traced->algorithm) && algorithm_falls_back(set->algorithm)))
        return "algorithm";
    if (set->spec.text == NULL || strcmp(traced->spec.text, set->spec.text) != 0)
        return "text";
    return strcmp(traced->spec.pattern, set->spec.pattern) != 0 ? "pattern" : NULL;
}

static ProblemSpec merged_spec(const Problem *traced, const Problem *set)
{
    ProblemSpec spec = traced->spec;
    const Option end = set == NULL                           ? 0
                       : set->algorithm == traced->algorithm ? OPTION_SLOTS
                                                             : OPTION_COUNT;
    for (Option option = 0; option < end; option++)
        if (set->spec.options[option] != NULL || option == OPTION_FIRST)
            spec.options[option] = set->spec.options[option];
    const OptionInfo *info = NULL;
    for (Option option = 0; (info = algorithm_option(spec.algorithm, option)) != NULL; option++)
        spec.options[option] = info->is_liberty ? NULL : spec.options[option];
    return spec;
}

/* Whether the variant has what the spec asks for, be it by an option of the other form of KMP. */
static bool obeys(Variant variant, const ProblemSpec *spec)
{
    const OptionInfo *info = NULL;
    for (Option option = 0; (info = algorithm_option(spec->algorithm, option)) != NULL; option++) {
        if (info->variant_word != NULL && spec->options[option] != NULL &&
            strcmp(spec->options[option], info->choices[variant_has(variant, option)]) != 0)
            return false;
    }
    return true;
}

/* A search that carries matched symbols over, as with Galil's rule, rests on the move that its
 * listing makes after a match. */
static void add_ways_to_move(Candidates *candidates, Model model)
{
    const Procedure *search = problem_search(model.problem);
    const bool may_differ = problem_weighs_moves(model.problem) && search->matched == 0;
    const bool may_spare = search->may_spare_last_symbol;
    for (AfterMatch way = 0; way < (may_differ ? AFTER_MATCH_COUNT : 1); way++) {
        for (int spares = 0; spares <= may_spare; spares++) {
            model.after_match = way;
            model.spares_last_symbol = spares;
            ARRAY_PUSH(&candidates->models, model);
        }
    }
}

static void add_variants(Candidates *candidates, const Problem *base, const ProblemSpec *spec,
                         bool may_stop_at_first)
{
    const Variants variants = variants_list(base, variant_options_open(&base->spec));
    for (size_t i = 0; i < variants.count; i++) {
        const Problem variant = problem_in_variant(base, variants.at[i]);
        if (!obeys(variant.variant, spec))
            continue;
        Problem *borrower = allocate(1, sizeof *borrower);
        *borrower = variant;
        add_ways_to_move(candidates, (Model){borrower, .may_stop_at_first = may_stop_at_first});
        ARRAY_PUSH(&candidates->variants, borrower);
    }
}

static void candidates_free(Candidates *candidates)
{
    for (size_t i = 0; i < candidates->problems.count; i++)
        problem_free(candidates->problems.at[i]);
    for (size_t i = 0; i < candidates->variants.count; i++)
        free(candidates->variants.at[i]);
    free(candidates->problems.at);
    free(candidates->variants.at);
    free(candidates->models.at);
}

static bool add_algorithm(Candidates *candidates, const Algorithm *algorithm,
                          const ProblemSpec *spec, bool may_stop_at_first, Error *error)
{
    const ProblemSpec own = spec_for_algorithm(spec, algorithm);
    Problem *base = problem_create(&own, error);
    if (base == NULL)
        return false;
    ARRAY_PUSH(&candidates->problems, base);
    add_variants(candidates, base, spec, may_stop_at_first);
    return true;
}

static bool list_candidates(Candidates *candidates, const Problem *traced, const Problem *set,
                            Error *error)
{
    const ProblemSpec spec = merged_spec(traced, set);
    const bool may_stop = set == NULL && spec.options[OPTION_FIRST] == NULL;
    bool ok = add_algorithm(candidates, traced->algorithm, &spec, may_stop, error);
    for (size_t i = 0; ok && algorithm_falls_back(traced->algorithm) && i < algorithm_count(); i++)
        if (algorithm_at(i) != traced->algorithm && algorithm_falls_back(algorithm_at(i)))
            ok = add_algorithm(candidates, algorithm_at(i), &spec, may_stop, error);
    return ok;
}

static bool is_nearer(const Walk *walk, const Walk *other)
{
    if (walk->agrees != other->agrees)
        return walk->agrees;
    return walk->agrees ? (walk->liberties & other->liberties) == walk->liberties &&
                              walk->liberties != other->liberties
                        : walk->index > other->index;
}

/* Of the runs that the trace is, one for which it takes the fewest liberties. */
static bool find_nearest(const Recording *recording, const Candidates *candidates, Nearest *nearest,
                         Error *error)
{
    *nearest = (Nearest){&candidates->models.at[0]};
    for (size_t i = 0; i < candidates->models.count; i++) {
        Walk walk;
        if (!trace_walk(recording, &candidates->models.at[i], &walk, error))
            return false;
        if (i == 0 || is_nearer(&walk, &nearest->walk))
            *nearest = (Nearest){&candidates->models.at[i], walk};
        if (walk.agrees && walk.liberties == 0)
            break;
    }
    Walk *walk = &nearest->walk;
    if (recording->fault != NULL && (walk->agrees || walk->index > recording->events.count))
        *walk = (Walk){.agreed = walk->agreed, .index = recording->events.count};
    return true;
}

static bool is_run_of(const Recording *recording, Model model)
{
    Walk walk;
    return trace_walk(recording, &model, &walk, &(Error){0}) && walk.agrees;
}

static bool counts_from_one(const Recording *recording, const Candidates *candidates)
{
    static const EventMask WAYS[] = {EVENT_BIT(EVENT_MATCH), CORE_EVENTS};
    for (size_t i = 0; i < COUNT_OF(WAYS) * candidates->models.count; i++) {
        Model model = candidates->models.at[i / COUNT_OF(WAYS)];
        model.counted_from_1 = WAYS[i % COUNT_OF(WAYS)];
        if (is_run_of(recording, model))
            return true;
    }
    return false;
}

static Diagnosis diagnose(const Recording *recording, const Candidates *candidates)
{
    if (counts_from_one(recording, candidates))
        return DIAGNOSIS_ONE_BASED;
    for (size_t i = 0; recording->fault == NULL && i < flaw_count() * candidates->models.count;
         i++) {
        Model model = candidates->models.at[i % candidates->models.count];
        model.flaw = flaw_at(i / candidates->models.count);
        if (model_moves_as_listed(&model) && flaw_fits(model.flaw, model.problem) &&
            flaw_has_occasion(model.flaw, model.problem) && is_run_of(recording, model))
            return flaw_diagnosis(model.flaw);
    }
    return DIAGNOSIS_NONE;
}

/* Brute force is the algorithm that prepares nothing. It takes comparisons to tell. */
static bool is_brute_force(const Recording *recording, const Model *nearest)
{
    const ProblemSpec *set = &nearest->problem->spec;
    const ProblemSpec spec = {
        NULL, set->text, set->pattern, {[OPTION_FIRST] = set->options[OPTION_FIRST]}};
    Candidates candidates = {0};
    for (size_t i = 0; i < algorithm_count(); i++)
        if (algorithm_at(i) != set->algorithm && algorithm_table_count(algorithm_at(i)) == 0)
            add_algorithm(&candidates, algorithm_at(i), &spec, nearest->may_stop_at_first,
                          &(Error){0});
    Nearest other;
    const bool is_so = candidates.models.count > 0 &&
                       find_nearest(recording, &candidates, &other, &(Error){0}) &&
                       other.walk.agrees && other.walk.agreed > 0 &&
                       !walk_takes(&other.walk, LIBERTY_UNSEEN_WINDOW_TEST);
    candidates_free(&candidates);
    return is_so;
}

static void add_note(Marks *marks, const Voice *voice, const char *key, const Arg *args)
{
    Buffer note = {0};
    say(&note, voice, key, args);
    ARRAY_PUSH(&marks->notes, buffer_take(&note));
}

/* Adds a sentence that names the variant, unless that is the default. */
static void add_variant(Buffer *out, const Voice *voice, const char *key, const Problem *problem)
{
    Buffer words = {0};
    variant_add_difference(&words, voice, problem->algorithm, problem->variant, 0);
    if (words.length == 0)
        return;
    Buffer flags = {0};
    variant_add_flags(&flags, problem->algorithm, problem->variant, 0);
    say_next(out, voice, key,
             ARGS(STR("words", buffer_text(&words)), STR("flags", buffer_text(&flags))));
    buffer_free(&words);
    buffer_free(&flags);
}

static void note_how_right(Marks *marks, const Voice *voice, const Nearest *nearest)
{
    static const char *const NOTES[LIBERTY_COUNT] = {
        [LIBERTY_STOPS_AT_FIRST] = "liberty.stops_at_first",
        [LIBERTY_STOPS_EARLY] = "liberty.stops_early",
        [LIBERTY_OWN_WINDOW_TEST] = "liberty.own_window_test",
        [LIBERTY_UNSEEN_WINDOW_TEST] = "liberty.unseen_window_test",
        [LIBERTY_OWN_MOVE] = "liberty.own_move",
        [LIBERTY_NO_LINKS] = "liberty.no_links"};
    Buffer variant = {0};
    add_variant(&variant, voice, "walk.variant", nearest->model->problem);
    if (variant.length > 0)
        ARRAY_PUSH(&marks->notes, buffer_take(&variant));
    for (Liberty liberty = 0; liberty < LIBERTY_COUNT; liberty++)
        if (walk_takes(&nearest->walk, liberty))
            add_note(marks, voice, NOTES[liberty], NULL);
}

static bool has_right_matches(const Recording *recording, const Problem *problem)
{
    Numbers right = shifts_of_run(problem, NULL);
    Numbers given = shifts_of_recording(recording);
    const bool are_right = shifts_are_equal(&right, &given);
    free(right.at);
    free(given.at);
    return are_right;
}

/* A program that goes wrong only at its last step may still have missed the whole point. */
static double score_of(const Recording *recording, const Nearest *nearest, size_t length,
                       Diagnosis diagnosis)
{
    const size_t agreed = nearest->walk.agreed;
    const double share = (double)agreed / (double)(length > agreed ? length : agreed + 1);
    if (diagnosis == DIAGNOSIS_ONE_BASED)
        return share > LEAST_FOR_CONVENTION ? share : LEAST_FOR_CONVENTION;
    const bool is_capped =
        diagnosis != DIAGNOSIS_NONE || !has_right_matches(recording, nearest->model->problem);
    return is_capped && share > MOST_FOR_WRONG_IDEA ? MOST_FOR_WRONG_IDEA : share;
}

static void mark_wrong(FieldMark *mark, const Recording *recording, const Candidates *candidates,
                       const Nearest *nearest, const Marker *marker)
{
    const Voice *voice = &marker->voice;
    const size_t length = trace_walk_length(recording, nearest->model);
    const bool is_studied = length <= MOST_STUDIED_EVENTS;
    mark->diagnosis = is_studied ? diagnose(recording, candidates) : DIAGNOSIS_NONE;
    mark->score = score_of(recording, nearest, length, mark->diagnosis);
    trace_feedback_give(mark, marker, recording, nearest->model, &nearest->walk);
    add_variant(&mark->message, voice, "walk.nearest", nearest->model->problem);
    if (mark->diagnosis != DIAGNOSIS_NONE) {
        buffer_add(&mark->message, " ");
        diagnosis_add_message(&mark->message, voice, mark->diagnosis);
    } else if (is_studied && is_brute_force(recording, nearest->model)) {
        buffer_add(&mark->message, " ");
        say(&mark->message, voice, "walk.brute_force", NULL);
    }
}

bool grade_recording(Marks *marks, const Recording *recording, const Problem *set,
                     const Marker *marker, Error *error)
{
    if (!problem_searches(recording->problem))
        return FAIL(error, "walk.no_search", NUM("has_text", recording->problem->has_text));
    const char *changed = set != NULL ? changed_input(recording->problem, set) : NULL;
    Candidates candidates = {0};
    Nearest nearest = {0};
    const bool ok =
        changed != NULL || (list_candidates(&candidates, recording->problem, set, error) &&
                            find_nearest(recording, &candidates, &nearest, error));
    if (ok) {
        FieldMark *mark = &marks->fields[marks->field_count++];
        *mark = (FieldMark){"events", nearest.walk.agrees, nearest.walk.agrees};
        marks->is_wrong = !mark->is_correct;
        marks->is_attempted = true;
        marks->needs_a_look = changed != NULL;
        if (changed != NULL)
            SAY(&mark->message, &marker->voice, "walk.changed", STR("name", changed));
        else if (mark->is_correct)
            note_how_right(marks, &marker->voice, &nearest);
        else
            mark_wrong(mark, recording, &candidates, &nearest, marker);
    }
    candidates_free(&candidates);
    return ok;
}

Problem *nearest_problem(const Recording *recording, const Problem *set)
{
    Error error = {0};
    Candidates candidates = {0};
    Nearest nearest;
    const bool ok = recording->problem->has_text &&
                    changed_input(recording->problem, set) == NULL &&
                    list_candidates(&candidates, recording->problem, set, &error) &&
                    find_nearest(recording, &candidates, &nearest, &error);
    Problem *problem = ok ? problem_create(&nearest.model->problem->spec, &error) : NULL;
    candidates_free(&candidates);
    return problem;
}
