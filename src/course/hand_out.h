/* Writing a class's homework or exam into a folder, with its key.json. */
#ifndef COURSE_HAND_OUT_H
#define COURSE_HAND_OUT_H

#include "base/voice.h"
#include "course/roster.h"
#include "homework/exercise/key.h"

/* A file name for the student, as a new string: letters, digits and a few safe signs. If that is
 * not the student's name as it stands, a hash of the name is added, so that two never share one. */
char *hand_out_file_name(const char *student);

/* Adds to an empty buffer where a file has to be in a zip of feedback files, for Moodle to give it
 * to the participant of that number. `name` may be NULL. */
void hand_out_add_moodles_path(Buffer *out, const char *name, const char *number, const char *file);

/* What a new key means for the students of the one that it replaces, who may have their sheets. */
typedef struct {
    size_t changed; /* have another input now */
    size_t dropped;
} Turnover;

typedef struct {
    const Key *key;
    const char *folder;
    bool may_replace; /* otherwise the writing fails if one of the files is there already */

    /* What the writing has to tell. */
    Turnover turnover;
    bool has_zip;
    bool has_old_zip; /* that an earlier run may have left */
} HandOut;

/* Each writes all or nothing. */

/* sheets/, with one for each student; and for a roster that is Moodle's worksheet moodle.zip, in
 * which each sheet is called `file`. The roster is that which the key was made from. */
bool hand_out_sheets(HandOut *job, const Roster *roster, const char *file, const Voice *voice,
                     Error *error);

/* exam.html and solutions.html. */
bool hand_out_paper(HandOut *job, const Buffer *exam, const Buffer *solutions, Error *error);

#endif
