/* The options of a run, under the names that the command line, sheets, lessons and traces share. */
#ifndef TRACE_OPTIONS_H
#define TRACE_OPTIONS_H

#include "base/error.h"

enum { MOST_OWN_OPTIONS = 4 };

/* Those that have one meaning everywhere. After them come the slots of an algorithm's own. */
typedef enum {
    OPTION_ALPHABET,
    OPTION_RADIX,
    OPTION_MODULUS,
    OPTION_BUILD,
    OPTION_RULES,
    OPTION_FIRST,
    OPTION_RIGHT_TO_LEFT,
    OPTION_VALUES_FROM,
    OPTION_EARLY_STOP,
    OPTION_TABLE,
    OPTION_GOOD_SUFFIX,
    OPTION_BAD_CHARACTER,
    OPTION_GALIL,
    OPTION_COUNT,
    OPTION_SLOTS = OPTION_COUNT + MOST_OWN_OPTIONS,
} Option;

/* The option that an algorithm describes in own_options[index]. */
#define OWN_OPTION(index) ((Option)(OPTION_COUNT + (index)))

#define OPTION_BIT(option) (1U << (option))

/* One course's version of an algorithm: the OPTION_BIT of each option that has a `variant_word`
 * and is at its second choice, and of each own option that is not 0. 0 is the default version. See
 * variants.h. */
typedef unsigned Variant;

/* Whether a procedure, field or flaw with these two conditions belongs to the variant. */
static inline bool variant_meets(Variant variant, Variant only_with, Variant not_with)
{
    return (only_with & ~variant) == 0 && (not_with & variant) == 0;
}

typedef enum {
    OPTION_IS_SYMBOLS, /* a JSON string */
    OPTION_IS_NUMBER,  /* a JSON number */
    OPTION_IS_CHOICE,  /* a JSON string, or a number if the choices are */
    OPTION_IS_SWITCH,  /* a JSON boolean; as text, the choice of "no" or "yes" */
} OptionKind;

enum { OPTION_CHOICES = 2 };

typedef struct {
    const char *name;
    OptionKind kind;
    const char *placeholder;             /* what the help calls a number or symbols */
    int64_t low, high;                   /* of a number */
    const char *choices[OPTION_CHOICES]; /* the first is the default */

    /* Only if the option picks a variant: what templates call its second choice. */
    const char *variant_word;
    int64_t usual;            /* the default of an algorithm's own number */
    const char *example_text; /* NULL, or what replaces the algorithm's while this is given */

    bool changes_no_answer; /* only how it is reached, as with a quicker way to build a table */
    bool is_liberty;        /* a student's trace may take it or not, whatever was set */
    Variant idle_with;      /* it changes nothing in a variant that has one of these bits */
} OptionInfo;

#define SWITCH_NAMED(its_name)                                                                     \
    .name = (its_name), .kind = OPTION_IS_SWITCH, .choices = {"no", "yes"}

extern const OptionInfo OPTION_INFO[OPTION_COUNT];

/* The value of a number, or the index of a choice. Symbols are always taken, and have no value. */
bool option_read(const OptionInfo *option, const char *text, int64_t *value, Error *error);

/* Reads the display option `from`, "0" or "1", into the voice. NULL leaves it as it is. */
bool option_read_from(const char *text, Voice *voice, Error *error);

#endif
