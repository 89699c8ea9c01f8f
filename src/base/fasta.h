/* FASTA, the format of genome files: each record is a line ">NAME …", then lines of its sequence.
 */
#ifndef BASE_FASTA_H
#define BASE_FASTA_H

#include "base/source.h"

/* A new string with the sequence of the record called `record`, in capitals and without white
 * space. With a `record` of NULL the file must have only one. The others are not kept, so the file
 * may be of any size. An error names the file, and the line or the records that there are. */
char *fasta_read(Source *source, const char *record, Error *error);

/* The same for all records, with a line for each. */
char *fasta_read_each(Source *source, Error *error);

/* A new string: the word in capitals, as a sequence is read. */
char *fasta_capitals(const char *word);

/* By its ending: .fa, .fasta or .fna. */
bool fasta_is_named(const char *path);

/* Whether a text starts with a header and a line of a sequence. */
bool fasta_is_likely(const char *text);

#endif
