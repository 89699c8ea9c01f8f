/* The algorithms that courses run on genomes, each against its own source without events. */
#ifndef BENCH_GENOMES_H
#define BENCH_GENOMES_H

/* Writes its inputs into the current folder, and prints a row for each algorithm. */
void bench_genomes(void);

#endif
