#include "homework/exercise/task_list.h"

#include "homework/exercise/pose.h"
#include "homework/sheet/student.h"

#include <string.h>

enum { MOST_DECIMALS = 2 };

bool parse_points(const char *text, double most, double *points)
{
    static const char DIGITS[] = "0123456789";
    const size_t whole = strspn(text, DIGITS);
    const bool has_mark = text[whole] == '.' || text[whole] == ',';
    const size_t decimals = has_mark ? strspn(text + whole + 1, DIGITS) : 0;
    /* 1,000 could be a thousand. */
    if (whole == 0 || text[whole + has_mark + decimals] != '\0' || decimals == MOST_DECIMALS + 1)
        return false;
    double value = 0;
    double unit = 1;
    for (size_t i = 0; text[i] != '\0'; i++) {
        value = i == whole ? value : value * 10 + (text[i] - '0');
        unit *= i > whole ? 10 : 1;
    }
    if (!(value / unit <= most))
        return false;
    *points = value / unit;
    return true;
}

Brief plan_brief(const TaskPlan *plan)
{
    return (Brief){plan->kind, plan->ask, plan->mistake};
}

bool plan_asks_for_trace(const TaskPlan *plan)
{
    return plan->kind == KIND_RUN && plan->ask != NULL && strcmp(plan->ask, TRACE_FIELD) == 0;
}

static bool choose_fields(TaskPlan *plan, const Problem *problem, Medium medium, Error *error)
{
    Task *first = &plan->first;
    first->puzzle.kind = plan->kind;
    if (plan_asks_for_trace(plan) && medium == ON_PAPER)
        return fail(error, "assignment.trace_on_paper", NULL);
    const bool ok =
        plan_asks_for_trace(plan)
            ? problem->has_text || fail(error, "assignment.trace_needs_text", NULL)
            : plan->kind != KIND_RUN ||
                  exercise_fields(problem, plan->edition, plan->ask, &first->fields, error);
    first->points = plan->points > 0 ? plan->points : (double)task_field_count(first);
    return ok;
}

/* On the teacher's own input, each student may still get another mistake. */
static void pose_fixed(Task *task, const TaskPlan *plan, const char *student, Error *error)
{
    char *identity = student_identity(student != NULL ? student : "");
    Random random = {0};
    random_mix(&random, identity);
    free(identity);
    const Brief brief = plan_brief(plan);
    puzzle_pose(&task->puzzle, &task->problem, &brief, NULL, plan->fixed, &random, error);
}

static bool make_task(Task *task, const TaskPlan *plan, const char *student, Medium medium,
                      Error *error)
{
    if (plan->generator != NULL) {
        task->problem = generator_make(plan->generator, student, error);
        task->puzzle = generator_take_puzzle(plan->generator);
        task->alone = medium == ON_SHEETS ? generator_take_repeat(plan->generator) : NULL;
    } else if (plan->puzzle.kind == plan->kind) {
        task->problem = problem_create(&plan->fixed->spec, error);
        task->puzzle = puzzle_copy(&plan->puzzle);
    } else {
        pose_fixed(task, plan, student, error);
    }
    return task->problem != NULL;
}

static bool assign_task(TaskList *list, size_t index, const char *student, Assignment *assignment,
                        Error *error)
{
    TaskPlan *plan = &list->plans.at[index];
    Task task = {.number = index + 1};
    if (!make_task(&task, plan, student, list->medium, error) ||
        (plan->first.points == 0 && !choose_fields(plan, task.problem, list->medium, error))) {
        if (list->file != NULL)
            error_locate(error, list->file, plan->line);
        task_free(&task);
        return false;
    }
    task.fields = plan->first.fields;
    task.points = plan->first.points;
    ARRAY_PUSH(&assignment->tasks, task);
    return true;
}

bool task_list_assign(TaskList *list, const char *student, Assignment *assignment, Error *error)
{
    for (size_t i = 0; i < list->plans.count; i++)
        if (list->plans.at[i].room == 0 && !assign_task(list, i, student, assignment, error))
            return false;
    if (assignment->tasks.count > 0)
        return true;
    error_set(error, "assignment.only_written", NULL);
    error_locate(error, list->file, 0);
    return false;
}

Key task_list_key(const TaskList *list)
{
    Key key = {copy_or_null(list->title),
               list->file != NULL || plan_asks_for_trace(list->plans.at)};
    for (size_t i = 0; i < list->notes.count; i++)
        ARRAY_PUSH(&key.notes, copy_or_null(list->notes.at[i]));
    return key;
}

void task_list_free(TaskList *list)
{
    for (size_t i = 0; i < list->plans.count; i++) {
        TaskPlan *plan = &list->plans.at[i];
        problem_free(plan->fixed);
        generator_free(plan->generator);
        free(plan->seed);
        free(plan->ask);
        free(plan->mistake);
        puzzle_free(&plan->puzzle);
        free(plan->solution);
    }
    free(list->plans.at);
    strings_free(&list->notes);
    free(list->title);
    free(list->file);
    *list = (TaskList){0};
}
