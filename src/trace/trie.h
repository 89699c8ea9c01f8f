/* The trie of several patterns, as a fact about the input: which nodes there are, and what each
 * spells. Layouts, sentences, pictures and marks name nodes by it.
 *
 * Nodes are numbered as the patterns are inserted, from the root's 0. */
#ifndef TRACE_TRIE_H
#define TRACE_TRIE_H

#include "base/formula.h"
#include "base/memory.h"

enum { ROOT = 0, NO_NODE = -1, NO_PATTERN = -1 };

typedef struct {
    Symbols word;  /* a prefix of a pattern, which it borrows; its length is the node's level */
    Index pattern; /* the one that it spells whole, or NO_PATTERN */
    Index parent;
    Index first_child, next_sibling; /* by rising number; ROOT for none */
} TrieNode;

/* {0} has no node, not even a root. Free `at`. */
typedef ARRAY(TrieNode) Trie;

/* Of patterns that differ, and are not empty. */
Trie trie_create(const Symbols *patterns, size_t count);

static inline bool trie_has(const Trie *trie, int64_t node)
{
    return node >= 0 && node < (int64_t)trie->count;
}

/* On the edge that leads to a node other than the root. */
static inline Symbol trie_symbol(const Trie *trie, Index node)
{
    const Symbols word = trie->at[node].word;
    return word.at[word.length - 1];
}

/* ROOT if the node has no such child. */
Index trie_child(const Trie *trie, Index node, Symbol symbol);

/* The node that spells the word, or NO_NODE. */
Index trie_find(const Trie *trie, Symbols word);

/* How books go along a level: by the parents and then by number or by symbol, or by number. */
typedef enum { ALONG_AS_DRAWN, ALONG_BY_SYMBOL, ALONG_BY_NUMBER, ALONG_COUNT } LevelOrder;

/* All nodes, level by level. The caller frees `at`. */
Numbers trie_levels(const Trie *trie, LevelOrder order);

/* For formulas: word(u), last(u), marked(u), child(u, a) and pattern(k). Unknown for all else. */
Value trie_look_up(const Trie *trie, const Reference *reference);

#endif
