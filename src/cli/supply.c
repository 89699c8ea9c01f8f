#include "cli/supply.h"

#include "algorithms/registry.h"
#include "base/integers.h"
#include "cli/present.h"
#include "documents/plain_text.h"
#include "homework/puzzle/puzzle_sheet.h"
#include "homework/sheet/input.h"
#include "system/output.h"

bool supply_read_order(const Arguments *arguments, Order *order, Error *error)
{
    size_t level = order->level;
    size_t edition = order->edition;
    size_t kind = KIND_RUN;
    const bool ok =
        arguments_choice(arguments, FLAG_KIND, KIND_NAMES, KIND_COUNT, &kind, error) &&
        arguments_choice(arguments, FLAG_LEVEL, LEVEL_NAMES, LEVEL_COUNT, &level, error) &&
        arguments_choice(arguments, FLAG_EDITION, EDITION_NAMES, EDITION_COUNT, &edition, error);
    order->level = (Level)level;
    order->edition = (Edition)edition;
    order->brief = (Brief){(TaskKind)kind, arguments->flags[FLAG_ASK]};
    if (arguments->flags[FLAG_SEED] != NULL)
        order->seed = arguments->flags[FLAG_SEED];
    return ok;
}

static Generator *open_generator(const Arguments *arguments, const char *algorithm, Order order,
                                 Error *error)
{
    Request request;
    const bool ok = request_read(&request, arguments, error) &&
                    (request.spec.algorithm = algorithm_find(algorithm, error)) != NULL;
    order.spec = request.spec;
    request_free(&request);
    Generator *generator = ok ? generator_create(&order, error) : NULL;
    Problem *options = generator != NULL ? problem_of_options(&order.spec, &(Error){0}) : NULL;
    if (options != NULL)
        request_note_idle_options(&arguments->voice, options);
    problem_free(options);
    return generator;
}

bool supply_open(Supply *supply, const Arguments *arguments, const char *algorithm, InputRule rule,
                 Error *error)
{
    Order order = {.seed = rule == INPUT_OR_EXAMPLE ? "1" : NULL, .level = LEVEL_NORMAL};
    *supply = (Supply){0};
    if (!supply_read_order(arguments, &order, error))
        return false;
    supply->edition = order.edition;
    supply->kind = order.brief.kind;
    const Flag generating = arguments_first_of(arguments, SEED_FLAGS);
    if (request_has_input(arguments) || (generating == FLAG_TOTAL && rule == INPUT_OR_EXAMPLE))
        supply->own = request_problem(arguments, algorithm, rule, error);
    else if (order.seed != NULL)
        supply->generator = open_generator(arguments, algorithm, order, error);
    else if (algorithm_find(algorithm, error) != NULL)
        error_set(error, "exercise.needs_seed", NULL);
    if (supply->own != NULL && generating <= FLAG_LEVEL)
        present_note(&arguments->voice, "supply.not_generated",
                     ARGS(STR("flag", FLAGS[generating].name)));
    return supply->own != NULL || supply->generator != NULL;
}

Problem *supply_make(Supply *supply, const char *variant, Error *error)
{
    return supply->own != NULL ? problem_create(&supply->own->spec, error)
                               : generator_make(supply->generator, variant, error);
}

void supply_free(Supply *supply)
{
    problem_free(supply->own);
    generator_free(supply->generator);
}

/* Takes the user's own problem as it is, since its text may be huge. */
static Problem *make_one(const Arguments *arguments, const char *algorithm, InputRule rule,
                         Error *error)
{
    Supply supply;
    const bool ok = supply_open(&supply, arguments, algorithm, rule, error);
    Problem *problem =
        ok && supply.own == NULL ? generator_make(supply.generator, NULL, error) : supply.own;
    generator_free(supply.generator);
    return problem;
}

Timeline *supply_timeline(const Arguments *arguments, const char *algorithm, Error *error)
{
    Problem *problem = make_one(arguments, algorithm, INPUT_OR_EXAMPLE, error);
    Timeline *timeline = problem != NULL ? timeline_run(&problem->spec, error) : NULL;
    problem_free(problem);
    return timeline;
}

void problems_free(Problems *problems)
{
    for (size_t i = 0; i < problems->count; i++)
        problem_free(problems->at[i]);
    free(problems->at);
    *problems = (Problems){0};
}

/* A student may watch the input that they have invented, but no command answers such a task. */
static Problem *task_problem(const Sheet *task, InputRule rule, Error *error)
{
    Puzzle puzzle = {0};
    Problem *frame = sheet_kind(task) == KIND_INVENT ? puzzle_read(&puzzle, task, error) : NULL;
    const Written reply = frame != NULL ? puzzle_reply(&puzzle, task, 0) : (Written){0};
    const bool is_run = puzzle.kind == KIND_RUN || (reply.value != NULL && rule != INPUT_REQUIRED);
    if (frame != NULL && !is_run) {
        error_set(error, "puzzle.not_solved", ARGS(NUM("text", puzzle.leaves_text)));
        error_locate(error, task->file, reply.line);
    }
    free(reply.value);
    problem_free(frame);
    puzzle_free(&puzzle);
    return is_run ? sheet_problem(task, error) : NULL;
}

/* A sheet without `task` lines is its own single task. `task` is NULL for all. */
static bool add_tasks(Problems *problems, const Sheet *sheet, const char *task, InputRule rule,
                      Error *error)
{
    const SheetParts parts = sheet_cut(sheet);
    const Sheet *tasks = parts.at + (parts.count > 1);
    const int64_t count = max_int64(1, (int64_t)parts.count - 1);
    int64_t chosen = 0;
    bool ok = task == NULL || parse_integer(task, 1, count, &chosen) ||
              FAIL(error, "supply.no_such_task", STR("file", sheet->file), STR("task", task),
                   NUM("count", count));
    for (int64_t i = 0; ok && i < count; i++) {
        if (chosen != 0 && chosen != i + 1)
            continue;
        ARRAY_PUSH(problems, task_problem(&tasks[i], rule, error));
        ok = problems->at[problems->count - 1] != NULL;
    }
    free(parts.at);
    return ok;
}

static bool read_sheet(Problems *problems, const Arguments *arguments, InputRule rule, Error *error)
{
    const char *path = arguments_operand(arguments, 0);
    if (!arguments_refuse(arguments, INPUT_FLAGS | SEED_FLAGS, path, error))
        return false;
    Source *source = plain_text_open(path, arguments->flags[FLAG_ENCODING], &(bool){0}, error);
    Sheet sheet = {0};
    const bool ok = source != NULL && sheet_read(&sheet, source, error) &&
                    add_tasks(problems, &sheet, arguments_operand(arguments, 1), rule, error);
    sheet_free(&sheet);
    source_close(source);
    return ok;
}

static bool add_one(Problems *problems, const Arguments *arguments, InputRule rule, Error *error)
{
    const char *algorithm = arguments_operand(arguments, 0);
    const char *extra = arguments_operand(arguments, 1);
    if (extra != NULL)
        return FAIL(error, "usage.too_many", STR("command", arguments->command),
                    STR("word", extra));
    Problem *problem = arguments_first_of(arguments, SEED_FLAGS) != FLAG_TOTAL
                           ? make_one(arguments, algorithm, INPUT_OR_EXAMPLE, error)
                           : request_problem(arguments, algorithm, rule, error);
    ARRAY_PUSH(problems, problem);
    return problem != NULL;
}

bool supply_names_file(const char *operand)
{
    return algorithm_find(operand, &(Error){0}) == NULL && path_is_meant(operand);
}

Problems supply_problems(const Arguments *arguments, InputRule rule, Error *error)
{
    Problems problems = {0};
    if (!(supply_names_file(arguments_operand(arguments, 0))
              ? read_sheet(&problems, arguments, rule, error)
              : add_one(&problems, arguments, rule, error)))
        problems_free(&problems);
    return problems;
}

Problem *supply_problem(const Arguments *arguments, InputRule rule, Error *error)
{
    Problems problems = supply_problems(arguments, rule, error);
    if (problems.count > 1)
        error_set(error, "supply.which_task",
                  ARGS(STR("file", arguments_operand(arguments, 0)), NUM("count", problems.count)));
    Problem *problem = problems.count == 1 ? problems.at[--problems.count] : NULL;
    problems_free(&problems);
    return problem;
}
