#include "base/memory.h"

#include <stdio.h>
#include <string.h>

enum { FIRST_CAPACITY = 16, EXIT_NO_MEMORY = 2 };

void *allocated(void *pointer)
{
    if (pointer == NULL) {
        /* Not from the catalog: formatting a message would need memory. */
        fputs("matchtrace: out of memory\n", stderr);
        exit(EXIT_NO_MEMORY);
    }
    return pointer;
}

void *allocate(size_t count, size_t item_size)
{
    return allocated(calloc(count > 0 ? count : 1, item_size));
}

char *copy_bytes(const char *bytes, size_t length)
{
    char *copy = allocated(malloc(length + 1));
    memcpy(copy, bytes, length);
    copy[length] = '\0';
    return copy;
}

char *copy_string(const char *string)
{
    return copy_bytes(string, strlen(string));
}

char *copy_or_null(const char *string)
{
    return string != NULL ? copy_string(string) : NULL;
}

void *enlarge(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    if (needed > SIZE_MAX / 2 / item_size)
        return allocated(NULL);
    const size_t doubled = *capacity < FIRST_CAPACITY ? FIRST_CAPACITY : 2 * *capacity;
    *capacity = needed > doubled ? needed : doubled;
    return allocated(realloc(items, *capacity * item_size));
}

void strings_free(Strings *strings)
{
    for (size_t i = 0; i < strings->count; i++)
        free(strings->at[i]);
    free(strings->at);
    *strings = (Strings){0};
}
