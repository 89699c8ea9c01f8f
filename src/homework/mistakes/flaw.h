/* The misconceptions, each as the habits of someone who has it, and running an algorithm as they
 * would.
 *
 * The algorithm is the real one. A flaw changes the outcomes of its events through the bus's
 * `meddle` hook, and hides the events of steps that such a person would skip. */
#ifndef HOMEWORK_MISTAKES_FLAW_H
#define HOMEWORK_MISTAKES_FLAW_H

#include "homework/mistakes/mistake.h"
#include "trace/answers.h"

/* Grading a wrong answer takes some dozens of further runs, so it is not diagnosed or explained
 * if the right run has more events than this. */
enum { MOST_STUDIED_EVENTS = 1000 * 1000 };

/* The flaws that are made of habits, and then each algorithm's own. Where two give the same answer,
 * the earlier is the likelier. */
size_t flaw_count(void);
const Flaw *flaw_at(size_t index);

Diagnosis flaw_diagnosis(const Flaw *flaw);

/* The name of an algorithm's own diagnosis; NULL if that number is free. */
const char *own_diagnosis_name(Diagnosis diagnosis);

/* The lines of that phase at which it can lead a run astray. */
uint32_t flaw_lines(const Flaw *flaw, const Problem *problem, Phase phase);

/* Whether the algorithm, with these options, has a step at which the flaw could show. */
bool flaw_fits(const Flaw *flaw, const Problem *problem);

/* Whether the input has what the flaw is about: overlaps cannot be missed in a text without any. */
bool flaw_has_occasion(const Flaw *flaw, const Problem *problem);

/* The types of event at which the run can go wrong. Leaving the rest unheard is much quicker. */
EventMask events_that_decide(const Problem *problem);

/* Runs the problem, rightly before the event of index `start` and with the flaw from there on. The
 * listener hears only the latter part, and may meddle in turn. False if the run was given up as too
 * long. */
bool flaw_run(const Flaw *flaw, const Problem *problem, size_t start, Listener listener);

/* What someone with the flaw answers. False if the run is too long; the second also if the flaw
 * does not fit or has no occasion. Call answers_free afterwards in any case. */
bool flaw_answer(Answers *answers, const Flaw *flaw, const Problem *problem,
                 const FieldList *fields);
bool flaw_solve(Answers *answers, const Flaw *flaw, const Problem *problem,
                const FieldList *fields);

#endif
