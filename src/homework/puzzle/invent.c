#include "homework/puzzle/invent.h"

#include "base/integers.h"
#include "homework/sheet/number_list.h"

#include <string.h>

const char *invented_word(const Puzzle *puzzle, const Problem *problem)
{
    return puzzle->leaves_text ? problem->spec.text : problem->spec.pattern;
}

static Problem *problem_with(const Puzzle *puzzle, ProblemSpec spec, const char *word, Error *error)
{
    *(puzzle->leaves_text ? &spec.text : &spec.pattern) = word;
    return problem_create(&spec, error);
}

/* A symbol of the given word comes first, so that a hash numbers the symbols as it would that. */
Problem *invention_frame(const Puzzle *puzzle, const ProblemSpec *spec, Error *error)
{
    const char *const sources[] = {puzzle->leaves_text ? spec->pattern : spec->text,
                                   spec->options[OPTION_ALPHABET], "a", (char[]){SENTINEL, 0}};
    Problem *frame = NULL;
    Error *first = error;
    Error later = {0};
    for (size_t i = 0; frame == NULL && i < COUNT_OF(sources); i++) {
        const char *rest = sources[i];
        if (rest == NULL || rest[0] == '\0')
            continue;
        Buffer word = {0};
        utf8_add_symbol(&word, utf8_next(&rest));
        frame = problem_with(puzzle, *spec, buffer_text(&word), first);
        first = &later;
        buffer_free(&word);
    }
    return frame;
}

/* A letter among digits would change what every symbol counts as, and with it the task. */
static bool check_numbering(const Problem *tried, const Problem *set, Error *error)
{
    const bool has_given_word = set->has_text && set->pattern.length > 0;
    return !has_given_word || (tried->numbering == set->numbering && tried->radix == set->radix) ||
           !algorithm_takes(set->algorithm, OPTION_RADIX) ||
           fail(error, "puzzle.other_numbering", NULL);
}

bool attempt_run(Attempt *attempt, const Puzzle *puzzle, const Problem *set, const char *word,
                 Error *error)
{
    *attempt = (Attempt){0};
    if (utf8_length(word) > MOST_INVENTED_SYMBOLS)
        return FAIL(error, "puzzle.too_long", NUM("length", utf8_length(word)),
                    NUM("limit", MOST_INVENTED_SYMBOLS));
    attempt->problem = problem_with(puzzle, set->spec, word, error);
    if (attempt->problem == NULL || !check_numbering(attempt->problem, set, error))
        return false;
    if (!facts_gather(&attempt->facts, attempt->problem, MOST_INVENTED_EVENTS, error))
        return FAIL(error, "puzzle.long_run", NUM("limit", MOST_INVENTED_EVENTS));
    const FieldList fields = puzzle_fields(puzzle);
    return fields.count == 0 || answers_solve(&attempt->answers, attempt->problem, &fields, error);
}

void attempt_free(Attempt *attempt)
{
    facts_free(&attempt->facts);
    answers_free(&attempt->answers);
    problem_free(attempt->problem);
}

/* A member is the better, the nearer it is to its place, and any is better than none. */
static size_t distance_of_sets(const Numbers *wanted, const Numbers *found)
{
    enum { FAR_OFF = 20 };
    int64_t distance = 1 + (FAR_OFF + 1) * llabs((int64_t)wanted->count - (int64_t)found->count);
    for (size_t i = 0; i < wanted->count && i < found->count; i++)
        distance += min_int64(llabs(wanted->at[i] - found->at[i]), FAR_OFF);
    return (size_t)distance;
}

size_t attempt_shortfall(const Attempt *attempt, const Clause *clause)
{
    if (clause->field == NULL) {
        Formula *formula = formula_parse(clause->value);
        const size_t shortfall = formula_shortfall(formula, facts_scope(&attempt->facts));
        formula_free(formula);
        return shortfall;
    }
    Collation both = clause_collate(clause, &attempt->answers);
    const size_t shortfall = both.differences > 0 && clause->field->shape == FIELD_IS_SET
                                 ? distance_of_sets(&both.stated, &both.actual)
                                 : both.differences;
    collation_free(&both);
    return shortfall;
}

bool invention_is_right(const Puzzle *puzzle, const Problem *set, const char *word)
{
    Attempt attempt;
    bool is = attempt_run(&attempt, puzzle, set, word, &(Error){0});
    for (size_t i = 0; is && i < puzzle->clauses.count; i++)
        is = attempt_shortfall(&attempt, &puzzle->clauses.at[i]) == 0;
    attempt_free(&attempt);
    return is;
}

/* The example's word with the symbols of `filling` in turn, but for a sentinel and what parts
 * several patterns. Without `random` they come in their order. */
static bool is_right_with(const Puzzle *puzzle, const Problem *example, Symbols filling,
                          Random *random)
{
    const bool is_list = !puzzle->leaves_text && example->patterns.count > 1;
    Buffer word = {0};
    Index place = 0;
    for (const char *rest = invented_word(puzzle, example); *rest != '\0'; place++) {
        const Symbol own = utf8_next(&rest);
        const bool stays =
            (own == SENTINEL && example->has_sentinel) || (is_list && symbol_is_one_of(own, ", "));
        const Index choice =
            random != NULL ? random_between(random, 0, filling.length - 1) : place % filling.length;
        utf8_add_symbol(&word, stays ? own : filling.at[choice]);
    }
    const bool is = invention_is_right(puzzle, example, buffer_text(&word));
    buffer_free(&word);
    return is;
}

bool invention_is_lazy(const Puzzle *puzzle, const Problem *example, Random *random)
{
    const Symbols given = puzzle->leaves_text ? example->pattern : example->text;
    const char *spelt = puzzle->leaves_text ? example->spec.pattern : example->spec.text;
    bool is = given.length > 0 && (invention_is_right(puzzle, example, spelt) ||
                                   is_right_with(puzzle, example, given, NULL));
    for (size_t i = 0; !is && i < puzzle->clauses.count; i++)
        is = invention_is_right(puzzle, example, puzzle->clauses.at[i].value);
    Alphabet used = {0};
    alphabet_add_all(&used, example->pattern);
    alphabet_add_all(
        &used, (Symbols){example->text.at, example->text.length - (example->has_sentinel ? 1 : 0)});
    const Symbols symbols = alphabet_members(&used);
    for (Index i = 0; !is && i < symbols.length; i++)
        is = is_right_with(puzzle, example, (Symbols){&symbols.at[i], 1}, NULL);
    for (int i = 0; !is && symbols.length > 0 && i < LAZY_GUESSES; i++)
        is = is_right_with(puzzle, example, symbols, random);
    alphabet_free(&used);
    return is;
}
