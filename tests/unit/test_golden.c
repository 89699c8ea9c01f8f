/* One slide for each picture, view and figure is as tests/golden/ has it; `make golden` rewrites
 * them. Under each row stands a letter for each cell's style. */
#include "support/test.h"

#include "algorithms/registry.h"
#include "lesson/lesson.h"
#include "panels/panel.h"
#include "support/inputs.h"
#include "system/input.h"

#include <string.h>
#include <unistd.h>

static const char STYLE_LETTERS[STYLE_COUNT] = {
    [STYLE_PLAIN] = ' ', [STYLE_TITLE] = 'T',   [STYLE_STRONG] = 'S', [STYLE_DIM] = '.',
    [STYLE_FRAME] = '_', [STYLE_CURRENT] = 'C', [STYLE_MATCH] = 'M',  [STYLE_MISMATCH] = 'X',
    [STYLE_KNOWN] = 'K', [STYLE_FOUND] = 'F',   [STYLE_READ] = 'R',   [STYLE_WRITTEN] = 'W',
};

/* A slide of an algorithm's lecture example: that of the `nth` event of a phase and type. */
typedef struct {
    const char *file;
    const char *algorithm;
    Phase phase;
    EventType type;
    size_t nth;
    const char *view;
    Variant variant;
    bool from_zero;
    const char *text; /* where the variant cannot take the example's */
} Still;

static const Still STILLS[] = {
    {"picture-kmp-prefix", "kmp", PHASE_PREPROCESS, EVENT_WRITE, 4},
    {"picture-kmp-search", "kmp", PHASE_SEARCH, EVENT_COMPARE, 3},
    {"picture-horner", "rabin-karp", PHASE_PREPROCESS, EVENT_WRITE, 3},
    {"picture-hashes", "rabin-karp", PHASE_SEARCH, EVENT_HASH_ROLL, 3},
    {"picture-delta", "automaton", PHASE_PREPROCESS, EVENT_TEST, 9},
    {"picture-delta-fast", "automaton", PHASE_PREPROCESS, EVENT_WRITE, 14,
     .variant = OPTION_BIT(OPTION_BUILD)},
    {"picture-automaton", "automaton", PHASE_SEARCH, EVENT_TRANSITION, 6},
    {"picture-shift-table", "horspool", PHASE_PREPROCESS, EVENT_WRITE, 7},
    {"picture-skip", "quick-search", PHASE_SEARCH, EVENT_ASSIGN, 1},
    {"picture-good-suffix", "boyer-moore", PHASE_PREPROCESS, EVENT_COMPARE, 5},
    {"picture-two-rules", "boyer-moore", PHASE_SEARCH, EVENT_ASSIGN, 6},
    {"picture-z", "z", PHASE_SEARCH, EVENT_MATCH, 1},
    {"picture-doubling", "suffix-array", PHASE_PREPROCESS, EVENT_WRITE, 15},
    {"picture-suffix-list", "suffix-array", PHASE_PREPROCESS, EVENT_WRITE, 22},
    {"picture-suffix-neighbours", "suffix-array", PHASE_PREPROCESS, EVENT_WRITE, 28},
    {"picture-suffix-search", "suffix-array", PHASE_SEARCH, EVENT_COMPARE, 6},
    {"view-suffix-tree", "suffix-array", PHASE_SEARCH, EVENT_MATCH, 2, "suffix-tree"},
    {"picture-rotations", "fm-index", PHASE_PREPROCESS, EVENT_WRITE, 11},
    {"picture-last-to-first", "fm-index", PHASE_PREPROCESS, EVENT_WRITE, 21},
    {"picture-restoring", "fm-index", PHASE_PREPROCESS, EVENT_ASSIGN, 37, NULL,
     OPTION_BIT(OWN_OPTION(0)), .text = "annb$aa"},
    {"picture-backward-search", "fm-index", PHASE_SEARCH, EVENT_WRITE, 4},
    {"picture-trie", "aho-corasick", PHASE_PREPROCESS, EVENT_WRITE, 7},
    {"picture-links", "aho-corasick", PHASE_PREPROCESS, EVENT_WRITE, 27},
    {"picture-walk", "aho-corasick", PHASE_SEARCH, EVENT_MATCH, 2},
    {"picture-distances", "edit-distance", PHASE_SEARCH, EVENT_WRITE, 34},
    {"picture-best-ends", "edit-distance", PHASE_SEARCH, EVENT_ASSIGN, 3},
    {"picture-traceback", "edit-distance", PHASE_SEARCH, EVENT_WRITE, 64},
    {"variant-right-to-left", "naive", PHASE_SEARCH, EVENT_COMPARE, 3, "history",
     OPTION_BIT(OPTION_RIGHT_TO_LEFT)},
    {"variant-strong-table", "kmp-next", PHASE_PREPROCESS, EVENT_WRITE, 14,
     .variant = OPTION_BIT(OPTION_TABLE)},
    {"variant-strong-search", "kmp-next", PHASE_SEARCH, EVENT_FALLBACK, 1, "structogram",
     OPTION_BIT(OPTION_TABLE) | OPTION_BIT(OPTION_EARLY_STOP)},
    {"variant-nearest-galil", "boyer-moore", PHASE_SEARCH, EVENT_ASSIGN, 3,
     .variant = OPTION_BIT(OPTION_BAD_CHARACTER) | OPTION_BIT(OPTION_GALIL)},
    {"zero-borders", "kmp", PHASE_SEARCH, EVENT_FALLBACK, 2, "borders", .from_zero = true},
    {"zero-horner", "rabin-karp", PHASE_PREPROCESS, EVENT_WRITE, 3, .from_zero = true},
    {"zero-delta", "automaton", PHASE_PREPROCESS, EVENT_WRITE, 14,
     .variant = OPTION_BIT(OPTION_BUILD), .from_zero = true},
    {"view-borders", "kmp", PHASE_SEARCH, EVENT_FALLBACK, 2, "borders"},
    {"view-conventions", "kmp", PHASE_SEARCH, EVENT_MATCH, 1, "conventions"},
    {"view-history", "naive", PHASE_SEARCH, EVENT_MATCH, 1, "history"},
    {"view-diagram", "automaton", PHASE_SEARCH, EVENT_TRANSITION, 6, "diagram"},
    {"view-multiples", "rabin-karp", PHASE_SEARCH, EVENT_HASH_ROLL, 1, "multiples"},
    {"view-rolling", "rabin-karp", PHASE_SEARCH, EVENT_HASH_ROLL, 1, "rolling"},
    {"view-structogram", "kmp-next", PHASE_SEARCH, EVENT_FALLBACK, 1, "structogram"},
    {"view-invariants", "kmp-next", PHASE_SEARCH, EVENT_FALLBACK, 1, "invariants"},
    {"view-potential", "kmp-next", PHASE_SEARCH, EVENT_FALLBACK, 1, "potential"},
};

static void end_row(Buffer *out)
{
    while (out->length > 0 && out->bytes[out->length - 1] == ' ')
        buffer_truncate(out, out->length - 1);
    buffer_add_char(out, '\n');
}

/* The styles of a row that is all plain are left out. */
static void add_row(Buffer *out, const Canvas *canvas, int y)
{
    Buffer styles = {0};
    for (int x = 0; x < canvas->size.width; x++) {
        const Cell *cell = canvas_cell(canvas, x, y);
        utf8_add_symbol(out, cell->symbol);
        buffer_add_char(&styles, STYLE_LETTERS[cell->symbol == ' ' ? STYLE_PLAIN : cell->style]);
    }
    end_row(out);
    if (strspn(buffer_text(&styles), " ") < styles.length) {
        buffer_add(out, styles.bytes);
        end_row(out);
    }
    buffer_free(&styles);
}

static void check_slide(const char *name, const Show *show, size_t slide, Voice voice, Size size)
{
    Canvas canvas = canvas_create(size, &voice);
    Buffer drawn = {0};
    Buffer path = {0};
    show_draw(show, slide, &canvas);
    for (int y = 0; y < size.height; y++)
        add_row(&drawn, &canvas, y);
    buffer_add_format(&path, "%s/tests/golden/%s.txt", getenv("ROOT"), name);
    if (getenv("REWRITE_GOLDEN") != NULL)
        write_file(path.bytes, drawn.bytes);
    if (access(path.bytes, F_OK) != 0)
        fail_msg("%s has no golden slide: run 'make golden' and read it", name);
    char *golden = read_file(path.bytes);
    if (strcmp(golden, buffer_text(&drawn)) != 0)
        fail_msg("%s has changed: run 'make golden' and read the difference", name);
    free(golden);
    buffer_free(&path);
    buffer_free(&drawn);
    canvas_free(&canvas);
}

static const Size PROJECTOR = {SMALLEST_WIDTH, SMALLEST_HEIGHT};

static Timeline *example_of(const Still *still)
{
    ProblemSpec spec = spec_of_example(algorithm_named(still->algorithm));
    spec.text = still->text != NULL ? still->text : spec.text;
    for (Option option = 0; option < OPTION_SLOTS; option++)
        if (variant_has(still->variant, option))
            spec.options[option] = algorithm_option(spec.algorithm, option)->choices[1];
    return timeline_of_spec(spec);
}

static size_t event_of(const Timeline *timeline, const Still *still)
{
    size_t seen = 0;
    for (size_t i = 0; i < timeline_length(timeline); i++) {
        const Event *event = timeline_event(timeline, i);
        if (event->phase == still->phase && event->type == still->type && ++seen == still->nth)
            return i;
    }
    fail_msg("the run has no event for %s", still->file);
}

/* Takes the timeline. */
static void check_event(const char *name, Timeline *timeline, size_t event, const char *view,
                        Voice voice, Size size)
{
    Show *show = show_of_run(timeline, (DeckPlan){DETAIL_STEP, .view = view}, voice.language);
    check_slide(name, show, deck_slide_of_event(show_part_at(show, 0).deck, event), voice, size);
    show_free(show);
}

static void check_still(const Still *still, Voice voice, Size size)
{
    Timeline *timeline = example_of(still);
    check_event(still->file, timeline, event_of(timeline, still), still->view, voice, size);
}

TEST(each_picture_and_view_is_as_it_was_read)
{
    for (size_t i = 0; i < COUNT_OF(STILLS); i++)
        check_still(&STILLS[i], (Voice){.from_zero = STILLS[i].from_zero}, PROJECTOR);
    check_still(&(Still){"large-hungarian", "kmp", PHASE_SEARCH, EVENT_FALLBACK, 2},
                (Voice){LANGUAGE_HU}, (Size){120, 40});
}

/* With a `view` of NULL, whether one shows the procedure's picture. */
static bool has_still(const Procedure *wanted, const char *view)
{
    bool is_found = false;
    for (size_t i = 0; i < COUNT_OF(STILLS) && !is_found; i++) {
        Timeline *timeline = example_of(&STILLS[i]);
        const Moment moment = moment_after(timeline, event_of(timeline, &STILLS[i]));
        is_found = view != NULL ? STILLS[i].view != NULL && strcmp(STILLS[i].view, view) == 0
                                : strcmp(moment.procedure->picture, wanted->picture) == 0;
        timeline_free(timeline);
    }
    return is_found;
}

/* The middle one of the procedure's events, in the last variant that runs it. */
static void check_middle(const Algorithm *algorithm, const Procedure *procedure, const char *view)
{
    Buffer name = {0};
    buffer_add_format(&name, "%s-%s", view != NULL ? view : "picture", procedure->name);
    for (size_t i = variant_count(); i-- > 0;) {
        if (variant_at(i).algorithm != algorithm)
            continue;
        Timeline *timeline = timeline_of_spec(variant_at(i));
        Numbers events = {0};
        for (size_t k = 0; k < timeline_length(timeline); k++)
            if (strcmp(moment_after(timeline, k).procedure->name, procedure->name) == 0)
                ARRAY_PUSH(&events, (int64_t)k);
        if (events.count > 0) {
            check_event(name.bytes, timeline, (size_t)events.at[events.count / 2], view, (Voice){0},
                        PROJECTOR);
            free(events.at);
            buffer_free(&name);
            return;
        }
        timeline_free(timeline);
    }
    fail_msg("the example never runs %s: add a slide of it to STILLS", procedure->name);
}

TEST(a_picture_or_view_without_a_chosen_slide_has_its_middle_one)
{
    for (size_t i = 0; i < algorithm_count(); i++)
        for (size_t k = 0; k < algorithm_procedure_count(algorithm_at(i)); k++) {
            const Procedure *procedure = algorithm_at(i)->procedures[k];
            if (!has_still(procedure, NULL))
                check_middle(algorithm_at(i), procedure, NULL);
            for (size_t v = 0; v < MOST_VIEWS && procedure->views[v] != NULL; v++)
                if (!has_still(procedure, procedure->views[v]))
                    check_middle(algorithm_at(i), procedure, procedure->views[v]);
        }
}

TEST(the_covers_are_as_they_were_read)
{
    Show *show = show_of_run(example_of(&STILLS[0]), (DeckPlan){DETAIL_STEP}, LANGUAGE_EN);
    check_slide("cover-opening", show, 0, (Voice){0}, PROJECTOR);
    check_slide("cover-closing", show, show_count(show) - 1, (Voice){0}, PROJECTOR);
    show_free(show);
}

TEST(each_figure_is_as_it_was_read)
{
    const Voice voice = {0};
    Error error = {0};
    Buffer name = {0};
    buffer_add_format(&name, "%s/tests/golden/figures.lesson", getenv("ROOT"));
    Source *source = source_open(name.bytes, NULL, &error);
    Show *show = source != NULL ? lesson_read(source, &voice, &error) : NULL;
    if (show == NULL)
        fail_msg("%s", error.message);
    check_slide("cover-lesson", show, 0, voice, PROJECTOR);
    for (size_t slide = 1; slide < show_count(show); slide += show_part_at(show, slide).count) {
        buffer_truncate(&name, 0);
        buffer_add(&name, "figure-");
        show_add_slide_title(&name, &voice, show, slide);
        check_slide(name.bytes, show, slide + show_part_at(show, slide).count - 1, voice,
                    PROJECTOR);
    }
    show_free(show);
    source_close(source);
    buffer_free(&name);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_picture_and_view_is_as_it_was_read),
        cmocka_unit_test(a_picture_or_view_without_a_chosen_slide_has_its_middle_one),
        cmocka_unit_test(the_covers_are_as_they_were_read),
        cmocka_unit_test(each_figure_is_as_it_was_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
