#include "base/progress.h"
#include "base/random.h"
#include "cli/command.h"
#include "cli/present.h"
#include "cli/supply.h"
#include "course/hand_out.h"
#include "documents/plain_text.h"
#include "export/exam.h"
#include "homework/exercise/task_list.h"
#include "homework/sheet/student.h"
#include "system/output.h"

#include <string.h>
#include <time.h>
#include <unistd.h>

/* What an assignment file says for each task. */
#define TASK_FLAGS                                                                                 \
    (INPUT_FLAGS | FLAG_BIT(FLAG_ASK) | FLAG_BIT(FLAG_KIND) | FLAG_BIT(FLAG_LEVEL) |               \
     FLAG_BIT(FLAG_EDITION))

/* With any of these, the inputs have to be the same in the next run. */
#define CLASS_FLAGS (FLAG_BIT(FLAG_ROSTER) | FLAG_BIT(FLAG_STUDENT) | FLAG_BIT(FLAG_PAPER))

enum { MOST_PAPERS = 1000, FRESH_SEEDS = 1000 * 1000, LETTERS = 26 };

typedef struct {
    const Arguments *arguments;
    bool is_fresh; /* the seed is ours */
    TaskList tasks;
    Key key;
    ClassList list;
    Roster roster; /* empty if none was given */
} Job;

static Medium medium_of(const Arguments *arguments)
{
    return arguments->flags[FLAG_PAPER] != NULL ? ON_PAPER : ON_SHEETS;
}

static bool read_assignment(TaskList *tasks, const Arguments *arguments, Error *error)
{
    if (!arguments_refuse(arguments, TASK_FLAGS, "exercise --assignment", error))
        return false;
    Source *source = plain_text_open(arguments->flags[FLAG_ASSIGNMENT],
                                     arguments->flags[FLAG_ENCODING], &(bool){false}, error);
    const bool ok = source != NULL && task_list_read(tasks, source, arguments->flags[FLAG_SEED],
                                                     medium_of(arguments), error);
    source_close(source);
    return ok;
}

static bool plan_one_task(TaskList *tasks, const Arguments *arguments, Error *error)
{
    const char *ask = arguments->flags[FLAG_ASK];
    Supply supply;
    const bool ok =
        supply_open(&supply, arguments, arguments_operand(arguments, 0), INPUT_REQUIRED, error);
    tasks->medium = medium_of(arguments);
    /* The plan takes over what the supply owns. */
    ARRAY_PUSH(&tasks->plans, (TaskPlan){supply.own, supply.generator, supply.edition,
                                         .ask = copy_or_null(ask), .kind = supply.kind});
    return ok;
}

/* *student becomes a new string, or stays NULL without --student. */
static bool read_student(const Arguments *arguments, char **student, Error *error)
{
    const char *typed = arguments->flags[FLAG_STUDENT];
    if (typed != NULL && utf8_is_valid(typed))
        *student = student_as_typed(typed);
    return typed == NULL || *student != NULL || fail(error, "exercise.bad_student", NULL);
}

static void add_seed(Buffer *sheet, const Arguments *arguments)
{
    Buffer words = {0};
    SAY(&words, &arguments->voice, "exercise.seed", STR("seed", arguments->flags[FLAG_SEED]),
        STR("edition", arguments->flags[FLAG_EDITION]));
    buffer_add(sheet, "# ");
    glyphs_add_words(sheet, buffer_text(&words), arguments->voice.glyphs);
    buffer_add(sheet, "\n");
    buffer_free(&words);
}

static bool print_sheet(Job *job, Error *error)
{
    const Arguments *arguments = job->arguments;
    const char *path = arguments->flags[FLAG_OUTPUT];
    Assignment assignment = {0};
    Buffer sheet = {0};
    bool ok = read_student(arguments, &assignment.student, error) &&
              task_list_assign(&job->tasks, assignment.student, &assignment, error);
    /* The file may be a sheet that has been filled in since. */
    if (ok && path != NULL && arguments->flags[FLAG_FORCE] == NULL && output_would_replace(path)) {
        ok = fail(error, "hand_out.exists", NULL);
        error_locate(error, path, 0);
    }
    if (ok && job->is_fresh)
        add_seed(&sheet, arguments);
    if (ok)
        key_add_sheet(&sheet, &job->key, &assignment, &arguments->voice);
    ok = ok && output_write_text(path, buffer_text(&sheet), error);
    buffer_free(&sheet);
    assignment_free(&assignment);
    return ok;
}

static bool assign(Job *job, const Enrolment *enrolment, Error *error)
{
    Assignment assignment = {copy_string(enrolment->student)};
    if (job->tasks.medium == ON_SHEETS)
        assignment.sheet = hand_out_file_name(enrolment->student);
    for (Handle handle = 0; handle < HANDLE_COUNT; handle++)
        person_set(&assignment.person, handle, enrolment->person.handles[handle]);
    if (task_list_assign(&job->tasks, enrolment->student, &assignment, error))
        return key_add(&job->key, assignment, error);
    assignment_free(&assignment);
    return false;
}

static bool assign_roster(Job *job, Error *error)
{
    const char *const *flags = job->arguments->flags;
    bool ok = class_list_open(&job->list, flags[FLAG_ROSTER], flags[FLAG_ENCODING],
                              flags[FLAG_COLUMN], error) &&
              roster_make(&job->roster, &job->list, flags[FLAG_COLUMN], error) &&
              (job->tasks.medium != ON_PAPER || job->roster.students.count <= MOST_PAPERS ||
               FAIL(error, "exercise.too_many_papers", NUM("limit", MOST_PAPERS)));
    Progress progress = progress_start(error, "progress.students");
    for (size_t i = 0; ok && i < job->roster.students.count; i++) {
        ok = assign(job, &job->roster.students.at[i], error);
        progress_report(&progress, i + 1);
    }
    progress_finish(&progress);
    return ok;
}

/* As a spreadsheet's columns: A to Z, and then AA. `number` counts from 1. */
static char *version_name(int64_t number)
{
    char name[sizeof "ZZZ"] = {0};
    char *start = &name[sizeof name - 1];
    for (; number > 0; number = (number - 1) / LETTERS)
        *--start = (char)('A' + (number - 1) % LETTERS);
    return copy_string(start);
}

static bool assign_versions(Job *job, Error *error)
{
    int64_t count = 1;
    bool ok = arguments_number(job->arguments, FLAG_VERSIONS, 1, MOST_PAPERS, &count, error);
    for (int64_t number = 1; ok && number <= count; number++) {
        const Enrolment version = {version_name(number)};
        ok = assign(job, &version, error);
        free(version.student);
    }
    return ok;
}

/* The assignment's own name, so that a student's downloads of a term stay apart. A new string. */
static char *name_in_moodle(const TaskList *tasks)
{
    const char *path = tasks->file != NULL ? tasks->file : "";
    const char *base = strrchr(path, '/') != NULL ? strrchr(path, '/') + 1 : path;
    char *stem = copy_bytes(base, strcspn(base, "."));
    char *name = stem[0] != '\0' && utf8_is_valid(stem) ? hand_out_file_name(stem) : NULL;
    free(stem);
    if (name != NULL && strchr(name, '~') == NULL)
        return name;
    free(name);
    return copy_string("sheet.txt");
}

static bool write_sheets(const Job *job, HandOut *out, Error *error)
{
    char *name = name_in_moodle(&job->tasks);
    const bool ok = hand_out_sheets(out, &job->roster, name, &job->arguments->voice, error);
    free(name);
    return ok;
}

static bool write_paper(const Job *job, HandOut *out, Error *error)
{
    const Exam exam = {&job->tasks, &job->key, &job->arguments->voice,
                       .is_personal = job->roster.students.count > 0};
    Buffer blank = {0};
    Buffer solved = {0};
    const bool ok = exam_add_html(&blank, &exam, true, error) &&
                    exam_add_html(&solved, &exam, false, error) &&
                    hand_out_paper(out, &blank, &solved, error);
    buffer_free(&solved);
    buffer_free(&blank);
    return ok;
}

static void add_line(Buffer *summary, const Job *job, const char *key, size_t count)
{
    const Arguments *arguments = job->arguments;
    SAY(summary, &arguments->voice, key, NUM("count", count), STR("column", job->roster.column),
        STR("folder", arguments->flags[FLAG_OUTPUT]),
        NUM("by_roster", job->roster.students.count > 0));
    buffer_add(summary, "\n");
}

static bool tell_what_was_set(const Job *job, const HandOut *out, Error *error)
{
    const bool is_on_sheets = job->tasks.medium == ON_SHEETS;
    Buffer summary = {0};
    add_line(&summary, job, is_on_sheets ? "exercise.written" : "exercise.paper_written",
             job->key.assignments.count);
    if (is_on_sheets && job->list.system == SYSTEM_MOODLE)
        add_line(&summary, job, out->has_zip ? "exercise.zip" : "exercise.no_zip", 0);
    if (out->has_old_zip)
        add_line(&summary, job, "exercise.old_zip", 0);
    for (size_t i = 0; i < job->roster.passed_over.count; i++)
        buffer_add_format(&summary, "%s\n", job->roster.passed_over.at[i]);
    if (out->turnover.changed > 0)
        add_line(&summary, job, "exercise.changed", out->turnover.changed);
    if (is_on_sheets && out->turnover.dropped > 0)
        add_line(&summary, job, "exercise.dropped", out->turnover.dropped);
    const bool ok =
        output_write_words(NULL, buffer_text(&summary), job->arguments->voice.glyphs, error);
    if (ok && is_on_sheets)
        present_note(&job->arguments->voice, "exercise.private", NULL);
    buffer_free(&summary);
    return ok;
}

static bool set_for_class(Job *job, Error *error)
{
    const char *const *flags = job->arguments->flags;
    const bool is_on_paper = job->tasks.medium == ON_PAPER;
    HandOut out = {&job->key, flags[FLAG_OUTPUT], flags[FLAG_FORCE] != NULL};
    if (out.folder == NULL || out.folder[0] == '\0')
        return FAIL(error, "exercise.needs_folder",
                    STR("flag", FLAGS[is_on_paper ? FLAG_PAPER : FLAG_ROSTER].name));
    return (flags[FLAG_ROSTER] != NULL ? assign_roster : assign_versions)(job, error) &&
           (is_on_paper ? write_paper : write_sheets)(job, &out, error) &&
           tell_what_was_set(job, &out, error);
}

static bool check_flags(const Arguments *arguments, Error *error)
{
    const char *const *flags = arguments->flags;
    if (flags[FLAG_ROSTER] == NULL && flags[FLAG_COLUMN] != NULL)
        return fail(error, "exercise.needs_roster", NULL);
    if (flags[FLAG_PAPER] == NULL && flags[FLAG_VERSIONS] != NULL)
        return fail(error, "exercise.needs_paper", NULL);
    if ((flags[FLAG_ASSIGNMENT] != NULL) == (arguments->operands.count > 0))
        return fail(error, "exercise.algorithm_or_assignment", NULL);
    return (flags[FLAG_STUDENT] == NULL ||
            arguments_refuse(arguments, CLASS_FLAGS & ~FLAG_BIT(FLAG_STUDENT), "--student",
                             error)) &&
           (flags[FLAG_ROSTER] == NULL ||
            arguments_refuse(arguments, FLAG_BIT(FLAG_VERSIONS), "--roster", error));
}

static bool wants_fresh_seed(const Arguments *arguments)
{
    const FlagSet deciding = CLASS_FLAGS | FLAG_BIT(FLAG_ASSIGNMENT) | FLAG_BIT(FLAG_SEED);
    return arguments_first_of(arguments, deciding) == FLAG_TOTAL && !request_has_input(arguments);
}

/* Gives the arguments a seed, which is written into `seed`, and the newest edition. */
static void choose_seed(Arguments *arguments, Buffer *seed)
{
    struct timespec now = {0};
    clock_gettime(CLOCK_REALTIME, &now);
    Random random = {(uint64_t)now.tv_sec << 30 ^ (uint64_t)now.tv_nsec ^ (uint64_t)getpid()};
    buffer_add_number(seed, random_between(&random, 1, FRESH_SEEDS));
    arguments->flags[FLAG_SEED] = buffer_text(seed);
    if (arguments->flags[FLAG_EDITION] == NULL)
        arguments->flags[FLAG_EDITION] = EDITION_NAMES[EDITION_COUNT - 1];
}

static Status run(const Arguments *given, Error *error)
{
    if (!check_flags(given, error))
        return STATUS_FAILURE;
    Arguments arguments = *given;
    Job job = {&arguments, wants_fresh_seed(given)};
    Buffer seed = {0};
    if (job.is_fresh)
        choose_seed(&arguments, &seed);
    bool ok = (arguments.flags[FLAG_ASSIGNMENT] != NULL ? read_assignment : plan_one_task)(
        &job.tasks, &arguments, error);
    if (ok) {
        const bool is_for_class =
            arguments.flags[FLAG_ROSTER] != NULL || job.tasks.medium == ON_PAPER;
        job.key = task_list_key(&job.tasks);
        ok = (is_for_class ? set_for_class : print_sheet)(&job, error);
    }
    roster_free(&job.roster);
    class_list_free(&job.list);
    key_free(&job.key);
    task_list_free(&job.tasks);
    buffer_free(&seed);
    return status_of(ok);
}

const Command COMMAND_EXERCISE = {
    .name = "exercise",
    .flags = RUN_FLAGS | FLAG_BIT(FLAG_ASK) | FLAG_BIT(FLAG_KIND) | SEED_FLAGS | CLASS_FLAGS |
             FLAG_BIT(FLAG_COLUMN) | FLAG_BIT(FLAG_ASSIGNMENT) | FLAG_BIT(FLAG_VERSIONS) |
             FLAG_BIT(FLAG_FORCE) | FLAG_BIT(FLAG_OUTPUT),
    .most_operands = 1,
    .run = run,
};
