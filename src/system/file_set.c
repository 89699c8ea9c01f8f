#include "system/file_set.h"

#include "base/progress.h"
#include "system/output.h"

#include <dirent.h>
#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const int INTERRUPTS[] = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};

/* A file or folder that is to be replaced. Its room is a hidden folder beside it, and so on the
 * same disk, where the new one is made and the old one is put. */
typedef struct {
    char *target;
    char *room; /* NULL until it is made */
    char *fresh;
    char *stale;
} Draft;

static char *path_in(const char *folder, const char *name)
{
    Buffer path = {0};
    buffer_add_format(&path, "%s/%s", folder, name);
    return buffer_take(&path);
}

static bool fail_to_write(const char *path, Error *error)
{
    error_set(error, "file.cannot_write", ARGS(STR("reason", error_cause(error->language, errno))));
    error_locate(error, path, 0);
    return false;
}

/* Respects what is read-only, and never takes the place of another kind of thing. */
static bool may_replace(const char *path, bool is_folder)
{
    struct stat status;
    if (stat(path, &status) != 0)
        return errno == ENOENT;
    errno = is_folder ? ENOTDIR : S_ISDIR(status.st_mode) ? EISDIR : EEXIST;
    return (is_folder ? S_ISDIR(status.st_mode) : S_ISREG(status.st_mode)) &&
           access(path, W_OK) == 0;
}

/* It is what a link leads to that is replaced, not the link. */
static bool draft_open(Draft *draft, const char *path, bool is_folder, Error *error)
{
    draft->target = realpath(path, NULL);
    if (draft->target == NULL)
        draft->target = copy_string(path);
    const char *slash = strrchr(draft->target, '/');
    Buffer room = {0};
    buffer_add_bytes(&room, draft->target, slash != NULL ? (size_t)(slash + 1 - draft->target) : 0);
    buffer_add(&room, ".matchtrace-XXXXXX");
    const bool ok =
        (may_replace(path, is_folder) && mkdtemp(room.bytes) != NULL) || fail_to_write(path, error);
    if (ok) {
        draft->room = buffer_take(&room);
        draft->fresh = path_in(draft->room, "new");
        draft->stale = path_in(draft->room, "old");
    }
    buffer_free(&room);
    return ok && (!is_folder || mkdir(draft->fresh, S_IRWXU | S_IRWXG | S_IRWXO) == 0 ||
                  fail_to_write(path, error));
}

/* Some file systems have no modes, which does no harm. */
static void inherit_mode(const char *fresh, const char *target)
{
    struct stat status;
    if (stat(target, &status) == 0)
        chmod(fresh, status.st_mode & ~(mode_t)S_IFMT);
}

static bool write_draft(const char *fresh, LooseFile file, bool is_synced, Error *error)
{
    const char *target = file.path;
    const size_t length = file.bytes->length;
    FILE *stream = may_replace(target, false) ? fopen(fresh, "wb") : NULL;
    if (stream == NULL)
        return fail_to_write(target, error);
    inherit_mode(fresh, target);
    const bool ok =
        (fwrite(buffer_text(file.bytes), 1, length, stream) == length && fflush(stream) == 0 &&
         (!is_synced || fsync(fileno(stream)) == 0 || errno == EINVAL)) ||
        fail_to_write(target, error);
    return (fclose(stream) == 0 || (ok && fail_to_write(target, error))) && ok;
}

/* A signal that is ignored, as under nohup, may be pending all the same. */
static bool go_on(const char *path, Error *error)
{
    sigset_t pending;
    sigpending(&pending);
    for (size_t i = 0; i < COUNT_OF(INTERRUPTS); i++) {
        struct sigaction action;
        if (sigismember(&pending, INTERRUPTS[i]) == 1 &&
            sigaction(INTERRUPTS[i], NULL, &action) == 0 && action.sa_handler != SIG_IGN) {
            errno = EINTR;
            return fail_to_write(path, error);
        }
    }
    return true;
}

static bool write_files(const Draft *folder, const FileSet *set, Error *error)
{
    Progress progress = progress_start(error, "progress.files");
    bool ok = true;
    for (size_t i = 0; ok && i < set->names->count; i++) {
        char *fresh = path_in(folder->fresh, set->names->at[i]);
        char *target = path_in(set->folder, set->names->at[i]);
        const Buffer text = {set->texts->at[i], strlen(set->texts->at[i])};
        ok = write_draft(fresh, (LooseFile){target, &text}, false, error) && go_on(target, error);
        free(target);
        free(fresh);
        progress_report(&progress, i + 1);
    }
    progress_finish(&progress);
    inherit_mode(folder->fresh, folder->target);
    return ok;
}

typedef struct {
    const char *from;
    const char *to;
} Move;

/* The old ones move away from the last to the first, and then the new ones in from the first. */
static Move move_at(const Draft *drafts, size_t count, size_t step)
{
    const Draft *draft = &drafts[step < count ? count - 1 - step : step - count];
    return step < count ? (Move){draft->target, draft->stale} : (Move){draft->fresh, draft->target};
}

static bool change_places(const Draft *drafts, size_t count, Error *error)
{
    for (size_t done = 0; done < 2 * count; done++) {
        const bool is_away = done < count;
        const Move move = move_at(drafts, count, done);
        if (rename(move.from, move.to) == 0 || (is_away && errno == ENOENT))
            continue;
        fail_to_write(is_away ? move.from : move.to, error);
        while (done-- > 0)
            rename(move_at(drafts, count, done).to, move_at(drafts, count, done).from);
        return false;
    }
    return true;
}

/* Removes a file, or a folder of files. What `heir`, if it is given, does not have moves there. */
static void clear_away(const char *path, const char *heir)
{
    DIR *folder = opendir(path);
    for (const struct dirent *entry; folder != NULL && (entry = readdir(folder)) != NULL;) {
        char *old = path_in(path, entry->d_name);
        char *kept = heir != NULL ? path_in(heir, entry->d_name) : NULL;
        if (kept != NULL && !path_exists(kept))
            rename(old, kept);
        else
            unlink(old);
        free(kept);
        free(old);
    }
    if (folder != NULL)
        closedir(folder);
    remove(path);
}

/* An old file that could not be put back stays in the room. */
static void draft_close(Draft *draft, bool is_in_place)
{
    if (draft->room != NULL) {
        if (is_in_place)
            clear_away(draft->stale, draft->target);
        else
            clear_away(draft->fresh, NULL);
        rmdir(draft->room);
    }
    free(draft->target);
    free(draft->room);
    free(draft->fresh);
    free(draft->stale);
}

/* Interrupts wait until the drafts are cleared away, which no signal handler could do. */
bool file_set_write(const FileSet *set, Error *error)
{
    sigset_t held;
    sigset_t before;
    sigemptyset(&held);
    for (size_t i = 0; i < COUNT_OF(INTERRUPTS); i++)
        sigaddset(&held, INTERRUPTS[i]);
    sigprocmask(SIG_BLOCK, &held, &before);
    Draft drafts[1 + MOST_LOOSE_FILES] = {0};
    Draft *loose = drafts + (set->folder != NULL);
    const size_t count = (size_t)(loose - drafts) + set->loose_count;
    bool ok = set->folder == NULL || draft_open(drafts, set->folder, true, error);
    for (size_t i = 0; ok && i < set->loose_count; i++)
        ok = draft_open(&loose[i], set->loose[i].path, false, error);
    ok = ok && (set->folder == NULL || write_files(drafts, set, error));
    for (size_t i = 0; ok && i < set->loose_count; i++)
        ok = write_draft(loose[i].fresh, set->loose[i], true, error) &&
             go_on(set->loose[i].path, error);
    ok = ok && change_places(drafts, count, error);
    for (size_t i = 0; i < count; i++)
        draft_close(&drafts[i], ok);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return ok;
}
