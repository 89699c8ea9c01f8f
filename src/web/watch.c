#include "algorithms/registry.h"
#include "export/html_menus.h"
#include "lesson/lesson.h"
#include "panels/panel.h"
#include "show/comparison_show.h"
#include "trace/reader.h"
#include "trace/writer.h"
#include "web/address.h"

#include <string.h>

static Show *show_timeline(Call *call, Timeline *timeline)
{
    const char *views[MOST_PROCEDURES * MOST_VIEWS];
    const size_t count =
        algorithm_views(timeline_problem(timeline)->algorithm, (bool[PHASE_COUNT]){0}, views);
    if (address_choice(call, "view", views, count, &(size_t){0}))
        return show_of_run(timeline, (DeckPlan){.detail = DETAIL_STEP}, call->voice.language);
    timeline_free(timeline);
    return NULL;
}

static Show *open_run(Call *call)
{
    Problem *problem = address_problem(call, "run");
    Timeline *timeline = problem != NULL ? timeline_run(&problem->spec, &call->error) : NULL;
    if (timeline != NULL && problem_has_composite_modulus(problem)) {
        Buffer note = {0};
        SAY(&note, &call->voice, "problem.composite_modulus", NUM("q", problem->modulus));
        reply_add_text(call->reply, "notice", &note);
    }
    problem_free(problem);
    return timeline != NULL ? show_timeline(call, timeline) : NULL;
}

static Show *open_trace(Call *call)
{
    Recording recording;
    Source *source = call_open_file(call, PAGE_TRACE_KIB);
    const bool ok =
        source != NULL && trace_read_faulty(source, algorithm_find, &recording, &call->error);
    if (ok && recording.fault != NULL) {
        Buffer note = {0};
        SAY(&note, &call->voice, "trace.shown_up_to", STR("place", source_name(source)),
            NUM("event", recording.events.count + 1), STR("fault", recording.fault));
        reply_add_text(call->reply, "notice", &note);
    }
    source_close(source);
    return ok ? show_timeline(call, timeline_create(&recording)) : NULL;
}

/* Those that the address names, in the order of the course; all of them if it names none. `chosen`
 * has room for all, and starts as NULLs. Returns their number, or 0 on failure. */
static size_t choose_algorithms(Call *call, const Algorithm **chosen)
{
    char *names = copy_string(address_part(call, "compare"));
    const bool takes_all = names[strspn(names, ",")] == '\0';
    char *rest = NULL;
    bool ok = true;
    for (char *name = strtok_r(names, ",", &rest); ok && name; name = strtok_r(NULL, ",", &rest)) {
        const Algorithm *algorithm = algorithm_find(name, &call->error);
        ok = algorithm != NULL || call_blame(call, "algorithm");
        if (ok)
            chosen[algorithm_index(algorithm)] = algorithm;
    }
    free(names);
    size_t count = 0;
    for (size_t i = 0; ok && i < algorithm_count(); i++)
        if (takes_all ? algorithm_can_race(algorithm_at(i)) : chosen[i] != NULL)
            chosen[count++] = algorithm_at(i);
    return count;
}

/* A comparison keeps no events, so its runs may be as long as their input allows. */
static bool check_lineup(Call *call, const Lineup *lineup)
{
    bool ok = true;
    for (size_t i = 0; ok && i < lineup->count; i++) {
        const ProblemSpec spec = spec_for_algorithm(&lineup->input, lineup->algorithms[i]);
        Problem *problem = address_check_spec(call, &spec);
        ok = problem != NULL;
        problem_free(problem);
    }
    if (!ok || lineup->input.text != NULL)
        return ok;
    error_set(&call->error, "page.needs_text", NULL);
    return call_blame(call, "text");
}

static Show *open_comparison(Call *call)
{
    const Algorithm **chosen = allocate(algorithm_count(), sizeof(const Algorithm *));
    Lineup lineup = {.algorithms = chosen, .count = choose_algorithms(call, chosen)};
    const bool ok = lineup.count > 0 && address_spec(call, chosen[0], &lineup.input) &&
                    check_lineup(call, &lineup);
    Comparison *comparison =
        ok ? comparison_create(&lineup, COMPARE_WITH_RACE, &call->error) : NULL;
    free(chosen);
    return comparison != NULL ? show_of_comparison(comparison, call->voice.language) : NULL;
}

static Show *open_show(Call *call)
{
    if (address_part(call, "lesson") != NULL && call_text(call, "name")[0] != '\0')
        return shelf_read_lesson(call);
    if (address_part(call, "lesson") != NULL)
        return lesson_open(address_part(call, "lesson"), &call->voice, &call->error);
    if (address_part(call, "compare") != NULL)
        return open_comparison(call);
    return address_part(call, "trace") != NULL ? open_trace(call) : open_run(call);
}

/* Where the address gives no detail or view, each run keeps its own. */
static bool adjust_runs(Call *call, Show *show)
{
    const char *view = address_part(call, "view");
    size_t detail = DETAIL_COUNT;
    if (!address_choice(call, "detail", DETAIL_NAMES, DETAIL_COUNT, &detail))
        return false;
    if (view != NULL && view_find(view) == NULL)
        return FAIL(&call->error, "page.bad_choice", STR("name", "view"), STR("value", view));
    for (size_t slide = 0; slide < show_count(show); slide += show_part_at(show, slide).count) {
        Deck *deck = show_part_at(show, slide).deck;
        if (deck != NULL && detail < DETAIL_COUNT)
            deck_set_detail(deck, (Detail)detail, 0);
        if (deck != NULL && view != NULL)
            deck_set_view(deck, view);
    }
    return true;
}

/* The first slide that is cited so or later; else the last. */
static size_t slide_cited(const Show *show, size_t number, size_t extra)
{
    size_t low = 0;
    for (size_t high = show_count(show) - 1; low < high;) {
        const size_t middle = low + (high - low) / 2;
        const Citation cited = show_cite(show, middle);
        if (cited.number < number || (cited.number == number && cited.extra < extra))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static bool find_start(Call *call, const Show *show, size_t *slide)
{
    const Deck *deck = show_part_at(show, 0).deck;
    size_t number = 1;
    size_t extra = 0;
    size_t event = 0;
    if (!address_number(call, "slide", &number, &extra) ||
        !address_number(call, "event", &event, NULL))
        return false;
    if (deck == NULL || event == 0)
        *slide = slide_cited(show, number, extra);
    else if (event > timeline_length(deck_timeline(deck)))
        *slide = show_count(show) - 1;
    else
        *slide = deck_slide_of_event(deck, event - 1);
    return true;
}

bool watch_open(Call *call)
{
    Show *show = open_show(call);
    size_t slide = 0;
    if (show == NULL || !adjust_runs(call, show) || !find_start(call, show, &slide)) {
        show_free(show);
        return false;
    }
    playback_free(&call->session->playback);
    call->session->playback = playback_start(show, slide, &call->voice);

    Buffer contents = {0};
    html_add_contents(&contents, show, &call->voice);
    reply_add_json(call->reply, "contents", &contents);
    cJSON_AddStringToObject(call->reply, "title", show_title(show));
    cJSON_AddNumberToObject(call->reply, "count", (double)show_count(show));
    cJSON_AddNumberToObject(call->reply, "slide", (double)slide);
    return true;
}

/* The playback at the request's slide, which has to be one of a run if `needs_run`. */
static Playback *playback_at(Call *call, bool needs_run)
{
    Playback *playback = &call->session->playback;
    const size_t slide = (size_t)call_number(call, "slide");
    if (playback->now.show == NULL || slide >= show_count(playback->now.show) ||
        (needs_run && show_part_at(playback->now.show, slide).deck == NULL)) {
        error_set(&call->error, "page.not_open", NULL);
        return NULL;
    }
    playback->now.slide = slide;
    return playback;
}

static void add_place(cJSON *reply, const Playback *playback)
{
    const Citation cited = show_cite(playback->now.show, playback->now.slide);
    const Part part = playback_part(playback);
    const size_t within = playback->now.slide - part.first;
    Buffer number = {0};
    buffer_add_format(&number, "%zu", cited.number);
    if (cited.extra > 0)
        buffer_add_format(&number, ".%zu", cited.extra);
    reply_add_text(reply, "number", &number);
    cJSON_AddNumberToObject(reply, "count", (double)cited.count);
    cJSON_AddBoolToObject(reply, "endsPart",
                          within + 1 == part.count ||
                              (part.deck != NULL && deck_asks(part.deck, within)));
    if (playback_sequel(playback) != NULL)
        cJSON_AddStringToObject(reply, "sequel", playback_sequel(playback));
    if (part.deck == NULL)
        return;
    const Problem *problem = timeline_problem(deck_timeline(part.deck));
    cJSON_AddStringToObject(reply, "algorithm", problem->algorithm->name);
    if (problem->text.length <= PAGE_TEXT_SYMBOLS) /* a trace's may be longer */
        address_add_run(reply, problem);
    Moment moment;
    if (deck_moment(part.deck, within, &moment))
        cJSON_AddNumberToObject(reply, "event", (double)moment.index + 1);
}

bool watch_turn(Call *call)
{
    const Playback *playback = playback_at(call, false);
    if (playback == NULL)
        return false;
    call_reply_slide(call, show_slide(playback->now.show, playback->now.slide, &playback->voice));
    add_place(call->reply, playback);
    return true;
}

bool watch_seek(Call *call)
{
    Playback *playback = playback_at(call, true);
    if (playback == NULL)
        return false;
    const bool seeks_match = strcmp(call_text(call, "landmark"), "match") == 0;
    playback_seek(playback, seeks_match ? LANDMARK_MATCH : LANDMARK_MISMATCH,
                  call_number(call, "direction") < 0 ? BACKWARD : FORWARD);
    cJSON_AddNumberToObject(call->reply, "slide", (double)playback->now.slide);
    reply_add_text(call->reply, "notice", &playback->notice);
    return true;
}

bool watch_save_trace(Call *call)
{
    const Playback *playback = playback_at(call, true);
    if (playback == NULL)
        return false;
    char *text = NULL;
    size_t length = 0;
    FILE *out = allocated(open_memstream(&text, &length));
    trace_write_recording(out, timeline_recording(deck_timeline(playback_part(playback).deck)));
    fclose(out);
    cJSON_AddStringToObject(call->reply, "text", text);
    free(text);
    return true;
}
