#include "base/dictionary.h"

#include "base/memory.h"

#include <limits.h>
#include <search.h>
#include <string.h>

/* There is always a power of two of trees. */
enum { FIRST_TREES = 16, GROWTH = 4, HALF_BITS = 32 };

typedef struct {
    const char *word;
    size_t number;
    char copy[]; /* where `word` points, except in an entry that is being looked for */
} Entry;

static int compare_entries(const void *left, const void *right)
{
    return strcmp(((const Entry *)left)->word, ((const Entry *)right)->word);
}

/* Eight bytes at a time; the last eight may overlap those before. */
static uint64_t hash_of(const char *word)
{
    const uint64_t ODD = UINT64_C(0x9E3779B97F4A7C15); /* 2⁶⁴ over the golden ratio */
    const size_t length = strlen(word);
    uint64_t hash = length;
    uint64_t bytes = 0;
    for (size_t i = 0; i < length && length < sizeof bytes; i++)
        hash = hash << CHAR_BIT | (unsigned char)word[i];
    for (size_t i = 0; i < length && length >= sizeof bytes; i += sizeof bytes) {
        memcpy(&bytes, word + (length - i < sizeof bytes ? length - sizeof bytes : i),
               sizeof bytes);
        hash = (hash ^ bytes) * ODD;
        hash ^= hash >> HALF_BITS;
    }
    return hash * ODD >> HALF_BITS;
}

static void **tree_of(const Dictionary *dictionary, const char *word)
{
    return &dictionary->trees[hash_of(word) & (dictionary->tree_count - 1)];
}

/* POSIX has no tdestroy, but it promises that a node starts with the pointer to its entry. */
static Entry *take_root(void **tree)
{
    Entry *entry = *(Entry **)*tree;
    tdelete(entry, tree, compare_entries);
    return entry;
}

static void plant_more_trees(Dictionary *dictionary)
{
    const Dictionary old = *dictionary;
    dictionary->tree_count = old.tree_count > 0 ? GROWTH * old.tree_count : FIRST_TREES;
    dictionary->trees = allocate(dictionary->tree_count, sizeof *dictionary->trees);
    for (size_t i = 0; i < old.tree_count; i++)
        while (old.trees[i] != NULL) {
            Entry *entry = take_root(&old.trees[i]);
            allocated(tsearch(entry, tree_of(dictionary, entry->word), compare_entries));
        }
    free(old.trees);
}

bool dictionary_find(const Dictionary *dictionary, const char *word, size_t *number)
{
    if (dictionary->count == 0)
        return false;
    Entry *const *node = tfind(&(Entry){.word = word}, tree_of(dictionary, word), compare_entries);
    if (node != NULL)
        *number = (*node)->number;
    return node != NULL;
}

bool dictionary_add(Dictionary *dictionary, const char *word, size_t number)
{
    if (dictionary_find(dictionary, word, &number))
        return false;
    if (dictionary->count++ == dictionary->tree_count)
        plant_more_trees(dictionary);
    Entry *entry = allocate(1, sizeof *entry + strlen(word) + 1);
    entry->word = memcpy(entry->copy, word, strlen(word) + 1);
    entry->number = number;
    allocated(tsearch(entry, tree_of(dictionary, word), compare_entries));
    return true;
}

void dictionary_free(Dictionary *dictionary)
{
    for (size_t i = 0; i < dictionary->tree_count; i++)
        while (dictionary->trees[i] != NULL)
            free(take_root(&dictionary->trees[i]));
    free(dictionary->trees);
    *dictionary = (Dictionary){0};
}
