#include "course/entering.h"

#include "course/comment.h"
#include "homework/exercise/task_list.h"
#include "homework/grading/report.h"

#include <string.h>
#include <strings.h>

const char *const OLD_GRADES_NAMES[OLD_GRADES_BY_COMMENT] = {"keep", "replace"};

/* What is to go into a row. */
typedef struct {
    Submission *work;
    bool is_held; /* some file of the row is for marking by hand */
} Entry;

typedef struct {
    Buffer *out;
    const char *rest; /* of the gradebook's text, which is yet to be copied */
    const Gradebook *book;
    OldGrades old_grades;
    const Marker *marker;
    GradeCount count;
} Entering;

typedef enum { AUTHOR_NOBODY, AUTHOR_US, AUTHOR_PERSON, AUTHOR_UNKNOWN } Author;

/* What a row holds before we write in it. */
typedef struct {
    char *cell;
    int64_t grade; /* −1 if the cell is no number */
    bool has_comment;
    Author author;
} OldGrade;

static OldGrade old_grade_of(const Gradebook *book, const CsvRow *row)
{
    OldGrade old = {class_list_cell(row, book->grades), -1, !cell_is_blank(row, book->comments)};
    double points = 0;
    if (parse_points(old.cell, GREATEST_MAXIMUM, &points))
        old.grade = (int64_t)(points * HUNDREDTHS + 0.5);
    if (!old.has_comment)
        old.author = old.cell[0] == '\0' ? AUTHOR_NOBODY : AUTHOR_UNKNOWN;
    else if (comment_is_ours(row->cells.at[book->comments], old.grade, book->maximum))
        old.author = AUTHOR_US;
    else
        old.author = AUTHOR_PERSON;
    return old;
}

/* A decimal point is what both systems read in every language. */
static void add_grade(Buffer *out, int64_t grade)
{
    buffer_add_format(out, "%.2f", (double)grade / HUNDREDTHS);
}

static void write_row(Entering *entering, const CsvRow *row, const Submission *work, int64_t grade,
                      bool keeps_comment)
{
    const Gradebook *book = entering->book;
    const size_t width = book->list.header.cells.count;
    const char **changes = allocate(width, sizeof *changes);
    Buffer cell = {0};
    Buffer letter = {0};
    Buffer comment = {0};
    if (book->comments != NO_COLUMN && !keeps_comment) {
        report_add_letter(&letter, work, entering->marker);
        comment_add(&comment, buffer_text(&letter), grade);
        changes[book->comments] = buffer_text(&comment);
    }
    add_grade(&cell, grade);
    changes[book->grades] = buffer_text(&cell);
    buffer_add_bytes(entering->out, entering->rest, (size_t)(row->start - entering->rest));
    entering->rest = csv_add_changed_row(entering->out, row, book->list.separator, changes, width);
    free(changes);
    buffer_free(&comment);
    buffer_free(&letter);
    buffer_free(&cell);
}

static void remark_on_grades(const Entering *entering, const CsvRow *row, Submission *work,
                             const char *key, const OldGrade *old, int64_t grade)
{
    Person person = class_list_person(&entering->book->list, row);
    Buffer ours = {0};
    add_grade(&ours, grade);
    submission_remark(work, &entering->marker->voice, key,
                      ARGS(STR("old", old->cell), STR("new", buffer_text(&ours)),
                           STR("member", work->is_teams ? person_label(&person) : NULL),
                           NUM("by_person", old->author == AUTHOR_PERSON),
                           NUM("asked", entering->old_grades != OLD_GRADES_BY_COMMENT)));
    buffer_free(&ours);
    person_free(&person);
}

static void enter(Entering *entering, const CsvRow *row, Submission *work)
{
    const int64_t grade = grade_of_score(submission_score(work, SCORING_PARTIAL),
                                         submission_max_score(work), entering->book->maximum);
    const OldGrade old = old_grade_of(entering->book, row);
    const bool has_grade = old.cell[0] != '\0';
    const bool differs = has_grade && old.grade != grade;
    const bool is_persons = old.author == AUTHOR_PERSON;
    const bool keeps = has_grade && (entering->old_grades == OLD_GRADES_BY_COMMENT
                                         ? is_persons
                                         : entering->old_grades == OLD_GRADES_KEEP);
    if (is_persons || (differs && (keeps || old.author == AUTHOR_UNKNOWN)))
        remark_on_grades(entering, row, work,
                         keeps       ? "gradebook.kept"
                         : has_grade ? "gradebook.replaced"
                                     : "gradebook.comment_kept",
                         &old, grade);
    if (!keeps)
        write_row(entering, row, work, grade, is_persons && !has_grade);
    entering->count.filled += !keeps;
    entering->count.replaced += !keeps && differs;
    entering->count.kept += keeps;
    free(old.cell);
}

/* So the teacher knows what has been marked by hand already, or has the grade of an earlier file.
 */
static void hold(const Entering *entering, const CsvRow *row, Submission *work)
{
    const OldGrade old = old_grade_of(entering->book, row);
    if (old.cell[0] != '\0')
        remark_on_grades(entering, row, work, "gradebook.held", &old, 0);
    free(old.cell);
}

static bool is_excused(const Gradebook *book, const CsvRow *row)
{
    return book->grades < row->cells.count && strcasecmp(row->cells.at[book->grades], "EX") == 0;
}

static void offer(Entry *entry, Submission *work)
{
    entry->is_held |= submission_is_for_hand(work);
    entry->work = entry->work != NULL ? entry->work : work;
}

/* One for each of the gradebook's rows, as a new array. */
static Entry *plan_entries(const Gradebook *book, Submissions *submissions,
                           const CsvRow *const *rows)
{
    const CsvRow *first = book->list.rows.at;
    Entry *entries = allocate(book->list.rows.count, sizeof *entries);
    for (size_t i = 0; i < submissions->count; i++) {
        Submission *work = &submissions->at[i];
        for (const CsvRow *row = rows[i]; row != NULL;
             row = work->is_teams ? gradebook_next_member(book, row) : NULL)
            offer(&entries[row - first], work);
    }
    return entries;
}

GradeCount gradebook_add_filled(Buffer *out, const Gradebook *book, Submissions *submissions,
                                const CsvRow *const *rows, OldGrades old_grades,
                                const Marker *marker)
{
    const ClassList *list = &book->list;
    Entry *entries = plan_entries(book, submissions, rows);
    Entering entering = {out, list->text, book, old_grades, marker};
    buffer_add(out, list->has_byte_order_mark ? "\xEF\xBB\xBF" : "");
    for (size_t i = 0; i < list->rows.count; i++)
        if (entries[i].is_held)
            hold(&entering, &list->rows.at[i], entries[i].work);
        else if (entries[i].work != NULL && !is_excused(book, &list->rows.at[i]))
            enter(&entering, &list->rows.at[i], entries[i].work);
    buffer_add(out, entering.rest);
    free(entries);
    return entering.count;
}
