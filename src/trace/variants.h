/* Variants: the versions of one algorithm that different courses teach.
 *
 * A variant has no descriptor or words of its own. The algorithm branches on its options, and so do
 * its listings, formulas and sentences, which are templates: {weak|this|that}. */
#ifndef TRACE_VARIANTS_H
#define TRACE_VARIANTS_H

#include "trace/problem.h"

/* Boyer–Moore has four options that pick a variant. */
enum { MOST_VARIANTS = 16 };

typedef struct {
    Variant at[MOST_VARIANTS];
    size_t count;
} Variants;

/* The OPTION_BITs of the algorithm's options that pick a variant, and those of them that a spec
 * does not give. */
unsigned variant_options(const Algorithm *algorithm);

/* Those of them that an answer can show. */
unsigned variant_options_telling(const Algorithm *algorithm);
unsigned variant_options_open(const ProblemSpec *spec);

/* The variants that differ from the problem's in the `open` options at most: its own first, then
 * by the number of differences. An option that can have no effect is not varied. Run one with
 * problem_in_variant. */
Variants variants_list(const Problem *problem, unsigned open);

/* What sets `variant` apart from `other`, which is 0 for the default; nothing if they are equal.
 *
 *   in words   the weak good-suffix rule and Galil's rule      (fits after "with")
 *   as flags   --good-suffix weak --galil                      (a switch that is off has none) */
void variant_add_difference(Buffer *out, const Voice *voice, const Algorithm *algorithm,
                            Variant variant, Variant other);
void variant_add_flags(Buffer *out, const Algorithm *algorithm, Variant variant, Variant other);

/* Names for sentences about a problem: the variant's words, what the listings take as given (m, n,
 * the radix and modulus by their letters), `first`, `numbering`, `pattern_count`, and each own
 * option by its name, with _ for a hyphen. Borrows the problem. */
Scope problem_scope(const Problem *problem);
Value problem_look_up(const Problem *problem, const char *name);

/* Adds a template of a procedure's code, such as its listing or a formula, as it is in the
 * procedure's variant. It may also ask `zero`, which is the voice's `from_zero`. */
void procedure_add_code(Buffer *out, const Voice *voice, const Procedure *procedure,
                        const char *template);

#endif
