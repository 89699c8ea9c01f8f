/* A growable string. {0} is the empty one; read it with buffer_text. */
#ifndef BASE_BUFFER_H
#define BASE_BUFFER_H

#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
#define PRINTF_LIKE(format_at, first_at) __attribute__((format(printf, format_at, first_at)))
#else
#define PRINTF_LIKE(format_at, first_at)
#endif

typedef struct {
    char *bytes; /* NULL until something is added; then always ended by a NUL */
    size_t length;
    size_t capacity;
} Buffer;

/* Never NULL. Valid until the buffer next changes. */
const char *buffer_text(const Buffer *buffer);

void buffer_add(Buffer *buffer, const char *text);
void buffer_add_bytes(Buffer *buffer, const char *bytes, size_t length);
void buffer_add_char(Buffer *buffer, char byte);
void buffer_add_number(Buffer *buffer, int64_t number);
void buffer_add_format(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);

/* Adds ", " or the like, unless the buffer is empty. */
void buffer_separate(Buffer *buffer, const char *separator);

/* Keeps the first `length` bytes, and the memory. */
void buffer_truncate(Buffer *buffer, size_t length);

/* Hands the string to the caller, who frees it, and leaves the buffer empty. */
char *buffer_take(Buffer *buffer);

void buffer_free(Buffer *buffer);

#endif
