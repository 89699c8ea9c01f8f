#include "course/marking.h"

#include "documents/archive.h"
#include "documents/plain_text.h"
#include "homework/grading/grade_sheet.h"
#include "homework/sheet/student.h"
#include "system/folder.h"
#include "system/progress_line.h"

#include <string.h>
#include <sys/stat.h>

/* A file, opened if it can be. */
typedef struct {
    Source *source; /* NULL if the error says why not */
    bool has_more;
    Error error;
} HandIn;

static void refuse(Submission *submission, const Marker *marker, const Error *error)
{
    submission_refuse(submission, error);
    submission_identify(submission, marker, &(Error){0});
}

/* Some rosters have nothing but what the download's name has too: Canvas's id under another header,
 * or "Participant 17" under blind marking. A loose file's numbers are too likely to be chance. */
static const Assignment *find_by_number(const Key *key, const Download *download, bool is_packed)
{
    const char *name = download->person.handles[HANDLE_NAME];
    if (download->system == SYSTEM_CANVAS)
        return is_packed && !key->knows[HANDLE_CANVAS_ID]
                   ? key_find_person(key, &(Person){.handles[HANDLE_ID] = download->id})
                   : NULL;
    const Assignment *found = NULL;
    for (int spaces = 0; name != NULL && found == NULL && spaces <= 1; spaces++) {
        Buffer id = {0};
        buffer_add_format(&id, "%s%*s%s", name, spaces, "", download->id);
        found = key_find_person(key, &(Person){.handles[HANDLE_ID] = id.bytes});
        buffer_free(&id);
    }
    return found;
}

static bool fail_as_stranger(const Submission *submission, const Person *person, Error *error)
{
    const char *email = person->handles[HANDLE_EMAIL];
    error_set(error, "check.unknown_uploader",
              ARGS(STR("uploader", email != NULL ? email : person_label(person))));
    error_locate(error, submission->file, 0);
    return false;
}

/* A name that the key lacks may only be spelt in another way, which attendance.c sees to. An
 * address or id that it lacks, when it has the others', is a stranger's. */
static bool find_by_download(const Marking *marking, Submission *submission,
                             const Download *download, const Person *listed, Error *error)
{
    const Key *key = marking->marker->key;
    const Assignment *found = key_find_person(key, listed);
    if (found == NULL)
        found = key_find_person(key, &download->person);
    if (found == NULL && download->id != NULL)
        found = find_by_number(key, download, submission->name_start > 0);
    if (found != NULL) {
        ARRAY_PUSH(&submission->uploaders, found);
        return true;
    }
    if (key->knows[HANDLE_EMAIL] && listed->handles[HANDLE_EMAIL] != NULL)
        return fail_as_stranger(submission, listed, error);
    return !key->knows[HANDLE_CANVAS_ID] || download->person.handles[HANDLE_CANVAS_ID] == NULL ||
           fail_as_stranger(submission, &download->person, error);
}

/* The team's sheet may be that of any member. */
static bool find_by_team(const Marking *marking, Submission *submission, const Download *download,
                         Error *error)
{
    const Gradebook *book = marking->gradebook;
    const Key *key = marking->marker->key;
    for (const CsvRow *row = gradebook_find(book, download); row != NULL;
         row = gradebook_next_member(book, row)) {
        Person member = class_list_person(&book->list, row);
        if (person_label(&member) == NULL)
            person_set(&member, HANDLE_ID, row->cells.at[0]);
        const Assignment *found = key_find_person(key, &member);
        if (found != NULL)
            ARRAY_PUSH(&submission->uploaders, found);
        person_free(&member);
    }
    return submission->uploaders.count > 0 ||
           fail_as_stranger(submission, &download->person, error);
}

/* On Gradescope a student can change their own name, so it does not count. */
static bool find_by_metadata(const Marking *marking, Submission *submission, Error *error)
{
    const People *people = marking->uploaders;
    for (size_t i = 0; i < people->count; i++) {
        Person nameless = people->at[i];
        nameless.handles[HANDLE_NAME] = NULL;
        const Assignment *found = key_find_person(marking->marker->key, &nameless);
        if (found != NULL)
            ARRAY_PUSH(&submission->uploaders, found);
    }
    return submission->uploaders.count > 0 || fail_as_stranger(submission, people->at, error);
}

/* Without a key, Gradescope's word is set against the sheet's alone. */
static void name_by_metadata(Submission *submission, const People *people, const Voice *voice)
{
    for (size_t i = 0; submission->student != NULL && i < people->count; i++)
        if (person_answers_to(&people->at[i], submission->student))
            return;
    const char *uploader = person_label(&people->at[0]);
    if (submission->student != NULL)
        submission_flag(submission, voice, "check.names_another",
                        ARGS(STR("named", submission->student), STR("uploader", uploader),
                             NUM("has_key", false)));
    free(submission->student);
    submission->student = copy_string(uploader);
}

/* The answers may be in a picture, so that even a text which is no sheet cannot be set aside. */
static void mind_the_rest(Submission *submission, const Voice *voice)
{
    submission->is_stray = false;
    submission_doubt(submission, voice, "doubt.more_than_text", NULL);
}

static bool find_uploaders(const Marking *marking, Submission *submission, const Download *download,
                           const Person *listed, Error *error)
{
    if (marking->uploaders != NULL)
        return find_by_metadata(marking, submission, error);
    return submission->is_teams ? find_by_team(marking, submission, download, error)
                                : find_by_download(marking, submission, download, listed, error);
}

/* The start of a text on one line, as a new string. */
static char *opening_words(const char *piece)
{
    enum { MOST_BYTES = 600 };
    const size_t length = utf8_valid_length(piece, strnlen(piece, MOST_BYTES));
    Buffer start = {0};
    buffer_add_format(&start, "%.*s%s", (int)length, piece, piece[length] != '\0' ? "…" : "");
    char *words = student_tidy(buffer_text(&start));
    buffer_free(&start);
    return words;
}

/* A text that is no sheet may be a message, such as "I was ill". */
static bool grade_or_quote(Submission *submission, HandIn *work, const Marker *marker)
{
    if (!source_peek(work->source, &(char){0}, &work->error))
        return false;
    char *words = opening_words(source_peeked(work->source));
    const bool ok = grade_work(submission, work->source, marker, &work->error);
    if (!ok && submission->is_stray && words[0] != '\0')
        submission_remark(submission, &marker->voice, "check.message", ARGS(STR("words", words)));
    free(words);
    return ok;
}

static void grade_as_uploaded(const Marking *marking, Submission *submission, HandIn *work,
                              const Download *download, const Person *listed)
{
    const Marker *marker = marking->marker;
    if (marker->key != NULL && !find_uploaders(marking, submission, download, listed, &work->error))
        submission_refuse(submission, &work->error);
    else if (work->source == NULL || !grade_or_quote(submission, work, marker))
        refuse(submission, marker, &work->error);
    if (work->has_more)
        mind_the_rest(submission, &marker->voice);
    if (marking->uploaders != NULL && submission->assignment == NULL)
        name_by_metadata(submission, marking->uploaders, &marker->voice);
}

/* Closes the work. */
static void add_submission(Marking *marking, Submission submission, HandIn *work)
{
    Download download = download_of(submission.file + submission.name_start);
    const Gradebook *book = marking->gradebook;
    const CsvRow *row = book != NULL ? gradebook_find(book, &download) : NULL;
    Person listed = row != NULL ? class_list_person(&book->list, row) : (Person){0};
    submission.is_upload |= download.system != SYSTEM_NONE;
    submission.is_teams = book != NULL && gradebook_has_team(book, &download);
    grade_as_uploaded(marking, &submission, work, &download, &listed);
    if (download.is_late)
        submission_remark(&submission, &marking->marker->voice, "check.late", NULL);
    const char *name = person_label(person_label(&listed) != NULL ? &listed : &download.person);
    if (submission.student == NULL && name != NULL)
        submission.student = copy_string(name);
    ARRAY_PUSH(&marking->submissions, submission);
    progress_report(&marking->progress, marking->submissions.count);
    person_free(&listed);
    download_free(&download);
    source_close(work->source);
}

typedef struct {
    Marking *marking;
    const char *path;
    bool is_one_students; /* it has the name of an upload, rather than holding such */
} Archive;

static void grade_member(const Member *member, void *context)
{
    const Archive *archive = context;
    const Marker *marker = archive->marking->marker;
    Buffer file = {0};
    buffer_add_format(&file, "%s/%s", archive->path, member->name);
    HandIn work = {.error = error_with_progress(marker->voice.language)};
    if (member->bytes != NULL) {
        work.source = plain_text_of_bytes(member->bytes, buffer_text(&file), marker->encoding,
                                          &work.has_more, &work.error);
    } else {
        work.error = *member->refusal;
        error_locate(&work.error, buffer_text(&file), 0);
    }
    const size_t name_start = archive->is_one_students ? 0 : strlen(archive->path) + 1;
    add_submission(archive->marking,
                   (Submission){buffer_take(&file), name_start, .is_upload = true}, &work);
}

/* A pipe among many files would keep the rest waiting for ever. */
static void grade_file(Marking *marking, const char *path, bool is_alone)
{
    const Marker *marker = marking->marker;
    HandIn work = {.error = error_with_progress(marker->voice.language)};
    struct stat status;
    if ((is_alone || path_has_ending(path, ".zip")) && path_is_archive(path)) {
        Download download = download_of(is_alone ? "" : path);
        Archive archive = {marking, path, download.system != SYSTEM_NONE};
        download_free(&download);
        if (archive_visit(path, &(Visitor){grade_member, &archive, marker->encoding}, &work.error))
            return;
    } else if (is_alone || stat(path, &status) != 0 || S_ISREG(status.st_mode)) {
        work.source = plain_text_open(path, marker->encoding, &work.has_more, &work.error);
    } else {
        error_set(&work.error, "check.not_a_file", NULL);
        error_locate(&work.error, path, 0);
    }
    const char *name = work.source != NULL ? source_name(work.source) : path;
    add_submission(marking, (Submission){.file = copy_string(name)}, &work);
}

void marking_grade_all(Marking *marking, const Strings *files, bool is_alone)
{
    const Error shown = error_with_progress(marking->marker->voice.language);
    marking->progress = progress_start(&shown, "progress.files");
    for (size_t i = 0; i < files->count; i++)
        grade_file(marking, files->at[i], is_alone);
    progress_finish(&marking->progress);
}

void submissions_free(Submissions *submissions)
{
    for (size_t i = 0; i < submissions->count; i++)
        submission_free(&submissions->at[i]);
    free(submissions->at);
}
