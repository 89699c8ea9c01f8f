#include "support/harness.h"

#include "algorithms/registry.h"
#include "base/fasta.h"
#include "export/dot.h"
#include "export/worksheet.h"
#include "homework/grading/grade_trace.h"
#include "homework/grading/report.h"
#include "lesson/handout.h"
#include "lesson/lesson.h"
#include "show/show.h"
#include "support/harness_course.h"
#include "system/input.h"
#include "trace/reader.h"
#include "trace/writer.h"

#include <stdio.h>
#include <string.h>

enum { SLIDES_DRAWN = 6 };

void check_printable(const char *text)
{
    if (!utf8_is_valid(text) || strpbrk(text, "\033\a\b") != NULL ||
        strstr(text, "\xC2\x9B") != NULL)
        abort();
}

/* Which slides are drawn depends on the input's length, so that in time all are. */
static void draw_some(const Show *show, const Voice *voice, size_t salt)
{
    Canvas canvas = canvas_create(salt % 3 == 0 ? (Size){120, 40} : (Size){80, 24}, voice);
    const size_t count = show_count(show);
    for (size_t i = 0; i < SLIDES_DRAWN; i++) {
        const size_t slide = i == 0 ? count - 1 : (salt + i * (count / SLIDES_DRAWN + 1)) % count;
        const Part part = show_part_at(show, slide);
        Buffer text = {0};
        show_draw(show, slide, &canvas);
        canvas_add_text(&text, &canvas);
        check_printable(buffer_text(&text));
        buffer_free(&text);
        if (part.deck != NULL)
            deck_next_view(part.deck, slide - part.first);
    }
    canvas_free(&canvas);
}

static void export_paper(const Timeline *timeline, const Voice *voice, Error *error)
{
    Document document = {0};
    Buffer text = {0};
    if (worksheet_make(&document, &(Worksheet){timeline, &(Answers){0}, voice, false}, error)) {
        document_add_markdown(&text, &document, voice->glyphs);
        document_add_latex(&text, &document);
    }
    export_dot(&text, timeline, voice, error);
    check_printable(buffer_text(&text));
    document_free(&document);
    buffer_free(&text);
}

static bool use_trace(Source *source, const Voice *voice, size_t salt, Error *error)
{
    Recording recording;
    if (!trace_read_faulty(source, algorithm_find, &recording, error))
        return false;
    Marks marks = {0};
    grade_recording(&marks, &recording, NULL, &(Marker){.voice = *voice}, error);
    check_printable(buffer_text(&marks.fields[0].message));
    check_printable(buffer_text(&marks.fields[0].explanation));
    marks_free(&marks);
    Timeline *timeline = timeline_create(&recording);
    export_paper(timeline, voice, error);
    Show *show = show_of_run(timeline, (DeckPlan){.detail = salt % DETAIL_COUNT}, voice->language);
    draw_some(show, voice, salt);
    show_free(show);
    return true;
}

/* A sheet that starts with a brace is graded as a trace. */
static bool use_sheet(Source *source, const Voice *voice, size_t salt, Error *error)
{
    (void)error;
    const Marker marker = {.voice = *voice, .gives_hints = salt % 5 == 0};
    Submission submission = grade_source(source, &marker);
    const Report report = {&(Submissions){&submission, 1}, &marker};
    Buffer text = {0};
    report_add_text(&text, &report);
    report_add_json(&text, &report);
    report_add_csv(&text, &report);
    report_add_gradescope(&text, &report);
    check_printable(buffer_text(&text));
    if (submission_score(&submission, SCORING_PARTIAL) < 0 ||
        submission_score(&submission, SCORING_PARTIAL) > submission_max_score(&submission))
        abort();
    buffer_free(&text);
    const bool ok = submission.status != WORK_UNREADABLE;
    submission_free(&submission);
    return ok;
}

static bool use_key(Source *source, const Voice *voice, size_t salt, Error *error)
{
    (void)voice;
    (void)salt;
    Key key;
    Buffer text = {0};
    const bool ok = key_read(&key, source, error) && key_add_json(&text, &key, error);
    check_printable(buffer_text(&text));
    buffer_free(&text);
    key_free(&key);
    return ok;
}

static bool use_lesson(Source *source, const Voice *voice, size_t salt, Error *error)
{
    Show *show = lesson_read(source, voice, error);
    if (show == NULL)
        return false;
    draw_some(show, voice, salt);
    Document handout = {0};
    Buffer page = {0};
    if (handout_make(&handout, show, voice, salt % 2 == 1, error))
        document_add_html(&page, &handout, voice, salt % 2 == 1);
    check_printable(buffer_text(&page));
    buffer_free(&page);
    document_free(&handout);
    show_free(show);
    return true;
}

static bool use_fasta(Source *source, const Voice *voice, size_t salt, Error *error)
{
    (void)voice;
    char *sequence = fasta_read(source, salt % 2 == 0 ? "one" : NULL, error);
    const bool ok = sequence != NULL;
    if (ok && sequence[strspn(sequence, "ABCDEFGHIJKLMNOPQRSTUVWXYZ*-")] != '\0')
        abort();
    free(sequence);
    return ok;
}

bool harness_run(const char *kind, const void *bytes, size_t length)
{
    static const struct {
        const char *kind;
        bool (*use)(Source *source, const Voice *voice, size_t salt, Error *error);
    } USES[] = {
        {"trace", use_trace},       {"sheet", use_sheet},           {"key", use_key},
        {"roster", use_roster},     {"assignment", use_assignment}, {"gradebook", use_gradebook},
        {"metadata", use_metadata}, {"download", use_download},     {"lesson", use_lesson},
        {"fasta", use_fasta}};
    if (harness_takes_bytes(kind))
        return harness_run_bytes(kind, bytes, length);
    const Voice voice = {.language = length / 3 % LANGUAGE_COUNT,
                         .glyphs = length % 11 == 0 ? GLYPHS_ASCII : GLYPHS_UNICODE};
    Error error = {.language = voice.language};
    char *copy = allocate(length + 1, 1);
    memcpy(copy, bytes, length);
    FILE *stream = length > 0 ? fmemopen(copy, length, "rb") : NULL;
    Source *source = stream != NULL ? source_adopt(stream, "input", NULL, &error) : NULL;
    bool ok = false;
    for (size_t i = 0; source != NULL && i < COUNT_OF(USES); i++)
        if (strcmp(USES[i].kind, kind) == 0)
            ok = USES[i].use(source, &voice, length, &error);
    check_printable(error.message);
    source_close(source);
    free(copy);
    return ok;
}
