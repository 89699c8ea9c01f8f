/* Writing files that belong together, and the index that describes them, all or not at all.
 *
 * Everything is written to hidden drafts first, which then change places with what was there. A
 * failure or an interrupt leaves the old files as they were. The old index goes first and the new
 * one comes last, so that not even a program that is killed leaves an index beside the wrong
 * files. */
#ifndef SYSTEM_FILE_SET_H
#define SYSTEM_FILE_SET_H

#include "base/error.h"
#include "base/memory.h"

typedef struct {
    const char *path;
    const Buffer *bytes;
} LooseFile;

enum { MOST_LOOSE_FILES = 3 };

/* Borrows all. Neither the folder nor a loose file need exist, but the folders that hold them must.
 */
typedef struct {
    const char *folder;   /* may be NULL */
    const Strings *names; /* within the folder; different */
    const Strings *texts;
    LooseFile loose[MOST_LOOSE_FILES]; /* at least one; the last is the index */
    size_t loose_count;
} FileSet;

/* Other files in the folder stay. An error names the file. */
bool file_set_write(const FileSet *set, Error *error);

#endif
