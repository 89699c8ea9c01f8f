/* Sentences with gaps.
 *
 *   {formula}            its value (see formula.h)
 *   {formula|yes|no}     one of two templates, as the formula holds or not; "|no" may be left out
 *   \{  \}  \|  \\       the character itself
 *
 * A T or P that stands alone outside the gaps takes the voice's name for text or pattern. What
 * fills a gap is never read as a template again, so a user's text stays text. */
#ifndef BASE_TEMPLATE_H
#define BASE_TEMPLATE_H

#include "base/formula.h"

/* Adds the filled-in template. Returns false if a gap had no value, which then shows as "?", or
 * if a brace is not closed. */
bool template_expand(Buffer *out, const Voice *voice, const char *template, Scope scope);

#endif
