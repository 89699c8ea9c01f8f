/* Walking through a JSON document that is too large to hold as one tree.
 *
 * The stream only finds where each value begins and ends; cJSON parses it. Errors have their cause
 * alone: json_stream_locate adds the place. */
#ifndef BASE_JSON_STREAM_H
#define BASE_JSON_STREAM_H

#include "base/json.h"
#include "base/source.h"

typedef struct {
    Source *source;
    size_t line; /* of the next byte, or of the fault after a failure */
    Buffer window;
    size_t at;
    int depth;
    bool ended;
    bool broken; /* the source failed, which looks like an early end: `breakage` says why */
    Error breakage;
} JsonStream;

/* Borrows the source. */
JsonStream json_stream_start(Source *source, Language language);

/* Skips white space, and returns the next byte without taking it; NUL at the end. */
char json_stream_peek(JsonStream *stream);

/* Reads one value, which the caller deletes. */
cJSON *json_stream_value(JsonStream *stream, Error *error);

/* Checks one value, of any size, and drops it. */
bool json_stream_skip(JsonStream *stream, Error *error);

/* Has to read or skip exactly one value. `key` is NULL within an array. */
typedef bool JsonItemReader(void *context, const char *key, Error *error);

/* Reads the array or object that json_stream_peek has just shown, item by item. */
bool json_stream_each(JsonStream *stream, JsonItemReader *read_item, void *context, Error *error);

/* For a caller that parses a short value itself: the text from here on, at least a kilobyte of it
 * unless the file ends sooner, and then how many of its bytes were used. */
const char *json_stream_ahead(JsonStream *stream);
void json_stream_advance(JsonStream *stream, size_t length);

/* Fails unless the whole file has been read. */
bool json_stream_expect_end(JsonStream *stream, Error *error);

/* Puts file and line in front of the error, or replaces it with the source's own. */
void json_stream_locate(const JsonStream *stream, Error *error);

void json_stream_free(JsonStream *stream);

#endif
