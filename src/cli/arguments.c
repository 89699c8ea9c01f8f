#include "cli/arguments.h"

#include "base/integers.h"
#include "base/nearest.h"

#include <getopt.h>
#include <stdio.h>
#include <string.h>

/* What getopt_long returns for an operand, and for the first long flag. */
enum { OPERAND = 1, FIRST_LONG = 256 };

/* The first fault is held back until the whole line is read, since --lang may come after it. */
typedef struct {
    const char *key;
    const char *word;
} Fault;

static void add_operand(Arguments *arguments, const char *word)
{
    if (arguments->command == NULL)
        arguments->command = word;
    else
        ARRAY_PUSH(&arguments->operands, word);
}

/* NULL for none. "-text" is none, though getopt would read it as -t with the value "ext". */
static const Spelling *spelling_of(const Spellings *all, const char *word)
{
    const size_t length = strcspn(word, "=");
    const Spelling *found = NULL;
    for (size_t i = 0; i < all->count; i++) {
        const FlagInfo *info = &all->at[i].info;
        if (strcmp(word + 1, info->name) == 0)
            return NULL;
        if (word[1] == '-'
                ? strlen(info->name) + 2 == length && strncmp(word + 2, info->name, length - 2) == 0
                : word[1] == info->letter)
            found = &all->at[i];
    }
    return found;
}

/* Returns the catalog key of what is wrong with it, or NULL. */
static const char *take_flag(Arguments *arguments, const Spellings *all, int found,
                             const char *word)
{
    const Spelling *spelling = spelling_of(all, word);
    if (spelling == NULL)
        return "usage.unknown_flag";
    if (found == ':')
        return "usage.needs_value";
    if (found == '?')
        return "usage.takes_no_value";
    const char **value = &arguments->flags[spelling->flag];
    if (spelling->option != NULL)
        value = &arguments->options[FIRST_OPTION + (spelling - &all->at[FLAG_OPTIONS])];
    if (spelling->flag == FLAG_PATTERN)
        ARRAY_PUSH(&arguments->patterns, optarg);
    if (spelling->info.value != NULL && *value != NULL)
        return "usage.repeated_flag";
    *value = spelling->info.value != NULL ? optarg : "yes";
    return NULL;
}

const Algorithm *arguments_algorithm(const Arguments *arguments)
{
    for (size_t i = 0; i < arguments->operands.count; i++) {
        const Algorithm *algorithm = algorithm_find(arguments->operands.at[i], &(Error){0});
        if (algorithm != NULL)
            return algorithm;
    }
    return NULL;
}

static bool takes_several_patterns(const Arguments *arguments)
{
    const Algorithm *algorithm = arguments_algorithm(arguments);
    return algorithm != NULL && algorithm->inputs.pattern == PATTERN_IS_SEVERAL;
}

static Fault read_words(Arguments *arguments, int argc, char **argv)
{
    const Spellings all = flag_spellings();
    struct option options[COUNT_OF(all.at) + 1] = {0};
    for (size_t i = 0; i < all.count; i++)
        options[i] = (struct option){all.at[i].info.name, all.at[i].info.value != NULL, NULL,
                                     FIRST_LONG + (int)i};
    Fault fault = {0};
    Fault second_pattern = {0}; /* a fault unless the algorithm, which may come later, allows it */
    while (optind < argc) {
        const char *word = argv[optind];
        const int found = getopt_long(argc, argv, "-:p:t:o:h", options, NULL);
        if (found == -1)
            break;
        const size_t patterns = arguments->patterns.count;
        const char *key = found == OPERAND ? NULL : take_flag(arguments, &all, found, word);
        if (found == OPERAND)
            add_operand(arguments, word);
        else if (fault.key == NULL && patterns > 0 && arguments->patterns.count > patterns)
            second_pattern = patterns == 1 ? (Fault){key, word} : second_pattern;
        else if (fault.key == NULL)
            fault = (Fault){key, word};
    }
    for (; optind < argc; optind++)
        add_operand(arguments, argv[optind]);
    return second_pattern.key != NULL && !takes_several_patterns(arguments) ? second_pattern
                                                                            : fault;
}

static void suggest_flag(Error *error, const char *word)
{
    const Spellings all = flag_spellings();
    const char *names[COUNT_OF(all.at)];
    for (size_t i = 0; i < all.count; i++)
        names[i] = all.at[i].info.name;
    word += strspn(word, "-");
    char *given = copy_bytes(word, strcspn(word, "="));
    const char *nearest = nearest_name(given, names, all.count);
    error_append(error, nearest != NULL ? "usage.nearest_flag" : "usage.see_help",
                 ARGS(STR("name", nearest)));
    free(given);
}

static bool read_language(Arguments *arguments, Error *error)
{
    const char *codes[LANGUAGE_COUNT];
    for (Language language = 0; language < LANGUAGE_COUNT; language++)
        codes[language] = language_code(language);
    size_t language = error->language = language_of_environment();
    const bool ok = arguments_choice(arguments, FLAG_LANG, codes, LANGUAGE_COUNT, &language, error);
    arguments->voice.language = error->language = (Language)language;
    return ok;
}

bool arguments_parse(Arguments *arguments, int argc, char **argv, Error *error)
{
    *arguments = (Arguments){0};
    const Fault fault = read_words(arguments, argc, argv);
    for (size_t i = 0; i < MOST_INPUTS && arguments->flags[FLAG_OPTIONS] == NULL; i++)
        if (arguments->options[i] != NULL)
            arguments->flags[FLAG_OPTIONS] = input_at(i)->name;
    if (!read_language(arguments, error))
        return false;
    if (fault.key == NULL)
        return true;
    error_set(error, fault.key, ARGS(STR("flag", fault.word)));
    if (strcmp(fault.key, "usage.unknown_flag") == 0)
        suggest_flag(error, fault.word);
    return false;
}

void arguments_free(Arguments *arguments)
{
    free(arguments->operands.at);
    free(arguments->patterns.at);
}

const char *arguments_operand(const Arguments *arguments, size_t index)
{
    return index < arguments->operands.count ? arguments->operands.at[index] : NULL;
}

enum { FLAG_NAME_SIZE = 32 };

/* As it was typed, for a message. */
static const char *with_dashes(char name[FLAG_NAME_SIZE], Flag flag)
{
    snprintf(name, FLAG_NAME_SIZE, "--%s", FLAGS[flag].name);
    return name;
}

bool arguments_number(const Arguments *arguments, Flag flag, int64_t low, int64_t high,
                      int64_t *number, Error *error)
{
    const char *given = arguments->flags[flag];
    char name[FLAG_NAME_SIZE];
    return given == NULL || parse_integer(given, low, high, number) ||
           FAIL(error, "option.bad_number", STR("option", with_dashes(name, flag)),
                STR("value", given), NUM("low", low), NUM("high", high));
}

bool arguments_choice(const Arguments *arguments, Flag flag, const char *const *choices,
                      size_t count, size_t *choice, Error *error)
{
    const char *given = arguments->flags[flag];
    char name[FLAG_NAME_SIZE];
    return given == NULL ||
           choose_name(given, choices, count, choice, "option.bad_choice",
                       ARGS(STR("option", with_dashes(name, flag)), STR("value", given)), error);
}

Flag arguments_first_of(const Arguments *arguments, FlagSet flags)
{
    Flag flag = 0;
    while (flag < FLAG_TOTAL && (arguments->flags[flag] == NULL || (flags & FLAG_BIT(flag)) == 0))
        flag++;
    return flag;
}

bool arguments_refuse(const Arguments *arguments, FlagSet flags, const char *what, Error *error)
{
    const Flag flag = arguments_first_of(arguments, flags);
    if (flag == FLAG_TOTAL)
        return true;
    const char *name = flag == FLAG_OPTIONS ? arguments->flags[flag] : FLAGS[flag].name;
    return FAIL(error, "usage.flag_not_taken", STR("flag", name), STR("what", what));
}
