/* The matching automaton, or the trie with its links, for Graphviz. */
#ifndef EXPORT_DOT_H
#define EXPORT_DOT_H

#include "base/voice.h"
#include "trace/timeline.h"

/* Fails unless the run has filled in a transition table, or failure links. */
bool export_dot(Buffer *out, const Timeline *timeline, const Voice *voice, Error *error);

#endif
