/* A procedure's pseudocode, from the catalog entries PROCEDURE.heading and PROCEDURE.listing. */
#ifndef EXPLAIN_LISTING_H
#define EXPLAIN_LISTING_H

#include "base/memory.h"
#include "base/voice.h"
#include "trace/algorithm.h"

typedef struct {
    char *code;          /* plain text, safe to show */
    uint32_t stands_for; /* the LINE of each built-in line that it does the work of */
} OwnLine;

/* A teacher's code in the place of a procedure's listing. It is an entry of a CourseNotation. */
struct OwnListing {
    const OwnListing *earlier;
    const char *procedure;
    ARRAY(OwnLine) lines;
};

/* The one in force for the procedure, or NULL. */
const OwnListing *listing_own(const Voice *voice, const Procedure *procedure);

uint32_t listing_lines_stood_for(const OwnListing *own);

/* The built-in lines of that phase of a run that get no slide, as no line stands for them. */
uint32_t listing_hidden_lines(const Voice *voice, const Problem *problem, Phase phase);

/* The built-in lines, with their indentation. The caller frees them. */
Strings listing_lines(const Voice *voice, const Procedure *procedure);

int listing_length(const Procedure *procedure);

/* Such as "KMP(T, P)". */
void listing_add_heading(Buffer *out, const Voice *voice, const Procedure *procedure);

/* Adds the built-in line of that number with its indentation, or nothing if there is none. */
void listing_add_line(Buffer *out, const Voice *voice, const Procedure *procedure, int line);

#endif
