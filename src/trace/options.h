/* The options of a run, under the names that the command line, sheets, lessons and traces share. */
#ifndef TRACE_OPTIONS_H
#define TRACE_OPTIONS_H

#include "base/error.h"

typedef enum {
    OPTION_ALPHABET,
    OPTION_RADIX,
    OPTION_MODULUS,
    OPTION_BUILD,
    OPTION_RULES,
    OPTION_FIRST,
    OPTION_COUNT,
} Option;

#define OPTION_BIT(option) (1U << (option))

typedef enum { BUILD_DEFINITION, BUILD_FAST } Build;
typedef enum { RULES_BOTH, RULES_BAD_CHARACTER } Rules;

typedef enum {
    OPTION_IS_SYMBOLS, /* a JSON string */
    OPTION_IS_NUMBER,  /* a JSON number */
    OPTION_IS_CHOICE,  /* a JSON string */
    OPTION_IS_SWITCH,  /* a JSON boolean; as text, the choice of "no" or "yes" */
} OptionKind;

enum { OPTION_CHOICES = 2 };

typedef struct {
    OptionKind kind;
    int64_t low, high;                   /* of a number */
    const char *choices[OPTION_CHOICES]; /* the first is the default */
} OptionInfo;

extern const char *const OPTION_NAMES[OPTION_COUNT];
extern const OptionInfo OPTION_INFO[OPTION_COUNT];

/* The value of a number, or the index of a choice. Not for OPTION_IS_SYMBOLS. */
bool option_parse(Option option, const char *text, int64_t *value, Error *error);

#endif
