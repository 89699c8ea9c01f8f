#include "base/voice.h"

#include "base/memory.h"

#include <string.h>

const char *language_code(Language language)
{
    static const char *const CODES[LANGUAGE_COUNT] = {"en", "hu"};
    return CODES[language];
}

static Language language_of_locale(const char *locale)
{
    const size_t length = strcspn(locale, "_.@-");
    for (Language language = 0; language < LANGUAGE_COUNT; language++) {
        const char *code = language_code(language);
        if (strlen(code) == length && strncmp(locale, code, length) == 0)
            return language;
    }
    return LANGUAGE_EN;
}

Language language_of_environment(void)
{
    static const char *const VARIABLES[] = {"LC_ALL", "LC_MESSAGES", "LANG"};
    for (size_t i = 0; i < COUNT_OF(VARIABLES); i++) {
        const char *locale = getenv(VARIABLES[i]);
        if (locale != NULL && locale[0] != '\0')
            return language_of_locale(locale);
    }
    return LANGUAGE_EN;
}

const char *voice_text_name(const Voice *voice)
{
    return voice->text_name[0] != '\0' ? voice->text_name : "T";
}

const char *voice_pattern_name(const Voice *voice)
{
    return voice->pattern_name[0] != '\0' ? voice->pattern_name : "P";
}

/* A run of letters, and what is around it. */
typedef struct {
    const char *start;
    size_t length;
    const char *before; /* all that has been written */
    size_t before_length;
    const char *end; /* of the words that it is among */
    bool is_alone;   /* it is all of a label */
} Word;

static bool follows(const Word *word, const char *text)
{
    const size_t length = strlen(text);
    return word->before_length >= length &&
           memcmp(word->before + word->before_length - length, text, length) == 0;
}

static bool precedes(const Word *word, const char *text)
{
    const char *after = word->start + word->length;
    return (size_t)(word->end - after) >= strlen(text) && memcmp(after, text, strlen(text)) == 0;
}

static bool is(const Word *word, const char *text)
{
    return word->length == strlen(text) && memcmp(word->start, text, word->length) == 0;
}

/* The symbol that comes `back` bytes before the word, or a space. */
static Symbol symbol_before(const Word *word, size_t back)
{
    if (word->before_length <= back)
        return ' ';
    const char *start = word->before + word->before_length - back - 1;
    while (start > word->before && (*start & 0xC0) == 0x80)
        start--;
    return utf8_next(&start);
}

/* As the s of "symbols", which a gap has added, or of "P's"; or the t of the Hungarian "q-t". */
static bool is_ending(const Word *word, Language language)
{
    const Symbol last = symbol_before(word, 0);
    return symbol_is_letter(last) || last == '\'' || follows(word, "’") || last == '_' ||
           precedes(word, "_") ||
           (language == LANGUAGE_HU && last == '-' && symbol_before(word, 1) != ' ');
}

static bool is_one_letter(const char *name, size_t length)
{
    const char *next = name;
    utf8_next(&next);
    return next == name + length;
}

static bool can_be_name(const Word *word, Language language)
{
    static const char *const AFTER_VARIABLE[] = {")", "]", ",", ".", " =", " ≠", " ∈"};
    if (is_ending(word, language))
        return false;
    if (word->is_alone || precedes(word, "[") || precedes(word, " ←"))
        return true;
    if (!is(word, "a"))
        return is_one_letter(word->start, word->length);
    for (size_t i = 0; i < COUNT_OF(AFTER_VARIABLE); i++)
        if (precedes(word, AFTER_VARIABLE[i]))
            return true;
    return follows(word, "·");
}

static bool is_taken(const Voice *voice, const char *name)
{
    return strcmp(voice->text_name, name) == 0 || strcmp(voice->pattern_name, name) == 0 ||
           (!voice->notation.is_authors &&
            notation_of_theirs(&voice->notation, name, strlen(name)) != NULL);
}

/* For text and pattern, and the two sets whose letters they like to take. NULL for any other word.
 */
static const char *usual_name(const Voice *voice, const Word *word)
{
    if (is(word, "S"))
        return !is_taken(voice, "S") ? "S" : !is_taken(voice, "R") ? "R" : "V";
    if (is(word, "A") && (follows(word, "∈ ") || precedes(word, " ⊆") || precedes(word, ", Σ")))
        return !is_taken(voice, "A") ? "A" : !is_taken(voice, "F") ? "F" : "E";
    if (is(word, "T") && voice->text_name[0] != '\0')
        return voice->text_name;
    return is(word, "P") && voice->pattern_name[0] != '\0' ? voice->pattern_name : NULL;
}

/* The Hungarian article goes by the sound that follows: "a q", but "az i" and "az m". */
static void suit_article(Buffer *out, const Word *word, const char *name)
{
    const size_t length = follows(word, "z ") ? strlen("az ") : strlen("a ");
    if (word->before_length < length || symbol_is_letter(symbol_before(word, length)) ||
        strchr("aA", word->before[word->before_length - length]) == NULL || !follows(word, " "))
        return;
    const char *with_vowel = name[1] == '\0' ? "aeioufmnlrsxyAEIOUFMNLRSXY" : "aeiouAEIOU";
    buffer_truncate(out, out->length - length + 1);
    buffer_add(out, strchr(with_vowel, name[0]) != NULL ? "z " : " ");
}

static void add_theirs(Buffer *out, const Voice *voice, const Word *word, const char *name)
{
    const Symbol last = symbol_before(word, 0);
    if (last >= '0' && last <= '9' && !is_one_letter(name, strlen(name)))
        buffer_add(out, "·"); /* 2i, but 2·pos */
    else if (voice->language == LANGUAGE_HU)
        suit_article(out, word, name);
    buffer_add(out, name);
}

static void add_word(Buffer *out, const Voice *voice, const Word *word)
{
    const CourseNotation *notation = &voice->notation;
    const bool is_name = notation->names != NULL && can_be_name(word, voice->language);
    const bool is_theirs = is_name && notation_of_theirs(notation, word->start, word->length);
    const Naming *naming = is_name ? notation_of_ours(notation, word->start, word->length) : NULL;
    const char *usual = usual_name(voice, word);
    if (is_theirs && notation->is_authors) {
        buffer_add_bytes(out, word->start, word->length);
    } else if (naming != NULL) {
        add_theirs(out, voice, word, naming->theirs);
    } else if (usual != NULL) {
        buffer_add(out, usual);
    } else {
        buffer_add_bytes(out, word->start, word->length);
        buffer_add(out, is_theirs && !is(word, "A") ? "′" : "");
    }
}

static const char *past_letters(const char *text, const char *end)
{
    for (const char *next = text; text < end && symbol_is_letter(utf8_next(&next));)
        text = next;
    return text;
}

static void add_words(Buffer *out, const Voice *voice, const char *words, size_t length,
                      bool is_label)
{
    if (voice->notation.names == NULL && voice->text_name[0] == '\0' &&
        voice->pattern_name[0] == '\0') {
        buffer_add_bytes(out, words, length);
        return;
    }
    const char *end = words + length;
    while (words < end) {
        const size_t letters = (size_t)(past_letters(words, end) - words);
        if (letters == 0) {
            utf8_add_symbol(out, utf8_next(&words));
            continue;
        }
        add_word(out, voice,
                 &(Word){words, letters, buffer_text(out), out->length, end,
                         is_label && letters == length});
        words += letters;
    }
}

void voice_add_renamed(Buffer *out, const Voice *voice, const char *words, size_t length)
{
    add_words(out, voice, words, length, false);
}

void voice_add_name(Buffer *out, const Voice *voice, const char *name, size_t length)
{
    add_words(out, voice, name, length, true);
}
