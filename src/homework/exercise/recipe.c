#include "homework/exercise/recipe.h"

#include "base/assets.h"
#include "base/integers.h"
#include "base/limits.h"
#include "base/nearest.h"
#include "explain/cases.h"

#include <string.h>

const char *const LEVEL_NAMES[LEVEL_COUNT] = {"easy", "normal", "hard"};
const char *const EDITION_NAMES[EDITION_COUNT] = {"1", "2"};

enum { USUAL_TEXTS = 12 };

static const char *const PIECE_NAMES[PIECE_COUNT] = {"match", "pair", "near", "sentinel"};

/* Cuts the next word off *rest. NULL if there is none. */
static char *next_word(char **rest)
{
    char *word = *rest + strspn(*rest, " ");
    char *end = word + strcspn(word, " ");
    *rest = *end != '\0' ? end + 1 : end;
    *end = '\0';
    return word[0] != '\0' ? word : NULL;
}

static bool is_formula(const char *text)
{
    Formula *formula = formula_parse(text);
    const bool is = formula != NULL;
    formula_free(formula);
    return is;
}

static bool read_pieces(Recipe *recipe, char *names)
{
    for (const char *name = next_word(&names); name != NULL; name = next_word(&names)) {
        const size_t piece = name_index(name, PIECE_NAMES, PIECE_COUNT);
        if (piece == PIECE_COUNT)
            return false;
        ARRAY_PUSH(&recipe->pieces, (Piece)piece);
    }
    return true;
}

static bool read_variants(Recipe *recipe, const Algorithm *algorithm, char *names)
{
    for (const char *name = next_word(&names); name != NULL; name = next_word(&names)) {
        const Option option = algorithm_option_named(algorithm, name);
        if (option == OPTION_SLOTS)
            return false;
        recipe->variants |= OPTION_BIT(option);
    }
    return true;
}

static bool read_case(Case *wanted, const Procedure *procedure, char *rest)
{
    const char *word = next_word(&rest);
    const Case *declared = word != NULL ? case_named(procedure, word) : NULL;
    int64_t line = 0;
    if (declared != NULL) {
        *wanted = *declared;
        return rest[0] == '\0';
    }
    if (word == NULL || !parse_integer(word, 1, EVENT_LAST_LINE, &line))
        return false;
    *wanted = (Case){NULL, (int)line, ALL_EVENTS, rest};
    return is_formula(rest);
}

/* PROCEDURE CASE, or PROCEDURE LINE FORMULA */
static bool read_sight(Recipe *recipe, const Algorithm *algorithm, char *rest)
{
    const char *name = next_word(&rest);
    for (size_t i = 0; name != NULL && i < algorithm_procedure_count(algorithm); i++) {
        PlantedCase sight = {algorithm->procedures[i]};
        if (strcmp(sight.procedure->name, name) != 0)
            continue;
        if (!read_case(&sight.wanted, sight.procedure, rest))
            return false;
        ARRAY_PUSH(&recipe->sights, sight);
        return true;
    }
    return false;
}

static bool read_option(Recipe *recipe, const Algorithm *algorithm, const char *name, char *values)
{
    const Option option = algorithm_option_named(algorithm, name);
    if (option == OPTION_SLOTS)
        return false;
    for (const char *value = next_word(&values); value != NULL; value = next_word(&values))
        ARRAY_PUSH(&recipe->options[option], value);
    return true;
}

static bool read_setting(Recipe *recipe, const Algorithm *algorithm, const char *name, char *value)
{
    const struct {
        const char *name;
        const char **string;
        int64_t *number;
    } plain[] = {
        {"ask", .string = &recipe->ask},
        {"alike", .string = &recipe->alike},
        {"symbols", .string = &recipe->symbols},
        {"pool", .string = &recipe->pool},
        {"n", .number = &recipe->n},
        {"m", .number = &recipe->m},
        {"patterns", .number = &recipe->patterns},
        {"shortest", .number = &recipe->shortest},
        {"pattern_symbols", .number = &recipe->pattern_symbols},
        {"border", .number = &recipe->border},
        {"texts", .number = &recipe->texts},
        {"lots", .number = &recipe->lots},
    };
    for (size_t i = 0; i < COUNT_OF(plain); i++) {
        if (strcmp(plain[i].name, name) != 0)
            continue;
        if (plain[i].number != NULL)
            return parse_integer(value, 1, LIMIT_PATTERN_SYMBOLS, plain[i].number);
        *plain[i].string = value;
        return true;
    }
    if (strcmp(name, "needs") == 0) {
        ARRAY_PUSH(&recipe->needs, value);
        return is_formula(value);
    }
    if (strcmp(name, "wanted") == 0) {
        ARRAY_PUSH(&recipe->wanted, value);
        return true;
    }
    if (strcmp(name, "blank") == 0) {
        recipe->leaves_pattern = strcmp(value, PATTERN_INFO.name) == 0;
        return recipe->leaves_pattern || strcmp(value, TEXT_INFO.name) == 0;
    }
    if (strcmp(name, "variants") == 0)
        return read_variants(recipe, algorithm, value);
    if (strcmp(name, "plant") == 0)
        return read_pieces(recipe, value);
    return strcmp(name, "shows") == 0 ? read_sight(recipe, algorithm, value)
                                      : read_option(recipe, algorithm, name, value);
}

/* A level's name, or OPTION=VALUE. Clears *applies unless the order is such. */
static bool read_condition(char *word, const Order *order, bool *applies)
{
    char *value = strchr(word, '=');
    if (value == NULL) {
        const size_t level = name_index(word, LEVEL_NAMES, LEVEL_COUNT);
        *applies = *applies && level == order->level;
        return level < LEVEL_COUNT;
    }
    *value++ = '\0';
    const Option option = algorithm_option_named(order->spec.algorithm, word);
    const OptionInfo *info = algorithm_option(order->spec.algorithm, option);
    int64_t wanted = 0;
    if (info == NULL || !option_read(info, value, &wanted, &(Error){0}))
        return false;
    int64_t given = info->usual;
    if (order->spec.options[option] != NULL)
        option_read(info, order->spec.options[option], &given, &(Error){0});
    *applies = *applies && given == wanted;
    return true;
}

/* The lines under a [heading] count only if all of its conditions hold. */
static bool read_heading(char *conditions, const Order *order, bool *applies)
{
    conditions[strcspn(conditions, "]")] = '\0';
    *applies = true;
    for (char *word = next_word(&conditions); word != NULL; word = next_word(&conditions))
        if (!read_condition(word, order, applies))
            return false;
    return true;
}

static bool read_line(Recipe *recipe, const Order *order, bool *applies, char *line)
{
    if (line[0] == '[')
        return read_heading(line + 1, order, applies);
    const char *name = next_word(&line);
    if (name == NULL || name[0] == '#' || !*applies)
        return true;
    const char *sign = next_word(&line);
    return sign != NULL && strcmp(sign, "=") == 0 && line[0] != '\0' &&
           read_setting(recipe, order->spec.algorithm, name, line);
}

static const char *file_in(const char *folder, const Order *order)
{
    Buffer path = {0};
    buffer_add_format(&path, "recipes/%s/%s.txt", folder, order->spec.algorithm->name);
    const char *text = asset_find(buffer_text(&path));
    buffer_free(&path);
    return text;
}

/* Without a recipe of its own, or with fields that are named, a puzzle has an exercise's input. */
static const char *file_of_kind(const Order *order)
{
    const bool may_have_one = order->brief.kind != KIND_RUN && order->brief.ask == NULL;
    return may_have_one ? file_in(KIND_NAMES[order->brief.kind], order) : NULL;
}

static bool is_complete(const Recipe *recipe, const InputRules *rules)
{
    const bool has_pattern = recipe->border < recipe->shortest && recipe->shortest <= recipe->m;
    return (recipe->ask != NULL || recipe->is_for_puzzles) && recipe->symbols != NULL &&
           recipe->n > 0 && recipe->m <= recipe->n &&
           (has_pattern || (recipe->m == 0 && !pattern_is_needed(rules->pattern))) &&
           (recipe->patterns == 1 || rules->pattern == PATTERN_IS_SEVERAL);
}

bool recipe_load(Recipe *recipe, const Order *order, Error *error)
{
    const char *own = file_of_kind(order);
    const char *text = own != NULL ? own : file_in(EDITION_NAMES[order->edition], order);
    *recipe = (Recipe){.text = copy_string(text != NULL ? text : ""),
                       .edition = order->edition,
                       .is_for_puzzles = own != NULL,
                       .patterns = 1,
                       .texts = USUAL_TEXTS};
    const char *algorithm = order->spec.algorithm->name;
    bool applies = true;
    size_t number = 1;
    for (char *line = recipe->text, *end = NULL; line != NULL; line = end, number++) {
        end = strchr(line, '\n');
        if (end != NULL)
            *end++ = '\0';
        if (!read_line(recipe, order, &applies, line))
            return FAIL(error, "recipe.bad_line", STR("algorithm", algorithm), NUM("line", number));
    }
    recipe->shortest = recipe->shortest > 0 ? recipe->shortest : recipe->m;
    return is_complete(recipe, &order->spec.algorithm->inputs) ||
           FAIL(error, "recipe.incomplete", STR("algorithm", algorithm));
}

void recipe_free(Recipe *recipe)
{
    free(recipe->text);
    free(recipe->pieces.at);
    free(recipe->needs.at);
    free(recipe->wanted.at);
    free(recipe->sights.at);
    for (Option option = 0; option < OPTION_SLOTS; option++)
        free(recipe->options[option].at);
    *recipe = (Recipe){0};
}
