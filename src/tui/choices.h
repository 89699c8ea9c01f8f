/* The lists that the menu and the player offer. Each is in the order of what it lists. */
#ifndef TUI_CHOICES_H
#define TUI_CHOICES_H

#include "show/show.h"
#include "tui/list.h"

List choices_of_lessons(const Voice *voice);
List choices_of_algorithms(Language language);
List choices_of_examples(const Voice *voice);

/* The algorithms that can race, in the registry's order; NULL past the last. */
const Algorithm *racer_at(size_t index);

/* The user's own input, and then the example of each racer. */
List choices_of_races(const Voice *voice);

typedef struct {
    List list;
    ARRAY(size_t) slides; /* to which each item leads */
} Contents;

/* The sections, and under each its explanations and runs. The current slide's is chosen. */
Contents choices_of_contents(const Show *show, size_t current, const Voice *voice);
void contents_free(Contents *contents);

#endif
