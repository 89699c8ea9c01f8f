#include "trace/options.h"

#include "base/integers.h"

const char *const OPTION_NAMES[OPTION_COUNT] = {
    [OPTION_ALPHABET] = "alphabet",
    [OPTION_RADIX] = "radix",
    [OPTION_MODULUS] = "modulus",
    [OPTION_BUILD] = "build",
    [OPTION_RULES] = "rules",
    [OPTION_FIRST] = "first",
    [OPTION_RIGHT_TO_LEFT] = "right-to-left",
    [OPTION_VALUES_FROM] = "values-from",
    [OPTION_EARLY_STOP] = "early-stop",
    [OPTION_TABLE] = "table",
    [OPTION_GOOD_SUFFIX] = "good-suffix",
    [OPTION_BAD_CHARACTER] = "bad-character",
    [OPTION_GALIL] = "galil",
};

const OptionInfo OPTION_INFO[OPTION_COUNT] = {
    [OPTION_ALPHABET] = {"alphabet", OPTION_IS_SYMBOLS, "SYMBOLS"},
    [OPTION_RADIX] = {"radix", OPTION_IS_NUMBER, "D", .low = 2, .high = INT64_C(1) << 16},
    [OPTION_MODULUS] = {"modulus", OPTION_IS_NUMBER, "Q", .low = 2, .high = INT64_C(1) << 32},
    [OPTION_BUILD] = {"build", OPTION_IS_CHOICE, .choices = {"definition", "fast"}, "fast"},
    [OPTION_RULES] = {"rules", OPTION_IS_CHOICE, .choices = {"both", "bad-character"}, "one_rule"},
    [OPTION_FIRST] = {"first", OPTION_IS_SWITCH, .choices = {"no", "yes"}},
    [OPTION_RIGHT_TO_LEFT] = {"right-to-left", OPTION_IS_SWITCH, .choices = {"no", "yes"},
                              "from_right"},
    [OPTION_VALUES_FROM] = {"values-from", OPTION_IS_CHOICE, .choices = {"0", "1"}, "values_from"},
    [OPTION_EARLY_STOP] = {"early-stop", OPTION_IS_SWITCH, .choices = {"no", "yes"}, "early"},
    [OPTION_TABLE] = {"table", OPTION_IS_CHOICE, .choices = {"plain", "strong"}, "strong"},
    [OPTION_GOOD_SUFFIX] = {"good-suffix", OPTION_IS_CHOICE, .choices = {"strong", "weak"}, "weak"},
    [OPTION_BAD_CHARACTER] = {"bad-character", OPTION_IS_CHOICE, .choices = {"last", "nearest"},
                              "nearest"},
    [OPTION_GALIL] = {"galil", OPTION_IS_SWITCH, .choices = {"no", "yes"}, "galil"},
};

bool option_parse(Option option, const char *text, int64_t *value, Error *error)
{
    const OptionInfo *info = &OPTION_INFO[option];
    if (info->kind == OPTION_IS_NUMBER)
        return parse_integer(text, info->low, info->high, value) ||
               FAIL(error, "option.bad_number", STR("option", OPTION_NAMES[option]),
                    STR("value", text), NUM("low", info->low), NUM("high", info->high));
    size_t choice = 0;
    if (!choose_name(text, info->choices, OPTION_CHOICES, &choice, "option.bad_choice",
                     ARGS(STR("option", OPTION_NAMES[option]), STR("value", text)), error))
        return false;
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
