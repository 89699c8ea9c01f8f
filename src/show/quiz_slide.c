#include "show/quiz_slide.h"

#include "base/integers.h"
#include "draw/strip.h"
#include "homework/quiz/wording.h"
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
    variant_add_words(&words, voice, problem->variant, 0);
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
    Symbols pattern; /* stands below them, unless it is empty */
} Givens;

enum { FOLD_ROWS = 2, MOST_FOLDS = 6, FOLD_GAP = 2, FOLD_MARGINS = 8 };

typedef struct {
    int cell_width;
    Index length; /* of one */
    int ruled;
    int count; /* with the pattern's */
} Folds;

static Folds folds_of(const Givens *givens, Area area)
{
    const int width =
        max_int(strip_symbol_width(area, givens->ruled), strip_symbol_width(area, givens->pattern));
    const Index length = max_int(1, (area.width - FOLD_MARGINS) / (width + FOLD_GAP));
    const int ruled = (int)min_int64((givens->ruled.length + length - 1) / length, MOST_FOLDS);
    return (Folds){width, length, ruled, ruled + (givens->pattern.length > 0)};
}

static int givens_rows(const void *givens, Area area)
{
    return FOLD_ROWS * folds_of(givens, area).count + 1;
}

static void draw_givens(const void *content, size_t step, Area area)
{
    (void)step;
    const Givens *givens = content;
    const Folds folds = folds_of(givens, area);
    for (int i = 0; i < folds.count; i++) {
        const bool is_ruled = i < folds.ruled;
        const Index first = is_ruled ? i * folds.length : 0;
        const Range columns = {first, first + folds.length};
        const Strip strip = strip_create(
            area, (StripPlan){columns, columns, .cell_width = folds.cell_width, .label_width = 2});
        const int y = FOLD_ROWS * (i + 1);
        if (is_ruled)
            strip_indices(&strip, y - 1, (Range){0, givens->ruled.length}, givens->origin, NOWHERE);
        strip_label(&strip, y, is_ruled ? givens->label : "P");
        strip_symbols(&strip, y, 0, STYLE_PLAIN, is_ruled ? givens->ruled : givens->pattern);
    }
}

static void add_givens(Slide *slide, Givens givens)
{
    slide_add_drawing(
        slide, REGION_PICTURE,
        (Drawing){givens_rows, draw_givens, slide_keep(slide, &givens, sizeof givens)});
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
        add_givens(slide, (Givens){"T", problem->text, origin, problem->pattern});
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

static void add_question(Slide *slide, const Sitting *sitting, const Question *question)
{
    const Timeline *timeline = quiz_timeline(sitting->quiz);
    const Moment moment = sitting->page == PAGE_SOLUTION ? question_solution(question, timeline)
                                                         : question_scene(question, timeline);
    add_picture(slide, question, &moment);
    Region *words = slide_add(slide, REGION_PROSE);
    words->style = STYLE_STRONG;
    quiz_add_place(&words->heading, &slide->voice, sitting->quiz, question);
    add_variant(&words->text, &slide->voice, moment.problem);
    question_add_words(&words->text, &slide->voice, question, timeline);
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
