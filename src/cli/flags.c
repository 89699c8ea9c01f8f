#include "cli/flags.h"

const FlagInfo FLAGS[FLAG_TOTAL] = {
    [FLAG_PATTERN] = {"pattern", "P", 'p'},
    [FLAG_TEXT] = {"text", "T", 't'},
    [FLAG_PATTERN_FILE] = {"pattern-file", "FILE"},
    [FLAG_TEXT_FILE] = {"text-file", "FILE"},
    [FLAG_ENCODING] = {"encoding", "NAME"},
    [FLAG_TEXT_FORMAT] = {"text-format", "plain|fasta"},
    [FLAG_RECORD] = {"record", "NAME"},
    [FLAG_OUTPUT] = {"output", "FILE", 'o'},
    [FLAG_JSON] = {"json"},
    [FLAG_ASK] = {"ask", "FIELDS"},
    [FLAG_KIND] = {"kind", "run|invent|debug"},
    [FLAG_SEED] = {"seed", "S"},
    [FLAG_LEVEL] = {"level", "easy|normal|hard"},
    [FLAG_EDITION] = {"edition", "1|2"},
    [FLAG_COUNT] = {"count", "N"},
    [FLAG_CATEGORY] = {"category", "NAME"},
    [FLAG_ROSTER] = {"roster", "FILE"},
    [FLAG_COLUMN] = {"column", "NAME"},
    [FLAG_ASSIGNMENT] = {"assignment", "FILE"},
    [FLAG_STUDENT] = {"student", "ID"},
    [FLAG_PAPER] = {"paper"},
    [FLAG_VERSIONS] = {"versions", "N"},
    [FLAG_FORCE] = {"force"},
    [FLAG_KEY] = {"key", "FILE"},
    [FLAG_FORMAT] = {"format", "text|json|csv|xlsx|gradescope"},
    [FLAG_HINTS] = {"hints"},
    [FLAG_GRADEBOOK] = {"gradebook", "FILE"},
    [FLAG_GRADE_COLUMN] = {"grade-column", "NAME"},
    [FLAG_OLD_GRADES] = {"old-grades", "keep|replace"},
    [FLAG_FEEDBACK] = {"feedback", "OUT"},
    [FLAG_METADATA] = {"metadata", "FILE"},
    [FLAG_STDIN] = {"stdin", "TEMPLATE"},
    [FLAG_PRINTS] = {"prints", "FIELDS"},
    [FLAG_NONE] = {"none", "n|0"},
    [FLAG_SKIP] = {"skip", "INPUTS"},
    [FLAG_IGNORE_WORDS] = {"ignore-words"},
    [FLAG_LESSON] = {"lesson", "LESSON"},
    [FLAG_SOURCE] = {"source"},
    [FLAG_BLANK] = {"blank"},
    [FLAG_HANDOUT] = {"handout"},
    [FLAG_EVENT] = {"event", "N"},
    [FLAG_SLIDE] = {"slide", "N"},
    [FLAG_DETAIL] = {"detail", "fine|step|key|lecture"},
    [FLAG_VIEW] = {"view", "NAME"},
    [FLAG_SIZE] = {"size", "COLSxROWS"},
    [FLAG_FROM] = {"from", "0|1"},
    [FLAG_NAMES] = {"names", "A,S"},
    [FLAG_ASCII] = {"ascii"},
    [FLAG_LANG] = {"lang", "en|hu"},
    [FLAG_HELP] = {"help", .letter = 'h'},
    [FLAG_VERSION] = {"version"},
};

Spellings flag_spellings(void)
{
    Spellings all = {0};
    for (Flag flag = 0; flag < FLAG_TOTAL; flag++) {
        if (flag != FLAG_OPTIONS)
            all.at[all.count++] = (Spelling){FLAGS[flag], flag};
        for (size_t i = FIRST_OPTION; flag == FLAG_OPTIONS && input_at(i) != NULL; i++) {
            const OptionInfo *option = input_at(i);
            const char *value = option->kind == OPTION_IS_CHOICE ? "" : option->placeholder;
            all.at[all.count++] = (Spelling){{option->name, value}, flag, option};
        }
    }
    return all;
}
