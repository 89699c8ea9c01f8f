#include "homework/exercise/task_list.h"

#include "algorithms/registry.h"
#include "base/integers.h"
#include "base/nearest.h"
#include "homework/sheet/student.h"

#include <string.h>

enum { ASSIGNMENT_VERSION = 1, MOST_DECIMALS = 2, USUAL_ROOM = 8, MOST_ROOM = 25 };

static const char WRITTEN[] = "written";

/* The lines of the head, the note, which both may have, and then those of a task, which end with
 * those of input_at. */
typedef enum {
    LINE_VERSION,
    LINE_TITLE,
    LINE_SEED,
    LINE_NOTE,
    LINE_TASK,
    LINE_POINTS,
    LINE_ROOM, /* these two for a question in words, and the rest for any other */
    LINE_SOLUTION,
    LINE_ASK,
    LINE_LEVEL,
    LINE_INPUTS,
    LINE_COUNT = LINE_INPUTS + MOST_INPUTS,
} Line;

/* What the head or one task says. */
typedef struct {
    char *values[LINE_COUNT]; /* NULL if not given */
    size_t lines[LINE_COUNT];
} Settings;

typedef struct {
    TaskList *list;
    const char *seed;
    const Algorithm *drawn[MOST_TASKS]; /* of each task so far that has no fixed input */
    size_t line;                        /* of the fault, after a failure */
} Planner;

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

static char *copy_or_null(const char *text)
{
    return text != NULL ? copy_string(text) : NULL;
}

/* NULL for a line that is no part of the input, and past the last. */
static const OptionInfo *input_of(size_t line)
{
    return line >= LINE_INPUTS ? input_at(line - LINE_INPUTS) : NULL;
}

static const char *line_name(size_t line)
{
    static const char *const NAMES[LINE_INPUTS] = {"matchtrace-assignment",
                                                   "title",
                                                   "seed",
                                                   "note",
                                                   "task",
                                                   "points",
                                                   "lines",
                                                   "solution",
                                                   "ask",
                                                   "level"};
    return line < LINE_INPUTS ? NAMES[line] : input_of(line)->name;
}

static bool find_line(const SheetEntry *entry, size_t *line, Error *error)
{
    if (entry->name == NULL)
        return FAIL(error, "assignment.no_colon", STR("label", entry->label));
    const char *names[LINE_COUNT];
    size_t count = 0;
    for (; count < LINE_INPUTS || input_of(count) != NULL; count++)
        names[count] = line_name(count);
    char *name = student_identity(entry->label);
    for (char *joint = name; (joint = strpbrk(joint, " _")) != NULL;)
        *joint = '-';
    const bool ok = choose_name(name, names, count, line, "assignment.unknown_line",
                                ARGS(STR("label", entry->label)), error);
    free(name);
    return ok;
}

/* Symbols and the title are taken as they stand; in a word, case does not count. */
static char *value_of(const SheetEntry *entry, size_t line, Error *error)
{
    char *value = sheet_unquote(buffer_text(&entry->value), error);
    if (value == NULL || line == LINE_TITLE ||
        (input_of(line) != NULL && input_of(line)->kind == OPTION_IS_SYMBOLS))
        return value;
    char *comment = strstr(value, " #");
    if (comment != NULL)
        *comment = '\0';
    char *folded = student_identity(value);
    free(value);
    return folded;
}

/* Each line of a note or a solution is a paragraph, taken as it stands. */
static void add_paragraph(char **text, const SheetEntry *entry)
{
    Buffer all = {0};
    char *paragraph = student_tidy(buffer_text(&entry->value));
    buffer_add(&all, *text != NULL ? *text : "");
    buffer_separate(&all, "\n");
    buffer_add(&all, paragraph);
    free(paragraph);
    free(*text);
    *text = buffer_take(&all);
}

static bool read_entry(Settings *settings, const SheetEntry *entry, bool is_head, Error *error)
{
    size_t line = 0;
    if (!find_line(entry, &line, error))
        return false;
    const Arg *args = ARGS(STR("name", line_name(line)), NUM("is_head", is_head));
    const bool is_prose = line == LINE_NOTE || line == LINE_SOLUTION;
    if (line != LINE_NOTE && is_head != (line < LINE_TASK))
        return fail(error, "assignment.misplaced", args);
    if (settings->values[line] != NULL && !is_prose)
        return fail(error, "assignment.twice", args);
    if (entry->value.length == 0)
        return fail(error, "assignment.blank", args);
    settings->lines[line] = entry->line;
    if (is_prose) {
        add_paragraph(&settings->values[line], entry);
        return true;
    }
    settings->values[line] = value_of(entry, line, error);
    return settings->values[line] != NULL &&
           (input_of(line) == NULL ||
            option_read(input_of(line), settings->values[line], &(int64_t){0}, error));
}

static bool read_settings(Planner *planner, Settings *settings, const Sheet *part, bool is_head,
                          Error *error)
{
    bool ok = true;
    for (size_t i = 0; ok && i < part->entries.count; i++) {
        planner->line = part->entries.at[i].line;
        ok = read_entry(settings, &part->entries.at[i], is_head, error);
    }
    ARRAY_PUSH(&planner->list->notes, copy_or_null(settings->values[LINE_NOTE]));
    return ok;
}

static void settings_free(Settings *settings)
{
    for (size_t i = 0; i < LINE_COUNT; i++)
        free(settings->values[i]);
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
    plan->generator =
        generator_create(&(Order){spec, plan->seed, (Level)choice, plan->edition}, error);
    return plan->generator != NULL;
}

static bool asks_for_trace(const TaskPlan *plan)
{
    return plan->ask != NULL && strcmp(plan->ask, TRACE_FIELD) == 0;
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

static bool plan_task(Planner *planner, const Settings *settings, size_t task_count, Error *error)
{
    TaskList *list = planner->list;
    const char *ask = consult(planner, settings, LINE_ASK);
    ARRAY_PUSH(&list->plans,
               (TaskPlan){.edition = EDITION_2, .ask = copy_or_null(ask), .line = planner->line});
    TaskPlan *plan = &list->plans.at[list->plans.count - 1];
    if (asks_for_trace(plan) && task_count > 1)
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
    bool ok = spec.algorithm != NULL;
    for (size_t line = LINE_INPUTS; ok && input_of(line) != NULL; line++)
        ok = spec_set(&spec, line_name(line), settings->values[line], error);
    return ok && plan_input(planner, plan, settings, spec, error);
}

bool sheet_is_assignment(const Sheet *sheet)
{
    size_t line = LINE_COUNT;
    return sheet->entries.count > 0 && find_line(sheet->entries.at, &line, &(Error){0}) &&
           line == LINE_VERSION;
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
             plan_task(planner, &task, parts->count - 1, error);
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

static bool choose_fields(TaskPlan *plan, const Problem *problem, Medium medium, Error *error)
{
    Task *first = &plan->first;
    if (asks_for_trace(plan) && medium == ON_PAPER)
        return fail(error, "assignment.trace_on_paper", NULL);
    const bool ok = asks_for_trace(plan)
                        ? problem->has_text || fail(error, "assignment.trace_needs_text", NULL)
                        : exercise_fields(problem, plan->edition, plan->ask, &first->fields, error);
    first->points = plan->points > 0 ? plan->points : (double)task_field_count(first);
    return ok;
}

static bool assign_task(TaskList *list, size_t index, const char *student, Assignment *assignment,
                        Error *error)
{
    TaskPlan *plan = &list->plans.at[index];
    Problem *problem = plan->fixed != NULL ? problem_create(&plan->fixed->spec, error)
                                           : generator_make(plan->generator, student, error);
    if (problem == NULL ||
        (plan->first.points == 0 && !choose_fields(plan, problem, list->medium, error))) {
        if (list->file != NULL)
            error_locate(error, list->file, plan->line);
        problem_free(problem);
        return false;
    }
    const bool may_be_fetched = plan->generator != NULL && list->medium == ON_SHEETS;
    ARRAY_PUSH(&assignment->tasks,
               (Task){problem, plan->first.fields, plan->first.points, index + 1,
                      may_be_fetched ? generator_take_repeat(plan->generator) : NULL});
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
    Key key = {copy_or_null(list->title), list->file != NULL || asks_for_trace(list->plans.at)};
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
        free(plan->solution);
    }
    free(list->plans.at);
    strings_free(&list->notes);
    free(list->title);
    free(list->file);
    *list = (TaskList){0};
}
