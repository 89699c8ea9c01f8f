/* Every flag of the command line. The help for each is the catalog entry flag.NAME. */
#ifndef CLI_FLAGS_H
#define CLI_FLAGS_H

#include "algorithms/registry.h"

typedef enum {
    FLAG_PATTERN,
    FLAG_TEXT,
    FLAG_PATTERN_FILE,
    FLAG_TEXT_FILE,
    FLAG_OPTIONS,  /* stands for all the options of a run, which the registry lists */
    FLAG_ENCODING, /* how files are read */
    FLAG_TEXT_FORMAT,
    FLAG_RECORD,
    FLAG_OUTPUT,
    FLAG_JSON,
    FLAG_ASK,
    FLAG_KIND,
    FLAG_SEED,
    FLAG_LEVEL,
    FLAG_EDITION,
    FLAG_COUNT,
    FLAG_CATEGORY,
    FLAG_ROSTER,
    FLAG_COLUMN,
    FLAG_ASSIGNMENT,
    FLAG_STUDENT,
    FLAG_PAPER,
    FLAG_VERSIONS,
    FLAG_FORCE,
    FLAG_KEY,
    FLAG_FORMAT,
    FLAG_HINTS,
    FLAG_GRADEBOOK,
    FLAG_GRADE_COLUMN,
    FLAG_OLD_GRADES,
    FLAG_FEEDBACK,
    FLAG_METADATA,
    FLAG_STDIN,
    FLAG_PRINTS,
    FLAG_NONE,
    FLAG_SKIP,
    FLAG_IGNORE_WORDS,
    FLAG_LESSON,
    FLAG_SOURCE,
    FLAG_BLANK,
    FLAG_HANDOUT,
    FLAG_EVENT,
    FLAG_SLIDE,
    FLAG_DETAIL,
    FLAG_VIEW,
    FLAG_SIZE,
    FLAG_FROM,
    FLAG_NAMES,
    FLAG_ASCII,
    FLAG_LANG,
    FLAG_HELP,
    FLAG_VERSION,
    FLAG_TOTAL,
} Flag;

typedef uint64_t FlagSet;

_Static_assert(FLAG_TOTAL < 64,
               "a FlagSet has a bit for each flag, and FLAGS_FROM_TO needs one more");

#define FLAG_BIT(flag) (UINT64_C(1) << (flag))
#define FLAGS_FROM_TO(first, last) (FLAG_BIT((last) + 1) - FLAG_BIT(first))

/* Those that give a RUN its input and options. */
#define RUN_FLAGS FLAGS_FROM_TO(FLAG_PATTERN, FLAG_RECORD)
#define OPTION_FLAGS FLAG_BIT(FLAG_OPTIONS)
#define INPUT_FLAGS (RUN_FLAGS & ~FLAG_BIT(FLAG_ENCODING))

/* Those that generate an input instead. */
#define SEED_FLAGS FLAGS_FROM_TO(FLAG_SEED, FLAG_EDITION)

#define SLIDE_FLAGS FLAGS_FROM_TO(FLAG_DETAIL, FLAG_FROM)

/* Every command takes these. */
#define COMMON_FLAGS FLAGS_FROM_TO(FLAG_NAMES, FLAG_VERSION)

typedef struct {
    const char *name;
    const char *value; /* what the help calls its value; NULL for a switch */
    char letter;       /* 0 if it has no short form */
} FlagInfo;

extern const FlagInfo FLAGS[FLAG_TOTAL];

/* A flag as it is typed. FLAG_OPTIONS has many: --alphabet, --radix and so on. */
typedef struct {
    FlagInfo info;
    Flag flag;
    const OptionInfo *option; /* NULL unless it is one */
} Spelling;

typedef struct {
    Spelling at[FLAG_TOTAL + MOST_INPUTS];
    size_t count;
} Spellings;

/* In the order of the help. */
Spellings flag_spellings(void);

#endif
