/* An explanation slide: figures one below the other, revealed in stages. Each stage is a page of
 * the show. What is on screen never moves when more appears. */
#ifndef LESSON_EXPLANATION_H
#define LESSON_EXPLANATION_H

#include "lesson/figures/figure.h"
#include "show/show.h"

typedef struct Explanation Explanation;

Explanation *explanation_create(void);

/* Accepts NULL. */
void explanation_free(Explanation *explanation);

/* Takes over the figure, which was read in that voice from that line of the file. What is added
 * after it appears with its last step. */
void explanation_add(Explanation *explanation, Figure figure, const Voice *voice, size_t line);

/* The figure that is added next is left out of a hand-out. */
void explanation_keep_off_paper(Explanation *explanation);

/* What is added next appears on the next key press: below what is there, or in the place of all
 * that has come since the latest pause. */
void explanation_pause(Explanation *explanation);
void explanation_replace(Explanation *explanation);

size_t explanation_figure_count(const Explanation *explanation);

/* Fails, and names the first figure that does not fit, unless every stage is whole at 80×24. */
bool explanation_check(const Explanation *explanation, Context *context);

/* As it stands after its last stage. On a blank hand-out it ends where a solution starts. */
void explanation_print(const Explanation *explanation, const Paper *paper);

/* Hands the explanation over. */
Pages explanation_pages(Explanation *explanation);

#endif
