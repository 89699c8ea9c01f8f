/* The RUN that a command line asks for: an algorithm, its input and its options. */
#ifndef CLI_REQUEST_H
#define CLI_REQUEST_H

#include "cli/arguments.h"
#include "show/show.h"

/* The spec borrows from the arguments, and from the strings beside it, which the request owns. */
typedef struct {
    ProblemSpec spec;
    char *text;
    char *pattern;
    char *alphabet;
} Request;

/* Whether a text or a pattern was given, in either way. */
bool request_has_input(const Arguments *arguments);

/* Reads the files and options. Whatever was not given stays NULL. The algorithm is that of
 * arguments_algorithm. Call request_free afterwards, whether or not it succeeds. */
bool request_read(Request *request, const Arguments *arguments, Error *error);

void request_free(Request *request);

typedef enum { INPUT_REQUIRED, INPUT_OR_EXAMPLE } InputRule;

/* Says on standard error which of the given options another leaves without effect. */
void request_note_idle_options(const Voice *voice, const Problem *problem);

/* The whole way from the command line to a checked problem. A modulus that is not prime and an idle
 * option get their notes on standard error. */
Problem *request_problem(const Arguments *arguments, const char *algorithm, InputRule rule,
                         Error *error);

/* Fails if --view names none that the algorithm has. */
bool request_check_view(const Arguments *arguments, const Algorithm *algorithm, Error *error);

/* Reads a trace file, with --encoding. Leaves the recording empty on failure. */
bool request_trace(const Arguments *arguments, const char *path, Recording *recording,
                   Error *error);

/* A built-in lesson or a file, with --encoding; --detail overrules that of each of its runs. */
Show *request_lesson(const Arguments *arguments, const char *name_or_path, Error *error);

#endif
