#include "show/comparison_show.h"

#include "base/catalog.h"
#include "show/charts.h"

static void add_note(Slide *slide, const Comparison *comparison, const char *note)
{
    SAY(&slide_add(slide, REGION_SENTENCE)->text, &slide->voice, note,
        NUM("pace", comparison->pace));
}

static void describe_race(const void *content, size_t page, Slide *slide)
{
    race_describe(slide_add(slide, REGION_FIGURE), content, page);
    add_note(slide, content, "compare.race_note");
}

static void describe_search(const void *content, size_t page, Slide *slide)
{
    (void)page;
    bars_describe(slide_add(slide, REGION_FIGURE), content, PHASE_SEARCH);
    add_note(slide, content, "compare.search_note");
}

static void describe_preprocessing(const void *content, size_t page, Slide *slide)
{
    (void)page;
    bars_describe(slide_add(slide, REGION_FIGURE), content, PHASE_PREPROCESS);
    add_note(slide, content, "compare.preprocess_note");
}

static void release(void *content)
{
    comparison_free(content);
}

static void add_section(Show *show, Language language, const char *key, Pages pages)
{
    show_begin_section(show, catalog_text(language, key));
    show_add_pages(show, catalog_text(language, key), pages);
}

Show *show_of_comparison(Comparison *comparison, Language language)
{
    Show *show = show_create(catalog_text(language, "compare.race_title"));
    add_section(show, language, "compare.race_title",
                (Pages){race_frame_count(comparison), .describe = describe_race, .release = release,
                        .content = comparison});
    add_section(show, language, "compare.search_title",
                (Pages){1, .describe = describe_search, .content = comparison});
    add_section(show, language, "compare.preprocess_title",
                (Pages){1, .describe = describe_preprocessing, .content = comparison});
    return show;
}

static void add_line(Buffer *out, const Voice *voice, const char *key, const Arg *args)
{
    Buffer line = {0};
    say(&line, voice, key, args);
    glyphs_add_words(out, buffer_text(&line), voice->glyphs);
    buffer_add(out, "\n");
    buffer_free(&line);
}

void comparison_add_text(Buffer *out, const Comparison *comparison, int width, const Voice *voice)
{
    static const Phase ORDER[] = {PHASE_SEARCH, PHASE_PREPROCESS};
    const Problem *problem = comparison->problem;
    const Entrant *finisher = comparison->entrants;
    while (finisher->refusal != NULL)
        finisher++;
    add_line(out, voice, "compare.summary",
             ARGS(VAL("pattern", value_word(problem->pattern.at, problem->pattern.length)),
                  VAL("text", value_word(problem->text.at, problem->text.length)),
                  NUM("count", finisher->matches), NUM("first", problem->first)));
    for (size_t i = 0; i < COUNT_OF(ORDER); i++) {
        Region bars = {REGION_FIGURE};
        bars_describe(&bars, comparison, ORDER[i]);
        Canvas canvas = region_render(&bars, width, voice);
        buffer_add(out, "\n");
        canvas_add_text(out, &canvas);
        canvas_free(&canvas);
    }
    for (size_t i = 0; i < comparison->count; i++) {
        const Entrant *entrant = &comparison->entrants[i];
        const Arg name = STR("name", algorithm_short_name(entrant->algorithm, voice->language));
        const size_t tests = entrant_count(entrant, &WORK_COMPARISONS);
        if (entrant->refusal != NULL)
            add_line(out, voice, "compare.refusal", ARGS(name, STR("why", entrant->refusal)));
        else if (entrant->distinct < tests)
            add_line(out, voice, "compare.repeats", ARGS(name, NUM("tests", tests)));
    }
}
