#include "course/download.h"

#include "base/integers.h"
#include "base/symbols.h"
#include "system/folder.h"

#include <string.h>

bool is_digits(const char *text)
{
    return text[0] != '\0' && text[strspn(text, "0123456789")] == '\0';
}

static Strings cut_at(const char *text, const char *signs)
{
    Strings pieces = {0};
    for (;; text++) {
        const size_t length = strcspn(text, signs);
        ARRAY_PUSH(&pieces, copy_bytes(text, length));
        text += length;
        if (*text == '\0')
            return pieces;
    }
}

static bool piece_is(const Strings *pieces, size_t index, const char *word)
{
    return index < pieces->count && strcmp(pieces->at[index], word) == 0;
}

static bool piece_is_number(const Strings *pieces, size_t index)
{
    return index < pieces->count && is_digits(pieces->at[index]);
}

static void set_name(Download *download, const char *name)
{
    Buffer composed = {0};
    if (utf8_is_valid(name))
        utf8_add_normalised(&composed, name);
    person_set(&download->person, HANDLE_NAME, buffer_text(&composed));
    buffer_free(&composed);
}

/* NAME_ID_assignsubmission_PLUGIN, where NAME has no underscore. The team of those who are in no
 * group has no ID. */
static void read_moodles(Download *download, const Strings *pieces)
{
    const bool has_id = piece_is_number(pieces, 1);
    if (!piece_is(pieces, 1U + has_id, "assignsubmission") || pieces->count < 3U + has_id)
        return;
    *download = (Download){SYSTEM_MOODLE, has_id ? copy_string(pieces->at[1]) : NULL};
    set_name(download, pieces->at[0]);
}

/* [LATE_]anon_ANONID_ATTACHMENTID_FILE says nothing of the uploader. */
static bool is_anonymous(const Strings *pieces)
{
    const size_t anon = piece_is(pieces, 0, "LATE");
    return piece_is(pieces, anon, "anon") && piece_is_number(pieces, anon + 2) &&
           anon + 3 < pieces->count;
}

/* NAME[_LATE]_USERID_ATTACHMENTID_FILE or NAME[_LATE]_USERID_text.html, where NAME is in lower
 * case, has no spaces, and may have underscores. */
static void read_canvases(Download *download, const Strings *pieces, const char *part)
{
    if (is_anonymous(pieces)) {
        *download = (Download){SYSTEM_CANVAS, .file = copy_string(part),
                               .is_late = piece_is(pieces, 0, "LATE")};
        return;
    }
    Buffer name = {0};
    size_t user = 0;
    for (; user < pieces->count && (user == 0 || !piece_is_number(pieces, user)); user++)
        buffer_add(&name, piece_is(pieces, user, "LATE") ? "" : pieces->at[user]);
    const bool is_entry =
        piece_is(pieces, user + 1, "text.html") || piece_is(pieces, user + 1, "link.html");
    const bool is_attachment = piece_is_number(pieces, user + 1) && user + 2 < pieces->count;
    if ((is_entry || is_attachment) &&
        strpbrk(buffer_text(&name), " .ABCDEFGHIJKLMNOPQRSTUVWXYZ") == NULL) {
        *download =
            (Download){SYSTEM_CANVAS, copy_string(pieces->at[user]), .file = copy_string(part),
                       .is_late = piece_is(pieces, user - 1, "LATE"), .is_entry = is_entry};
        parse_integer(pieces->at[user + 1], 0, INT64_MAX, &download->order);
        person_set(&download->person, HANDLE_CANVAS_ID, download->id);
        set_name(download, buffer_text(&name));
    }
    buffer_free(&name);
}

/* Canvas makes no folders, so one that is named in its way is the teacher's. */
Download download_of(const char *path)
{
    Download download = {0};
    Strings parts = cut_at(path, "/");
    for (size_t i = 0; download.system == SYSTEM_NONE && i < parts.count; i++) {
        Strings pieces = cut_at(parts.at[i], "_");
        read_moodles(&download, &pieces);
        if (download.system == SYSTEM_NONE &&
            (i + 1 == parts.count || path_has_ending(parts.at[i], ".zip")))
            read_canvases(&download, &pieces, parts.at[i]);
        strings_free(&pieces);
    }
    strings_free(&parts);
    return download;
}

void download_free(Download *download)
{
    free(download->id);
    free(download->file);
    person_free(&download->person);
    *download = (Download){0};
}
