/* Strings with a number each, found in constant time, and in logarithmic time at worst. */
#ifndef BASE_DICTIONARY_H
#define BASE_DICTIONARY_H

#include <stdbool.h>
#include <stddef.h>

/* {0} is the empty one. */
typedef struct {
    void **trees; /* a word's hash picks one, so words that were made to collide do little harm */
    size_t tree_count;
    size_t count;
} Dictionary;

/* Copies the word. Returns false, and changes nothing, if it is there already. */
bool dictionary_add(Dictionary *dictionary, const char *word, size_t number);

/* False, leaving `number` alone, if the word is not there. */
bool dictionary_find(const Dictionary *dictionary, const char *word, size_t *number);

void dictionary_free(Dictionary *dictionary);

#endif
