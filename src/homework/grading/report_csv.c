/* The table of marks: a row for each submission, and a column for each field. */
#include "homework/grading/report.h"

#include <string.h>

typedef struct {
    size_t task; /* its number, or 0 */
    const char *name;
} Column;

typedef ARRAY(Column) Columns;

static void add_text(Spreadsheet *table, const char *text)
{
    ARRAY_PUSH(&table->cells, (SpreadsheetCell){copy_string(text != NULL ? text : "")});
}

static void add_score(Spreadsheet *table, double score)
{
    Buffer text = {0};
    score_add(&text, score, LANGUAGE_EN);
    ARRAY_PUSH(&table->cells, (SpreadsheetCell){buffer_take(&text), true});
}

static bool is_column_of(Column column, const TaskMarks *task, size_t field)
{
    return column.task == task->number && strcmp(column.name, task->marks.fields[field].name) == 0;
}

static void add_columns(Columns *columns, const TaskMarks *task)
{
    for (size_t field = 0; field < task->marks.field_count; field++) {
        size_t i = 0;
        while (i < columns->count && !is_column_of(columns->at[i], task, field))
            i++;
        if (i == columns->count)
            ARRAY_PUSH(columns, (Column){task->number, task->marks.fields[field].name});
    }
}

static void add_header(Spreadsheet *table, const Columns *columns)
{
    static const char *const BEFORE[] = {"student", "status", "score", "max_score"};
    static const char *const AFTER[] = {"diagnoses", "file", "notes"};
    for (size_t i = 0; i < COUNT_OF(BEFORE); i++)
        add_text(table, BEFORE[i]);
    for (size_t i = 0; i < columns->count; i++) {
        Buffer name = {0};
        if (columns->at[i].task > 0)
            buffer_add_format(&name, "%zu.", columns->at[i].task);
        buffer_add(&name, columns->at[i].name);
        ARRAY_PUSH(&table->cells, (SpreadsheetCell){buffer_take(&name)});
    }
    for (size_t i = 0; i < COUNT_OF(AFTER); i++)
        add_text(table, AFTER[i]);
    table->width = table->cells.count;
}

static void add_field(Spreadsheet *table, const Submission *submission, Column column,
                      Scoring scoring)
{
    for (size_t i = 0; i < submission->tasks.count; i++) {
        const TaskMarks *task = &submission->tasks.at[i];
        for (size_t field = 0; field < task->marks.field_count; field++)
            if (is_column_of(column, task, field)) {
                add_score(table, field_score(task, field, scoring));
                return;
            }
    }
    add_text(table, NULL);
}

static void add_sentences(Buffer *out, const Strings *sentences)
{
    for (size_t i = 0; i < sentences->count; i++) {
        buffer_separate(out, " ");
        buffer_add(out, sentences->at[i]);
    }
}

static void add_remarks(Spreadsheet *table, const Submission *submission)
{
    Buffer text = {0};
    for (Diagnosis diagnosis = DIAGNOSIS_NONE + 1; diagnosis < DIAGNOSIS_COUNT; diagnosis++)
        if (submission_shows(submission, diagnosis)) {
            buffer_separate(&text, " ");
            buffer_add(&text, diagnosis_name(diagnosis));
        }
    add_text(table, buffer_text(&text));
    add_text(table, submission->file);
    buffer_truncate(&text, 0);
    add_sentences(&text, &submission->notes);
    add_sentences(&text, &submission->remarks);
    add_text(table, buffer_text(&text));
    buffer_free(&text);
}

/* The total is the teacher's mark, so hints do not change it. An upload that is to be marked by
 * hand never has a 0 that could be taken for its grade. */
Spreadsheet report_table(const Report *report, bool has_zeros)
{
    const Submissions *submissions = report->submissions;
    Spreadsheet table = {0};
    Columns columns = {0};
    for (size_t i = 0; i < submissions->count; i++)
        for (size_t k = 0; k < submissions->at[i].tasks.count; k++)
            add_columns(&columns, &submissions->at[i].tasks.at[k]);
    add_header(&table, &columns);
    for (size_t i = 0; i < submissions->count; i++) {
        const Submission *submission = &submissions->at[i];
        add_text(&table, submission->student);
        add_text(&table, WORK_STATUS_NAMES[submission->status]);
        if (submission_has_grade(submission) ||
            (has_zeros && !submission->is_upload && submission->tasks.count == 0))
            add_score(&table, submission_score(submission, SCORING_PARTIAL));
        else
            add_text(&table, NULL);
        add_score(&table, submission_max_score(submission));
        for (size_t k = 0; k < columns.count; k++)
            add_field(&table, submission, columns.at[k], scoring_shown(report->marker));
        add_remarks(&table, submission);
    }
    free(columns.at);
    return table;
}

void report_add_csv(Buffer *out, const Report *report)
{
    Spreadsheet table = report_table(report, true);
    csv_add_spreadsheet(out, &table, report->uses_decimal_comma);
    spreadsheet_free(&table);
}
