#include "cli/command.h"
#include "course/attendance.h"
#include "course/entering.h"
#include "course/hand_back.h"
#include "course/marking.h"
#include "documents/compose.h"
#include "homework/grading/report.h"
#include "system/folder.h"
#include "system/input.h"
#include "system/output.h"

#include <string.h>

typedef enum {
    FORMAT_TEXT,
    FORMAT_JSON,
    FORMAT_CSV,
    FORMAT_XLSX,
    FORMAT_GRADESCOPE,
    FORMAT_COUNT
} Format;

static const char *const FORMAT_NAMES[FORMAT_COUNT] = {"text", "json", "csv", "xlsx", "gradescope"};

/* One run of the command. */
typedef struct {
    const Arguments *arguments;
    size_t format;
    size_t old_grades;
    const char *report_path; /* NULL for standard output */
    Key key;
    Gradebook gradebook;
    People uploaders;
    Strings files;
    Marker marker;
    Marking marking;
    const CsvRow **rows; /* of the gradebook, for each submission */
    Buffer remarks;      /* lines for the teacher on what was done */
} Check;

static bool choose_format(Check *check, Error *error)
{
    const Arguments *arguments = check->arguments;
    const bool wants_json = arguments->flags[FLAG_JSON] != NULL;
    const char *path = check->report_path;
    check->format = wants_json                                       ? FORMAT_JSON
                    : path != NULL && path_has_ending(path, ".xlsx") ? FORMAT_XLSX
                                                                     : FORMAT_TEXT;
    return arguments_choice(arguments, FLAG_FORMAT, FORMAT_NAMES, FORMAT_COUNT, &check->format,
                            error) &&
           (!wants_json || check->format == FORMAT_JSON ||
            FAIL(error, "usage.either", STR("one", "json"), STR("other", "format"))) &&
           (check->format != FORMAT_XLSX || !path_is_standard_output(path) ||
            fail(error, "check.xlsx_needs_file", NULL));
}

static bool check_needs(const Arguments *arguments, Flag flag, Flag needed, Error *error)
{
    return arguments->flags[flag] == NULL || arguments->flags[needed] != NULL ||
           FAIL(error, "check.needs", STR("flag", FLAGS[flag].name),
                STR("needed", FLAGS[needed].name));
}

static bool check_flags(const Arguments *arguments, Error *error)
{
    const char *feedback = arguments->flags[FLAG_FEEDBACK];
    return check_needs(arguments, FLAG_GRADEBOOK, FLAG_KEY, error) &&
           (arguments->flags[FLAG_GRADEBOOK] == NULL ||
            !path_is_standard_output(arguments->flags[FLAG_OUTPUT]) ||
            fail(error, "gradebook.needs_file", NULL)) &&
           check_needs(arguments, FLAG_GRADE_COLUMN, FLAG_GRADEBOOK, error) &&
           check_needs(arguments, FLAG_OLD_GRADES, FLAG_GRADEBOOK, error) &&
           (feedback == NULL || feedback[0] != '\0' ||
            fail(error, "check.feedback_needs_name", NULL)) &&
           (arguments->flags[FLAG_GRADEBOOK] == NULL || arguments->flags[FLAG_METADATA] == NULL ||
            FAIL(error, "usage.either", STR("one", "gradebook"), STR("other", "metadata")));
}

/* Reads the key, the gradebook or the metadata, if that flag is given. */
static bool read_file_of(Check *check, Flag flag, Error *error)
{
    const char *const *flags = check->arguments->flags;
    if (flags[flag] == NULL)
        return true;
    Source *source = source_open(
        flags[flag], input_encoding_if_needed(flags[flag], flags[FLAG_ENCODING]), error);
    bool ok = source != NULL;
    if (ok && flag == FLAG_KEY) {
        ok = key_read(&check->key, source, error);
        check->marker.key = &check->key;
    } else if (ok && flag == FLAG_GRADEBOOK) {
        ok = gradebook_read(&check->gradebook, source, flags[FLAG_GRADE_COLUMN], check->key.title,
                            error);
        check->marking.gradebook = &check->gradebook;
    } else if (ok) {
        ok = metadata_read(&check->uploaders, source, error);
        check->marking.uploaders = &check->uploaders;
    }
    source_close(source);
    return ok;
}

/* Whether one of the folders that the path has after its first `listed` bytes is known. */
static bool lies_within(const Dictionary *known, const char *path, size_t listed)
{
    bool does = false;
    for (size_t end = strlen(path); !does && end > listed; end--) {
        char *folder = path[end] == '/' ? copy_bytes(path, end) : NULL;
        does = folder != NULL && known_files_have(known, folder);
        free(folder);
    }
    return does;
}

/* The marker's own files may lie in a folder, and are no one's homework. */
static Strings list_files(const Arguments *arguments)
{
    static const Flag OWN[] = {FLAG_KEY, FLAG_OUTPUT, FLAG_GRADEBOOK, FLAG_METADATA, FLAG_FEEDBACK};
    Dictionary own = {0};
    for (size_t i = 0; i < COUNT_OF(OWN); i++)
        known_files_add(&own, arguments->flags[OWN[i]]);
    Strings files = {0};
    for (size_t i = 0; i < arguments->operands.count; i++) {
        const char *operand = arguments_operand(arguments, i);
        Strings below = {0};
        if (path_is_folder(operand))
            folder_list(operand, &below);
        else
            ARRAY_PUSH(&files, copy_string(operand));
        for (size_t k = 0; k < below.count; k++)
            if (!known_files_have(&own, below.at[k]) &&
                !lies_within(&own, below.at[k], strlen(operand)))
                ARRAY_PUSH(&files, copy_string(below.at[k]));
        strings_free(&below);
    }
    dictionary_free(&own);
    return files;
}

static void remark(Check *check, const char *key, const Arg *args)
{
    Buffer sentence = {0};
    say(&sentence, &check->marker.voice, key, args);
    glyphs_add_words(&check->remarks, buffer_text(&sentence), check->marker.voice.glyphs);
    buffer_add(&check->remarks, "\n");
    buffer_free(&sentence);
}

/* Returns whether it was one file, rather than a folder or a download. */
static bool grade(Check *check)
{
    const Arguments *arguments = check->arguments;
    Submissions *submissions = &check->marking.submissions;
    const bool is_alone =
        arguments->operands.count == 1 && !path_is_folder(arguments_operand(arguments, 0));
    check->files = list_files(arguments);
    marking_grade_all(&check->marking, &check->files, is_alone);
    const bool is_one_file =
        is_alone && submissions->count == 1 && submissions->at[0].name_start == 0;
    if (check->marker.key == NULL)
        return is_one_file;
    attendance_settle(submissions, &check->marker);
    if (!attendance_check_uploaders(submissions, &check->marker))
        remark(check, "check.none_tied",
               ARGS(NUM("has_gradebook", check->marking.gradebook != NULL)));
    if (!is_one_file && check->format != FORMAT_GRADESCOPE && check->marking.uploaders == NULL)
        attendance_add_missing(submissions, &check->key);
    if (check->marking.gradebook != NULL)
        check->rows = gradebook_place(&check->gradebook, submissions, &check->marker);
    return is_one_file;
}

static bool write_gradebook(Check *check, Error *error)
{
    const Gradebook *book = check->marking.gradebook;
    if (book == NULL)
        return true;
    const char *path = check->arguments->flags[FLAG_OUTPUT];
    Buffer out = {0};
    const GradeCount count =
        gradebook_add_filled(&out, book, &check->marking.submissions, check->rows,
                             (OldGrades)check->old_grades, &check->marker);
    const bool ok = output_write_text(path, buffer_text(&out), error);
    char *column = class_list_cell(&book->list.header, book->grades);
    buffer_truncate(&out, 0);
    score_add(&out, book->maximum, check->marker.voice.language);
    remark(check, "gradebook.written",
           ARGS(NUM("count", count.filled), NUM("replaced", count.replaced),
                NUM("kept", count.kept), STR("path", path), STR("column", column),
                STR("maximum", book->maximum > 0 ? buffer_text(&out) : "")));
    free(column);
    buffer_free(&out);
    return ok;
}

static bool write_feedback(Check *check, Error *error)
{
    const char *path = check->arguments->flags[FLAG_FEEDBACK];
    if (path == NULL)
        return true;
    HandBack files;
    const bool ok = hand_back_make(&files, &check->marking.submissions, check->marking.gradebook,
                                   check->rows, &check->marker, error) &&
                    hand_back_write(&files, path, &check->files, error);
    remark(check, "check.feedback_written",
           ARGS(NUM("count", files.names.count), NUM("left_over", files.left_over),
                STR("path", path)));
    hand_back_free(&files);
    return ok;
}

/* No form of the cell would serve both a script and a spreadsheet. */
static void warn_of_ids(Check *check)
{
    const Submissions *submissions = &check->marking.submissions;
    for (size_t i = 0; i < submissions->count; i++) {
        const char *student = submissions->at[i].student;
        if (student != NULL && csv_text_is_at_risk(student)) {
            remark(check, "check.id_at_risk", ARGS(STR("student", student)));
            return;
        }
    }
}

static bool add_workbook(Buffer *out, const Report *report, Error *error)
{
    Spreadsheet table = report_table(report, false);
    const bool ok = compose_workbook(out, &table, error);
    spreadsheet_free(&table);
    return ok;
}

/* When the marks go to the students or to the course system, the teacher reads only the summary.
 * Remarks keep out of a report that a script may read. */
static bool write_report(Check *check, Error *error)
{
    static void (*const WRITERS[FORMAT_COUNT])(Buffer *, const Report *) = {
        [FORMAT_TEXT] = report_add_text,
        [FORMAT_JSON] = report_add_json,
        [FORMAT_CSV] = report_add_csv,
        [FORMAT_GRADESCOPE] = report_add_gradescope};
    const char *const *flags = check->arguments->flags;
    /* Only the flag changes the CSV's form, so that a script gets the same in any locale. */
    const Report report = {&check->marking.submissions, &check->marker,
                           flags[FLAG_LANG] != NULL && check->marker.voice.language == LANGUAGE_HU};
    const bool is_filed = !path_is_standard_output(check->report_path);
    const bool sums_up = (flags[FLAG_GRADEBOOK] != NULL || flags[FLAG_FEEDBACK] != NULL ||
                          check->format == FORMAT_XLSX) &&
                         (is_filed || check->format == FORMAT_TEXT);
    Buffer out = {0};
    bool ok = true;
    if (check->format == FORMAT_XLSX)
        ok = add_workbook(&out, &report, error);
    else if (is_filed || !sums_up)
        WRITERS[check->format](&out, &report);
    ok = ok && output_write_bytes(check->report_path, buffer_text(&out), out.length, error);
    if (check->format == FORMAT_CSV && is_filed)
        warn_of_ids(check);
    buffer_truncate(&out, 0);
    if (sums_up) {
        report_add_summary(&out, &report);
        buffer_add_format(&out, "\n%s", buffer_text(&check->remarks));
        ok = ok && output_write_text(NULL, buffer_text(&out), error);
    } else if (ok) {
        fputs(buffer_text(&check->remarks), stderr);
    }
    buffer_free(&out);
    return ok;
}

static Status grade_and_report(Check *check, Error *error)
{
    const Submissions *submissions = &check->marking.submissions;
    const bool is_refused = grade(check) && submissions->at[0].status == WORK_UNREADABLE;
    if (submissions->count == 0 && check->format != FORMAT_GRADESCOPE)
        return status_of(
            FAIL(error, "check.nothing", STR("path", arguments_operand(check->arguments, 0))));
    if (is_refused) {
        const bool is_for_people = check->format == FORMAT_TEXT || check->format == FORMAT_XLSX;
        if (is_for_people || write_report(check, error))
            snprintf(error->message, sizeof error->message, "%s", submissions->at[0].notes.at[0]);
        return STATUS_FAILURE;
    }
    if (!write_feedback(check, error) || !write_gradebook(check, error) ||
        !write_report(check, error))
        return STATUS_FAILURE;
    Status status = submissions->count > 0 ? STATUS_SUCCESS : STATUS_WORK_IS_WRONG;
    for (size_t i = 0; i < submissions->count; i++)
        if (submissions->at[i].status != WORK_CORRECT || submissions->at[i].is_duplicate)
            status = STATUS_WORK_IS_WRONG;
    return status;
}

/* An output may lie in the folder that is marked, as an earlier one does, but not be work in it. */
static bool spare_work(const Check *check, Error *error)
{
    const Arguments *arguments = check->arguments;
    const char *output = arguments->flags[FLAG_OUTPUT];
    char *path = output_would_replace(output) ? realpath(output, NULL) : NULL;
    Dictionary folders = {0};
    for (size_t i = 0; path != NULL && i < arguments->operands.count; i++)
        known_files_add(&folders, arguments_operand(arguments, i));
    Marking trial = {&check->marker, check->marking.gradebook, check->marking.uploaders};
    if (path != NULL && lies_within(&folders, path, 0))
        marking_grade_all(&trial, &(Strings){&path, 1}, false);
    bool is_work = false;
    for (size_t i = 0; i < trial.submissions.count; i++)
        is_work |= trial.submissions.at[i].tasks.count > 0 || trial.submissions.at[i].is_upload;
    if (is_work) {
        error_set(error, "check.is_input", NULL);
        error_locate(error, output, 0);
    }
    submissions_free(&trial.submissions);
    dictionary_free(&folders);
    free(path);
    return !is_work;
}

/* Without its results, Gradescope tells the student only that the autograder failed. */
static bool read_files(Check *check, Error *error)
{
    if (read_file_of(check, FLAG_KEY, error) && read_file_of(check, FLAG_GRADEBOOK, error) &&
        read_file_of(check, FLAG_METADATA, error))
        return true;
    if (check->format == FORMAT_GRADESCOPE) {
        Submission nothing = {.status = WORK_UNREADABLE};
        submission_note(&nothing, &check->marker.voice, "check.not_set_up", NULL);
        submission_refuse(&nothing, error);
        ARRAY_PUSH(&check->marking.submissions, nothing);
        write_report(check, &(Error){0});
    }
    return false;
}

static Status run(const Arguments *arguments, Error *error)
{
    const char *const *flags = arguments->flags;
    Check check = {.arguments = arguments,
                   .old_grades = OLD_GRADES_BY_COMMENT,
                   .report_path = flags[FLAG_GRADEBOOK] == NULL ? flags[FLAG_OUTPUT] : NULL,
                   .marker = {.encoding = flags[FLAG_ENCODING],
                              .voice = arguments->voice,
                              .gives_hints = flags[FLAG_HINTS] != NULL},
                   .marking.marker = &check.marker};
    const bool ok = check_flags(arguments, error) && choose_format(&check, error) &&
                    arguments_choice(arguments, FLAG_OLD_GRADES, OLD_GRADES_NAMES,
                                     COUNT_OF(OLD_GRADES_NAMES), &check.old_grades, error) &&
                    read_files(&check, error) && spare_work(&check, error);
    const Status status = ok ? grade_and_report(&check, error) : STATUS_FAILURE;
    buffer_free(&check.remarks);
    free(check.rows);
    submissions_free(&check.marking.submissions);
    strings_free(&check.files);
    people_free(&check.uploaders);
    gradebook_free(&check.gradebook);
    key_free(&check.key);
    return status;
}

const Command COMMAND_CHECK = {
    .name = "check",
    .flags = FLAG_BIT(FLAG_KEY) | FLAG_BIT(FLAG_FORMAT) | FLAG_BIT(FLAG_JSON) |
             FLAG_BIT(FLAG_HINTS) | FLAG_BIT(FLAG_ENCODING) | FLAG_BIT(FLAG_OUTPUT) |
             FLAG_BIT(FLAG_GRADEBOOK) | FLAG_BIT(FLAG_GRADE_COLUMN) | FLAG_BIT(FLAG_FEEDBACK) |
             FLAG_BIT(FLAG_METADATA) | FLAG_BIT(FLAG_OLD_GRADES),
    .fewest_operands = 1,
    .most_operands = ANY_NUMBER,
    .run = run,
};
