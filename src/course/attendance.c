#include "course/attendance.h"

#include "course/download.h"

#include <string.h>

typedef struct {
    Submission *submission;
    Download download;
} Upload;

/* Those of one student. */
typedef ARRAY(Upload) Uploads;

static Download download_behind(const Submission *submission)
{
    return download_of(submission->file + submission->name_start);
}

static bool are_from_one_uploader(const Uploads *uploads)
{
    const char *id = NULL;
    for (size_t i = 0; i < uploads->count; i++) {
        const char *own = uploads->at[i].download.id;
        if (own != NULL && id != NULL && strcmp(own, id) != 0)
            return false;
        id = own != NULL ? own : id;
    }
    return true;
}

static void move_strings(Strings *to, Strings *from)
{
    for (size_t i = 0; i < from->count; i++) {
        size_t place = 0;
        while (place < to->count && strcmp(to->at[place], from->at[i]) != 0)
            place++;
        if (place == to->count)
            ARRAY_PUSH(to, copy_string(from->at[i]));
    }
    strings_free(from);
}

/* Leaves the submission as {0}, which attendance_settle sweeps out. */
static void drop(Uploads *uploads, size_t index, Submission *kept, const Voice *voice,
                 const char *note)
{
    Upload *upload = &uploads->at[index];
    const char *slash = strrchr(upload->submission->file, '/');
    const Arg *args = ARGS(STR("file", slash != NULL ? slash + 1 : upload->submission->file));
    submission_note(kept, voice, note, args);
    if (upload->submission->is_stray && upload->submission->is_in_doubt)
        submission_doubt(kept, voice, "doubt.other_file", args);
    kept->is_flagged |= upload->submission->remarks.count > 0;
    move_strings(&kept->remarks, &upload->submission->remarks);
    submission_free(upload->submission);
    *upload->submission = (Submission){0};
    download_free(&upload->download);
    *upload = uploads->at[--uploads->count];
}

/* A student may upload the blank sheet together with the answers. */
static bool is_no_work(const Upload *upload)
{
    return upload->submission->is_stray || submission_is_blank(upload->submission);
}

static void drop_strays(Uploads *uploads, const Voice *voice)
{
    Submission *kept = NULL;
    for (size_t i = uploads->count; i-- > 0;)
        kept = is_no_work(&uploads->at[i]) ? kept : uploads->at[i].submission;
    for (size_t i = uploads->count; kept != NULL && i-- > 0;)
        if (is_no_work(&uploads->at[i]))
            drop(uploads, i, kept, voice, "check.stray");
}

/* Whether the files are all marked on one input, and no two of them answer the same task. */
static bool are_parts_of_one(const Uploads *uploads)
{
    bool is_answered[MOST_TASKS] = {false};
    for (size_t i = 0; i < uploads->count; i++) {
        const Submission *part = uploads->at[i].submission;
        if (part->status == WORK_UNREADABLE || submission_is_blank(part) ||
            part->assignment != uploads->at[0].submission->assignment)
            return false;
        for (size_t k = 0; k < part->tasks.count; k++) {
            if (is_answered[k] && !part->tasks.at[k].marks.is_blank)
                return false;
            is_answered[k] |= !part->tasks.at[k].marks.is_blank;
        }
    }
    return true;
}

static void forget_note(Submission *submission, const Voice *voice, const char *key,
                        const Arg *args)
{
    Error note = {.language = voice->language};
    error_set(&note, key, args);
    Strings *notes = &submission->notes;
    size_t kept = 0;
    for (size_t i = 0; i < notes->count; i++)
        if (strcmp(notes->at[i], note.message) == 0)
            free(notes->at[i]);
        else
            notes->at[kept++] = notes->at[i];
    notes->count = kept;
}

static void take_answers(Submission *whole, Submission *part)
{
    for (size_t i = 0; i < part->tasks.count; i++)
        if (!part->tasks.at[i].marks.is_blank) {
            const TaskMarks blank = whole->tasks.at[i];
            whole->tasks.at[i] = part->tasks.at[i];
            part->tasks.at[i] = blank;
        }
    move_strings(&whole->notes, &part->notes);
    whole->is_flagged |= part->is_flagged;
    whole->is_in_doubt |= part->is_in_doubt;
}

/* A student may hand in each task in a file of its own. */
static void join_parts(Uploads *uploads, const Voice *voice)
{
    if (uploads->count < 2 || !are_parts_of_one(uploads))
        return;
    Submission *whole = uploads->at[0].submission;
    for (size_t i = 1; i < uploads->count; i++)
        take_answers(whole, uploads->at[i].submission);
    whole->status = WORK_CORRECT;
    whole->lacks_a_task = false;
    for (size_t i = 0; i < whole->tasks.count; i++) {
        if (whole->tasks.at[i].marks.is_wrong)
            whole->status = WORK_WRONG;
        if (!whole->tasks.at[i].marks.is_blank)
            forget_note(whole, voice, "check.task_absent", ARGS(NUM("number", i + 1)));
    }
    whole->is_in_doubt &= whole->status == WORK_WRONG;
    whole->is_flagged &= whole->notes.count + whole->remarks.count > 0;
    while (uploads->count > 1)
        drop(uploads, uploads->count - 1, whole, voice, "check.joined");
}

/* If the latest cannot be read, or is only a part, whoever marks it by hand is to see what the
 * others earn. */
static void drop_earlier(Uploads *uploads, const Voice *voice)
{
    Upload latest = uploads->at[0];
    for (size_t i = 0; i < uploads->count; i++) {
        if (uploads->at[i].download.order == 0)
            return;
        if (uploads->at[i].download.order > latest.download.order)
            latest = uploads->at[i];
    }
    if (latest.submission->status == WORK_UNREADABLE || latest.submission->lacks_a_task)
        return;
    for (size_t i = uploads->count; i-- > 0;)
        if (uploads->at[i].download.order < latest.download.order)
            drop(uploads, i, latest.submission, voice, "check.earlier");
}

static bool earn_the_same(const Uploads *uploads)
{
    const double score = submission_score(uploads->at[0].submission, SCORING_PARTIAL);
    for (size_t i = 0; i < uploads->count; i++)
        if (uploads->at[i].submission->status == WORK_UNREADABLE ||
            uploads->at[i].submission->lacks_a_task ||
            submission_score(uploads->at[i].submission, SCORING_PARTIAL) != score)
            return false;
    return true;
}

static void settle_student(Uploads *uploads, const Voice *voice)
{
    for (size_t i = 0; i < uploads->count; i++)
        uploads->at[i].download = download_behind(uploads->at[i].submission);
    const bool is_one_uploader = are_from_one_uploader(uploads);
    if (is_one_uploader) {
        drop_strays(uploads, voice);
        join_parts(uploads, voice);
        drop_earlier(uploads, voice);
    }
    const bool is_contested = !is_one_uploader || !earn_the_same(uploads);
    for (size_t i = 0; i < uploads->count; i++) {
        Submission *submission = uploads->at[i].submission;
        download_free(&uploads->at[i].download);
        if (uploads->count == 1)
            break;
        submission->is_duplicate = true;
        submission->is_contested = is_contested;
        submission_flag(submission, voice, is_one_uploader ? "check.duplicate" : "check.shared",
                        ARGS(NUM("count", uploads->count)));
    }
}

/* A team's files go together, whichever member each of them names. */
static size_t student_index(const Submission *submission, const Key *key)
{
    const Assignment *owner = submission->is_teams && submission->uploaders.count > 0
                                  ? submission->uploaders.at[0]
                                  : submission->assignment;
    return (size_t)(owner - key->assignments.at);
}

void attendance_settle(Submissions *submissions, const Marker *marker)
{
    const Key *key = marker->key;
    Uploads *students = allocate(key->assignments.count, sizeof *students);
    for (size_t i = 0; i < submissions->count; i++)
        if (submissions->at[i].assignment != NULL)
            ARRAY_PUSH(&students[student_index(&submissions->at[i], key)],
                       (Upload){&submissions->at[i]});
    for (size_t i = 0; i < key->assignments.count; i++) {
        if (students[i].count > 1)
            settle_student(&students[i], &marker->voice);
        free(students[i].at);
    }
    free(students);
    size_t kept = 0;
    for (size_t i = 0; i < submissions->count; i++)
        if (submissions->at[i].file != NULL)
            submissions->at[kept++] = submissions->at[i];
    submissions->count = kept;
}

bool attendance_check_uploaders(Submissions *submissions, const Marker *marker)
{
    bool knows_some = false;
    for (size_t i = 0; i < submissions->count; i++)
        knows_some = knows_some || submissions->at[i].uploaders.count > 0;
    bool knows_all = true;
    for (size_t i = 0; i < submissions->count; i++) {
        Submission *submission = &submissions->at[i];
        if (submission->uploaders.count > 0 || submission->assignment == NULL)
            continue;
        Download download = download_behind(submission);
        const char *name = download.person.handles[HANDLE_NAME];
        /* A namesake is known well enough. */
        const bool is_known = name != NULL
                                  ? person_answers_to(&submission->assignment->person, name)
                                  : download.system == SYSTEM_NONE;
        if (!is_known && knows_some && name != NULL)
            submission_flag(submission, &marker->voice, "check.untied",
                            ARGS(STR("uploader", name), STR("named", submission->student)));
        knows_all = knows_all && is_known;
        download_free(&download);
    }
    return knows_some || knows_all;
}

void attendance_add_missing(Submissions *submissions, const Key *key)
{
    bool *is_there = allocate(key->assignments.count, sizeof *is_there);
    for (size_t i = 0; i < submissions->count; i++) {
        const Submission *submission = &submissions->at[i];
        if (submission->assignment != NULL)
            is_there[student_index(submission, key)] = true;
        for (size_t k = 0; submission->is_teams && k < submission->uploaders.count; k++)
            is_there[submission->uploaders.at[k] - key->assignments.at] = true;
    }
    for (size_t i = 0; i < key->assignments.count; i++)
        if (!is_there[i])
            ARRAY_PUSH(submissions,
                       (Submission){.student = copy_string(key->assignments.at[i].student),
                                    .assignment = &key->assignments.at[i],
                                    .status = WORK_MISSING});
    free(is_there);
}
