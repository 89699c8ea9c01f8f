#include "base/buffer.h"

#include "base/integers.h"
#include "base/memory.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* Lengthens the buffer and returns where the new bytes go. */
static inline char *extend(Buffer *buffer, size_t extra)
{
    buffer->bytes = grow(buffer->bytes, &buffer->capacity, buffer->length + extra + 1, 1);
    char *room = buffer->bytes + buffer->length;
    room[extra] = '\0';
    buffer->length += extra;
    return room;
}

const char *buffer_text(const Buffer *buffer)
{
    return buffer->bytes != NULL ? buffer->bytes : "";
}

void buffer_add_bytes(Buffer *buffer, const char *bytes, size_t length)
{
    memcpy(extend(buffer, length), bytes, length);
}

void buffer_add(Buffer *buffer, const char *text)
{
    buffer_add_bytes(buffer, text, strlen(text));
}

void buffer_add_char(Buffer *buffer, char byte)
{
    *extend(buffer, 1) = byte;
}

void buffer_add_number(Buffer *buffer, int64_t number)
{
    char digits[LONGEST_DECIMAL];
    buffer_add_bytes(buffer, digits, (size_t)(put_decimal(digits, number) - digits));
}

void buffer_add_format(Buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);
    if (length <= 0)
        return;
    va_start(arguments, format);
    vsnprintf(extend(buffer, (size_t)length), (size_t)length + 1, format, arguments);
    va_end(arguments);
}

void buffer_separate(Buffer *buffer, const char *separator)
{
    if (buffer->length > 0)
        buffer_add(buffer, separator);
}

void buffer_truncate(Buffer *buffer, size_t length)
{
    if (length < buffer->length) {
        buffer->length = length;
        buffer->bytes[length] = '\0';
    }
}

char *buffer_take(Buffer *buffer)
{
    char *text = buffer->bytes != NULL ? buffer->bytes : copy_string("");
    *buffer = (Buffer){0};
    return text;
}

void buffer_free(Buffer *buffer)
{
    free(buffer->bytes);
    *buffer = (Buffer){0};
}
