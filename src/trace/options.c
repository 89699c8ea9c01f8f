#include "trace/options.h"

#include "base/integers.h"

const char *const OPTION_NAMES[OPTION_COUNT] = {
    [OPTION_ALPHABET] = "alphabet", [OPTION_RADIX] = "radix", [OPTION_MODULUS] = "modulus",
    [OPTION_BUILD] = "build",       [OPTION_RULES] = "rules", [OPTION_FIRST] = "first",
};

const OptionInfo OPTION_INFO[OPTION_COUNT] = {
    [OPTION_ALPHABET] = {OPTION_IS_SYMBOLS},
    [OPTION_RADIX] = {OPTION_IS_NUMBER, .low = 2, .high = INT64_C(1) << 16},
    [OPTION_MODULUS] = {OPTION_IS_NUMBER, .low = 2, .high = INT64_C(1) << 32},
    [OPTION_BUILD] = {OPTION_IS_CHOICE, .choices = {"definition", "fast"}},
    [OPTION_RULES] = {OPTION_IS_CHOICE, .choices = {"both", "bad-character"}},
    [OPTION_FIRST] = {OPTION_IS_SWITCH, .choices = {"no", "yes"}},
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
