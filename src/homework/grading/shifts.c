#include "homework/grading/shifts.h"

#include "base/limits.h"

#include <string.h>

/* An unsafe match may name any pattern, and lie anywhere. */
static void add_match(Numbers *shifts, const Problem *problem, const Event *match)
{
    const bool is_named = match->pattern >= 0 && match->pattern < (Index)problem->patterns.count;
    ARRAY_PUSH(shifts, is_named ? set_member(match->pattern, match->shift) : -1);
}

static bool keep_shift(void *shifts, const Event *match)
{
    ARRAY_PUSH((Numbers *)shifts, set_member(match->pattern, match->shift));
    return true;
}

Numbers shifts_of_run(const Problem *problem, const Flaw *flaw)
{
    Numbers shifts = {0};
    const Listener keeper = {keep_shift, .context = &shifts, .wanted = EVENT_BIT(EVENT_MATCH)};
    if (flaw != NULL)
        flaw_run(flaw, problem, 0, keeper);
    else
        bus_run(problem, keeper, LIMIT_COUNTED_EVENTS, NULL, &(Error){0});
    shifts_sort(&shifts);
    return shifts;
}

Numbers shifts_of_recording(const Recording *recording)
{
    Numbers shifts = {0};
    for (size_t i = 0; i < recording->events.count + recording->unsafe_count; i++)
        if (recording->events.at[i].type == EVENT_MATCH)
            add_match(&shifts, recording->problem, &recording->events.at[i]);
    shifts_sort(&shifts);
    return shifts;
}

static int compare_shifts(const void *left, const void *right)
{
    const int64_t a = *(const int64_t *)left;
    const int64_t b = *(const int64_t *)right;
    return (a > b) - (a < b);
}

void shifts_sort(Numbers *shifts)
{
    if (shifts->count > 0)
        qsort(shifts->at, shifts->count, sizeof *shifts->at, compare_shifts);
}

bool shifts_are_equal(const Numbers *a, const Numbers *b)
{
    return a->count == b->count &&
           (a->count == 0 || memcmp(a->at, b->at, a->count * sizeof *a->at) == 0);
}

static const char *key_of_stranger(const Problem *problem, Symbols pattern, int64_t shift)
{
    if (shift < 0 || shift > problem->text.length - pattern.length)
        return "matches.outside";
    if (problem_is_transformed(problem))
        return "matches.needless";
    const size_t size = (size_t)pattern.length * sizeof *pattern.at;
    return memcmp(&problem->text.at[shift], pattern.at, size) == 0 ? "matches.not_first"
                                                                   : "matches.stranger";
}

/* With no key, of one that is reported and should not be. */
static void tell_of(Buffer *out, const Voice *voice, const Problem *problem, const char *key,
                    int64_t member, int origin)
{
    const Symbols pattern = problem->patterns.at[member_pattern(member)];
    const int64_t shift = member - set_member(member_pattern(member), 0);
    const bool is_inside = shift >= 0 && shift <= problem->text.length - pattern.length;
    if (problem->patterns.count > 1) {
        SAY(out, voice, "matches.of", VAL("pattern", value_word(pattern.at, pattern.length)));
        buffer_add(out, " ");
    }
    SAY(out, voice, key != NULL ? key : key_of_stranger(problem, pattern, shift),
        NUM("shift", shift + origin), NUM("origin", origin),
        VAL("window",
            is_inside ? value_word(&problem->text.at[shift], pattern.length) : UNKNOWN_VALUE));
}

void shifts_add_verdict(Buffer *out, const Voice *voice, const Problem *problem,
                        const Numbers *right, const Numbers *given, int origin, bool is_hint)
{
    const bool are_right = shifts_are_equal(right, given);
    say(out, voice, are_right ? "matches.right" : "matches.wrong", NULL);
    if (are_right || is_hint)
        return;
    size_t k = 0;
    while (k < right->count && k < given->count && right->at[k] == given->at[k])
        k++;
    buffer_add(out, " ");
    if (k == given->count || (k < right->count && right->at[k] < given->at[k]))
        tell_of(out, voice, problem, "matches.missing", right->at[k], origin);
    else if (k > 0 && given->at[k] == given->at[k - 1])
        tell_of(out, voice, problem, "matches.twice", given->at[k], origin);
    else
        tell_of(out, voice, problem, NULL, given->at[k], origin);
}
