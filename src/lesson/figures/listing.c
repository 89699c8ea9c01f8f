/* A listing built up line by line, and two listings side by side with their differences marked. */
#include "algorithms/registry.h"
#include "base/integers.h"
#include "draw/prose.h"
#include "lesson/figures/figure.h"
#include "panels/code.h"

#include <string.h>

enum { MOST_NAMES = 64 };

/* Some lines of a listing. */
typedef struct {
    const Procedure *procedure;
    Range lines;
} Excerpt;

static bool read_lines(Context *context, const Setting *setting, const Procedure *procedure,
                       Range *lines)
{
    const int first = procedure_first_line(procedure);
    const int end = first + listing_length(procedure);
    *lines = (Range){first, end};
    return setting_range(context, setting, lines) &&
           ((lines->from >= first && lines->from < lines->to && lines->to <= end) ||
            FAIL(context->error, "lesson.no_such_lines", NUM("first", first),
                 NUM("last", end - 1)));
}

/* The example's own copy of a procedure has the lines of its variant. */
static const Procedure *in_variant_of_example(const Context *context, const Procedure *procedure)
{
    const Problem *problem = context->example != NULL ? context->moment.problem : NULL;
    for (size_t i = 0; problem != NULL && i < problem->procedure_count; i++)
        if (strcmp(problem->procedures[i].name, procedure->name) == 0)
            return &problem->procedures[i];
    return procedure;
}

static bool read_excerpt(Context *context, const Item *item, const char *key, const char *lines_key,
                         Excerpt *excerpt)
{
    const Procedure *procedures[MOST_NAMES];
    const char *names[MOST_NAMES];
    size_t count = 0;
    for (size_t i = 0; i < algorithm_count(); i++)
        for (size_t k = 0; k < algorithm_procedure_count(algorithm_at(i)) && count < MOST_NAMES;
             k++) {
            procedures[count] = algorithm_at(i)->procedures[k];
            names[count] = procedures[count]->name;
            count++;
        }
    const Setting *name = item_require(context, item, key);
    size_t choice = 0;
    if (name == NULL || !setting_choice(context, name, names, count, &choice) || choice >= count)
        return false;
    excerpt->procedure = in_variant_of_example(context, procedures[choice]);
    return read_lines(context, item_setting(item, lines_key), excerpt->procedure, &excerpt->lines);
}

/* What a step says is the figure's caption, and goes with the next step. Its note stays. */
typedef struct {
    Range lines;
    char *note;      /* may be NULL */
    Index note_line; /* the first of the lines, unless the lesson says otherwise */
} Step;

typedef struct {
    Excerpt excerpt;
    ARRAY(Step) steps;
} Reveal;

static bool read_step(Context *context, const Item *group, void *subject)
{
    Figure *figure = subject;
    Reveal *reveal = figure->content;
    Range lines;
    if (!read_lines(context, item_setting(group, "show"), reveal->excerpt.procedure, &lines))
        return false;
    ARRAY_PUSH(&reveal->steps, (Step){.lines = lines, .note_line = lines.from});
    ARRAY_PUSH(&figure->captions, NULL);
    Step *step = &reveal->steps.at[reveal->steps.count - 1];
    return setting_label(context, item_setting(group, "note"), &step->note) &&
           setting_number(context, item_setting(group, "at"), &step->note_line) &&
           setting_sentence(context, item_setting(group, "say"),
                            &figure->captions.at[figure->captions.count - 1]);
}

static bool read_reveal(Context *context, const Item *item, Figure *figure)
{
    Reveal *reveal = figure->content;
    Item steps = *item;
    while (steps.settings.count > 0 &&
           (setting_is(steps.settings.at, "of") || setting_is(steps.settings.at, "lines"))) {
        steps.settings.at++;
        steps.settings.count--;
    }
    return read_excerpt(context, item, "of", "lines", &reveal->excerpt) &&
           (steps.settings.count == 0 ||
            item_each_group(context, &steps, "show", read_step, figure));
}

/* Of that line, or of the nearest one that the excerpt has. */
static size_t row_of(const Excerpt *excerpt, Index line)
{
    const Range lines = excerpt->lines;
    return (size_t)(min_int64(max_int64(line, lines.from), lines.to - 1) - lines.from);
}

static void describe_reveal(const void *content, size_t step, const Voice *voice, Region *region)
{
    const Reveal *reveal = content;
    const Excerpt *excerpt = &reveal->excerpt;
    const bool has_steps = reveal->steps.count > 0;
    region->kind = REGION_LISTING;
    listing_describe(region, voice, excerpt->procedure, excerpt->lines,
                     has_steps ? reveal->steps.at[step].lines : (Range){0});
    Index end = has_steps ? excerpt->lines.from : excerpt->lines.to;
    for (size_t i = 0; has_steps && i <= step; i++) {
        const Step *done = &reveal->steps.at[i];
        Buffer *note = &region->rows.at[row_of(excerpt, done->note_line)].note;
        end = max_int64(end, done->lines.to);
        if (done->note != NULL) {
            buffer_separate(note, "; ");
            buffer_add(note, done->note);
        }
    }
    /* A line that is still to come keeps its room, and so the notes keep their column. */
    for (size_t i = (size_t)(end - excerpt->lines.from); i < region->rows.count; i++) {
        Row *row = &region->rows.at[i];
        const int columns = text_columns(buffer_text(&row->text));
        buffer_truncate(&row->label, 0);
        buffer_truncate(&row->text, 0);
        buffer_add_format(&row->text, "%*s", columns, "");
    }
}

/* Into the two columns from `column` on, below a row for its heading. */
static void print_excerpt(Block *block, size_t column, const Excerpt *excerpt, const Voice *voice)
{
    DocumentCell *heading = block_cell(block, 0, column + CODE_LINE);
    listing_add_heading(&heading->words, voice, excerpt->procedure);
    heading->is_heading = true;
    for (Index line = excerpt->lines.from; line < excerpt->lines.to; line++) {
        DocumentCell *cells = block_cell(block, (size_t)(1 + line - excerpt->lines.from), column);
        buffer_add_number(&cells[CODE_NUMBER].words, line);
        cells[CODE_NUMBER].style = STYLE_DIM;
        listing_add_line(&cells[CODE_LINE].words, voice, excerpt->procedure, (int)line);
    }
}

/* Paper has room for all that each step says. */
static void print_reveal(const Figure *figure, const Paper *paper)
{
    const Reveal *reveal = figure->content;
    const Excerpt *excerpt = &reveal->excerpt;
    Block *block =
        document_add_table(paper->document, LOOK_CODE,
                           (size_t)(1 + excerpt->lines.to - excerpt->lines.from), CODE_COLUMNS);
    print_excerpt(block, 0, excerpt, paper->voice);
    for (size_t i = 0; i < reveal->steps.count; i++) {
        const Step *step = &reveal->steps.at[i];
        const char *words = figure->captions.at[i] != NULL ? figure->captions.at[i] : step->note;
        Buffer *comment =
            &block_cell(block, 1 + row_of(excerpt, step->lines.from), CODE_COMMENT)->words;
        if (words != NULL) {
            buffer_separate(comment, " ");
            buffer_add(comment, words);
        }
    }
}

static void release_reveal(void *content)
{
    Reveal *reveal = content;
    for (size_t i = 0; i < reveal->steps.count; i++)
        free(reveal->steps.at[i].note);
    free(reveal->steps.at);
}

static const char *const REVEAL_KEYS[] = {"of", "lines", "show", "note", "at", "say", NULL};

const FigureKind FIGURE_LISTING = {"listing",       REVEAL_KEYS,  sizeof(Reveal), read_reveal,
                                   describe_reveal, print_reveal, release_reveal};

typedef struct {
    Excerpt sides[2];
} Pair;

static bool read_pair(Context *context, const Item *item, Figure *figure)
{
    Pair *pair = figure->content;
    return item_has_no_repeats(context, item) &&
           read_excerpt(context, item, "left", "left-lines", &pair->sides[0]) &&
           read_excerpt(context, item, "right", "right-lines", &pair->sides[1]);
}

static int longer_side(const Excerpt sides[2])
{
    return (int)max_int64(sides[0].lines.to - sides[0].lines.from,
                          sides[1].lines.to - sides[1].lines.from);
}

static Symbols line_of(const Voice *voice, const Excerpt *excerpt, Index row)
{
    Buffer text = {0};
    if (range_has(excerpt->lines, excerpt->lines.from + row))
        listing_add_line(&text, voice, excerpt->procedure, (int)(excerpt->lines.from + row));
    const Symbols line = symbols_from_utf8(buffer_text(&text));
    buffer_free(&text);
    return line;
}

/* Lines of one length differ symbol by symbol; others differ altogether. */
static void put_differences(TileRow *row, Symbols line, Symbols opposite)
{
    Buffer text = {0};
    bool is_marked = false;
    for (Index i = 0; i < line.length; i++) {
        const bool differs =
            line.at[i] != ' ' && (line.length != opposite.length || line.at[i] != opposite.at[i]);
        buffer_add(&text, differs != is_marked ? PROSE_EMPHASIS : "");
        utf8_add_symbol(&text, line.at[i]);
        is_marked = differs;
    }
    buffer_add(&text, is_marked ? PROSE_EMPHASIS : "");
    row_put(row, 0, STYLE_PLAIN, buffer_text(&text));
    buffer_free(&text);
}

static Form *add_side(Forms *forms, const Excerpt *own, const Excerpt *other)
{
    Form *form = forms_add_words(forms, "shown.code", 1);
    Buffer heading = {0};
    listing_add_heading(&heading, forms->voice, own->procedure);
    form->heading = forms_take(forms, &heading);
    for (Index i = 0; i < range_length(own->lines); i++) {
        Symbols line = line_of(forms->voice, own, i);
        Symbols opposite = line_of(forms->voice, other, i);
        const char *number = forms_format(forms, "%2d", (int)(own->lines.from + i));
        put_differences(tiles_add_row(&form->tiles, ROW_CELLS, number), line, opposite);
        tiles_add_row(&form->tiles, ROW_SPANS, NULL);
        symbols_free(&line);
        symbols_free(&opposite);
    }
    return form;
}

static void describe_sides(const void *content, size_t step, Forms *forms)
{
    (void)step;
    const Excerpt *sides = ((const Pair *)content)->sides;
    add_side(forms, &sides[0], &sides[1]);
    add_side(forms, &sides[1], &sides[0])->is_beside = true;
}

static void describe_pair(const void *content, size_t step, const Voice *voice, Region *region)
{
    (void)voice;
    region->source = (FormSource){describe_sides, content, step};
}

static void print_pair(const Figure *figure, const Paper *paper)
{
    enum { SIDE_COLUMNS = CODE_LINE + 1 };
    const Excerpt *sides = ((const Pair *)figure->content)->sides;
    Block *block = document_add_table(paper->document, LOOK_CODE, 1 + (size_t)longer_side(sides),
                                      2 * (size_t)SIDE_COLUMNS);
    print_excerpt(block, 0, &sides[0], paper->voice);
    print_excerpt(block, SIDE_COLUMNS, &sides[1], paper->voice);
}

static const char *const PAIR_KEYS[] = {"left", "left-lines", "right", "right-lines", NULL};

const FigureKind FIGURE_LISTINGS = {"listings", PAIR_KEYS,     sizeof(Pair),
                                    read_pair,  describe_pair, print_pair};
