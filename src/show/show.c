#include "show/show.h"

#include "show/layout.h"

typedef struct {
    char *title;
    Deck *deck;
    Pages pages;
    bool has_manner;
    Manner manner;
} Entry;

typedef struct {
    char *title;
    size_t entry;
} Heading;

struct Show {
    char *title;
    ARRAY(Entry) entries;
    ARRAY(Heading) headings;
    Entry next; /* only the manner of the entries to come */
    Strings notes;
    const char *sequel;
};

Show *show_create(const char *title)
{
    Show *show = allocate(1, sizeof *show);
    show->title = copy_string(title);
    return show;
}

static Entry *add_entry(Show *show, const char *title)
{
    ARRAY_PUSH(&show->entries, show->next);
    Entry *entry = &show->entries.at[show->entries.count - 1];
    entry->title = copy_or_null(title);
    return entry;
}

void show_add_pages(Show *show, const char *title, Pages pages)
{
    add_entry(show, title)->pages = pages;
}

void show_add_run(Show *show, const char *title, Deck *deck)
{
    add_entry(show, title)->deck = deck;
}

void show_set_manner(Show *show, Manner manner)
{
    show->next = (Entry){.has_manner = true, .manner = manner};
}

void show_set_notes(Show *show, Strings notes)
{
    strings_free(&show->notes);
    show->notes = notes;
}

const Strings *show_notes(const Show *show)
{
    return &show->notes;
}

void show_set_sequel(Show *show, const char *name)
{
    show->sequel = name;
}

const char *show_sequel(const Show *show)
{
    return show->sequel;
}

void show_begin_section(Show *show, const char *title)
{
    ARRAY_PUSH(&show->headings, (Heading){copy_string(title), show->entries.count});
}

Show *show_of_run(Timeline *timeline, DeckPlan plan, Language language)
{
    Show *show = show_create(algorithm_title(timeline_problem(timeline)->algorithm, language));
    show_add_run(show, NULL, deck_create(timeline, plan));
    return show;
}

void show_free(Show *show)
{
    if (show == NULL)
        return;
    for (size_t i = 0; i < show->entries.count; i++) {
        const Entry *entry = &show->entries.at[i];
        free(entry->title);
        deck_free(entry->deck);
        if (entry->pages.release != NULL)
            entry->pages.release(entry->pages.content);
    }
    for (size_t i = 0; i < show->headings.count; i++)
        free(show->headings.at[i].title);
    free(show->entries.at);
    free(show->headings.at);
    strings_free(&show->notes);
    free(show->title);
    free(show);
}

const char *show_title(const Show *show)
{
    return show->title;
}

static size_t slides_of(const Entry *entry)
{
    return entry->deck != NULL ? deck_count(entry->deck) : entry->pages.count;
}

static size_t slides_before(const Show *show, size_t entry)
{
    size_t count = 0;
    for (size_t i = 0; i < entry; i++)
        count += slides_of(&show->entries.at[i]);
    return count;
}

size_t show_count(const Show *show)
{
    return slides_before(show, show->entries.count);
}

/* Turns *slide into its number within the entry. */
static const Entry *entry_at(const Show *show, size_t *slide)
{
    const Entry *entry = show->entries.at;
    for (; *slide >= slides_of(entry); entry++)
        *slide -= slides_of(entry);
    return entry;
}

Part show_part_at(const Show *show, size_t slide)
{
    size_t within = slide;
    const Entry *entry = entry_at(show, &within);
    return (Part){slide - within, slides_of(entry), entry->deck, entry->pages.content,
                  entry->deck != NULL ? deck_timeline(entry->deck) : entry->manner.example};
}

static size_t numbers_of(const Entry *entry)
{
    return entry->deck != NULL ? deck_cite(entry->deck, 0).count : entry->pages.count;
}

static size_t numbers_before(const Show *show, size_t entry)
{
    size_t count = 0;
    for (size_t i = 0; i < entry; i++)
        count += numbers_of(&show->entries.at[i]);
    return count;
}

Citation show_cite(const Show *show, size_t slide)
{
    if (show->entries.count == 1)
        return (Citation){slide + 1, .count = show_count(show)};
    const Entry *entry = entry_at(show, &slide);
    Citation citation = entry->deck != NULL ? deck_cite(entry->deck, slide) : (Citation){slide + 1};
    citation.number += numbers_before(show, (size_t)(entry - show->entries.at));
    citation.count = numbers_before(show, show->entries.count);
    return citation;
}

size_t show_go_to(Show *show, size_t number)
{
    const size_t count = show_cite(show, 0).count;
    size_t rest = number > count ? count - 1 : number - (number > 0);
    if (show->entries.count == 1)
        return rest;
    size_t index = 0;
    for (; rest >= numbers_of(&show->entries.at[index]); index++)
        rest -= numbers_of(&show->entries.at[index]);
    if (show->entries.at[index].deck != NULL)
        deck_reset_detail(show->entries.at[index].deck);
    return slides_before(show, index) + rest;
}

size_t show_section_count(const Show *show)
{
    return show->headings.count;
}

Section show_section(const Show *show, size_t index)
{
    const Heading *heading = &show->headings.at[index];
    return (Section){heading->title, slides_before(show, heading->entry),
                     numbers_before(show, heading->entry) + 1};
}

void show_add_slide_title(Buffer *out, const Voice *voice, const Show *show, size_t slide)
{
    const Entry *entry = entry_at(show, &slide);
    if (entry->title != NULL)
        buffer_add(out, entry->title);
    else
        deck_add_title(out, voice, entry->deck, slide);
}

Voice show_voice(const Show *show, size_t slide, const Voice *voice)
{
    const Entry *entry = entry_at(show, &slide);
    Voice own = *voice;
    Moment moment;
    if (!entry->has_manner)
        return own;
    own.from_zero = entry->manner.from_zero;
    own.notation = entry->manner.notation;
    const bool has_step = entry->deck != NULL && deck_moment(entry->deck, slide, &moment);
    own.notation.procedure = has_step ? moment.procedure->name : NULL;
    return own;
}

Slide *show_slide(const Show *show, size_t slide, const Voice *voice)
{
    const Voice own = show_voice(show, slide, voice);
    Slide *described = slide_create(&own);
    show_add_slide_title(&slide_add(described, REGION_TITLE)->text, voice, show, slide);
    const Entry *entry = entry_at(show, &slide);
    if (entry->deck == NULL) {
        described->page = slide;
        entry->pages.describe(entry->pages.content, slide, described);
        return described;
    }
    deck_describe(entry->deck, slide, described);
    for (size_t i = 0; i < described->regions.count; i++)
        described->regions.at[i].source.manner = &described->voice;
    return described;
}

void show_draw(const Show *show, size_t slide, Canvas *canvas)
{
    Slide *described = show_slide(show, slide, &canvas->voice);
    canvas_clear(canvas);
    frame_draw_cited(canvas, buffer_text(&slide_find(described, REGION_TITLE)->text),
                     show_cite(show, slide));
    const Area body = frame_body(canvas);
    if (layout_draw(body, described) != NULL) {
        const Area last_row = area_below(body, body.height - 1);
        area_erase(last_row);
        area_say(last_row, 0, 0, STYLE_MISMATCH, "lesson.cut", NULL);
    }
    slide_free(described);
}
