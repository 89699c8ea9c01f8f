/* What is known while a lesson is being read: the example in use, a moment of its run, and the
 * names that the slide has defined. Every gap and formula is worked out here, once, so that a fault
 * shows when the lesson is opened and not in the middle of the lecture. */
#ifndef LESSON_SCRIPT_CONTEXT_H
#define LESSON_SCRIPT_CONTEXT_H

#include "draw/tiles.h"
#include "explain/listing.h"
#include "explain/moment.h"
#include "explain/run_names.h"
#include "lesson/script/script.h"
#include "show/lecture.h"
#include "trace/answers.h"

/* An input that has been run. */
typedef struct {
    char *name; /* empty for one that a figure has made for itself */
    Timeline *timeline;
    Answers answers;
} Example;

typedef struct Declaration Declaration; /* see notation.h */

/* What slides point into, and what has to last as long as they do. */
typedef struct {
    ARRAY(Example *) examples;
    WordStore words;
    ARRAY(Declaration *) declarations;
} Stock;

typedef struct {
    char name[REFERENCE_NAME_SIZE];
    Value value;
} Definition;

typedef struct {
    Voice *voice;              /* as the directives so far have changed it */
    bool is_written_from_zero; /* how formulas count, which need not be how the slides do */
    Error *error;
    const char *file; /* with `line`, what is being read: for errors and notes */
    size_t line;
    Strings notes;

    Stock *stock;
    Heard heard;
    size_t event_count;              /* of all runs so far */
    ARRAY(const Problem *) problems; /* likewise, and of all examples */

    const Example *example; /* NULL before the first */
    Moment moment;          /* of the example: its last, unless one is chosen */
    bool is_moment_chosen;
    ARRAY(Definition) definitions; /* a later one hides an earlier one */
} Context;

/* The names that docs/writing-lessons.md lists. The scope borrows the context. */
Scope context_scope(const Context *context);

/* Gives a value to the name in "name = formula", and returns the formula. NULL if malformed. */
const char *context_define(Context *context, const char *definition);

static inline void context_set_latest(Context *context, Value value)
{
    context->definitions.at[context->definitions.count - 1].value = value;
}

/* Whether the slides call the first symbol 0. */
bool context_is_shown_from_zero(const Context *context);

/* Tells the author, and not the class, of something on the context's line that is no error. */
void context_note(Context *context, const char *key, const Arg *args);

/* Each of the following sets the context's error and line if it fails. */

bool context_has_example(Context *context);

/* Whether a line of a program is narrow enough for a slide. */
bool context_code_fits(Context *context, const char *code);

/* A formula, or a word in quotes. */
bool context_evaluate(Context *context, const char *formula, Value *value);

/* A new string, or NULL. Line ends become `joint`, and **this** becomes emphatic. */
char *context_expand(Context *context, const char *template, char joint);

/* "a..b" with both ends included, or "a" alone. */
bool context_range(Context *context, const char *text, Range *range);

/* The setting's value as it is written. Turns the context to its line. */
const char *setting_text(Context *context, const Setting *setting);

/* These leave the result alone if `setting` is NULL. */
bool setting_number(Context *context, const Setting *setting, Index *number);
bool setting_range(Context *context, const Setting *setting, Range *range);
bool setting_choice(Context *context, const Setting *setting, const char *const *choices,
                    size_t count, size_t *choice);
bool setting_switch(Context *context, const Setting *setting, bool *is_on);
bool setting_sentence(Context *context, const Setting *setting, char **sentence);

/* As setting_sentence, but without emphasis, for what is not drawn as prose. */
bool setting_label(Context *context, const Setting *setting, char **label);
char *context_expand_label(Context *context, const char *template);

/* Fails if the item has no such setting. */
const Setting *item_require(Context *context, const Item *item, const char *key);

/* Fails if a key stands twice among the settings. */
bool item_has_no_repeats(Context *context, const Item *item);

/* Reads the groups of settings that each start with the key `opener`. A group borrows from the
 * item. */
typedef bool GroupReader(Context *context, const Item *group, void *subject);
bool item_each_group(Context *context, const Item *item, const char *opener, GroupReader *read,
                     void *subject);

#endif
