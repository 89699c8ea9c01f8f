/* Finding an example for conditions that a teacher has written, by a local search: change the word
 * a little, and keep the change unless it takes the run further from what is wanted. */
#include "base/integers.h"
#include "homework/puzzle/invent.h"

#include <string.h>

enum { ROUNDS = 32, STEPS_IN_A_ROUND = 5000, LONGEST_WORD = 200, MOST_EVENTS = 100 * 1000 * 1000 };

/* One worse change in so many is kept too, to get out of a dead end. */
enum { WORSE_KEPT = 25 };

typedef struct {
    Symbol at[LONGEST_WORD];
    Index length;
} Word;

typedef struct {
    const Puzzle *puzzle;
    const Problem *frame;
    Random random;
    Alphabet symbols; /* in the order in which later rounds take them in */
    Index in_use;
    size_t events;
    Problem *found;
} Search;

static void add_symbols(Search *search, const char *text)
{
    Symbols symbols = symbols_from_utf8(text);
    alphabet_add_all(&search->symbols, symbols);
    symbols_free(&symbols);
}

/* Returns how many of them the task itself names. */
static Index gather_symbols(Search *search)
{
    const Problem *frame = search->frame;
    const Puzzle *puzzle = search->puzzle;
    if (!puzzle->leaves_text && frame->algorithm->inputs.pattern == PATTERN_IS_SEVERAL)
        add_symbols(search, ",");
    alphabet_add_all(&search->symbols, puzzle->leaves_text ? frame->pattern : frame->text);
    for (size_t i = 0; i < puzzle->clauses.count; i++) {
        const Clause *clause = &puzzle->clauses.at[i];
        const AnswerLayout form =
            clause->field != NULL ? answer_layout(frame, clause->field) : (AnswerLayout){0};
        if (form.layout.cell == CELL_SYMBOL && form.layout.columns.length > 0)
            add_symbols(search, clause->value);
        if (form.headings.keys != NULL && utf8_length(clause->heading) == 1)
            add_symbols(search, clause->heading);
    }
    const Index named = alphabet_size(&search->symbols);
    const char *alphabet = frame->spec.options[OPTION_ALPHABET];
    add_symbols(search, alphabet != NULL                      ? alphabet
                        : frame->numbering == NUMBERING_DIGIT ? "0123456789"
                                                              : "abcdefghij");
    return named;
}

static void insert(Word *word, Index place, Symbol symbol)
{
    if (word->length == LONGEST_WORD)
        return;
    memmove(&word->at[place + 1], &word->at[place], (size_t)(word->length - place) * sizeof symbol);
    word->at[place] = symbol;
    word->length++;
}

/* Borders and matches are copies, which single changes would seldom make. */
static void copy_over(Search *search, Word *word, Index place)
{
    const bool is_own = search->frame->pattern.length == 0 || !search->puzzle->leaves_text;
    const Symbols source = is_own ? (Symbols){word->at, word->length} : search->frame->pattern;
    const Index length = 1 + random_below(&search->random, source.length);
    for (Index i = 0; i < length && place + i < word->length; i++)
        word->at[place + i] = source.at[i];
}

static void take_out(Word *word, Index place)
{
    word->length--;
    memmove(&word->at[place], &word->at[place + 1],
            (size_t)(word->length - place) * sizeof(Symbol));
}

static Word changed(Search *search, Word word)
{
    enum { REPLACE, REPLACE_TOO, INSERT, APPEND, REMOVE, MOVE, SWAP, COPY, CHANGE_COUNT };
    const Symbol symbol = search->symbols.symbols.at[random_below(&search->random, search->in_use)];
    const Index place = random_below(&search->random, word.length);
    const Index other = random_below(&search->random, word.length);
    const Symbol old = word.at[place];
    const Index change = random_below(&search->random, CHANGE_COUNT);
    if (change == INSERT || change == APPEND) {
        insert(&word, change == APPEND ? word.length : place, symbol);
    } else if (change == REMOVE && word.length > 1) {
        take_out(&word, place);
    } else if (change == MOVE) {
        take_out(&word, place);
        insert(&word, other, old);
    } else if (change == SWAP) {
        word.at[place] = word.at[other];
        word.at[other] = old;
    } else if (change == COPY) {
        copy_over(search, &word, place);
    } else {
        word.at[place] = symbol;
    }
    return word;
}

/* SIZE_MAX for a word that is no input. */
static size_t shortfall_of(Search *search, const Word *word)
{
    const Puzzle *puzzle = search->puzzle;
    Buffer spelt = {0};
    utf8_add_symbols(&spelt, word->at, word->length);
    Attempt attempt;
    const bool runs =
        attempt_run(&attempt, puzzle, search->frame, buffer_text(&spelt), &(Error){0});
    size_t shortfall = runs ? 0 : SIZE_MAX;
    for (size_t i = 0; runs && i < puzzle->clauses.count; i++)
        shortfall += attempt_shortfall(&attempt, &puzzle->clauses.at[i]);
    for (Phase phase = 0; phase < PHASE_COUNT; phase++)
        search->events += tally_of_phase(&attempt.facts.tally, phase);
    if (shortfall == 0)
        search->found = problem_create(&attempt.problem->spec, &(Error){0});
    attempt_free(&attempt);
    buffer_free(&spelt);
    return shortfall;
}

static bool goes_on(const Search *search)
{
    return search->found == NULL && search->events < MOST_EVENTS;
}

static void search_a_round(Search *search)
{
    const char *stand_in = invented_word(search->puzzle, search->frame);
    Word word = {{utf8_next(&stand_in)}, 1};
    size_t shortfall = shortfall_of(search, &word);
    for (int step = 0; step < STEPS_IN_A_ROUND && goes_on(search); step++) {
        const Word next = changed(search, word);
        const size_t its = shortfall_of(search, &next);
        if (its <= shortfall ||
            (its - shortfall <= 2 && random_below(&search->random, WORSE_KEPT) == 0)) {
            word = next;
            shortfall = its;
        }
    }
}

Problem *invention_find(const Puzzle *puzzle, const Problem *frame)
{
    Search search = {puzzle, frame};
    const Index fewest = max_int64(2, gather_symbols(&search));
    const Index size = alphabet_size(&search.symbols);
    for (Index round = 0; round < ROUNDS && goes_on(&search); round++) {
        const Index more = round % 4 == 3 ? size : round % 4;
        search.in_use = min_int64(size, fewest + more);
        search_a_round(&search);
    }
    alphabet_free(&search.symbols);
    return search.found;
}
