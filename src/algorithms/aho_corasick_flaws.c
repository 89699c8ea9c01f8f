#include "algorithms/aho_corasick_flaws.h"

#include "trace/problem.h"

#include <string.h>

/* An `if` for the `while`: a test that follows one that held is not made. */
static bool test_once(Event *test, FlawState *state)
{
    const bool is_made = !state->memory[0];
    state->memory[0] = test->holds = is_made && test->holds;
    return is_made;
}

static bool ends_with(Symbols word, Symbols end)
{
    return memcmp(word.at + word.length - end.length, end.at,
                  (size_t)end.length * sizeof *end.at) == 0;
}

/* π of each pattern by itself: the link leads to the deepest ancestor that is a suffix. */
static bool keep_to_own_pattern(Event *link, FlawState *state)
{
    const TrieNode *nodes = state->problem->trie.at;
    link->value = nodes[link->index].parent;
    while (link->value != ROOT && !ends_with(nodes[link->index].word, nodes[link->value].word))
        link->value = nodes[link->value].parent;
    return true;
}

const Flaw AHO_CORASICK_FLAWS[] = {
    {.name = "output-link-not-followed",
     .phases = IN_SEARCH,
     .edition = 2,
     .lines = LINE(8),
     .meddle = flaw_gives_zero},
    {.name = "output-link-not-followed",
     .phases = IN_SEARCH,
     .proof = PROOF_TWICE,
     .lines = LINE(11),
     .meddle = flaw_gives_zero},
    {.name = "failure-link-not-followed",
     .phases = IN_SEARCH,
     .edition = 2,
     .lines = LINE(4),
     .meddle = flaw_gives_zero},
    {.name = "link-within-pattern",
     .phases = IN_PREPROCESS,
     .edition = 2,
     .lines = LINE(17),
     .meddle = keep_to_own_pattern},
    {.name = "failure-link-not-followed",
     .phases = IN_SEARCH,
     .lines = LINE(3),
     .meddle = test_once},
    {.name = "failure-link-not-followed",
     .phases = IN_PREPROCESS,
     .proof = PROOF_TWICE,
     .lines = LINE(15),
     .meddle = flaw_gives_zero},
    {.name = "output-link-not-followed",
     .phases = IN_PREPROCESS,
     .lines = LINE(20),
     .meddle = flaw_gives_zero},
    {0},
};
