/* A listing built up line by line, two listings side by side with their differences marked, and
 * pasted code. Settings give the numbers of built-in lines, even where a teacher's code is shown.
 */
#include "base/integers.h"
#include "draw/prose.h"
#include "lesson/figures/figure.h"
#include "lesson/script/notation.h"
#include "panels/code.h"

#include <string.h>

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

/* Without an active line. The caller frees it. `stands_for` may be NULL. */
static Region rows_of(const Excerpt *excerpt, const Voice *voice, Numbers *stands_for)
{
    Region region = {0};
    listing_describe(&region, voice, excerpt->procedure, excerpt->lines, (Range){0}, stands_for);
    return region;
}

static size_t row_count(const Excerpt *excerpt, const Voice *voice)
{
    Region region = rows_of(excerpt, voice, NULL);
    const size_t count = region.rows.count;
    region_free(&region);
    return count;
}

static bool read_excerpt(Context *context, const Item *item, const char *key, const char *lines_key,
                         Excerpt *excerpt)
{
    const Setting *name = item_require(context, item, key);
    const Procedure *procedure = name != NULL ? notation_find_procedure(context, name) : NULL;
    if (procedure == NULL)
        return false;
    excerpt->procedure = in_variant_of_example(context, procedure);
    return read_lines(context, item_setting(item, lines_key), excerpt->procedure,
                      &excerpt->lines) &&
           (row_count(excerpt, context->voice) > 0 ||
            fail(context->error, "lesson.no_own_lines", NULL));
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
    if (!read_excerpt(context, item, "of", "lines", &reveal->excerpt))
        return false;
    const char *spoken_of = context->voice->notation.procedure;
    context->voice->notation.procedure = reveal->excerpt.procedure->name;
    const bool ok =
        steps.settings.count == 0 || item_each_group(context, &steps, "show", read_step, figure);
    context->voice->notation.procedure = spoken_of;
    return ok;
}

/* The first row that stands for that line; or else for a later one; or else the last row. */
static size_t row_of(const Numbers *stands_for, Index line)
{
    const uint32_t wanted[] = {lines_in(range_of_one(line)),
                               lines_in((Range){line, MOST_LISTING_LINES})};
    for (size_t k = 0; k < COUNT_OF(wanted); k++)
        for (size_t row = 0; row < stands_for->count; row++)
            if ((stands_for->at[row] & wanted[k]) != 0)
                return row;
    return stands_for->count - 1;
}

/* Up to the first row that stands for some line, after the last that stands for one of those. */
static size_t rows_through(const Numbers *stands_for, Range lines)
{
    size_t end = stands_for->count;
    for (size_t row = end; row-- > 0 && (stands_for->at[row] & lines_in(lines)) == 0;)
        end = stands_for->at[row] != 0 ? row : end;
    return end;
}

static void describe_reveal(const void *content, size_t step, const Voice *voice, Region *region)
{
    const Reveal *reveal = content;
    const Excerpt *excerpt = &reveal->excerpt;
    const bool has_steps = reveal->steps.count > 0;
    Numbers stands_for = {0};
    region->kind = REGION_LISTING;
    listing_describe(region, voice, excerpt->procedure, excerpt->lines,
                     has_steps ? reveal->steps.at[step].lines : (Range){0}, &stands_for);
    Index end = has_steps ? excerpt->lines.from : excerpt->lines.to;
    for (size_t i = 0; has_steps && i <= step; i++) {
        const Step *done = &reveal->steps.at[i];
        Buffer *note = &region->rows.at[row_of(&stands_for, done->note_line)].note;
        end = max_int64(end, done->lines.to);
        if (done->note != NULL) {
            buffer_separate(note, "; ");
            buffer_add(note, done->note);
        }
    }
    /* A line that is still to come keeps its room, and so the notes keep their column. */
    for (size_t i = rows_through(&stands_for, (Range){0, end}); i < region->rows.count; i++) {
        Row *row = &region->rows.at[i];
        const int columns = text_columns(buffer_text(&row->text));
        buffer_truncate(&row->label, 0);
        buffer_truncate(&row->text, 0);
        buffer_add_format(&row->text, "%*s", columns, "");
    }
    free(stands_for.at);
}

/* Into the two columns from `column` on, below a row for its heading. */
static void print_rows(Block *block, size_t column, const Region *listing)
{
    DocumentCell *heading = block_cell(block, 0, column + CODE_LINE);
    buffer_add(&heading->words, buffer_text(&listing->heading));
    heading->is_heading = true;
    for (size_t i = 0; i < listing->rows.count; i++) {
        DocumentCell *cells = block_cell(block, 1 + i, column);
        buffer_add(&cells[CODE_NUMBER].words, buffer_text(&listing->rows.at[i].label));
        cells[CODE_NUMBER].style = STYLE_DIM;
        buffer_add(&cells[CODE_LINE].words, buffer_text(&listing->rows.at[i].text));
    }
}

/* Paper has room for all that each step says. */
static void print_reveal(const Figure *figure, const Paper *paper)
{
    const Reveal *reveal = figure->content;
    Numbers stands_for = {0};
    Region listing = rows_of(&reveal->excerpt, paper->voice, &stands_for);
    Block *block =
        document_add_table(paper->document, LOOK_CODE, 1 + listing.rows.count, CODE_COLUMNS);
    print_rows(block, 0, &listing);
    region_free(&listing);
    for (size_t i = 0; i < reveal->steps.count; i++) {
        const Step *step = &reveal->steps.at[i];
        const char *words = figure->captions.at[i] != NULL ? figure->captions.at[i] : step->note;
        Buffer *comment =
            &block_cell(block, 1 + row_of(&stands_for, step->lines.from), CODE_COMMENT)->words;
        if (words != NULL) {
            buffer_separate(comment, " ");
            buffer_add(comment, words);
        }
    }
    free(stands_for.at);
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
    Region sides[2];
} Pair;

static bool read_pair(Context *context, const Item *item, Figure *figure)
{
    Pair *pair = figure->content;
    Excerpt left;
    Excerpt right;
    if (!item_has_no_repeats(context, item) ||
        !read_excerpt(context, item, "left", "left-lines", &left) ||
        !read_excerpt(context, item, "right", "right-lines", &right))
        return false;
    *pair = (Pair){{rows_of(&left, context->voice, NULL), rows_of(&right, context->voice, NULL)}};
    return true;
}

static Symbols line_of(const Region *listing, size_t row)
{
    return symbols_from_utf8(row < listing->rows.count ? buffer_text(&listing->rows.at[row].text)
                                                       : "");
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

static Form *add_side(Forms *forms, const Region *own, const Region *other)
{
    Form *form = forms_add_words(forms, "shown.code", 1);
    form->heading = forms_format(forms, "%s", buffer_text(&own->heading));
    for (size_t i = 0; i < own->rows.count; i++) {
        Symbols line = line_of(own, i);
        Symbols opposite = line_of(other, i);
        const char *number = forms_format(forms, "%2s", buffer_text(&own->rows.at[i].label));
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
    const Pair *pair = content;
    add_side(forms, &pair->sides[0], &pair->sides[1]);
    add_side(forms, &pair->sides[1], &pair->sides[0])->is_beside = true;
}

static void describe_pair(const void *content, size_t step, const Voice *voice, Region *region)
{
    (void)voice;
    region->source = (FormSource){describe_sides, content, step};
}

static void print_pair(const Figure *figure, const Paper *paper)
{
    enum { SIDE_COLUMNS = CODE_LINE + 1 };
    const Region *sides = ((const Pair *)figure->content)->sides;
    const size_t rows = sides[sides[0].rows.count < sides[1].rows.count].rows.count;
    Block *block =
        document_add_table(paper->document, LOOK_CODE, 1 + rows, 2 * (size_t)SIDE_COLUMNS);
    print_rows(block, 0, &sides[0]);
    print_rows(block, SIDE_COLUMNS, &sides[1]);
}

static void release_pair(void *content)
{
    Pair *pair = content;
    region_free(&pair->sides[0]);
    region_free(&pair->sides[1]);
}

static const char *const PAIR_KEYS[] = {"left", "left-lines", "right", "right-lines", NULL};

const FigureKind FIGURE_LISTINGS = {"listings",    PAIR_KEYS,  sizeof(Pair), read_pair,
                                    describe_pair, print_pair, release_pair};

/* The item has the code, with a line end after each line. */
static bool read_code(Context *context, const Item *item, Figure *figure)
{
    Strings *lines = figure->content;
    for (const char *rest = buffer_text(&item->text); *rest != '\0';) {
        const size_t length = strcspn(rest, "\n");
        ARRAY_PUSH(lines, script_copy_code(rest, length));
        rest += length + 1;
        context->line = item->line + lines->count;
        if (!context_code_fits(context, lines->at[lines->count - 1]))
            return false;
    }
    return lines->count > 0 || fail(context->error, "lesson.no_code", NULL);
}

static void describe_code(const void *content, size_t step, const Voice *voice, Region *region)
{
    (void)step;
    (void)voice;
    const Strings *lines = content;
    region->kind = REGION_LISTING;
    for (size_t i = 0; i < lines->count; i++)
        buffer_add_number(&region_add_row(region, "", lines->at[i], STYLE_PLAIN)->label,
                          (int64_t)i + 1);
}

static void print_code(const Figure *figure, const Paper *paper)
{
    Region code = {0};
    describe_code(figure->content, 0, paper->voice, &code);
    print_rows(document_add_table(paper->document, LOOK_CODE, 1 + code.rows.count, CODE_COLUMNS), 0,
               &code);
    region_free(&code);
}

static void release_code(void *content)
{
    strings_free(content);
}

const FigureKind FIGURE_CODE = {.size = sizeof(Strings),
                                .read = read_code,
                                .describe = describe_code,
                                .print = print_code,
                                .release = release_code};
