#include "show/quiz_slide.h"

#include "base/integers.h"
#include "homework/quiz/wording.h"
#include "panels/alignment.h"
#include "show/covers.h"
#include "trace/variants.h"

static void add_title(Slide *slide, const Sitting *sitting)
{
    const Voice *voice = &slide->voice;
    const Algorithm *algorithm = timeline_problem(quiz_timeline(sitting->quiz))->algorithm;
    SAY(&slide_add(slide, REGION_TITLE)->text, voice, "quiz.title",
        STR("algorithm", algorithm_title(algorithm, voice->language)));
}

/* The same picture can have another answer in another course. */
static void add_variant(Buffer *out, const Voice *voice, const Problem *problem)
{
    Buffer words = {0};
    variant_add_difference(&words, voice, problem->algorithm, problem->variant, 0);
    if (words.length > 0) {
        SAY(out, voice, "quiz.variant", STR("variant", buffer_text(&words)));
        buffer_add(out, "\n");
    }
    buffer_free(&words);
}

/* The symbols that a question is about, without a run: in folds, each with its ruler. */
typedef struct {
    const char *label;
    Symbols ruled;
    int origin;
    const Problem *problem; /* NULL, or its patterns stand below them */
} Givens;

enum { MOST_FOLDS = 6, PATTERN_FOLDS = 2, GIVENS_ROWS = 14, GIVENS_LABEL_WIDTH = 2 };

static Tiles *begin_folds(Forms *forms, Index length, int folds)
{
    const Range columns = {0, max_int64(1, length)};
    Tiles *rows = &forms_add_tiles(forms, FORM_ROWS, "shown.input", columns, (Range){0})->tiles;
    rows->folds = folds;
    rows->across.reach *= folds;
    rows->label_width = GIVENS_LABEL_WIDTH;
    return rows;
}

static void describe_givens(const void *content, size_t step, Forms *forms)
{
    (void)step;
    const Givens *givens = content;
    Tiles *rows = begin_folds(forms, givens->ruled.length, MOST_FOLDS);
    tiles_add_ruler(rows, NULL, (Range){0, givens->ruled.length}, givens->origin, NOWHERE);
    tiles_add_symbols(rows, givens->label, 0, STYLE_PLAIN, givens->ruled);
    if (givens->problem == NULL || givens->problem->pattern.length == 0)
        return;
    rows = begin_folds(forms, alignment_list_length(givens->problem), PATTERN_FOLDS);
    tiles_add_row(rows, ROW_SPANS, NULL);
    alignment_add_list(rows, givens->problem, STYLE_PLAIN);
}

static void add_givens(Slide *slide, Givens givens)
{
    const FormSource source = {describe_givens, slide_keep(slide, &givens, sizeof givens)};
    slide_add_forms(slide, REGION_PICTURE, source)->least_rows = GIVENS_ROWS;
}

/* The text's ruler counts as the answer does, so that the answer can be read off it. */
static int ruler_origin(const Field *field, const Algorithm *algorithm, const Voice *voice)
{
    if (field->meaning == MEANS_SHIFT || field->meaning == MEANS_HASH)
        return 0;
    return field->meaning == MEANS_POSITION ? 1 : algorithm_origin(algorithm, voice);
}

/* A question about the whole search needs the whole text, where a run's picture scrolls. One about
 * another book's table needs that book's indices, which the run's picture does not have. */
static void add_picture(Slide *slide, const Question *question, const Moment *moment)
{
    const Problem *problem = moment->problem;
    if (question_needs_whole_text(question)) {
        const int origin = ruler_origin(question->field, problem->algorithm, &slide->voice);
        add_givens(slide, (Givens){"T", problem->text, origin, problem});
        return;
    }
    if (question->field != NULL && question->field->is_convention) {
        add_givens(slide, (Givens){"P", problem->pattern, question->field->first_index});
        return;
    }
    const Snapshot snapshot = {moment_in_voice(moment, &slide->voice),
                               picture_find(moment->procedure->picture)};
    snapshot_describe(slide_add(slide, REGION_PICTURE), &slide->voice,
                      slide_keep(slide, &snapshot, sizeof snapshot));
}

Region *quiz_slide_add_question(Slide *slide, const Question *question, const Moment *moment)
{
    add_picture(slide, question, moment);
    Region *words = slide_add(slide, REGION_PROSE);
    words->style = STYLE_STRONG;
    add_variant(&words->text, &slide->voice, moment->problem);
    question_add_words(&words->text, &slide->voice, question, moment->timeline);
    return words;
}

static void add_question(Slide *slide, const Sitting *sitting, const Question *question)
{
    const Timeline *timeline = quiz_timeline(sitting->quiz);
    const Moment moment = sitting->page == PAGE_SOLUTION ? question_solution(question, timeline)
                                                         : question_scene(question, timeline);
    quiz_add_place(&quiz_slide_add_question(slide, question, &moment)->heading, &slide->voice,
                   sitting->quiz, question);
}

static void add_scores(Slide *slide, const Quiz *quiz)
{
    const Voice *voice = &slide->voice;
    Region *table = slide_add(slide, REGION_VARIABLES);
    say(&table->heading, voice, "quiz.scores", NULL);
    KindScore score = {0};
    for (size_t i = 0; i < quiz_score_count(quiz); i++) {
        score = quiz_score(quiz, voice->language, i);
        const Style style = i + 1 == quiz_score_count(quiz) ? STYLE_STRONG : STYLE_PLAIN;
        quiz_add_result(&region_add_row(table, score.title, "", style)->text, voice, score);
    }
    if (quiz_is_over(quiz) && score.at_once < score.asked)
        SAY(&slide_add(slide, REGION_PROSE)->text, voice, "quiz.returned",
            NUM("again", score.on_return), NUM("missed", score.asked - score.at_once));
}

static void add_step(Slide *slide, const Sitting *sitting)
{
    const Moment moment = moment_after(quiz_timeline(sitting->quiz), sitting->event);
    slide_add_scene(slide, &moment, NULL);
    slide_add_narration(slide, &moment);
}

Slide *quiz_slide(const Sitting *sitting, const Voice *voice)
{
    Slide *slide = slide_create(voice);
    add_title(slide, sitting);
    if (sitting->page == PAGE_OPENING)
        covers_add_opening(slide, quiz_timeline(sitting->quiz));
    else if (sitting->page == PAGE_STEP)
        add_step(slide, sitting);
    else if (sitting->page == PAGE_SCORES)
        add_scores(slide, sitting->quiz);
    else
        add_question(slide, sitting, sitting_question(sitting));
    if (sitting->message.length > 0)
        slide_add_text(slide, REGION_SENTENCE, buffer_text(&sitting->message))->style =
            sitting->reply == REPLY_RIGHT ? STYLE_MATCH : STYLE_MISMATCH;
    return slide;
}
