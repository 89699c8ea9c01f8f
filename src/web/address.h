/* Reading a call's address, which anyone may have written. Each failure blames one part of it. */
#ifndef WEB_ADDRESS_H
#define WEB_ADDRESS_H

#include "homework/exercise/key.h"
#include "web/calls.h"

/* NULL if the address has no such part. */
const char *address_part(const Call *call, const char *name);

/* Both leave the value alone if the address has no such part. A number counts from 1, and one that
 * is too large for any show is read as INT32_MAX. With `extra`, it may be a slide's, as 105.2 is.
 */
bool address_choice(Call *call, const char *name, const char *const *choices, size_t count,
                    size_t *index);
bool address_number(Call *call, const char *name, size_t *number, size_t *extra);

/* Sets the call's voice, and the language of its error. */
bool address_read_voice(Call *call);

/* Input and options, which it borrows; without text and pattern, the algorithm's example. They are
 * not checked, but for their lengths. */
bool address_spec(Call *call, const Algorithm *algorithm, ProblemSpec *spec);

/* Makes the problem if it is sound, though its run may be too long. */
Problem *address_check_spec(Call *call, const ProblemSpec *spec);

/* The problem of the algorithm that the part `name` gives: with the address's input, or else the
 * one that its seed and level give in edition 2, or else the example. */
Problem *address_problem(Call *call, const char *name);

/* The same as an exercise of the address's `kind` and `ask`. Call task_free afterwards in any case.
 */
bool address_task(Call *call, const char *name, Task *task);

/* Fails if the problem, or its run, is past the page's limits. */
bool address_check_limits(Call *call, const Problem *problem);

/* The reverse: adds the address of the problem's run as the member "run". */
void address_add_run(cJSON *parent, const Problem *problem);

#endif
