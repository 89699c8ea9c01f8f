/* Any small automaton as table and diagram, run on a word. */
#include "draw/automaton.h"
#include "base/integers.h"
#include "lesson/figures/figure.h"

#include <string.h>

enum { MOST_STATES = 8, MOST_SYMBOLS = 6, LONGEST_WORD = 30 };

typedef struct {
    Symbols alphabet;
    Index state_count;
    Index targets[MOST_STATES][MOST_SYMBOLS];
    bool accepts[MOST_STATES];
    Symbols word;
    Index path[LONGEST_WORD + 1];
} Machine;

static Index rank_of(Symbols alphabet, Symbol symbol)
{
    Index rank = 0;
    while (rank < alphabet.length && alphabet.at[rank] != symbol)
        rank++;
    return rank;
}

/* Returns how many there are, or −1 if one is no state or there are more than `room`. */
static Index read_states(const char *text, Index state_count, Index *states, Index room)
{
    char *copy = copy_string(text);
    char *rest = NULL;
    Index count = 0;
    for (char *word = strtok_r(copy, " ,", &rest); word != NULL && count >= 0;
         word = strtok_r(NULL, " ,", &rest))
        count = count < room && parse_integer(word, 0, state_count - 1, &states[count]) ? count + 1
                                                                                        : -1;
    free(copy);
    return count;
}

static bool read_table(Context *context, const Item *item, Machine *machine)
{
    for (size_t i = 0; i < item->settings.count; i++)
        machine->state_count += setting_is(&item->settings.at[i], "state");
    bool is_small = machine->state_count <= MOST_STATES && machine->alphabet.length > 0 &&
                    machine->alphabet.length <= MOST_SYMBOLS;
    for (Index rank = 0; is_small && rank < machine->alphabet.length; rank++)
        is_small = rank_of(machine->alphabet, machine->alphabet.at[rank]) == rank;
    if (!is_small)
        return FAIL(context->error, "lesson.large_automaton", NUM("states", MOST_STATES),
                    NUM("symbols", MOST_SYMBOLS));
    Index state = 0;
    for (size_t i = 0; i < item->settings.count; i++)
        if (setting_is(&item->settings.at[i], "state") &&
            read_states(setting_text(context, &item->settings.at[i]), machine->state_count,
                        machine->targets[state++], MOST_SYMBOLS) != machine->alphabet.length)
            return FAIL(context->error, "lesson.bad_targets",
                        NUM("count", machine->alphabet.length),
                        NUM("last", machine->state_count - 1));
    return true;
}

static bool read_accepting(Context *context, const Setting *setting, Machine *machine)
{
    Index states[MOST_STATES];
    const Index count =
        read_states(setting_text(context, setting), machine->state_count, states, MOST_STATES);
    for (Index i = 0; i < count; i++)
        machine->accepts[states[i]] = true;
    return count >= 0 ||
           FAIL(context->error, "lesson.bad_states", NUM("last", machine->state_count - 1));
}

static bool run(Context *context, const Setting *word, Figure *figure)
{
    Machine *machine = figure->content;
    machine->word = symbols_from_utf8(setting_text(context, word));
    if (machine->word.length > LONGEST_WORD)
        return FAIL(context->error, "lesson.long_word", NUM("limit", LONGEST_WORD));
    figure_add_step(figure, context->voice, "machine.start", NULL);
    for (Index i = 0; i < machine->word.length; i++) {
        const Index rank = rank_of(machine->alphabet, machine->word.at[i]);
        if (rank == machine->alphabet.length)
            return FAIL(context->error, "problem.outside_alphabet",
                        SYM("symbol", machine->word.at[i]), NUM("position", i + 1),
                        STR("what", catalog_text(context->error->language, "problem.text")));
        const Index to = machine->path[i + 1] = machine->targets[machine->path[i]][rank];
        figure_add_step(figure, context->voice, "machine.step",
                        ARGS(NUM("from", machine->path[i]), SYM("a", machine->word.at[i]),
                             NUM("to", to), NUM("last", i + 1 == machine->word.length),
                             NUM("accepts", machine->accepts[to])));
    }
    return true;
}

static bool read(Context *context, const Item *item, Figure *figure)
{
    Machine *machine = figure->content;
    const Setting *alphabet = item_require(context, item, "alphabet");
    const Setting *accept = alphabet != NULL ? item_require(context, item, "accept") : NULL;
    if (accept == NULL || item_require(context, item, "state") == NULL)
        return false;
    machine->alphabet = symbols_from_utf8(setting_text(context, alphabet));
    return read_table(context, item, machine) && read_accepting(context, accept, machine) &&
           (item_setting(item, "word") == NULL || run(context, item_setting(item, "word"), figure));
}

static Index target_of(const void *context, Index state, Index rank)
{
    return ((const Machine *)context)->targets[state][rank];
}

static bool accepts(const void *context, Index state)
{
    return ((const Machine *)context)->accepts[state];
}

static Automaton automaton_of(const Machine *machine)
{
    return (Automaton){machine->state_count, machine->alphabet, target_of, accepts, machine};
}

static void add_word(Forms *forms, const Machine *machine, Index read_so_far)
{
    const Range columns = {0, machine->word.length + 1};
    Tiles *rows = &forms_add_tiles(forms, FORM_ROWS, "shown.word", columns, (Range){0})->tiles;
    extent_pin(&rows->across, read_so_far);
    tiles_add_row(rows, ROW_SPANS, NULL);
    tiles_add_symbols(rows, "w", 1, STYLE_STRONG, machine->word);
    TileRow *states = tiles_add_row(rows, ROW_CELLS, forms_say(rows->forms, "diagram.state", NULL));
    for (Index i = 0; i <= read_so_far; i++)
        row_put_number(states, i, i == read_so_far ? STYLE_WRITTEN : STYLE_PLAIN, machine->path[i]);
    row_use(states, read_so_far, USE_WRITTEN);
}

static void describe_machine(const void *content, size_t step, Forms *forms)
{
    const Machine *machine = content;
    const Automaton automaton = automaton_of(machine);
    Spotlight spotlight = NO_SPOTLIGHT;
    if (step > 0)
        spotlight = (Spotlight){.from = machine->path[step - 1],
                                .symbol = machine->word.at[step - 1],
                                .to = machine->path[step]};
    if (machine->word.length > 0)
        spotlight.current = machine->path[step];
    automaton_add_table(forms, &automaton, spotlight);
    automaton_add_diagram(forms, &automaton, spotlight)->is_beside = true;
    if (machine->word.length > 0)
        add_word(forms, machine, (Index)step);
}

static void describe(const void *content, size_t step, const Voice *voice, Region *region)
{
    (void)voice;
    region->source = (FormSource){describe_machine, content, step};
}

static void release(void *content)
{
    symbols_free(&((Machine *)content)->alphabet);
    symbols_free(&((Machine *)content)->word);
}

static const char *const KEYS[] = {"alphabet", "state", "accept", "word", NULL};

const FigureKind FIGURE_AUTOMATON = {"automaton", KEYS, sizeof(Machine), read,
                                     describe,    NULL, release};
