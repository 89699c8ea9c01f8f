/* One piece of work, and its marks. Every report is written from these. */
#ifndef HOMEWORK_GRADING_SUBMISSION_H
#define HOMEWORK_GRADING_SUBMISSION_H

#include "homework/grading/marks.h"

typedef enum {
    WORK_CORRECT,
    WORK_WRONG,
    WORK_UNREADABLE,
    WORK_MISSING,
    WORK_STATUS_COUNT
} WorkStatus;

extern const char *const WORK_STATUS_NAMES[WORK_STATUS_COUNT];

typedef struct {
    Marks marks;   /* without notes, which are the submission's */
    size_t number; /* 0 if the work is not in tasks */
    double points;
} TaskMarks;

typedef struct {
    char *file;                          /* NULL if the work is missing */
    size_t name_start;                   /* in `file`, of what a course system may have named */
    char *student;                       /* NULL if not known */
    const Assignment *assignment;        /* NULL without a key, or for a student who is not in it */
    ARRAY(const Assignment *) uploaders; /* by the course system's word; several for a group */
    WorkStatus status;
    bool is_upload;    /* it came in a download */
    bool is_teams;     /* it counts for each of its uploaders */
    bool is_stray;     /* it was read, and is not the kind of work that was asked for */
    bool lacks_a_task; /* so the rest may be in another file */
    bool is_duplicate; /* the student has other files, and none is known to be the latest */
    bool is_contested; /* and it matters which of them counts */
    bool is_flagged;   /* a note asks for the teacher's eye */
    bool is_in_doubt;  /* it is short of full marks, and something in it was not read */
    ARRAY(TaskMarks) tasks;
    Strings notes;   /* safe to print; the first says why work is unreadable */
    Strings remarks; /* likewise safe, but for the teacher alone */
} Submission;

typedef ARRAY(Submission) Submissions;

/* To three decimals. */
double score_rounded(double score);

/* Partial credit shows how near a guess is, and how long the right list. With hints, a field
 * therefore counts only if it is right. */
typedef enum { SCORING_PARTIAL, SCORING_WHOLE_FIELDS } Scoring;

static inline Scoring scoring_shown(const Marker *marker)
{
    return marker->gives_hints ? SCORING_WHOLE_FIELDS : SCORING_PARTIAL;
}

/* All in points, and rounded. */
double field_points(const TaskMarks *task);
double field_score(const TaskMarks *task, size_t field, Scoring scoring);
double task_score(const TaskMarks *task, Scoring scoring);
double submission_score(const Submission *submission, Scoring scoring);
double submission_max_score(const Submission *submission);

bool submission_shows(const Submission *submission, Diagnosis diagnosis);

/* Whether it is a sheet without any answer, and with nothing that may be one. */
bool submission_is_blank(const Submission *submission);

/* Whether a person has to give the grade. */
bool submission_is_for_hand(const Submission *submission);

/* Whether its score may be written as a grade. That of work in doubt is only the least it earns. */
bool submission_has_grade(const Submission *submission);

/* Says that something which may be an answer was not read. Unless the marks are full all the same,
 * the work is then in doubt, and the note comes first. */
void submission_doubt(Submission *submission, const Voice *voice, const char *key, const Arg *args);

/* Adds a note that is a catalog entry. The second form flags the work, and puts its note first. */
void submission_note(Submission *submission, const Voice *voice, const char *key, const Arg *args);
void submission_flag(Submission *submission, const Voice *voice, const char *key, const Arg *args);

/* Flags the work with a catalog entry that its student does not get. */
void submission_remark(Submission *submission, const Voice *voice, const char *key,
                       const Arg *args);

/* Each takes over what the marks own. The second form is for work that is not in tasks, where a
 * field is worth one point. */
void submission_add_task(Submission *submission, TaskMarks task, const Voice *voice);
void submission_add_marks(Submission *submission, Marks *marks);

/* Makes it unreadable, without marks, and with the error as its first note. */
void submission_refuse(Submission *submission, const Error *error);

/* Finds its student in the key: an uploader, or else the one that `student` names, or else the one
 * that its path names. Flags work that names another than its uploader. Without a key, does
 * nothing. An error names the file. */
bool submission_identify(Submission *submission, const Marker *marker, Error *error);

void submission_free(Submission *submission);

#endif
