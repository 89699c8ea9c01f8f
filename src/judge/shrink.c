#include "judge/shrink.h"

#include "base/dictionary.h"
#include "base/integers.h"
#include "base/progress.h"
#include "system/progress_line.h"

#include <string.h>

/* Every input of two letters is tried up to these sizes, at 49 and 321 runs. The first are tried
 * before any cut, since for a hang each cut that succeeds costs the whole time limit. */
enum { TINY = 4, SMALL = 6, SIMPLE_SYMBOLS = 4 };

typedef struct {
    Trial best; /* has only its input and reason, until a smaller one is found */
    Subject *subject;
    Symbols symbols;
    int64_t deadline_ms;
    bool is_hasty; /* a hang is taken for one after the short limit */
    bool is_out_of_time;
    Dictionary tried;
    size_t runs;
    Progress progress;
} Shrinker;

static Index size_of(const Input *input)
{
    return input->pattern.length + input->text.length;
}

/* A place in both words, the pattern's first. */
static Symbol *symbol_at(Input *input, Index place)
{
    const Index m = input->pattern.length;
    return place < m ? &input->pattern.at[place] : &input->text.at[place - m];
}

static bool has_pattern(const Input *input)
{
    Index breaks = 0;
    while (breaks < input->pattern.length && input->pattern.at[breaks] == PATTERN_BREAK)
        breaks++;
    return breaks < input->pattern.length;
}

static bool is_allowed(const Brief *brief, const Input *input)
{
    return has_pattern(input) == (brief->problem->pattern.length > 0) &&
           (brief->problem->has_text || input->text.length == 0) && !brief_rules_out(brief, input);
}

/* Makes it the best, if the program fails on it in the same way. */
static bool try_input(Shrinker *shrinker, Input input)
{
    const Subject *subject = shrinker->subject;
    if (shrinker->is_out_of_time || !is_allowed(&subject->brief, &input) ||
        !input_is_new(&shrinker->tried, &input))
        return false;
    const int64_t usual =
        shrinker->is_hasty ? subject_short_limit(subject) : subject_time_limit(subject);
    const int64_t limit = min_int64(usual, shrinker->deadline_ms - clock_milliseconds());
    Trial trial = {0};
    const bool has_run =
        limit > 0 && trial_run(&trial, shrinker->subject, &input, limit, &(Error){0});
    shrinker->is_out_of_time = !has_run || (trial.reason == REASON_TIMEOUT && limit < usual);
    progress_report(&shrinker->progress, ++shrinker->runs);
    const bool fails = !shrinker->is_out_of_time && trial.reason == shrinker->best.reason;
    trial_free(fails ? &shrinker->best : &trial);
    if (fails)
        shrinker->best = trial;
    return fails;
}

static void try_all_up_to(Shrinker *shrinker, Index most)
{
    const Symbol letters[] = {shrinker->symbols.at[0],
                              shrinker->symbols.at[shrinker->symbols.length > 1]};
    for (Index size = 1; size <= most; size++) {
        for (Index i = 0; i < size << (size - 1) && size < size_of(&shrinker->best.input); i++) {
            const Index m = shrinker->best.input.pattern.length > 0 ? 1 + (i >> (size - 1)) : 0;
            Input input = {.pattern.length = m, .text.length = size - m};
            for (Index place = 0; place < size; place++)
                *symbol_at(&input, place) = letters[place > 0 && (i >> (size - 1 - place) & 1)];
            try_input(shrinker, input);
        }
    }
}

static Word without(Word word, Index start, Index count)
{
    word.length -= count;
    memmove(word.at + start, word.at + start + count,
            (size_t)(word.length - start) * sizeof(Symbol));
    return word;
}

/* Each of these stops at its first success, and returns whether it had one. */
static bool cut_one_word(Shrinker *shrinker)
{
    const Input input = shrinker->best.input;
    for (Index count = LONGEST_WORD; count > 0; count /= 2) {
        for (Index start = 0; start + count <= input.text.length; start += (count + 1) / 2)
            if (try_input(shrinker, (Input){input.pattern, without(input.text, start, count)}))
                return true;
        for (Index start = 0; start + count <= input.pattern.length; start += (count + 1) / 2)
            if (try_input(shrinker, (Input){without(input.pattern, start, count), input.text}))
                return true;
    }
    return false;
}

/* A match survives a cut only if pattern and text lose the same symbols. */
static bool cut_both_words(Shrinker *shrinker)
{
    const Input input = shrinker->best.input;
    for (Index count = input.pattern.length - 1; count > 0; count--)
        for (Index j = 0; j + count <= input.pattern.length; j++)
            for (Index i = 0; i + count <= input.text.length; i++)
                if (memcmp(&input.pattern.at[j], &input.text.at[i],
                           (size_t)count * sizeof(Symbol)) == 0 &&
                    try_input(shrinker, (Input){without(input.pattern, j, count),
                                                without(input.text, i, count)}))
                    return true;
    return false;
}

/* The two change places from there on, which keeps what is equal to what if neither came before. */
static Input swapped(Input input, Index from, Symbol one, Symbol other)
{
    for (Index place = from; place < size_of(&input); place++) {
        Symbol *symbol = symbol_at(&input, place);
        *symbol = *symbol == one ? other : *symbol == other ? one : *symbol;
    }
    return input;
}

static bool simplify_symbols(Shrinker *shrinker)
{
    Input input = shrinker->best.input;
    const Symbols symbols = shrinker->symbols;
    for (Index place = 0; place < size_of(&input); place++) {
        const Symbol old = *symbol_at(&input, place);
        if (old == PATTERN_BREAK)
            continue;
        for (Index rank = 0;
             rank < SIMPLE_SYMBOLS && rank < symbols.length && symbols.at[rank] != old; rank++) {
            Input single = input;
            *symbol_at(&single, place) = symbols.at[rank];
            if (try_input(shrinker, swapped(input, place, old, symbols.at[rank])) ||
                try_input(shrinker, single))
                return true;
        }
    }
    return false;
}

/* What was stopped in haste has to hang for the whole time limit too. */
static bool confirm(Shrinker *shrinker)
{
    Trial *best = &shrinker->best;
    const Input input = best->input;
    trial_free(best);
    return trial_run(best, shrinker->subject, &input, subject_time_limit(shrinker->subject),
                     &(Error){0}) &&
           best->reason == REASON_TIMEOUT;
}

bool shrink(Trial *failure, Subject *subject, int64_t deadline_ms, const Error *error)
{
    Shrinker shrinker = {{failure->input, .reason = failure->reason},
                         subject,
                         task_symbols(subject->brief.problem),
                         deadline_ms,
                         failure->reason == REASON_TIMEOUT && subject->slowest_ms > 0,
                         .progress = progress_start(error, "progress.shrinking")};
    try_all_up_to(&shrinker, TINY);
    while (cut_one_word(&shrinker) || cut_both_words(&shrinker) || simplify_symbols(&shrinker))
        continue;
    try_all_up_to(&shrinker, SMALL);
    const bool is_smaller =
        shrinker.best.problem != NULL && (!shrinker.is_hasty || confirm(&shrinker));
    trial_free(is_smaller ? failure : &shrinker.best);
    if (is_smaller)
        *failure = shrinker.best;
    progress_finish(&shrinker.progress);
    dictionary_free(&shrinker.tried);
    symbols_free(&shrinker.symbols);
    return !shrinker.is_out_of_time;
}
