#include "trace/trie.h"

#include <string.h>

Index trie_child(const Trie *trie, Index node, Symbol symbol)
{
    Index child = trie->at[node].first_child;
    while (child != ROOT && trie_symbol(trie, child) != symbol)
        child = trie->at[child].next_sibling;
    return child;
}

static Index add_child(Trie *trie, Index parent, Symbols word)
{
    const Index child = (Index)trie->count;
    ARRAY_PUSH(trie, (TrieNode){word, NO_PATTERN, parent});
    Index *link = &trie->at[parent].first_child;
    while (*link != ROOT)
        link = &trie->at[*link].next_sibling;
    *link = child;
    return child;
}

Trie trie_create(const Symbols *patterns, size_t count)
{
    Trie trie = {0};
    ARRAY_PUSH(&trie, (TrieNode){.pattern = NO_PATTERN});
    for (size_t k = 0; k < count; k++) {
        Index node = ROOT;
        for (Index j = 0; j < patterns[k].length; j++) {
            const Index child = trie_child(&trie, node, patterns[k].at[j]);
            node = child != ROOT ? child : add_child(&trie, node, (Symbols){patterns[k].at, j + 1});
        }
        trie.at[node].pattern = (Index)k;
    }
    return trie;
}

Index trie_find(const Trie *trie, Symbols word)
{
    Index node = ROOT;
    for (Index j = 0; j < word.length; j++) {
        node = trie_child(trie, node, word.at[j]);
        if (node == ROOT)
            return NO_NODE;
    }
    return node;
}

static bool goes_before(const Trie *trie, LevelOrder order, Index a, Index b)
{
    if (order == ALONG_BY_SYMBOL)
        return trie->at[a].parent == trie->at[b].parent &&
               trie_symbol(trie, a) < trie_symbol(trie, b);
    return order == ALONG_BY_NUMBER && trie->at[a].word.length == trie->at[b].word.length && a < b;
}

Numbers trie_levels(const Trie *trie, LevelOrder order)
{
    Numbers queue = {0};
    ARRAY_PUSH(&queue, ROOT);
    for (size_t next = 0; next < queue.count; next++)
        for (Index child = trie->at[queue.at[next]].first_child; child != ROOT;
             child = trie->at[child].next_sibling) {
            size_t place = queue.count;
            ARRAY_PUSH(&queue, child);
            for (; place > 1 && goes_before(trie, order, child, queue.at[place - 1]); place--)
                queue.at[place] = queue.at[place - 1];
            queue.at[place] = child;
        }
    return queue;
}

static Value look_up_pattern(const Trie *trie, int64_t pattern)
{
    for (size_t i = 0; i < trie->count; i++)
        if (pattern != NO_PATTERN && trie->at[i].pattern == pattern)
            return value_word(trie->at[i].word.at, trie->at[i].word.length);
    return UNKNOWN_VALUE;
}

Value trie_look_up(const Trie *trie, const Reference *reference)
{
    const char *name = reference->name;
    const int64_t number = reference->subscripts[0].number;
    if (strcmp(name, "pattern") == 0)
        return look_up_pattern(trie, number);
    if (!trie_has(trie, number))
        return UNKNOWN_VALUE;
    const TrieNode *node = &trie->at[number];
    if (strcmp(name, "word") == 0)
        return value_word(node->word.at, node->word.length);
    if (strcmp(name, "marked") == 0)
        return value_number(node->pattern != NO_PATTERN);
    if (strcmp(name, "last") == 0 && number != ROOT)
        return value_symbol(trie_symbol(trie, number), 0);
    if (strcmp(name, "child") == 0 && reference->subscripts[1].kind == VALUE_SYMBOL)
        return value_number(trie_child(trie, number, reference->subscripts[1].symbol));
    return UNKNOWN_VALUE;
}
