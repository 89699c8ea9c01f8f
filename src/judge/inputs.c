#include "judge/inputs.h"

#include "base/integers.h"
#include "homework/mistakes/flaw.h"
#include "judge/maker.h"
#include "trace/roles.h"

enum { EASY_COUNT = 3 };
enum { INPUT_COUNT = 600, TRIES_FOR_A_MISTAKE = 2000, TRIES_AT_RANDOM = 10 * INPUT_COUNT };

/* So many patterns and their breaks fit in a Word. */
enum { MOST_PATTERNS = 5, LONGEST_FURTHER_PATTERN = 8 };

/* Pattern and text, with a, b, c and d for the first symbols of the alphabet. */
static const char *const EDGE_CASES[][2] = {
    {"ab", "cabc"},
    /* No text, no match, P = T, and P longer than T. */
    {"a", ""},
    {"ab", ""},
    {"a", "b"},
    {"a", "a"},
    {"abc", "abc"},
    {"ab", "a"},
    {"abab", "ab"},
    /* A match at either end, and the start of one at the very end. */
    {"ab", "abcc"},
    {"ab", "ccab"},
    {"ab", "abcab"},
    {"abc", "cabcab"},
    /* Matches that touch or overlap. */
    {"a", "aaa"},
    {"ab", "abab"},
    {"aa", "aaaa"},
    {"aba", "ababa"},
    {"aabaa", "aabaabaaabaa"},
    /* Fallbacks, ever deeper. */
    {"ab", "aab"},
    {"aab", "aaab"},
    {"aaaab", "aaaacaaaaab"},
    {"abacabad", "abacababacabacabad"},
    {"abaababaabaab", "abaababaabacabaababaabaababaabaab"},
    /* The same symbols in another order, which weak hashes confuse. */
    {"abc", "cbacabbca"},
    /* Only the first symbol differs, which a hash that overflows has lost. */
    {"abbbbbbbbbbbbbbb", "cbbbbbbbbbbbbbbbabbbbbbbbbbbbbbb"},
};

/* The same for several patterns, with commas between them. */
static const char *const SEVERAL_CASES[][2] = {
    /* One is a prefix, a suffix or the middle of another, in either order. */
    {"a,ab", "ab"},
    {"ab,a", "ab"},
    {"ab,b", "ab"},
    {"abc,b", "abc"},
    {"b,abc", "abd"},
    /* Chains of output links, with and without a pattern at each failure link. */
    {"aaa,aa,a", "aaaa"},
    {"abcd,bcdd,cda,d", "abcd"},
    /* A failure link into a later pattern, and one that is found after two fallbacks. */
    {"abc,bd", "abd"},
    {"abcd,bca,cdb", "abcdb"},
    {"abcd,bca,cb", "abcb"},
};

static const char *const EASY_SEVERAL[EASY_COUNT][2] = {
    {"abcab,bb", "ccabcabccbbccabcabc"}, {"ba,aa,cbc", "ccbcccbac"}, {"aab,ba", "cbcbcb"}};

/* No match overlaps another or touches an end, and no two of the usual fields agree on them all. */
static const char *const EASY_CASES[EASY_COUNT][2] = {
    {"abcab", "ccabcabccccabcabc"}, {"ba", "cccbac"}, {"aab", "cbcbcb"}};

Symbols task_symbols(const Problem *task)
{
    const char *alphabet = task->spec.options[OPTION_ALPHABET];
    Symbols symbols = symbols_from_utf8(alphabet != NULL ? alphabet : "abcdefghijklmnopqrstuvwxyz");
    Index kept = 0;
    for (Index i = 0; i < symbols.length; i++)
        if (!task->has_sentinel || symbols.at[i] != SENTINEL)
            symbols.at[kept++] = symbols.at[i];
    symbols.length = kept > 0 ? kept : symbols.length;
    return symbols;
}

/* Breaks that have nothing between them are passed over. */
static void spell_list(Buffer *list, const Word *patterns)
{
    for (Index start = 0, end = 0; start < patterns->length; start = ++end) {
        Buffer pattern = {0};
        for (; end < patterns->length && patterns->at[end] != PATTERN_BREAK; end++)
            utf8_add_symbol(&pattern, patterns->at[end]);
        if (pattern.length > 0)
            patterns_add(list, pattern.bytes, list->length == 0);
        buffer_free(&pattern);
    }
}

static bool suffix_is_less(const Problem *task, const Word *text, Index a, Index b)
{
    for (; a < text->length && b < text->length && text->at[a] == text->at[b]; a++)
        b++;
    if (a == text->length || b == text->length)
        return b < text->length;
    const Alphabet *order = &task->alphabet;
    return task->spec.options[OPTION_ALPHABET] != NULL
               ? alphabet_rank(order, text->at[a]) < alphabet_rank(order, text->at[b])
               : text->at[a] < text->at[b];
}

/* Inputs are drawn and shrunk as plain texts, since most changes to a transform leave none. */
static void spell_transform(Buffer *out, const Problem *task, const Word *text)
{
    Symbol last[LONGEST_WORD + 1];
    for (Index start = 0; start <= text->length; start++) {
        Index row = 0;
        for (Index other = 0; other <= text->length; other++)
            row += suffix_is_less(task, text, other, start);
        last[row] = start > 0 ? text->at[start - 1] : SENTINEL;
    }
    utf8_add_symbols(out, last, text->length + 1);
}

Problem *task_problem(const Problem *task, const Input *input)
{
    Buffer pattern = {0};
    Buffer text = {0};
    if (task_takes_several(task))
        spell_list(&pattern, &input->pattern);
    else
        utf8_add_symbols(&pattern, input->pattern.at, input->pattern.length);
    if (problem_is_transformed(task))
        spell_transform(&text, task, &input->text);
    else
        utf8_add_symbols(&text, input->text.at, input->text.length);
    ProblemSpec spec = task->spec;
    spec.pattern = task->pattern.length > 0 ? buffer_text(&pattern) : NULL;
    spec.text = task->has_text ? buffer_text(&text) : NULL;
    Problem *problem = problem_create(&spec, &(Error){0});
    buffer_free(&pattern);
    buffer_free(&text);
    /* Two of the alphabet's symbols may compose into one that it lacks. */
    return problem != NULL ? problem : problem_create(&task->spec, &(Error){0});
}

bool input_is_new(Dictionary *known, const Input *input)
{
    Buffer key = {0};
    buffer_add_format(&key, "%d ", (int)input->pattern.length);
    utf8_add_symbols(&key, input->pattern.at, input->pattern.length);
    utf8_add_symbols(&key, input->text.at, input->text.length);
    const bool is_added = dictionary_add(known, buffer_text(&key), 0);
    buffer_free(&key);
    return is_added;
}

void maker_add(Maker *maker, Input input)
{
    if (!maker->task->has_text)
        input.text = (Word){0};
    if (maker->task->pattern.length == 0)
        input.pattern = (Word){0};
    if (input_is_new(&maker->made, &input))
        ARRAY_PUSH(&maker->inputs, input);
}

void word_add(Word *word, const Word *other, Index start, Index end)
{
    for (Index i = start; i < end && word->length < LONGEST_WORD; i++)
        word->at[word->length++] = other->at[i];
}

static Word spelt(const Maker *maker, const char *letters)
{
    Word word = {0};
    for (; *letters != '\0'; letters++)
        word.at[word.length++] = *letters == ','
                                     ? PATTERN_BREAK
                                     : maker->symbols.at[(*letters - 'a') % maker->symbols.length];
    return word;
}

static void add_spelt(Maker *maker, const char *const letters[2])
{
    maker_add(maker, (Input){spelt(maker, letters[0]), spelt(maker, letters[1])});
}

static Index between(Maker *maker, Index low, Index high)
{
    return random_between(&maker->random, low, high);
}

static Symbol any_symbol(Maker *maker, Index variety)
{
    return maker->symbols.at[between(maker, 0, min_int64(variety, maker->symbols.length) - 1)];
}

/* Mostly of the model's prefixes and suffixes, since symbols at random would seldom get a search
 * far into a pattern. The word may be its own model, and then gets many borders. */
static void grow_word(Maker *maker, Word *word, const Word *model, Index length, Index variety)
{
    while (word->length < length) {
        const Index whole = model->length;
        const Index choice = whole > 0 ? between(maker, 0, 5) : 0;
        const Index start = choice == 2 ? between(maker, 0, whole - 1) : 0;
        const Index end = choice < 2 ? 0 : choice < 4 ? whole : between(maker, 1, whole);
        for (Index i = start; i < end && word->length < length; i++)
            word->at[word->length++] = model->at[i];
        if (end == 0)
            word->at[word->length++] = any_symbol(maker, variety);
    }
}

/* A further pattern is mostly made of pieces of the text, so that it runs into the others. */
static void add_patterns(Maker *maker, Input *input, Index longest, Index variety)
{
    for (Index left = between(maker, 1, MOST_PATTERNS - 1); left > 0; left--) {
        const Index start = between(maker, 0, input->text.length - 1);
        const Index length = between(maker, 1, min_int64(longest, LONGEST_FURTHER_PATTERN));
        Word more = {0};
        word_add(&more, &input->text, start, min_int64(start + length, input->text.length));
        if (between(maker, 0, 2) == 0)
            more.at[more.length - 1] = any_symbol(maker, variety);
        input->pattern.at[input->pattern.length++] = PATTERN_BREAK;
        word_add(&input->pattern, &more, 0, more.length);
    }
}

static Input random_input(Maker *maker, Index longest_pattern)
{
    static const Index VARIETIES[] = {2, 2, 2, 3, 3, 4, INT32_MAX};
    const Index variety = VARIETIES[between(maker, 0, COUNT_OF(VARIETIES) - 1)];
    const Index m = between(maker, (longest_pattern + 2) / 3, longest_pattern);
    Input input = {0};
    grow_word(maker, &input.pattern, between(maker, 0, 1) ? &input.pattern : &input.text, m,
              variety);
    grow_word(maker, &input.text, &input.pattern,
              between(maker, m, min_int64(4 * m + 8, LONGEST_WORD)), variety);
    if (task_takes_several(maker->task))
        add_patterns(maker, &input, m, variety);
    return input;
}

static bool mix_event(void *context, const Event *event)
{
    Random *digest = context;
    if (event->phase == PHASE_SEARCH)
        digest->state =
            random_next(digest) + (uint64_t)event->i * LONGEST_WORD + (uint64_t)event->j;
    return true;
}

static bool shows_flaw(const Problem *problem, const Flaw *flaw, EventMask in_events)
{
    Random right = {0};
    Random flawed = {0};
    bus_run(problem, (Listener){mix_event, NULL, &right, in_events}, MOST_STUDIED_EVENTS, NULL,
            &(Error){0});
    return !flaw_run(flaw, problem, 0, (Listener){mix_event, NULL, &flawed, in_events}) ||
           right.state != flawed.state;
}

static bool add_showing(Maker *maker, const Flaw *flaw, EventMask in_events)
{
    bool shows = false;
    for (int tries = 0; !shows && tries < TRIES_FOR_A_MISTAKE; tries++) {
        const Input input = random_input(maker, 3 + tries * 6 / TRIES_FOR_A_MISTAKE);
        Problem *problem = task_problem(maker->task, &input);
        shows = shows_flaw(problem, flaw, in_events);
        if (shows)
            maker_add(maker, input);
        problem_free(problem);
    }
    return shows;
}

/* Some mistakes only waste work, and show in a trace alone. */
static void add_mistakes(Maker *maker)
{
    for (size_t i = 0; maker->task->has_text && i < flaw_count(); i++)
        if (flaw_fits(flaw_at(i), maker->task) &&
            !add_showing(maker, flaw_at(i), EVENT_BIT(EVENT_MATCH)))
            add_showing(maker, flaw_at(i), CORE_EVENTS);
}

/* A small alphabet may not have so many. */
static void add_random_ones(Maker *maker)
{
    for (Index tries = 0; maker->inputs.count < INPUT_COUNT && tries < TRIES_AT_RANDOM; tries++)
        maker_add(maker, random_input(maker, 2 + tries % (LONGEST_PATTERN - 1)));
}

static Inputs finish(Maker *maker)
{
    dictionary_free(&maker->made);
    symbols_free(&maker->symbols);
    return maker->inputs;
}

Inputs inputs_make(const Problem *task)
{
    Maker maker = {task, task_symbols(task)};
    for (size_t i = 0; i < COUNT_OF(EDGE_CASES); i++)
        add_spelt(&maker, EDGE_CASES[i]);
    for (size_t i = 0; task_takes_several(task) && i < COUNT_OF(SEVERAL_CASES); i++)
        add_spelt(&maker, SEVERAL_CASES[i]);
    add_mistakes(&maker);
    if (algorithm_hashes(task->algorithm))
        add_collisions(&maker);
    if (!task_takes_several(task))
        add_overlaps(&maker);
    add_random_ones(&maker);
    return finish(&maker);
}

Inputs inputs_make_easy(const Problem *task)
{
    Problem with_text = *task;
    with_text.has_text = true;
    with_text.pattern.length = 1; /* so that neither word is left out */
    Maker maker = {&with_text, task_symbols(task)};
    for (size_t i = 0; i < EASY_COUNT; i++)
        add_spelt(&maker, task_takes_several(task) ? EASY_SEVERAL[i] : EASY_CASES[i]);
    return finish(&maker);
}
