#include "base/dictionary.h"

#include "base/memory.h"

#include <search.h>
#include <string.h>

typedef struct {
    const char *word;
    size_t number;
    char copy[]; /* where `word` points, except in an entry that is being looked for */
} Entry;

static int compare_entries(const void *left, const void *right)
{
    return strcmp(((const Entry *)left)->word, ((const Entry *)right)->word);
}

bool dictionary_find(const Dictionary *dictionary, const char *word, size_t *number)
{
    Entry *const *node = tfind(&(Entry){.word = word}, &dictionary->root, compare_entries);
    if (node != NULL)
        *number = (*node)->number;
    return node != NULL;
}

bool dictionary_add(Dictionary *dictionary, const char *word, size_t number)
{
    if (dictionary_find(dictionary, word, &number))
        return false;
    Entry *entry = allocate(1, sizeof *entry + strlen(word) + 1);
    entry->word = memcpy(entry->copy, word, strlen(word) + 1);
    entry->number = number;
    allocated(tsearch(entry, &dictionary->root, compare_entries));
    return true;
}

/* POSIX has no tdestroy, but it promises that a node starts with the pointer to its entry. */
void dictionary_free(Dictionary *dictionary)
{
    while (dictionary->root != NULL) {
        Entry *entry = *(Entry **)dictionary->root;
        tdelete(entry, &dictionary->root, compare_entries);
        free(entry);
    }
}
