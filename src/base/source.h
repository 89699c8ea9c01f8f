/* Reading any of a user's files as a stream of valid UTF-8. This is the one place that knows
 * about byte-order marks and encodings.
 *
 * A byte-order mark decides the encoding and is dropped. Without one the file is in the encoding
 * that the user named, or else UTF-8. Nothing is guessed: bytes that do not fit, and NUL, are an
 * error that names file and line. */
#ifndef BASE_SOURCE_H
#define BASE_SOURCE_H

#include "base/error.h"

#include <stdio.h>

typedef struct Source Source;

/* Takes over an open stream, such as one from fmemopen, and closes it even on failure. `encoding`
 * is a name that iconv knows, or NULL. system/input.h opens a file by its path. */
Source *source_adopt(FILE *stream, const char *name, const char *encoding, Error *error);

/* What messages call the file. */
const char *source_name(const Source *source);

/* Whether the file began with a byte-order mark. */
bool source_has_mark(const Source *source);

/* Adds the next piece, some tens of kilobytes of whole symbols, to `out`. Adds nothing only at the
 * end of the file. */
bool source_read(Source *source, Buffer *out, Error *error);

/* The first byte of the next piece that is not white space, or NUL. It is not used up. */
bool source_peek(Source *source, char *first, Error *error);

/* The piece that source_peek has looked at, until it is read. */
const char *source_peeked(const Source *source);

/* Accepts NULL. */
void source_close(Source *source);

#endif
