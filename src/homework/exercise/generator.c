/* Draws a pattern, then texts for it, until the recipe accepts one. C leaves the order of a call's
 * arguments open, so no expression here draws twice. */
#include "homework/exercise/generator.h"

#include "base/dictionary.h"
#include "base/integers.h"
#include "base/random.h"
#include "homework/exercise/pose.h"
#include "homework/puzzle/debug.h"
#include "homework/puzzle/invent.h"
#include "homework/sheet/student.h"

#include <string.h>

/* Far more than any recipe needs, and still given up on within a few seconds. */
enum { MOST_DRAWS = 150 * 1000, SHORTEST_NEAR_MISS = 2 };

struct Generator {
    Order order;
    Recipe recipe;
    Problem *sample;  /* owns the options as checked, in NFC */
    Dictionary given; /* the inputs made so far */
    Problem *repeat;  /* the first of them that the latest making has drawn again, or NULL */
    Puzzle puzzle;    /* of the latest making */
};

/* The making of one input. */
typedef struct {
    const Recipe *recipe;
    Random random;
    ProblemSpec spec;
    bool right_to_left;
    int64_t lot;
    int posings;     /* of puzzles; the error says what came of the last */
    size_t mistake;  /* which of those that can be made is tried first */
    int draws;       /* of patterns and texts so far */
    Symbols symbols; /* for the text; the pattern takes the first of them */
    Symbols pattern; /* room for all, end to end */
    ARRAY(Symbols) patterns;
    Buffer pattern_spelt;
    Buffer alphabet_spelt;
} Draft;

/* Moves `count` of the items, chosen at random, to the front. */
static void shuffle(Draft *draft, Symbols items, Index count)
{
    for (Index i = 0; i < count; i++) {
        const Index other = i + random_below(&draft->random, items.length - i);
        const Symbol item = items.at[other];
        items.at[other] = items.at[i];
        items.at[i] = item;
    }
}

static void draw_symbols(Draft *draft, bool is_personal)
{
    const char *source = draft->spec.options[OPTION_ALPHABET];
    if (source == NULL)
        source = is_personal ? draft->recipe->pool : NULL;
    draft->symbols = symbols_from_utf8(source != NULL ? source : draft->recipe->symbols);
    const Index count = min_int64(draft->symbols.length, utf8_length(draft->recipe->symbols));
    if (source != NULL)
        shuffle(draft, draft->symbols, count);
    draft->symbols.length = count;
}

static void draw_options(Draft *draft)
{
    const char **options = draft->spec.options;
    for (Option option = 0; option < OPTION_SLOTS; option++) {
        const Words *values = &draft->recipe->options[option];
        if (options[option] == NULL && values->count > 0)
            options[option] = values->at[random_below(&draft->random, (Index)values->count)];
    }
    if (options[OPTION_ALPHABET] != NULL || !draft->spec.algorithm->needs_alphabet)
        return;
    Alphabet sorted = {0};
    alphabet_add_all(&sorted, draft->symbols);
    alphabet_sort(&sorted);
    utf8_add_symbols(&draft->alphabet_spelt, sorted.symbols.at, alphabet_size(&sorted));
    options[OPTION_ALPHABET] = buffer_text(&draft->alphabet_spelt);
    alphabet_free(&sorted);
}

static bool has_symbol(Symbols word, Symbol symbol)
{
    for (Index i = 0; i < word.length; i++)
        if (word.at[i] == symbol)
            return true;
    return false;
}

static void draw_word(Draft *draft, Symbols P, Index choices)
{
    const Index border = draft->recipe->border;
    Index period = P.length;
    if (border > 0)
        period -= random_between(&draft->random, border, max_int64(border, P.length / 2 + 1));
    for (Index j = 0; j < P.length; j++)
        P.at[j] = j < period || period == 0
                      ? draft->symbols.at[random_below(&draft->random, choices)]
                      : P.at[j - period];
}

static void spell_patterns(Draft *draft)
{
    buffer_truncate(&draft->pattern_spelt, 0);
    for (size_t i = 0; i < draft->patterns.count; i++) {
        Buffer word = {0};
        const bool is_listed = draft->spec.algorithm->inputs.pattern == PATTERN_IS_SEVERAL;
        utf8_add_symbols(is_listed ? &word : &draft->pattern_spelt, draft->patterns.at[i].at,
                         draft->patterns.at[i].length);
        if (is_listed)
            patterns_add(&draft->pattern_spelt, buffer_text(&word), i == 0);
        buffer_free(&word);
    }
    draft->spec.pattern = buffer_text(&draft->pattern_spelt);
}

/* False if they came out with too few different symbols. What has one choice is not drawn, here
 * and below, so that the seeds of recipes with one pattern stay as they were released. */
static bool draw_patterns(Draft *draft)
{
    const Recipe *recipe = draft->recipe;
    const Index needed = min_int64(recipe->pattern_symbols, draft->symbols.length);
    draft->patterns.count = 0;
    draft->pattern.length = 0;
    for (Index i = 0; i < recipe->patterns; i++) {
        const Index length = recipe->shortest < recipe->m
                                 ? random_between(&draft->random, recipe->shortest, recipe->m)
                                 : recipe->m;
        ARRAY_PUSH(&draft->patterns, (Symbols){draft->pattern.at + draft->pattern.length, length});
        draw_word(draft, draft->patterns.at[i], needed > 0 ? needed : draft->symbols.length);
        draft->pattern.length += length;
    }
    for (Index i = 0; i < needed; i++)
        if (!has_symbol(draft->pattern, draft->symbols.at[i]))
            return false;
    spell_patterns(draft);
    return true;
}

static Index shortest_period(Symbols word)
{
    Index period = 1;
    while (memcmp(word.at, word.at + period, (size_t)(word.length - period) * sizeof(Symbol)) != 0)
        period++;
    return period;
}

static char *draw_piece(Draft *draft, Piece piece)
{
    if (piece == PIECE_SENTINEL || draft->recipe->m == 0)
        return copy_string(piece == PIECE_SENTINEL ? (char[]){SENTINEL, 0} : "");
    const Index count = draft->recipe->patterns;
    const Symbols P = draft->patterns.at[count > 1 ? random_below(&draft->random, count) : 0];
    Buffer spelt = {0};
    Index length = P.length;
    if (piece == PIECE_PAIR)
        utf8_add_symbols(&spelt, P.at, shortest_period(P));
    if (piece == PIECE_NEAR)
        length = random_between(&draft->random, min_int64(SHORTEST_NEAR_MISS, P.length - 1),
                                P.length - 1);
    const Index start = draft->right_to_left ? P.length - length : 0;
    utf8_add_symbols(&spelt, P.at + start, length);
    return buffer_take(&spelt);
}

/* The recipe's pieces in any order, with single symbols around them. NULL if they do not fit. */
static char *draw_text(Draft *draft)
{
    Strings pieces = {0};
    Index singles = draft->recipe->n;
    for (size_t i = 0; i < draft->recipe->pieces.count; i++) {
        ARRAY_PUSH(&pieces, draw_piece(draft, draft->recipe->pieces.at[i]));
        singles -= utf8_length(pieces.at[i]);
    }
    const bool fits = singles >= 0;
    Buffer text = {0};
    for (singles = max_int64(singles, 0); singles > 0 || pieces.count > 0;) {
        const size_t choice = (size_t)random_below(&draft->random, singles + (Index)pieces.count);
        if (choice < pieces.count) {
            buffer_add(&text, pieces.at[choice]);
            free(pieces.at[choice]);
            pieces.at[choice] = pieces.at[--pieces.count];
        } else {
            utf8_add_symbol(&text,
                            draft->symbols.at[random_below(&draft->random, draft->symbols.length)]);
            singles--;
        }
    }
    free(pieces.at);
    if (!fits)
        buffer_free(&text);
    return text.bytes;
}

/* The first edition judges the whole search, even if the student is to stop at the first match. */
static bool is_accepted(const Draft *draft)
{
    ProblemSpec spec = draft->spec;
    if (draft->recipe->edition == EDITION_1)
        spec.options[OPTION_FIRST] = NULL;
    Problem *problem = problem_create(&spec, &(Error){0});
    const bool ok = problem != NULL && recipe_accepts(draft->recipe, problem, draft->lot);
    problem_free(problem);
    return ok;
}

static bool is_new(Generator *generator, const ProblemSpec *spec)
{
    Buffer input = {0};
    buffer_add(&input, spec->pattern);
    buffer_add(&input, spec->text);
    const bool added = dictionary_add(&generator->given, buffer_text(&input), 0);
    buffer_free(&input);
    if (!added && generator->repeat == NULL)
        generator->repeat = problem_create(spec, &(Error){0});
    return added;
}

/* A mistake that few inputs show would hardly ever be set, unless it had the first tries. */
static Brief brief_for(const Order *order, Draft *draft, const Problem *input)
{
    enum { TRIES_FOR_ONE_MISTAKE = 12 };
    Brief brief = order->brief;
    brief.is_by_chance = brief.kind == KIND_DEBUG && brief.mistake == NULL;
    if (!brief.is_by_chance || draft->posings >= TRIES_FOR_ONE_MISTAKE)
        return brief;
    const Suspects suspects = debug_suspects(input);
    if (draft->posings == 0)
        draft->mistake = (size_t)random_below(&draft->random, (Index)suspects.count);
    brief.mistake = diagnosis_name(suspects.at[draft->mistake % suspects.count]);
    return brief;
}

/* A puzzle takes many runs to try, and counts as so many draws. */
static Problem *pose(Generator *generator, Draft *draft, Error *error)
{
    Problem *input = problem_create(&draft->spec, error);
    Problem *posed = NULL;
    const Brief brief = brief_for(&generator->order, draft, input);
    const Posing posing = puzzle_pose(&generator->puzzle, &posed, &brief, draft->recipe, input,
                                      &draft->random, error);
    draft->posings++;
    draft->draws += posing == POSE_IS_FAULTY ? generator->order.most_draws : LAZY_GUESSES;
    problem_free(input);
    return posed;
}

static Problem *take_input(Generator *generator, Draft *draft, Error *error)
{
    if (generator->order.brief.kind != KIND_RUN)
        return pose(generator, draft, error);
    return is_new(generator, &draft->spec) ? problem_create(&draft->spec, error) : NULL;
}

static Problem *try_a_pattern(Generator *generator, Draft *draft, Error *error)
{
    draft->spec.text = NULL;
    draft->draws++;
    const bool can_run_alone = draft->spec.algorithm->inputs.text == TEXT_IS_OPTIONAL;
    if (!draw_patterns(draft) || (can_run_alone && !is_accepted(draft)))
        return NULL;
    Problem *problem = NULL;
    for (int i = 0; i < draft->recipe->texts && problem == NULL; i++) {
        char *text = draw_text(draft);
        draft->spec.text = text;
        draft->draws++;
        if (text != NULL && is_accepted(draft))
            problem = take_input(generator, draft, error);
        free(text);
    }
    return problem;
}

static Random seeded(const Order *order, const char *student)
{
    Random random = {0};
    const char *const words[] = {order->spec.algorithm->name, LEVEL_NAMES[order->level],
                                 order->seed, student != NULL ? student : ""};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        char *identity = student_identity(words[i]);
        random_mix(&random, identity);
        free(identity);
    }
    if (order->edition != EDITION_1)
        random_mix(&random, EDITION_NAMES[order->edition]);
    if (order->brief.kind != KIND_RUN)
        random_mix(&random, KIND_NAMES[order->brief.kind]);
    return random;
}

Problem *generator_make(Generator *generator, const char *student, Error *error)
{
    Draft draft = {.recipe = &generator->recipe,
                   .random = seeded(&generator->order, student),
                   .spec = generator->order.spec,
                   .right_to_left = generator->sample->right_to_left,
                   .pattern = symbols_create(generator->recipe.patterns * generator->recipe.m)};
    problem_free(generator_take_repeat(generator));
    puzzle_free(&generator->puzzle);
    draw_symbols(&draft, student != NULL);
    draw_options(&draft);
    if (draft.recipe->lots > 0)
        draft.lot = random_below(&draft.random, draft.recipe->lots);
    Problem *problem = NULL;
    while (problem == NULL && draft.draws < generator->order.most_draws)
        problem = try_a_pattern(generator, &draft, error);
    if (problem == NULL && draft.posings == 0)
        error_set(error, "recipe.ruled_out", ARGS(STR("algorithm", draft.spec.algorithm->name)));
    symbols_free(&draft.symbols);
    symbols_free(&draft.pattern);
    free(draft.patterns.at);
    buffer_free(&draft.pattern_spelt);
    buffer_free(&draft.alphabet_spelt);
    return problem;
}

Problem *generator_take_repeat(Generator *generator)
{
    Problem *repeat = generator->repeat;
    generator->repeat = NULL;
    return repeat;
}

Puzzle generator_take_puzzle(Generator *generator)
{
    const Puzzle puzzle = generator->puzzle;
    generator->puzzle = (Puzzle){0};
    return puzzle;
}

static bool check_seed(const char *seed, Error *error)
{
    return (seed[strspn(seed, " ")] != '\0' && utf8_is_valid(seed)) ||
           fail(error, "recipe.bad_seed", NULL);
}

Generator *generator_create(const Order *order, Error *error)
{
    Generator *generator = allocate(1, sizeof *generator);
    generator->order = *order;
    if (order->most_draws == 0)
        generator->order.most_draws = MOST_DRAWS;
    if (order->brief.kind != KIND_RUN)
        generator->order.edition = EDITION_2;
    generator->sample = problem_of_options(&order->spec, error);
    if (generator->sample != NULL && check_seed(order->seed, error) &&
        recipe_load(&generator->recipe, &generator->order, error)) {
        generator->order.spec = generator->sample->spec;
        return generator;
    }
    generator_free(generator);
    return NULL;
}

void generator_free(Generator *generator)
{
    if (generator == NULL)
        return;
    recipe_free(&generator->recipe);
    problem_free(generator->sample);
    problem_free(generator->repeat);
    puzzle_free(&generator->puzzle);
    dictionary_free(&generator->given);
    free(generator);
}

Problem *order_make(const Order *order, const char *student, Error *error)
{
    Generator *generator = generator_create(order, error);
    Problem *problem = generator != NULL ? generator_make(generator, student, error) : NULL;
    generator_free(generator);
    return problem;
}

bool exercise_fields(const Problem *problem, Edition edition, const char *names, FieldList *fields,
                     Error *error)
{
    if (names != NULL)
        return fields_choose(problem, names, fields, error);
    Recipe recipe;
    const Order order = {.spec = problem->spec, .level = LEVEL_NORMAL, .edition = edition};
    const bool ok = recipe_load(&recipe, &order, error);
    *fields = ok ? recipe_fields(&recipe, problem) : (FieldList){0};
    recipe_free(&recipe);
    return ok && (fields->count > 0 || fail(error, "field.none_asked", NULL));
}
