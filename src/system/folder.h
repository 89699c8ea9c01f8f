/* Folders: listing the files below one, and making one. */
#ifndef SYSTEM_FOLDER_H
#define SYSTEM_FOLDER_H

#include "base/dictionary.h"
#include "base/error.h"
#include "base/memory.h"

bool path_is_folder(const char *path);

/* A set of files and folders, which knows each by any path that leads to it. A path that is NULL,
 * or leads nowhere, adds nothing. */
void known_files_add(Dictionary *known, const char *path);
bool known_files_have(const Dictionary *known, const char *path);

/* Whether both name one file, which need not exist yet. */
bool paths_lead_alike(const char *one, const char *other);

/* Such as ".zip", in either case. */
bool path_has_ending(const char *path, const char *ending);

/* Whether a file of that name is hidden, or is what archivers and office programs leave behind. */
bool name_is_clutter(const char *name);

/* Adds all but the clutter below the folder, in the order of the names' bytes. A folder that cannot
 * be opened, or that is reached by a link, is listed itself, so that its reader reports it. */
void folder_list(const char *folder, Strings *paths);

/* Makes the folder and those above it, unless they are there. */
bool folder_make(const char *path, Error *error);

#endif
