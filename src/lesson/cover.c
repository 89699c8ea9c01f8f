#include "lesson/cover.h"

#include "draw/frame.h"
#include "draw/prose.h"
#include "lesson/script/example.h"

enum { MOST_ROWS_ABOUT = 5, MOST_SECTIONS = 12 };

typedef struct {
    const Show *show;
    char *about;
    Stock *stock;
} Cover;

bool cover_has_room(const char *about, const Voice *voice)
{
    Canvas canvas = canvas_create((Size){SMALLEST_WIDTH, SMALLEST_HEIGHT}, voice);
    const int rows = prose_rows(frame_body(&canvas), about);
    canvas_free(&canvas);
    return rows <= MOST_ROWS_ABOUT;
}

static void describe_title(const void *title, size_t step, Forms *forms)
{
    (void)step;
    Box *box = forms_allocate(forms, sizeof *box);
    *box = (Box){BOX_PLAIN, title, STYLE_TITLE};
    forms_add(forms, FORM_BOXES, "shown.title")->boxes = box;
}

static void add_contents(Slide *slide, const Show *show)
{
    const size_t count = show_section_count(show);
    const size_t shown = count <= MOST_SECTIONS ? count : MOST_SECTIONS - 1;
    if (count == 0)
        return;
    Region *contents = slide_add(slide, REGION_VARIABLES);
    say(&contents->heading, &slide->voice, "lesson.contents", NULL);
    for (size_t i = 0; i < shown; i++) {
        const Section section = show_section(show, i);
        Row *row = region_add_row(contents, "", section.title, STYLE_PLAIN);
        SAY(&row->label, &slide->voice, "lesson.from_slide", NUM("number", section.number));
        row->leads_to = section.first;
    }
    if (shown < count)
        SAY(&region_add_row(contents, "", "", STYLE_DIM)->text, &slide->voice,
            "lesson.more_sections", NUM("count", count - shown));
}

/* The box only repeats the title, so a front end that sets titles large can do without it. */
static void describe_cover(const void *content, size_t page, Slide *slide)
{
    (void)page;
    const Cover *cover = content;
    const FormSource box = {describe_title, show_title(cover->show)};
    slide_add_forms(slide, REGION_FIGURE, box)->is_optional = true;
    if (cover->about[0] != '\0')
        slide_add_text(slide, REGION_PROSE, cover->about);
    add_contents(slide, cover->show);
}

void cover_print(const void *content, Document *document)
{
    const Cover *cover = content;
    buffer_add(document_add_words(document, BLOCK_TITLE, LOOK_PLAIN), show_title(cover->show));
    if (cover->about[0] != '\0')
        buffer_add(document_add_words(document, BLOCK_PARAGRAPH, LOOK_PLAIN), cover->about);
}

static void release_cover(void *content)
{
    Cover *cover = content;
    stock_free(cover->stock);
    free(cover->about);
    free(cover);
}

Show *cover_create_show(const char *title, const char *about, Stock *stock)
{
    Show *show = show_create(title);
    Cover *cover = allocate(1, sizeof *cover);
    *cover = (Cover){.show = show, .about = copy_string(about), .stock = stock};
    show_add_pages(
        show, title,
        (Pages){
            .count = 1, .describe = describe_cover, .release = release_cover, .content = cover});
    return show;
}
