/* The two reports in JSON: our own, and Gradescope's results.json. */
#include "base/json.h"
#include "homework/grading/report.h"

static void add_text(cJSON *object, const char *name, const char *text)
{
    cJSON_AddItemToObject(object, name, text != NULL ? json_create_text(text) : cJSON_CreateNull());
}

static cJSON *field_to_json(const TaskMarks *task, size_t field, Scoring scoring)
{
    const FieldMark *mark = &task->marks.fields[field];
    cJSON *object = allocated(cJSON_CreateObject());
    add_text(object, "name", mark->name);
    cJSON_AddNumberToObject(object, "task", task->number > 0 ? (double)task->number : 1);
    cJSON_AddBoolToObject(object, "correct", mark->is_correct);
    cJSON_AddNumberToObject(object, "score", field_score(task, field, scoring));
    cJSON_AddNumberToObject(object, "max_score", field_points(task));
    if (mark->is_correct)
        return object;
    add_text(object, "message", buffer_text(&mark->message));
    add_text(object, "diagnosis", diagnosis_name(mark->diagnosis));
    if (mark->explanation.length > 0)
        add_text(object, "explanation", buffer_text(&mark->explanation));
    if (mark->command.length > 0)
        add_text(object, "command", buffer_text(&mark->command));
    if (mark->event > 0)
        cJSON_AddNumberToObject(object, "event", (double)mark->event);
    return object;
}

static cJSON *submission_to_json(const Submission *submission, Scoring scoring)
{
    cJSON *object = allocated(cJSON_CreateObject());
    add_text(object, "file", submission->file);
    add_text(object, "student", submission->student);
    add_text(object, "status", WORK_STATUS_NAMES[submission->status]);
    cJSON_AddNumberToObject(object, "score", submission_score(submission, scoring));
    cJSON_AddNumberToObject(object, "max_score", submission_max_score(submission));
    cJSON_AddBoolToObject(object, "duplicate", submission->is_duplicate);
    cJSON_AddBoolToObject(object, "flagged", submission->is_flagged);
    cJSON_AddBoolToObject(object, "by_hand", submission_is_for_hand(submission));
    cJSON *fields = cJSON_AddArrayToObject(object, "fields");
    for (size_t i = 0; i < submission->tasks.count; i++)
        for (size_t k = 0; k < submission->tasks.at[i].marks.field_count; k++)
            cJSON_AddItemToArray(fields, field_to_json(&submission->tasks.at[i], k, scoring));
    cJSON *notes = cJSON_AddArrayToObject(object, "notes");
    for (size_t i = 0; i < submission->notes.count; i++)
        cJSON_AddItemToArray(notes, json_create_text(submission->notes.at[i]));
    for (size_t i = 0; i < submission->remarks.count; i++)
        cJSON_AddItemToArray(notes, json_create_text(submission->remarks.at[i]));
    return object;
}

void report_add_json(Buffer *out, const Report *report)
{
    buffer_add(out, "{\"submissions\":[");
    for (size_t i = 0; i < report->submissions->count; i++) {
        cJSON *object =
            submission_to_json(&report->submissions->at[i], scoring_shown(report->marker));
        buffer_add(out, i > 0 ? ",\n" : "\n");
        json_add(out, object);
        cJSON_Delete(object);
    }
    buffer_add(out, "\n]}\n");
}

/* Gradescope's results, as they are gathered. */
typedef struct {
    const Marker *marker;
    bool names_files;
    cJSON *tests;
    Buffer output;
    Buffer marks; /* a line for each field, with its partial credit */
    double score;
    double max_score;
    bool is_in_doubt;
} Results;

static cJSON *add_test(Results *results, const char *name, const char *output)
{
    cJSON *test = allocated(cJSON_CreateObject());
    add_text(test, "name", name);
    add_text(test, "name_format", "text");
    add_text(test, "output", output);
    add_text(test, "output_format", "text");
    cJSON_AddItemToArray(results->tests, test);
    return test;
}

static void add_field_test(Results *results, const char *file, const TaskMarks *task, size_t field)
{
    const Voice *voice = &results->marker->voice;
    const FieldMark *mark = &task->marks.fields[field];
    const double score = field_score(task, field, SCORING_PARTIAL);
    Buffer name = {0};
    Buffer output = {0};
    buffer_add(&name, results->names_files ? file : "");
    if (task->number > 0) {
        buffer_separate(&name, ": ");
        SAY(&name, voice, "report.task", NUM("number", task->number));
    }
    buffer_separate(&name, ": ");
    buffer_add(&name, mark->name);
    report_add_feedback(&output, mark, file, voice, 0);
    cJSON *test = add_test(results, buffer_text(&name), buffer_text(&output));
    add_text(test, "status", mark->is_correct ? "passed" : "failed");
    if (!results->marker->gives_hints) {
        cJSON_AddNumberToObject(test, "score", score);
        cJSON_AddNumberToObject(test, "max_score", field_points(task));
    }
    buffer_add_format(&results->marks, "%s: ", buffer_text(&name));
    report_add_fraction(&results->marks, score, field_points(task), voice->language);
    buffer_add(&results->marks, "\n");
    buffer_free(&output);
    buffer_free(&name);
}

/* Gradescope grades one student's upload. With a key only its first sheet counts, or else copies
 * and other students' sheets would add to the score. */
static void add_submission(Results *results, const Submission *submission)
{
    for (size_t i = 0; i < submission->notes.count; i++)
        buffer_add_format(&results->output, "%s\n", submission->notes.at[i]);
    if (results->marker->key != NULL && results->tests->child != NULL &&
        submission->tasks.count > 0) {
        SAY(&results->output, &results->marker->voice, "report.not_counted",
            STR("file", submission->file));
        buffer_add(&results->output, "\n");
        return;
    }
    for (size_t i = 0; i < submission->tasks.count; i++) {
        const TaskMarks *task = &submission->tasks.at[i];
        for (size_t k = 0; k < task->marks.field_count; k++)
            add_field_test(results, submission->file, task, k);
        results->max_score += task->points;
    }
    results->is_in_doubt |= submission->is_in_doubt;
    results->score += submission_score(submission, SCORING_PARTIAL);
}

/* Gradescope shows a student no total while a test is held back. */
static void hold_marks_back(Results *results)
{
    cJSON *test = add_test(results, catalog_text(results->marker->voice.language, "report.marks"),
                           buffer_text(&results->marks));
    cJSON_AddNumberToObject(test, "score", score_rounded(results->score));
    cJSON_AddNumberToObject(test, "max_score", score_rounded(results->max_score));
    add_text(test, "visibility", "after_published");
}

/* Whose work counts, or else whose work there is. */
static const char *student_of(const Submissions *submissions)
{
    const char *student = NULL;
    for (size_t i = submissions->count; i-- > 0;)
        if (student == NULL || submissions->at[i].tasks.count > 0)
            student = submissions->at[i].student;
    return student;
}

void report_add_gradescope(Buffer *out, const Report *report)
{
    const Submissions *submissions = report->submissions;
    const char *student = student_of(submissions);
    Results results = {report->marker, report->marker->key == NULL && submissions->count > 1,
                       allocated(cJSON_CreateArray())};
    if (student != NULL) {
        SAY(&results.output, &report->marker->voice, "report.student", STR("student", student));
        buffer_add(&results.output, "\n");
    }
    for (size_t i = 0; i < submissions->count; i++)
        add_submission(&results, &submissions->at[i]);
    if (report->marker->gives_hints && results.tests->child != NULL)
        hold_marks_back(&results);
    /* Gradescope refuses results without a score, so this one has to say that it is no grade. */
    if (results.is_in_doubt) {
        say(&results.output, &report->marker->voice, "doubt.least_score", NULL);
        buffer_add(&results.output, "\n");
    }
    cJSON *root = allocated(cJSON_CreateObject());
    cJSON_AddNumberToObject(root, "score", score_rounded(results.score));
    add_text(root, "output", buffer_text(&results.output));
    add_text(root, "output_format", "text");
    add_text(root, "test_output_format", "text");
    add_text(root, "test_name_format", "text");
    cJSON *extra = allocated(cJSON_AddObjectToObject(root, "extra_data"));
    add_text(extra, "student", student);
    if (results.is_in_doubt)
        cJSON_AddTrueToObject(extra, "by_hand");
    cJSON_AddItemToObject(root, "tests", results.tests);
    json_add_indented(out, root);
    buffer_add(out, "\n");
    cJSON_Delete(root);
    buffer_free(&results.marks);
    buffer_free(&results.output);
}
