/* From the lines of an assignment file to the plans of its tasks. */
#include "algorithms/registry.h"
#include "base/integers.h"
#include "homework/exercise/settings.h"
#include "homework/exercise/task_list.h"
#include "homework/puzzle/invent.h"
#include "homework/sheet/student.h"

#include <string.h>

enum { ASSIGNMENT_VERSION = 1, USUAL_ROOM = 8, MOST_ROOM = 25 };

static const char WRITTEN[] = "written";

typedef struct {
    TaskList *list;
    const char *seed;
    const Algorithm *drawn[MOST_TASKS]; /* of each task so far that has no fixed input */
    size_t line;                        /* of the fault, after a failure */
} Planner;

static bool read_settings(Planner *planner, Settings *settings, const Sheet *part, bool is_head,
                          Error *error)
{
    const bool ok = settings_read(settings, part, is_head, &planner->line, error);
    ARRAY_PUSH(&planner->list->notes, copy_or_null(settings->values[LINE_NOTE]));
    return ok;
}

/* The value of a line, at which a fault is placed from here on if it is given. */
static const char *consult(Planner *planner, const Settings *settings, Line line)
{
    planner->line = settings->lines[settings->values[line] != NULL ? line : LINE_TASK];
    return settings->values[line];
}

/* An algorithm's first task has the inputs that `exercise` gives for that seed, and another task
 * does not change when one of another algorithm is added. */
static char *seed_for(Planner *planner, const Algorithm *algorithm)
{
    size_t earlier = 0;
    for (size_t i = 0; i < MOST_TASKS; i++)
        earlier += planner->drawn[i] == algorithm;
    planner->drawn[planner->list->plans.count - 1] = algorithm;
    Buffer seed = {0};
    buffer_add(&seed, planner->seed);
    if (earlier > 0)
        buffer_add_format(&seed, "/%zu", earlier + 1);
    return buffer_take(&seed);
}

static bool plan_input(Planner *planner, TaskPlan *plan, const Settings *settings, ProblemSpec spec,
                       Error *error)
{
    const char *level = consult(planner, settings, LINE_LEVEL);
    size_t choice = LEVEL_NORMAL;
    const bool is_fixed = spec.pattern != NULL || spec_missing(&spec) == NULL;
    if (level != NULL && is_fixed)
        return fail(error, "assignment.level_of_fixed", NULL);
    if (level != NULL && !choose_name(level, LEVEL_NAMES, LEVEL_COUNT, &choice,
                                      "assignment.bad_level", ARGS(STR("level", level)), error))
        return false;
    consult(planner, settings, LINE_TASK);
    if (is_fixed) {
        plan->fixed = problem_create(&spec, error);
        return plan->fixed != NULL;
    }
    if (spec.text != NULL || planner->seed == NULL)
        return fail(error, spec.text != NULL ? "assignment.no_pattern" : "assignment.no_seed",
                    NULL);
    plan->seed = seed_for(planner, spec.algorithm);
    plan->generator = generator_create(
        &(Order){spec, plan->seed, (Level)choice, plan->edition, .brief = plan_brief(plan)}, error);
    return plan->generator != NULL;
}

/* The teacher's, or else one that we find. No task is set that may have no solution. */
static Problem *example_for(const Puzzle *puzzle, const Problem *frame, const char *given,
                            Error *error)
{
    if (given == NULL) {
        Problem *found = invention_find(puzzle, frame);
        if (found == NULL)
            error_set(error, "puzzle.no_example", ARGS(NUM("text", puzzle->leaves_text)));
        return found;
    }
    Attempt attempt;
    const bool ok =
        attempt_run(&attempt, puzzle, frame, given, error) &&
        (invention_is_right(puzzle, frame, given) || fail(error, "puzzle.bad_example", NULL));
    Problem *example = ok ? problem_create(&attempt.problem->spec, error) : NULL;
    attempt_free(&attempt);
    return example;
}

/* With neither word given, it is the one that the algorithm cannot do without. */
static bool plan_conditions(Planner *planner, TaskPlan *plan, const Settings *settings,
                            const Sheet *part, const ProblemSpec *spec, Error *error)
{
    consult(planner, settings, LINE_TASK);
    plan->puzzle = (Puzzle){KIND_INVENT};
    plan->puzzle.leaves_text =
        spec->text == NULL &&
        (spec->pattern != NULL || spec->algorithm->inputs.text == TEXT_IS_PREPARED);
    if (spec->text != NULL && spec->pattern != NULL)
        return fail(error, "puzzle.nothing_to_invent", NULL);
    Problem *frame = invention_frame(&plan->puzzle, spec, error);
    if (frame != NULL && puzzle_add_clauses(&plan->puzzle, frame, part, &planner->line, error))
        plan->fixed =
            example_for(&plan->puzzle, frame, consult(planner, settings, LINE_EXAMPLE), error);
    problem_free(frame);
    return plan->fixed != NULL;
}

/* Conditions are for inventing, whether or not the task says so. */
static bool plan_kind(Planner *planner, TaskPlan *plan, const Settings *settings, Error *error)
{
    const bool has_conditions = settings->values[LINE_WANTED] != NULL;
    const char *name = consult(planner, settings, LINE_KIND);
    size_t kind = has_conditions ? KIND_INVENT : KIND_RUN;
    if (name != NULL && !choose_name(name, KIND_NAMES, KIND_COUNT, &kind, "assignment.bad_kind",
                                     ARGS(STR("kind", name)), error))
        return false;
    plan->kind = (TaskKind)kind;
    plan->mistake = copy_or_null(settings->values[LINE_MISTAKE]);
    const bool suits[LINE_INPUTS] = {[LINE_ASK] = !has_conditions,
                                     [LINE_LEVEL] = !has_conditions,
                                     [LINE_KIND] = true,
                                     [LINE_WANTED] = kind == KIND_INVENT,
                                     [LINE_EXAMPLE] = has_conditions,
                                     [LINE_MISTAKE] = kind == KIND_DEBUG};
    for (Line line = LINE_ASK; line < LINE_INPUTS; line++)
        if (!suits[line] && consult(planner, settings, line) != NULL)
            return FAIL(error, "assignment.not_of_kind", STR("name", line_name(line)),
                        NUM("is_mistake", line == LINE_MISTAKE),
                        NUM("is_wanted", line == LINE_WANTED),
                        NUM("is_example", line == LINE_EXAMPLE));
    consult(planner, settings, LINE_TASK);
    return true;
}

static bool check_lines_suit(Planner *planner, const Settings *settings, bool is_written,
                             Error *error)
{
    for (size_t line = LINE_ROOM; line < LINE_COUNT; line++)
        if (settings->values[line] != NULL && is_written != (line < LINE_ASK)) {
            planner->line = settings->lines[line];
            return FAIL(error, "assignment.unsuited", STR("name", line_name(line)),
                        NUM("is_written", is_written));
        }
    return true;
}

static bool plan_written(Planner *planner, TaskPlan *plan, const Settings *settings, Error *error)
{
    if (planner->list->medium != ON_PAPER)
        return fail(error, "assignment.written_needs_paper", NULL);
    if (settings->values[LINE_NOTE] == NULL)
        return fail(error, "assignment.no_question", NULL);
    const char *lines = consult(planner, settings, LINE_ROOM);
    int64_t room = USUAL_ROOM;
    if (lines != NULL && !parse_integer(lines, 1, MOST_ROOM, &room))
        return FAIL(error, "assignment.bad_room", NUM("limit", MOST_ROOM));
    plan->room = (size_t)room;
    plan->solution = copy_or_null(settings->values[LINE_SOLUTION]);
    plan->first.points = plan->points > 0 ? plan->points : 1;
    return true;
}

static bool plan_task(Planner *planner, const Settings *settings, const Sheet *part,
                      size_t task_count, Error *error)
{
    TaskList *list = planner->list;
    const char *ask = consult(planner, settings, LINE_ASK);
    ARRAY_PUSH(&list->plans,
               (TaskPlan){.edition = EDITION_2, .ask = copy_or_null(ask), .line = planner->line});
    TaskPlan *plan = &list->plans.at[list->plans.count - 1];
    if (plan_asks_for_trace(plan) && task_count > 1)
        return fail(error, "assignment.trace_alone", NULL);
    const char *points = consult(planner, settings, LINE_POINTS);
    if (points != NULL &&
        !(parse_points(points, MOST_POINTS, &plan->points) && plan->points >= LEAST_POINTS))
        return FAIL(error, "assignment.bad_points", NUM("limit", MOST_POINTS));
    const char *name = consult(planner, settings, LINE_TASK);
    const bool is_written = name != NULL && strcmp(name, WRITTEN) == 0;
    if (!check_lines_suit(planner, settings, is_written, error))
        return false;
    if (is_written)
        return plan_written(planner, plan, settings, error);
    ProblemSpec spec = {algorithm_find(name != NULL ? name : "", error)};
    bool ok = spec.algorithm != NULL && plan_kind(planner, plan, settings, error);
    for (size_t line = LINE_INPUTS; ok && line_input(line) != NULL; line++)
        ok = spec_set(&spec, line_name(line), settings->values[line], error);
    return ok && (settings->values[LINE_WANTED] != NULL
                      ? plan_conditions(planner, plan, settings, part, &spec, error)
                      : plan_input(planner, plan, settings, spec, error));
}

/* The version comes first, since a later one may have lines that this does not know. */
static bool check_version(Planner *planner, const Sheet *head, Error *error)
{
    if (!sheet_is_assignment(head))
        return fail(error, "assignment.not_one", NULL);
    planner->line = head->entries.at[0].line;
    const char *version = buffer_text(&head->entries.at[0].value);
    char *end = NULL;
    return (strtol(version, &end, 10) == ASSIGNMENT_VERSION && strchr(" \t", *end) != NULL) ||
           FAIL(error, "assignment.newer", STR("version", version),
                NUM("known", ASSIGNMENT_VERSION));
}

static bool read_parts(Planner *planner, const SheetParts *parts, Error *error)
{
    Settings head = {0};
    bool ok = check_version(planner, &parts->at[0], error) &&
              read_settings(planner, &head, &parts->at[0], true, error);
    if (head.values[LINE_TITLE] != NULL)
        planner->list->title = student_tidy(head.values[LINE_TITLE]);
    if (planner->seed == NULL)
        planner->seed = head.values[LINE_SEED];
    if (ok && (parts->count == 1 || parts->count > MOST_TASKS + 1)) {
        planner->line = 0;
        ok = FAIL(error, "assignment.task_count", NUM("limit", MOST_TASKS));
    }
    for (size_t i = 1; ok && i < parts->count; i++) {
        Settings task = {0};
        ok = read_settings(planner, &task, &parts->at[i], false, error) &&
             plan_task(planner, &task, &parts->at[i], parts->count - 1, error);
        settings_free(&task);
    }
    settings_free(&head);
    return ok;
}

bool task_list_read(TaskList *list, Source *source, const char *seed, Medium medium, Error *error)
{
    *list = (TaskList){.file = copy_string(source_name(source)), .medium = medium};
    Sheet sheet;
    bool ok = sheet_read(&sheet, source, error);
    if (ok) {
        const SheetParts parts = sheet_cut(&sheet);
        Planner planner = {list, seed};
        ok = read_parts(&planner, &parts, error);
        if (!ok)
            error_locate(error, list->file, planner.line);
        free(parts.at);
    }
    sheet_free(&sheet);
    return ok;
}
