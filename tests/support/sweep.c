#include "support/sweep.h"

#include "support/test.h"

#include "base/random.h"
#include "draw/frame.h"
#include "draw/prose.h"
#include "explain/narration.h"
#include "support/inputs.h"

#include <stdio.h>

enum { NARRATION_ROWS = 3, END_SLIDES = 100, SAMPLED_SLIDES = 600 };

static const char *fault_of_narration(const Show *show, size_t slide, Canvas *canvas,
                                      bool is_strict)
{
    const Part part = show_part_at(show, slide);
    Moment moment;
    if (part.deck == NULL || !deck_moment(part.deck, slide - part.first, &moment))
        return NULL;
    Slide *described = show_slide(show, slide, &canvas->voice);
    Buffer sentence = {0};
    bool is_own = true;
    if (deck_sums_up(part.deck, slide - part.first))
        buffer_add(&sentence, buffer_text(&slide_find(described, REGION_SENTENCE)->text));
    else if (slide_find(described, REGION_WORKING) != NULL) /* a question has other words */
        is_own = narration_add(&sentence, &canvas->voice, &moment);
    const int rows = prose_rows(frame_body(canvas), buffer_text(&sentence));
    buffer_free(&sentence);
    slide_free(described);
    return !is_own                              ? "has no narration"
           : is_strict && rows > NARRATION_ROWS ? "has a long narration"
                                                : NULL;
}

static void check_slide(const Show *show, size_t slide, Canvas *canvas, bool is_strict)
{
    show_draw(show, slide, canvas);
    const char *fault = canvas->clipped > 0    ? "is cut off"
                        : canvas->overlaps > 0 ? "is drawn over"
                        : is_strict && canvas->shortened > 0
                            ? "has a shortened line"
                            : fault_of_narration(show, slide, canvas, is_strict);
    if (fault == NULL)
        return;
    Buffer text = {0};
    canvas_add_text(&text, canvas);
    fprintf(stderr, "%s", buffer_text(&text));
    buffer_free(&text);
    canvas_free(canvas);
    fail_msg("slide %zu of %s %s", slide + 1, show_title(show), fault);
}

void sweep_show(const Show *show, Size size, const Voice *voice, bool is_strict)
{
    Canvas canvas = canvas_create(size, voice);
    for (size_t slide = 0; slide < show_count(show); slide++)
        check_slide(show, slide, &canvas, is_strict);
    canvas_free(&canvas);
}

void sweep_sample(const Show *show, Size size, const Voice *voice)
{
    const size_t count = show_count(show);
    const bool takes_all = getenv("SLIDES") != NULL;
    Random random = {count};
    Canvas canvas = canvas_create(size, voice);
    for (size_t slide = 0; slide < count; slide++)
        if (takes_all || slide < END_SLIDES || count - slide <= END_SLIDES ||
            random_between(&random, 1, (int64_t)count) <= SAMPLED_SLIDES)
            check_slide(show, slide, &canvas, false);
    canvas_free(&canvas);
}

void sweep_lectures(void (*check)(const Show *show, Language language))
{
    for (size_t i = 0; i < variant_count(); i++) {
        const ProblemSpec spec = variant_at(i);
        const char *views[MOST_PROCEDURES * MOST_VIEWS];
        const size_t count = algorithm_views(spec.algorithm, (bool[PHASE_COUNT]){0}, views);
        for (size_t k = 0; k <= count; k++) {
            const DeckPlan plan = {DETAIL_LECTURE, .view = k < count ? views[k] : NULL};
            const Language language = (i + k) % LANGUAGE_COUNT;
            Show *show = show_of_run(timeline_of_spec(spec), plan, language);
            check(show, language);
            show_free(show);
        }
    }
}
