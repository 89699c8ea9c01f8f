#include "cli/command.h"
#include "cli/quiz_lines.h"
#include "cli/supply.h"
#include "tui/menu.h"
#include "tui/quiz_screen.h"

#include <stdio.h>
#include <unistd.h>

/* With an input of the student's own, the order is only for the quizzes that follow. */
static Problem *first_problem(const Arguments *arguments, const Order *order, Error *error)
{
    const bool is_generated = arguments_first_of(arguments, SEED_FLAGS) != FLAG_TOTAL &&
                              !request_has_input(arguments) &&
                              !supply_names_file(arguments_operand(arguments, 0));
    Arguments first = *arguments;
    first.flags[FLAG_SEED] = is_generated ? order->seed : NULL;
    first.flags[FLAG_LEVEL] = is_generated ? LEVEL_NAMES[order->level] : NULL;
    first.flags[FLAG_EDITION] = is_generated ? EDITION_NAMES[order->edition] : NULL;
    return supply_problem(&first, INPUT_OR_EXAMPLE, error);
}

/* Fresh inputs keep the variant. An alphabet or a modulus may suit only the input it came with. */
static ProblemSpec spec_of_series(const Problem *first)
{
    ProblemSpec spec = {.algorithm = first->algorithm};
    for (Option option = 0; option < OPTION_SLOTS; option++)
        if (option >= OWN_OPTION(0) || OPTION_INFO[option].choices[0] != NULL)
            spec.options[option] = first->spec.options[option];
    return spec;
}

static bool sit(const Arguments *arguments, Quiz *quiz, QuizSeries *series, Error *error)
{
    /* Standard input has the answers, unless it has brought the text or the pattern. */
    const bool is_piped = !isatty(STDIN_FILENO) && !feof(stdin);
    Screen *screen = is_piped ? NULL : screen_open(&arguments->voice);
    if (screen == NULL)
        return quiz_lines_run(quiz, series, &arguments->voice, error);
    if (quiz_screen_run(screen, quiz, series) == LEAVE_FOR_MENU)
        menu_run(screen, DETAIL_STEP);
    screen_close(screen);
    return true;
}

static Status run(const Arguments *arguments, Error *error)
{
    /* A seed from the clock promises nothing, so it gets the better edition. */
    char seed[FRESH_SEED_SIZE];
    QuizSeries series = {{.seed = quiz_fresh_seed(seed),
                          .level = LEVEL_NORMAL,
                          .edition = arguments->flags[FLAG_SEED] != NULL ? EDITION_1 : EDITION_2},
                         .fields = arguments->flags[FLAG_ASK]};
    Problem *first = supply_read_order(arguments, &series.order, error)
                         ? first_problem(arguments, &series.order, error)
                         : NULL;
    Quiz *quiz = first != NULL ? quiz_create(&first->spec, series.fields, error) : NULL;
    if (quiz != NULL)
        series.order.spec = spec_of_series(first);
    const bool ok = quiz != NULL && sit(arguments, quiz, &series, error);
    problem_free(first);
    return status_of(ok);
}

const Command COMMAND_QUIZ = {
    .name = "quiz",
    .flags = RUN_FLAGS | SEED_FLAGS | FLAG_BIT(FLAG_ASK) | FLAG_BIT(FLAG_FROM),
    .fewest_operands = 1,
    .most_operands = 2,
    .run = run,
};
