/* How matchtrace speaks: the language, the glyphs, how it counts, and what it calls things. */
#ifndef BASE_VOICE_H
#define BASE_VOICE_H

#include "base/glyphs.h"
#include "base/notation.h"

typedef enum { LANGUAGE_EN, LANGUAGE_HU, LANGUAGE_COUNT } Language;

enum { VOICE_NAME_SIZE = 16 };

/* A plain value. {0} is English, in Unicode, with T and P. */
typedef struct {
    Language language;
    Glyphs glyphs;
    bool from_zero;                  /* shows the listings that count from 1 as counting from 0 */
    char text_name[VOICE_NAME_SIZE]; /* empty for T */
    char pattern_name[VOICE_NAME_SIZE]; /* empty for P */
    const char *around_symbols; /* written on both sides of a symbol or word; usually NULL */
    CourseNotation notation;
} Voice;

/* "en" or "hu". */
const char *language_code(Language language);

/* The language of LC_ALL, LC_MESSAGES or LANG, whether or not that locale is installed. */
Language language_of_environment(void);

const char *voice_text_name(const Voice *voice);
const char *voice_pattern_name(const Voice *voice);

/* Adds our own words, with T, P and each name of the notation renamed where it stands alone. A name
 * of ours that has been taken gives way: S to R, A to F, and any other to itself with a prime. A
 * name that is also a word, such as "a" or "next", counts only in a formula. Never pass a user's
 * text. */
void voice_add_renamed(Buffer *out, const Voice *voice, const char *words, size_t length);

/* The same for a label or a piece of a formula, where such a word is a name if it is all there is.
 */
void voice_add_name(Buffer *out, const Voice *voice, const char *name, size_t length);

#endif
