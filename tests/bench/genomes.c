#include "bench/genomes.h"

#include "algorithms/registry.h"
#include "base/random.h"
#include "bench/measure.h"
#include "trace/bus.h"

#include <stdio.h>
#include <string.h>

enum { BASES = 1000 * 1000, BASES_ON_LINE = 70 };

typedef struct {
    const char *algorithm;
    const char *pattern; /* as a sheet has it */
    const char *flags;   /* the same for the command line, and what is asked */
} Job;

#define READ "GATTACAGGCTTAACGTCCATGAGTACCGATTC"

static const Job JOBS[] = {
    {"suffix-array", "GATTACA", "-p GATTACA"},
    {"fm-index", "GATTACA", "-p GATTACA"},
    {"aho-corasick", "GATTACA, TACAG, ACAGGCT", "-p GATTACA -p TACAG -p ACAGGCT"},
    {"edit-distance", READ, "-p " READ " --ask distance"},
};

static char *draw_bases(size_t length)
{
    Random random = {1};
    char *bases = allocate(length + 1, 1);
    for (size_t i = 0; i < length; i++)
        bases[i] = "ACGT"[random_between(&random, 0, 3)];
    return bases;
}

static void write_fasta(const char *path, size_t length)
{
    char *bases = draw_bases(length);
    FILE *file = fopen(path, "w");
    if (file == NULL)
        exit(1);
    fputs(">random\n", file);
    for (size_t i = 0; i < length; i += BASES_ON_LINE)
        fprintf(file, "%.*s\n", BASES_ON_LINE, bases + i);
    if (fclose(file) != 0)
        exit(1);
    free(bases);
}

/* This program is linked with the algorithm as no_events.h leaves it. */
static double run_bare(const char *algorithm)
{
    const Job *job = JOBS;
    while (strcmp(job->algorithm, algorithm) != 0)
        job++;
    Error error = {0};
    char *bases = draw_bases(BASES);
    const ProblemSpec spec = {algorithm_find(algorithm, &error), bases, job->pattern};
    Problem *problem = problem_create(&spec, &error);
    Tally tally;
    const double start = now_seconds();
    if (problem == NULL || !bus_run(problem, (Listener){0}, SIZE_MAX, &tally, &error) ||
        tally_of_phase(&tally, PHASE_PREPROCESS) + tally_of_phase(&tally, PHASE_SEARCH) > 0)
        exit(1);
    const double seconds = now_seconds() - start;
    problem_free(problem);
    free(bases);
    return seconds;
}

static Cost solve(const Job *job, const char *path)
{
    Buffer command = {0};
    buffer_add_format(&command, "matchtrace solve %s %s --text-file %s", job->algorithm, job->flags,
                      path);
    const Cost cost = measure_command(NULL, buffer_text(&command));
    buffer_free(&command);
    return cost;
}

void bench_genomes(void)
{
    write_fasta("100k.fasta", BASES / 10);
    write_fasta("1M.fasta", BASES);
    puts("solve on a million symbols of FASTA (targets: 5x the run without events, 512 MiB, 15x a "
         "tenth)");
    for (const Job *job = JOBS; job < JOBS + COUNT_OF(JOBS); job++) {
        if (algorithm_find(job->algorithm, &(Error){0}) == NULL)
            continue;
        const Cost whole = solve(job, "1M.fasta");
        const Cost tenth = solve(job, "100k.fasta");
        const Cost bare = measure_work(run_bare, job->algorithm);
        printf("  %-14s %6.0f ms   without events %5.0f ms %5.1fx   %5.0f MiB   %4.1fx a tenth\n",
               job->algorithm, whole.seconds * 1e3, bare.seconds * 1e3,
               whole.seconds / bare.seconds, whole.mebibytes, whole.seconds / tenth.seconds);
    }
}
