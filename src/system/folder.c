#include "system/folder.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

bool path_is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

enum { IDENTITY_SIZE = 64 };

/* False if there is no such file. */
static bool identify(const char *path, char identity[IDENTITY_SIZE])
{
    struct stat status;
    return stat(path, &status) == 0 &&
           snprintf(identity, IDENTITY_SIZE, "%jx:%jx", (uintmax_t)status.st_dev,
                    (uintmax_t)status.st_ino) > 0;
}

void known_files_add(Dictionary *known, const char *path)
{
    char identity[IDENTITY_SIZE];
    if (path != NULL && identify(path, identity))
        dictionary_add(known, identity, 0);
}

bool known_files_have(const Dictionary *known, const char *path)
{
    char identity[IDENTITY_SIZE];
    return known->count > 0 && identify(path, identity) &&
           dictionary_find(known, identity, &(size_t){0});
}

/* The file's identity, or if there is no such file yet, that of its folder and then its name. */
static void add_place(Buffer *out, const char *path)
{
    char identity[IDENTITY_SIZE];
    if (identify(path, identity)) {
        buffer_add(out, identity);
        return;
    }
    const char *slash = strrchr(path, '/');
    const char *name = slash != NULL ? slash + 1 : path;
    Buffer folder = {0};
    buffer_add_format(&folder, "%.*s.", (int)(name - path), path);
    buffer_add_format(out, "%s/%s",
                      identify(buffer_text(&folder), identity) ? identity : buffer_text(&folder),
                      name);
    buffer_free(&folder);
}

bool paths_lead_alike(const char *one, const char *other)
{
    Buffer places[2] = {{0}};
    add_place(&places[0], one);
    add_place(&places[1], other);
    const bool do_so = strcmp(buffer_text(&places[0]), buffer_text(&places[1])) == 0;
    buffer_free(&places[0]);
    buffer_free(&places[1]);
    return do_so;
}

bool path_has_ending(const char *path, const char *ending)
{
    const size_t length = strlen(path);
    return length >= strlen(ending) && strcasecmp(path + length - strlen(ending), ending) == 0;
}

bool name_is_clutter(const char *name)
{
    return name[0] == '.' || strncmp(name, "~$", 2) == 0 || strcmp(name, "__MACOSX") == 0 ||
           strcmp(name, "Thumbs.db") == 0 || strcmp(name, "desktop.ini") == 0;
}

static int is_worth_listing(const struct dirent *entry)
{
    return !name_is_clutter(entry->d_name);
}

static int by_bytes(const struct dirent **a, const struct dirent **b)
{
    return strcmp((*a)->d_name, (*b)->d_name);
}

void folder_list(const char *folder, Strings *paths)
{
    struct dirent **entries = NULL;
    const int count = scandir(folder, &entries, is_worth_listing, by_bytes);
    if (count < 0)
        ARRAY_PUSH(paths, copy_string(folder));
    for (int i = 0; i < count; i++) {
        Buffer path = {0};
        buffer_add_format(&path, "%s%s%s", folder, folder[strlen(folder) - 1] == '/' ? "" : "/",
                          entries[i]->d_name);
        struct stat status;
        if (lstat(buffer_text(&path), &status) == 0 && S_ISDIR(status.st_mode))
            folder_list(buffer_text(&path), paths);
        else
            ARRAY_PUSH(paths, buffer_take(&path));
        buffer_free(&path);
        free(entries[i]);
    }
    free(entries);
}

bool folder_make(const char *path, Error *error)
{
    bool ok = true;
    for (size_t end = 1; ok && end <= strlen(path); end++) {
        if (path[end] != '/' && path[end] != '\0')
            continue;
        char *part = copy_bytes(path, end);
        ok = path_is_folder(part) || mkdir(part, S_IRWXU | S_IRWXG | S_IRWXO) == 0;
        if (!ok) {
            error_set(error, "file.cannot_write",
                      ARGS(STR("reason", error_cause(error->language, errno))));
            error_locate(error, part, 0);
        }
        free(part);
    }
    return ok;
}
