#include "lesson/explanation.h"

#include "draw/frame.h"
#include "show/layout.h"

enum { FOR_EVER = 0 }; /* as in a Region */

typedef struct {
    Figure figure;
    Voice voice; /* in which it was read */
    bool is_for_screen;
    size_t line;
    size_t from; /* the stages that show it: from here, */
    size_t to;   /* up to but not at this one */
} Placed;

struct Explanation {
    ARRAY(Placed) blocks;
    size_t stage;    /* the last one so far */
    size_t boundary; /* the first block after the latest pause */
    bool is_next_for_screen;
};

Explanation *explanation_create(void)
{
    return allocate(1, sizeof(Explanation));
}

void explanation_free(Explanation *explanation)
{
    if (explanation == NULL)
        return;
    for (size_t i = 0; i < explanation->blocks.count; i++)
        figure_free(&explanation->blocks.at[i].figure);
    free(explanation->blocks.at);
    free(explanation);
}

void explanation_add(Explanation *explanation, Figure figure, const Voice *voice, size_t line)
{
    ARRAY_PUSH(&explanation->blocks, (Placed){figure, *voice, explanation->is_next_for_screen, line,
                                              explanation->stage, FOR_EVER});
    explanation->is_next_for_screen = false;
    explanation->stage += figure_steps(&figure) - 1;
}

void explanation_keep_off_paper(Explanation *explanation)
{
    explanation->is_next_for_screen = true;
}

void explanation_pause(Explanation *explanation)
{
    if (explanation->boundary < explanation->blocks.count)
        explanation->stage++;
    explanation->boundary = explanation->blocks.count;
}

void explanation_replace(Explanation *explanation)
{
    for (size_t i = explanation->boundary; i < explanation->blocks.count; i++)
        explanation->blocks.at[i].to = explanation->stage + 1;
    explanation_pause(explanation);
}

size_t explanation_figure_count(const Explanation *explanation)
{
    return explanation->blocks.count;
}

static void add_captions(Slide *slide, const Placed *block)
{
    const Strings *captions = &block->figure.captions;
    for (size_t step = 0; step < captions->count; step++) {
        if (captions->at[step] == NULL)
            continue;
        Region *caption = slide_add_text(slide, REGION_SENTENCE, captions->at[step]);
        caption->from = block->from + step;
        caption->until = step + 1 < captions->count ? caption->from + 1 : block->to;
    }
}

static void describe_block(const Explanation *explanation, size_t index, Slide *slide)
{
    const Placed *block = &explanation->blocks.at[index];
    const Figure *figure = &block->figure;
    const size_t since = slide->page > block->from ? slide->page - block->from : 0;
    const size_t last = figure_steps(figure) - 1;
    Region *region = slide_add(slide, REGION_FIGURE);
    figure->kind->describe(figure->content, since < last ? since : last, &block->voice, region);
    region->source.manner = &block->voice;
    region->from = block->from;
    region->until = block->to;
    region->is_attached = index > 0 && block[-1].figure.kind == &FIGURE_SOLUTION;
    add_captions(slide, block);
}

static void describe(const void *content, size_t page, Slide *slide)
{
    (void)page;
    const Explanation *explanation = content;
    for (size_t i = 0; i < explanation->blocks.count; i++)
        describe_block(explanation, i, slide);
}

/* The first block that is not drawn whole at that stage, or NULL. */
static const Placed *first_cut(const Explanation *explanation, size_t stage, Canvas *canvas)
{
    Slide *slide = slide_create(&canvas->voice);
    size_t *ends = allocate(explanation->blocks.count, sizeof *ends); /* of each block's regions */
    slide->page = stage;
    for (size_t i = 0; i < explanation->blocks.count; i++) {
        describe_block(explanation, i, slide);
        ends[i] = slide->regions.count;
    }
    canvas_clear(canvas);
    const Region *cut = layout_draw(frame_body(canvas), slide);
    size_t index = 0;
    while (cut != NULL && slide->regions.at + ends[index] <= cut)
        index++;
    const Placed *block = cut != NULL ? &explanation->blocks.at[index] : NULL;
    free(ends);
    slide_free(slide);
    return block;
}

bool explanation_check(const Explanation *explanation, Context *context)
{
    Canvas canvas = canvas_create((Size){SMALLEST_WIDTH, SMALLEST_HEIGHT}, context->voice);
    const Placed *cut = NULL;
    for (size_t stage = 0; cut == NULL && stage <= explanation->stage; stage++)
        cut = first_cut(explanation, stage, &canvas);
    canvas_free(&canvas);
    if (cut == NULL)
        return true;
    context->line = cut->line;
    return FAIL(context->error, "lesson.does_not_fit", NUM("columns", SMALLEST_WIDTH),
                NUM("rows", SMALLEST_HEIGHT));
}

void explanation_print(const Explanation *explanation, const Paper *paper)
{
    for (size_t i = 0; i < explanation->blocks.count; i++) {
        const Placed *block = &explanation->blocks.at[i];
        const FigureKind *kind = block->figure.kind;
        const bool is_solution = kind == &FIGURE_SOLUTION;
        const Paper own = {paper->document, &block->voice, paper->is_blank};
        if ((block->to == FOR_EVER && !block->is_for_screen) || is_solution)
            (kind->print != NULL ? kind->print : figure_print_region)(&block->figure, &own);
        if (is_solution && paper->is_blank)
            return;
    }
}

static void release_pages(void *content)
{
    explanation_free(content);
}

Pages explanation_pages(Explanation *explanation)
{
    return (Pages){.count = explanation->stage + 1,
                   .describe = describe,
                   .release = release_pages,
                   .content = explanation};
}
