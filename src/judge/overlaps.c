/* Every table of every matcher says how the pattern fits on itself. A cell that promises too little
 * loses the match in some P[..i] + P, and one that promises too much invents a match in some
 * P[..i] + P[j..]. So we make those texts for every short pattern of two letters.
 *
 * A search may stop at its first match. Each text therefore has one match to be found, and the rest
 * of its room goes to lures, which have none. */
#include "judge/maker.h"

#include <string.h>

enum { LONGEST_OF_ALL = 7 };

/* Longer ones, whose chains of borders are the deepest for their length. */
static const char *const DEEP_PATTERNS[] = {"abaababaabaab", "abacabadabacabab", "aaaaaaaaab",
                                            "baababaabaaba", "aabaaabaaaab"};

typedef ARRAY(Word) Words;

/* One pattern's texts, in the making. */
typedef struct {
    Word pattern;
    Symbol letters[2];
    Word gap;     /* a symbol that P lacks, after which any search starts afresh; or nothing */
    Words hidden; /* each has a match at its end, and no other */
    Words lures;
    size_t next_lure;
} Plan;

static Index first_match(const Word *pattern, const Word *text)
{
    for (Index s = 0; s + pattern->length <= text->length; s++)
        if (memcmp(&text->at[s], pattern->at, (size_t)pattern->length * sizeof(Symbol)) == 0)
            return s;
    return -1;
}

/* P[..i] + P[j..] */
static Word spliced(const Word *pattern, Index i, Index j)
{
    Word word = {0};
    word_add(&word, pattern, 0, i);
    word_add(&word, pattern, j, pattern->length);
    return word;
}

static Word changed_at(const Plan *plan, Word word, Index place)
{
    word.at[place] = plan->letters[word.at[place] == plan->letters[0]];
    return word;
}

/* Where i is a period, P[..i] + P starts with a match too. One changed symbol spoils that. */
static void find_hidden(Plan *plan)
{
    const Word *pattern = &plan->pattern;
    for (Index i = 1; i < pattern->length; i++) {
        const Word word = spliced(pattern, i, 0);
        const Index found = first_match(pattern, &word);
        if (found == i && pattern->at[i] == pattern->at[0])
            ARRAY_PUSH(&plan->hidden, word);
        const Word spoilt = changed_at(plan, word, i - 1);
        if (found < i && first_match(pattern, &spoilt) == i)
            ARRAY_PUSH(&plan->hidden, spoilt);
    }
    if (plan->hidden.count == 0)
        ARRAY_PUSH(&plan->hidden, spliced(pattern, pattern->length - 1, 0));
}

static void find_lures(Plan *plan)
{
    const Word *pattern = &plan->pattern;
    for (Index i = pattern->length; i > 0; i--) {
        for (Index j = 1; j < i; j++)
            if (i == pattern->length || pattern->at[j] != pattern->at[i])
                ARRAY_PUSH(&plan->lures, spliced(pattern, i, j));
        ARRAY_PUSH(&plan->lures, changed_at(plan, *pattern, i - 1));
    }
}

/* As many as fit, each followed by the gap, from where the last text left off. */
static Word some_lures(Plan *plan, Index room, bool may_match)
{
    Word lures = {0};
    for (size_t tries = 0; tries < plan->lures.count; tries++, plan->next_lure++) {
        const Word *lure = &plan->lures.at[plan->next_lure % plan->lures.count];
        if (lures.length + lure->length + plan->gap.length > room)
            break;
        Word longer = lures;
        word_add(&longer, lure, 0, lure->length);
        word_add(&longer, &plan->gap, 0, plan->gap.length);
        if (may_match || first_match(&plan->pattern, &longer) < 0)
            lures = longer;
    }
    return lures;
}

/* A search that skips could jump into the middle of what is hidden, so there that comes first. */
static void add_texts(Maker *maker, Plan *plan)
{
    const bool skips = maker->task->algorithm->skips_by != SKIPS_NEVER;
    for (size_t i = 0; i < plan->hidden.count; i++) {
        const Word *hidden = &plan->hidden.at[i];
        const Word lures = some_lures(plan, LONGEST_WORD - hidden->length, !maker->task->first);
        Input input = {plan->pattern, skips ? *hidden : lures};
        const Word *rest = skips ? &lures : hidden;
        word_add(&input.text, rest, 0, rest->length);
        maker_add(maker, input);
    }
}

/* The letters stand for symbols from anywhere in the alphabet, so that all get their turn. */
static void add_pattern(Maker *maker, const char *letters)
{
    const Symbols symbols = maker->symbols;
    const Index a = random_between(&maker->random, 0, symbols.length - 1);
    Plan plan = {.letters = {symbols.at[a], symbols.at[(a + 1) % symbols.length]}};
    Index variety = 2;
    for (; *letters != '\0'; letters++) {
        const Index rank = *letters - 'a';
        plan.pattern.at[plan.pattern.length++] = symbols.at[(a + rank) % symbols.length];
        variety = rank < variety ? variety : rank + 1;
    }
    plan.gap = (Word){{symbols.at[(a + variety) % symbols.length]}, variety < symbols.length};
    find_hidden(&plan);
    find_lures(&plan);
    add_texts(maker, &plan);
    free(plan.hidden.at);
    free(plan.lures.at);
}

void add_overlaps(Maker *maker)
{
    for (int m = 2; m <= LONGEST_OF_ALL; m++) {
        for (int number = 0; number < 1 << (m - 1); number++) {
            char letters[LONGEST_OF_ALL + 1] = {0};
            for (int j = 0; j < m; j++)
                letters[j] = number >> (m - 1 - j) & 1 ? 'b' : 'a';
            add_pattern(maker, letters);
        }
    }
    for (size_t i = 0; i < COUNT_OF(DEEP_PATTERNS); i++)
        add_pattern(maker, DEEP_PATTERNS[i]);
}
