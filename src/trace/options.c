#include "trace/options.h"

#include "base/integers.h"

const OptionInfo OPTION_INFO[OPTION_COUNT] = {
    [OPTION_ALPHABET] = {"alphabet", OPTION_IS_SYMBOLS, "SYMBOLS"},
    [OPTION_RADIX] = {"radix", OPTION_IS_NUMBER, "D", .low = 2, .high = INT64_C(1) << 16},
    [OPTION_MODULUS] = {"modulus", OPTION_IS_NUMBER, "Q", .low = 2, .high = INT64_C(1) << 32},
    [OPTION_BUILD] = {"build", OPTION_IS_CHOICE, .choices = {"definition", "fast"}, "fast",
                      .changes_no_answer = true},
    [OPTION_RULES] = {"rules", OPTION_IS_CHOICE, .choices = {"both", "bad-character"}, "one_rule"},
    [OPTION_FIRST] = {SWITCH_NAMED("first")},
    [OPTION_RIGHT_TO_LEFT] = {SWITCH_NAMED("right-to-left"), "from_right"},
    [OPTION_VALUES_FROM] = {"values-from", OPTION_IS_CHOICE, .choices = {"0", "1"}, "values_from"},
    [OPTION_EARLY_STOP] = {SWITCH_NAMED("early-stop"), "early", .is_liberty = true},
    [OPTION_TABLE] = {"table", OPTION_IS_CHOICE, .choices = {"plain", "strong"}, "strong"},
    [OPTION_GOOD_SUFFIX] = {"good-suffix", OPTION_IS_CHOICE, .choices = {"strong", "weak"}, "weak",
                            .idle_with = OPTION_BIT(OPTION_RULES)},
    [OPTION_BAD_CHARACTER] = {"bad-character", OPTION_IS_CHOICE, .choices = {"last", "nearest"},
                              "nearest"},
    [OPTION_GALIL] = {SWITCH_NAMED("galil"), "galil"},
};

bool option_read(const OptionInfo *option, const char *text, int64_t *value, Error *error)
{
    const Arg *args = ARGS(STR("option", option->name), STR("value", text), NUM("low", option->low),
                           NUM("high", option->high));
    if (option->kind == OPTION_IS_SYMBOLS)
        return true;
    if (option->kind == OPTION_IS_NUMBER)
        return parse_integer(text, option->low, option->high, value) ||
               fail(error, "option.bad_number", args) || blame(error, option->name);
    size_t choice = 0;
    if (!choose_name(text, option->choices, OPTION_CHOICES, &choice, "option.bad_choice", args,
                     error))
        return blame(error, option->name);
    *value = (int64_t)choice;
    return true;
}

bool option_read_from(const char *text, Voice *voice, Error *error)
{
    static const char *const ORIGINS[] = {"0", "1"};
    size_t origin = !voice->from_zero;
    const bool ok =
        text == NULL || choose_name(text, ORIGINS, 2, &origin, "option.bad_choice",
                                    ARGS(STR("option", "from"), STR("value", text)), error);
    voice->from_zero = origin == 0;
    return ok;
}
