#include "course/hand_back.h"

#include "course/hand_out.h"
#include "documents/archive.h"
#include "documents/compose.h"
#include "homework/grading/report.h"
#include "system/folder.h"
#include "system/output.h"

#include <string.h>

enum { LONGEST_FILE_NAME = 255 };

static const char FEEDBACK[] = "feedback.txt";

/* Canvas goes by the numbers, so the rest of an odd name can be changed. */
static void add_canvases_name(Buffer *out, const char *file)
{
    while (*file != '\0') {
        const Symbol symbol = utf8_next(&file);
        const bool is_safe = (symbol == ' ' || symbol_is_visible(symbol)) && symbol != '\\';
        utf8_add_symbol(out, is_safe ? symbol : '_');
    }
}

/* Adds nothing if there is nobody to give it to, or no way to. Canvas shows what comes back under
 * the name of the student's own file, so text that is called a photo would not open. */
static void add_file_name(Buffer *out, const Submission *submission, const Download *download,
                          const char *participant)
{
    if (download->system == SYSTEM_CANVAS) {
        if (submission->status != WORK_UNREADABLE || compose_knows(download->file))
            add_canvases_name(out, download->file);
    } else if (download->id != NULL) {
        hand_out_add_moodles_path(out, download->person.handles[HANDLE_NAME], download->id,
                                  FEEDBACK);
    } else if (participant != NULL) {
        hand_out_add_moodles_path(out, submission->student, participant, FEEDBACK);
    } else if (submission->student != NULL || submission->tasks.count > 0) {
        char *sheet = hand_out_file_name(submission->student != NULL
                                             ? submission->student
                                             : submission->file + submission->name_start);
        buffer_add_format(out, "%.*s-feedback.txt", (int)(strlen(sheet) - strlen(".txt")), sheet);
        free(sheet);
    }
}

/* Several files of one student share a letter. */
static void add_letter(HandBack *files, Dictionary *places, const Submission *submission,
                       const char *participant, const Marker *marker)
{
    Download download = download_of(submission->file + submission->name_start);
    Buffer name = {0};
    add_file_name(&name, submission, &download, participant);
    if (name.length > 0 && name.length <= LONGEST_FILE_NAME) {
        size_t place = files->names.count;
        if (dictionary_find(places, buffer_text(&name), &place)) {
            buffer_add(&files->contents.at[place], "\n");
        } else {
            dictionary_add(places, buffer_text(&name), place);
            ARRAY_PUSH(&files->names, buffer_take(&name));
            ARRAY_PUSH(&files->contents, (Buffer){0});
            files->left_over += download.is_entry;
        }
        report_add_letter(&files->contents.at[place], submission, marker);
    }
    buffer_free(&name);
    download_free(&download);
}

bool hand_back_make(HandBack *files, const Submissions *submissions, const Gradebook *book,
                    const CsvRow *const *rows, const Marker *marker, Error *error)
{
    *files = (HandBack){0};
    const bool is_for_moodle = book != NULL && book->list.system == SYSTEM_MOODLE;
    Dictionary places = {0};
    for (size_t i = 0; i < submissions->count; i++) {
        char *participant =
            is_for_moodle && rows[i] != NULL ? class_list_id(&book->list, rows[i]) : NULL;
        if (submissions->at[i].file != NULL)
            add_letter(files, &places, &submissions->at[i], participant, marker);
        free(participant);
    }
    dictionary_free(&places);
    bool ok = true;
    for (size_t i = 0; ok && i < files->names.count; i++) {
        char *letter = buffer_take(&files->contents.at[i]);
        ok = compose_document(&files->contents.at[i], files->names.at[i], letter, error);
        free(letter);
    }
    return ok;
}

/* Canvas's feedback has the very names of the students' work. */
static bool spare_inputs(const Strings *targets, const Strings *inputs, Error *error)
{
    Dictionary read = {0};
    for (size_t i = 0; i < inputs->count; i++)
        known_files_add(&read, inputs->at[i]);
    bool ok = true;
    for (size_t i = 0; ok && i < targets->count; i++) {
        ok = !known_files_have(&read, targets->at[i]) || fail(error, "check.is_input", NULL);
        if (!ok)
            error_locate(error, targets->at[i], 0);
    }
    dictionary_free(&read);
    return ok;
}

static bool write_zip(const HandBack *files, const char *path, Error *error)
{
    Buffer zip = {0};
    const bool ok = archive_pack(&zip, (const char *const *)files->names.at, files->contents.at,
                                 files->names.count, error) &&
                    output_write_bytes(path, buffer_text(&zip), zip.length, error);
    buffer_free(&zip);
    return ok;
}

static bool write_into_folder(const char *path, const Buffer *content, Error *error)
{
    char *folder = copy_bytes(path, (size_t)(strrchr(path, '/') - path));
    const bool ok = folder_make(folder, error) &&
                    output_write_bytes(path, buffer_text(content), content->length, error);
    free(folder);
    return ok;
}

bool hand_back_write(const HandBack *files, const char *path, const Strings *inputs, Error *error)
{
    const bool is_zip = path_has_ending(path, ".zip");
    Strings targets = {0};
    for (size_t i = 0; i < (is_zip ? 1 : files->names.count); i++) {
        Buffer target = {0};
        buffer_add_format(&target, "%s%s%s", path, is_zip ? "" : "/",
                          is_zip ? "" : files->names.at[i]);
        ARRAY_PUSH(&targets, buffer_take(&target));
    }
    bool ok = spare_inputs(&targets, inputs, error) && (!is_zip || write_zip(files, path, error));
    for (size_t i = 0; ok && !is_zip && i < targets.count; i++)
        ok = write_into_folder(targets.at[i], &files->contents.at[i], error);
    strings_free(&targets);
    return ok;
}

void hand_back_free(HandBack *files)
{
    for (size_t i = 0; i < files->contents.count; i++)
        buffer_free(&files->contents.at[i]);
    free(files->contents.at);
    strings_free(&files->names);
}
