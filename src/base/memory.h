/* Allocation and growable arrays.
 *
 * Input is bounded by the limits in limits.h, so running out of memory is no case that a caller
 * could mend: these functions end the program with status 2 and never return NULL. Release
 * everything with free(). */
#ifndef BASE_MEMORY_H
#define BASE_MEMORY_H

#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Asks for memory that will soon be read. It changes nothing but the speed, so gcc drops a
 * call to a function that does only this. */
#if defined(__GNUC__)
#define PREFETCH(address) __builtin_prefetch(address)
#else
#define PREFETCH(address) ((void)(address))
#endif

/* For the rare path of a function that hears every event. Inlined, it would make the common path
 * save and restore its registers too. */
#if defined(__GNUC__)
#define OUT_OF_LINE __attribute__((noinline))
#else
#define OUT_OF_LINE
#endif

/* Room for `count` items, zeroed. */
void *allocate(size_t count, size_t item_size);

char *copy_string(const char *string);
char *copy_or_null(const char *string); /* NULL for NULL */
char *copy_bytes(const char *bytes, size_t length);

/* Passes on what a library allocated, unless that is NULL. */
void *allocated(void *pointer);

/* The rare half of grow. */
void *enlarge(void *items, size_t *capacity, size_t needed, size_t item_size);

/* Returns `items`, moved if need be, with room for `needed` of them. New room is not zeroed. */
static inline void *grow(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    return items != NULL && needed <= *capacity ? items
                                                : enlarge(items, capacity, needed, item_size);
}

/* A growable array. {0} is the empty one; free(array.at) releases it. */
#define ARRAY(Type)                                                                                \
    struct {                                                                                       \
        Type *at; /* NOLINT(bugprone-macro-parentheses): a type cannot stand in parentheses */     \
        size_t count;                                                                              \
        size_t capacity;                                                                           \
    }

/* Evaluates `array` several times. The item comes last so that it may be a compound literal. */
#define ARRAY_PUSH(array, ...)                                                                     \
    ((array)->at = grow((array)->at, &(array)->capacity, (array)->count + 1, sizeof *(array)->at), \
     (array)->at[(array)->count] = (__VA_ARGS__), (void)(array)->count++)

typedef ARRAY(int64_t) Numbers;

/* Owns its strings, of which any may be NULL. */
typedef ARRAY(char *) Strings;

/* Leaves it empty. */
void strings_free(Strings *strings);

#endif
