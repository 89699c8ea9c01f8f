/* The calls that web.h answers, and what they share. */
#ifndef WEB_CALLS_H
#define WEB_CALLS_H

#include "base/json.h"
#include "base/source.h"
#include "homework/quiz/sitting.h"
#include "show/playback.h"
#include "web/web.h"

/* Far below those of base/limits.h, so that no input can keep a phone's tab busy for long. */
enum {
    PAGE_TEXT_SYMBOLS = 2000,
    PAGE_PATTERN_SYMBOLS = 64, /* also of a seed */
    PAGE_ALPHABET_SYMBOLS = 256,
    PAGE_EVENTS = 200 * 1000,
    PAGE_DRAWS = 10 * 1000,     /* in search of a seed's input */
    PAGE_BOXES = 4000,          /* on one sheet, with the symbols above them */
    PAGE_SHEET_KIB = 256,       /* also of a lesson or an assignment */
    PAGE_TRACE_KIB = 24 * 1024, /* any trace that the page saves is smaller */
};

struct Session {
    Playback playback; /* its show is NULL until one is opened */
    Sitting sitting;   /* likewise its quiz */
};

typedef struct {
    Session *session;
    const cJSON *request;
    char *file;
    size_t file_size;
    Voice voice;
    cJSON *reply;       /* an object, for the handler to fill */
    const char *blamed; /* on failure, the field that is at fault; may be NULL */
    size_t blamed_task; /* and on a sheet, the task that it belongs to */
    size_t blamed_box;  /* and which of its boxes */
    Error error;
} Call;

typedef bool Handler(Call *call);

/* The words, lessons, algorithms and options from which the page builds its screens. */
Handler menu_describe;

/* Only whether the address's input is short enough; a browser may refuse an address that is not. */
Handler address_measure;

/* Opening the address's lesson, run, comparison or trace; one slide; the nearest landmark. */
Handler watch_open, watch_turn, watch_seek, watch_save_trace;

/* Opening the address's quiz where it was left; a turn and an answer, which reply with its page. */
Handler ask_open, ask_turn, ask_answer;

/* Getting a sheet, from the address or a file; writing answers into it; marking them. */
Handler work_make, work_open, work_fill, work_mark;

/* Whether the request's file is a lesson or an assignment, and if so its title, unless it is
 * faulty; the sheet that such an assignment has for the request's `student`. */
Handler shelf_describe, shelf_hand_out;

/* The request's file as a lesson. */
Show *shelf_read_lesson(Call *call);

/* A member of the request: "" or 0 if it has none of that type. */
const char *call_text(const Call *call, const char *name);
int call_number(const Call *call, const char *name);

/* Names the field at fault, and returns false. */
static inline bool call_blame(Call *call, const char *field)
{
    call->blamed = field;
    return false;
}

/* The request's file, under its `name`, unless that is larger than `most_kib`. */
Source *call_open_file(Call *call, size_t most_kib);

/* Replies with the slide's `pieces` and its `root` among them, and frees it. */
void call_reply_slide(Call *call, Slide *slide);

/* Each adds a member to an object, or with a NULL name an item to an array, and empties the buffer.
 * The second takes JSON. */
void reply_add_text(cJSON *parent, const char *name, Buffer *text);
void reply_add_json(cJSON *parent, const char *name, Buffer *json);

/* Adds an object to an array, and returns it. */
cJSON *reply_add_item(cJSON *array);

#endif
