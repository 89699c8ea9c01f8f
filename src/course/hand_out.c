#include "course/hand_out.h"

#include "base/random.h"
#include "documents/archive.h"
#include "homework/sheet/input.h"
#include "homework/sheet/student.h"
#include "system/file_set.h"
#include "system/folder.h"
#include "system/input.h"
#include "system/output.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

enum { LONGEST_STEM = 80 };

/* "~" is left out, so that only a name with a hash has one. */
static bool is_safe(Symbol symbol, bool is_first)
{
    const utf8proc_category_t category = utf8proc_category(symbol);
    return category == UTF8PROC_CATEGORY_LU || category == UTF8PROC_CATEGORY_LL ||
           category == UTF8PROC_CATEGORY_LO || category == UTF8PROC_CATEGORY_ND ||
           (!is_first && symbol <= '~' && strchr("._-@", symbol) != NULL);
}

/* Windows takes these for devices, whatever follows a dot. */
static bool names_a_device(const char *stem)
{
    static const char *const DEVICES[] = {"con", "prn", "aux", "nul", "com", "lpt"};
    const size_t length = strcspn(stem, ".");
    for (size_t i = 0; i < COUNT_OF(DEVICES); i++)
        if (strncasecmp(stem, DEVICES[i], 3) == 0 &&
            (length == 3 || (length == 4 && stem[3] >= '0' && stem[3] <= '9')))
            return true;
    return false;
}

char *hand_out_file_name(const char *student)
{
    Buffer name = {0};
    buffer_add(&name, names_a_device(student) ? "_" : "");
    for (const char *rest = student; *rest != '\0' && name.length < LONGEST_STEM;) {
        const Symbol symbol = utf8_next(&rest);
        utf8_add_symbol(&name, is_safe(symbol, name.length == 0) ? symbol : '_');
    }
    if (strcmp(buffer_text(&name), student) != 0) {
        Random hash = {0};
        char *identity = student_identity(student);
        random_mix(&hash, identity);
        free(identity);
        buffer_add_format(&name, "~%08" PRIx32, (uint32_t)random_next(&hash));
    }
    buffer_add(&name, ".txt");
    return buffer_take(&name);
}

/* Moodle goes by the number, and ignores the name unless that has an underscore. The underscore at
 * the end suits its old versions as well as the new. */
void hand_out_add_moodles_path(Buffer *out, const char *name, const char *number, const char *file)
{
    for (const char *rest = name != NULL ? name : "";
         *rest != '\0' && out->length < LONGEST_STEM;) {
        const Symbol symbol = utf8_next(&rest);
        const bool is_safe =
            symbol_is_visible(symbol) && (symbol > '~' || strchr("_/\\:*?\"<>|.~", symbol) == NULL);
        if (is_safe || out->length > 0)
            utf8_add_symbol(out, is_safe ? symbol : ' ');
    }
    buffer_add_format(out, "%s_%s_assignsubmission_file_/%s", out->length > 0 ? "" : "x", number,
                      file);
}

static bool check_is_free(const char *path, Error *error)
{
    if (!path_exists(path))
        return true;
    error_set(error, "hand_out.exists", NULL);
    error_locate(error, path, 0);
    return false;
}

/* Case does not count, since it does not on every disk. */
static bool check_paths(const FileSet *set, bool may_replace, Error *error)
{
    Dictionary taken = {0};
    bool ok = true;
    for (size_t i = 0; ok && set->folder != NULL && i < set->names->count; i++) {
        Buffer path = {0};
        buffer_add_format(&path, "%s/%s", set->folder, set->names->at[i]);
        char *identity = student_identity(set->names->at[i]);
        ok = dictionary_add(&taken, identity, i) || fail(error, "hand_out.shared", NULL);
        if (!ok)
            error_locate(error, buffer_text(&path), 0);
        ok = ok && (may_replace || check_is_free(buffer_text(&path), error));
        free(identity);
        buffer_free(&path);
    }
    dictionary_free(&taken);
    for (size_t i = set->loose_count; ok && !may_replace && i-- > 0;)
        ok = check_is_free(set->loose[i].path, error);
    return ok;
}

static bool inputs_differ(const Assignment *a, const Assignment *b)
{
    bool differ = a->tasks.count != b->tasks.count;
    for (size_t i = 0; !differ && i < a->tasks.count; i++)
        differ = problems_differ(a->tasks.at[i].problem, b->tasks.at[i].problem) != NULL ||
                 puzzles_differ(&a->tasks.at[i].puzzle, &b->tasks.at[i].puzzle);
    return differ;
}

/* An old key that cannot be read has nothing to tell. */
static Turnover compare_with_old(const Key *key, const char *path)
{
    Turnover turnover = {0};
    Key old = {0};
    Source *source = output_would_replace(path) ? source_open(path, NULL, &(Error){0}) : NULL;
    if (source != NULL)
        key_read(&old, source, &(Error){0});
    source_close(source);
    for (size_t i = 0; i < old.assignments.count; i++) {
        const Assignment *before = &old.assignments.at[i];
        const Assignment *now =
            key_find_person(key, &(Person){.handles[HANDLE_ID] = before->student});
        if (now == NULL)
            now = key_find_person(key, &before->person);
        turnover.dropped += now == NULL;
        turnover.changed += now != NULL && inputs_differ(before, now);
    }
    key_free(&old);
    return turnover;
}

/* `name` starts with its slash. */
static char *path_in(const HandOut *job, const char *name)
{
    Buffer path = {0};
    buffer_add_format(&path, "%s%s", job->folder, name);
    return buffer_take(&path);
}

/* Writes the set, with the key as its index. */
static bool write_with_key(HandOut *job, FileSet set, Error *error)
{
    Buffer json = {0};
    char *index = path_in(job, "/key.json");
    set.loose[set.loose_count++] = (LooseFile){index, &json};
    bool ok = check_paths(&set, job->may_replace, error) && key_add_json(&json, job->key, error) &&
              folder_make(job->folder, error);
    if (ok) {
        job->turnover = compare_with_old(job->key, index);
        ok = file_set_write(&set, error);
    }
    free(index);
    buffer_free(&json);
    return ok;
}

/* Whether Moodle can deliver to each student: to some alone would go unnoticed. */
static bool is_for_moodle(const Roster *roster)
{
    Dictionary numbers = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < roster->students.count; i++)
        ok = roster->students.at[i].participant != NULL &&
             dictionary_add(&numbers, roster->students.at[i].participant, i);
    dictionary_free(&numbers);
    return ok;
}

static bool pack_for_moodle(Buffer *zip, const Roster *roster, const Strings *texts,
                            const char *file, Error *error)
{
    Strings paths = {0};
    Buffer *contents = allocate(texts->count, sizeof *contents);
    for (size_t i = 0; i < texts->count; i++) {
        Buffer path = {0};
        hand_out_add_moodles_path(&path, NULL, roster->students.at[i].participant, file);
        ARRAY_PUSH(&paths, buffer_take(&path));
        contents[i] = (Buffer){texts->at[i], strlen(texts->at[i])};
    }
    const bool ok = archive_pack(zip, (const char *const *)paths.at, contents, paths.count, error);
    free(contents);
    strings_free(&paths);
    return ok;
}

bool hand_out_sheets(HandOut *job, const Roster *roster, const char *file, const Voice *voice,
                     Error *error)
{
    Strings names = {0};
    Strings texts = {0};
    for (size_t i = 0; i < job->key->assignments.count; i++) {
        Buffer sheet = {0};
        key_add_sheet(&sheet, job->key, &job->key->assignments.at[i], voice);
        ARRAY_PUSH(&names, copy_string(job->key->assignments.at[i].sheet));
        ARRAY_PUSH(&texts, buffer_take(&sheet));
    }
    Buffer zip = {0};
    char *sheets = path_in(job, "/sheets");
    char *zip_path = path_in(job, "/moodle.zip");
    job->has_zip = is_for_moodle(roster);
    job->has_old_zip = !job->has_zip && path_exists(zip_path);
    const FileSet set = {sheets, &names, &texts, {{zip_path, &zip}}, job->has_zip};
    const bool ok = (!job->has_zip || pack_for_moodle(&zip, roster, &texts, file, error)) &&
                    write_with_key(job, set, error);
    free(zip_path);
    free(sheets);
    buffer_free(&zip);
    strings_free(&texts);
    strings_free(&names);
    return ok;
}

bool hand_out_paper(HandOut *job, const Buffer *exam, const Buffer *solutions, Error *error)
{
    char *paths[] = {path_in(job, "/exam.html"), path_in(job, "/solutions.html")};
    const FileSet set = {.loose = {{paths[0], exam}, {paths[1], solutions}}, COUNT_OF(paths)};
    const bool ok = write_with_key(job, set, error);
    free(paths[0]);
    free(paths[1]);
    return ok;
}
