/* A lesson file, cut into items. This knows the punctuation of the format, not its meaning.
 *
 *   @name argument        a directive
 *       key: value        its settings, if it takes any: the indented lines right below it
 *   words                 a paragraph, up to an empty line
 *   - words               a point of a list
 *       words             indented lines, which are shown line for line
 *   # words               a comment
 *   @code … @end          lines that are taken as they are */
#ifndef LESSON_SCRIPT_SCRIPT_H
#define LESSON_SCRIPT_SCRIPT_H

#include "base/error.h"
#include "base/memory.h"

typedef enum {
    ITEM_END,
    ITEM_DIRECTIVE,
    ITEM_PARAGRAPH,
    ITEM_POINT,
    ITEM_DISPLAY,
    ITEM_CODE,
    ITEM_OPEN_CODE, /* the file ends before its @end */
} ItemKind;

/* A `value` or `text` has a line end wherever the file has one. */
typedef struct {
    const char *key;
    Buffer value;
    size_t line;
} Setting;

typedef struct {
    ItemKind kind;
    size_t line;
    const char *name; /* of a directive, without the @ */
    Buffer text;      /* of a directive, its argument */
    ARRAY(Setting) settings;
} Item;

/* Cuts up the string that it is given; items point into that. */
typedef struct {
    char *rest;
    char *current; /* the line that comes next, or NULL at the end */
    size_t line;   /* its number */
} Script;

Script script_start(char *text);

/* Call item_free afterwards. */
Item script_next(Script *script);

/* Reads the settings of the directive just read, each of which has to be among `keys`, a list that
 * ends with NULL; without a list, any will do. On failure the script's line is the faulty one. */
bool script_read_settings(Script *script, Item *directive, const char *const *keys, Error *error);

/* The next line that is neither empty nor a comment, and its number; NULL at a directive or the
 * end. */
const char *script_next_before_directive(Script *script, size_t *line);

/* A line of a program as a new string that is safe to show, with spaces for its tabs. */
char *script_copy_code(const char *text, size_t length);

/* The bytes of the space or no-break space that the text starts with; else 0. */
size_t script_space_length(const char *text);

void item_free(Item *item);

/* The first setting with that key, or NULL. */
const Setting *item_setting(const Item *item, const char *key);

bool setting_is(const Setting *setting, const char *key);

/* The first `wanted` in a template or formula that is outside all gaps and brackets, or NULL. */
const char *find_unbracketed(const char *text, const char *wanted);

/* A new string with those bytes, less the spaces around them. */
char *copy_trimmed(const char *text, size_t length);

#endif
