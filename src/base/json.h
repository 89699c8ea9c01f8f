/* cJSON, with the checks that it leaves to its callers. */
#ifndef BASE_JSON_H
#define BASE_JSON_H

#include "base/buffer.h"
#include "base/error.h"

#include <cJSON.h>

/* From 10^15 on, cJSON writes an exponent and loses digits. */
#define JSON_LARGEST_INTEGER INT64_C(999999999999999)

static inline bool json_is_space(char byte)
{
    return byte == ' ' || byte == '\n' || byte == '\t' || byte == '\r';
}

/* Parses valid UTF-8 that is one JSON value and nothing more. Refuses what cJSON would silently
 * cut or drop: \u0000, a bad \u escape, a repeated key. On failure sets the error's cause, and
 * *line, if that is not NULL, to the line within `text`, from 1, or to 0 if it is not known. */
cJSON *json_parse(const char *text, size_t length, size_t *line, Error *error);

/* A new string from one that a sheet or lesson writes in JSON's quotes; NULL if that is faulty. */
char *json_unquote(const char *quoted, Error *error);

/* False, leaving `value` alone, unless `item` is a whole number in low..high. */
bool json_integer(const cJSON *item, int64_t low, int64_t high, int64_t *value);

/* Adds `item` on one line, or indented. DEL and C1 controls are escaped too, which cJSON leaves
 * as they are though terminals obey them. */
void json_add(Buffer *out, const cJSON *item);
void json_add_indented(Buffer *out, const cJSON *item);

/* Adds `text` as a JSON string. */
void json_add_string(Buffer *out, const char *text);

/* A JSON string for bytes that may not be UTF-8, such as a file name; those become U+FFFD. */
cJSON *json_create_text(const char *text);

#endif
