/* Students' names or ids, which people type in more than one way. */
#ifndef HOMEWORK_SHEET_STUDENT_H
#define HOMEWORK_SHEET_STUDENT_H

/* Each takes valid UTF-8, and gives a new string. */

/* Without outer white space, and with each inner run of it as one space. */
char *student_tidy(const char *name);

/* The same for all spellings of one name: tidy, case-folded, in NFC, and without invisible marks
 * such as a soft hyphen. Accents count. Personal inputs depend on it, so it must never change. */
char *student_identity(const char *name);

/* Any typed words, folded as an identity is, and without the symbols of `ignored`. */
char *folded_without(const char *words, const char *ignored);

/* An ID as a roster would have it: tidy, and in NFC. NULL if nothing in it can be seen. */
char *student_as_typed(const char *typed);

#endif
