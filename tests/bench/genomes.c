#include "bench/genomes.h"

#include "algorithms/registry.h"
#include "base/fasta.h"
#include "base/random.h"
#include "bench/measure.h"
#include "system/input.h"
#include "trace/bus.h"

#include <stdio.h>
#include <string.h>

enum { BASES = 1000 * 1000, BASES_ON_LINE = 70, COPIES = 100, BASES_PER_CHANGE = 1000 };

typedef enum { GENOME_RANDOM, GENOME_REPEATS, GENOME_ONE_SYMBOL, GENOME_COUNT } Genome;

static const char *const GENOME_NAMES[GENOME_COUNT] = {"random", "repeats", "one-symbol"};

typedef struct {
    const char *algorithm;
    const char *pattern;    /* as a sheet has it */
    const char *flags;      /* the same for the command line, and what is asked */
    const char *own_option; /* the value of its first, or NULL */
} Job;

#define READ "GATTACAGGCTTAACGTCCATGAGTACCGATT"

static const Job JOBS[] = {
    {"suffix-array", "GATTACA", "-p GATTACA"},
    {"fm-index", "GATTACA", "-p GATTACA"},
    {"aho-corasick", "GATTACA, TACAG, ACAGGCT", "-p GATTACA -p TACAG -p ACAGGCT"},
    {"edit-distance", READ, "-p " READ " --ask distance"},
    {"naive", READ, "-p " READ " --mismatches 3 --ask shifts,comparisons", "3"},
    {"naive", READ, "-p " READ " --mismatches 3", "3"},
};

static char *draw_bases(Genome genome, size_t length)
{
    const size_t period = genome == GENOME_REPEATS ? length / COPIES : length;
    Random random = {1};
    char *bases = allocate(length + 1, 1);
    for (size_t i = 0; i < length; i++) {
        const bool is_copied = i >= period && random_between(&random, 1, BASES_PER_CHANGE) > 1;
        const int64_t base = genome == GENOME_ONE_SYMBOL ? 0 : random_between(&random, 0, 3);
        bases[i] = *(is_copied ? &bases[i - period] : &"ACGT"[base]);
    }
    return bases;
}

static void write_fasta(const char *path, Genome genome, size_t length)
{
    char *bases = draw_bases(genome, length);
    FILE *file = fopen(path, "w");
    if (file == NULL)
        exit(1);
    fprintf(file, ">%s\n", GENOME_NAMES[genome]);
    for (size_t i = 0; i < length; i += BASES_ON_LINE)
        fprintf(file, "%.*s\n", BASES_ON_LINE, bases + i);
    if (fclose(file) != 0)
        exit(1);
    free(bases);
}

/* This program is linked with the algorithm as no_events.h leaves it. It prints nothing. */
static double run_bare(const char *algorithm, bool times_reading)
{
    const double opened = now_seconds();
    const Job *job = JOBS;
    while (strcmp(job->algorithm, algorithm) != 0)
        job++;
    Error error = {0};
    Source *source = source_open("1M.fasta", NULL, &error);
    char *bases = source != NULL ? fasta_read(source, NULL, &error) : NULL;
    source_close(source);
    ProblemSpec spec = {algorithm_find(algorithm, &error), bases, job->pattern};
    spec.options[OWN_OPTION(0)] = job->own_option;
    Problem *problem = bases != NULL ? problem_create(&spec, &error) : NULL;
    Tally tally;
    const double start = now_seconds();
    if (problem == NULL || !bus_run(problem, (Listener){0}, SIZE_MAX, &tally, &error) ||
        tally_of_phase(&tally, PHASE_PREPROCESS) + tally_of_phase(&tally, PHASE_SEARCH) > 0)
        exit(1);
    const double seconds = now_seconds() - (times_reading ? opened : start);
    problem_free(problem);
    free(bases);
    return seconds;
}

static double run_alone(const char *algorithm)
{
    return run_bare(algorithm, false);
}

static double read_and_run(const char *algorithm)
{
    return run_bare(algorithm, true);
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
    puts("solve on a million symbols of FASTA (targets: 5x the run without events, 512 MiB, 15x a "
         "tenth)");
    for (Genome genome = 0; genome < GENOME_COUNT; genome++) {
        write_fasta("100k.fasta", genome, BASES / 10);
        write_fasta("1M.fasta", genome, BASES);
        for (const Job *job = JOBS; job < JOBS + COUNT_OF(JOBS); job++) {
            const Cost whole = solve(job, "1M.fasta");
            const Cost tenth = solve(job, "100k.fasta");
            const Cost bare = measure_work(run_alone, job->algorithm);
            const Cost read = measure_work(read_and_run, job->algorithm);
            printf("  %-10s %-13s %-5s %4.0f ms   without events: the run %5.1f ms %4.1fx, "
                   "with its reading %5.1f ms %4.1fx   %3.0f MiB   %4.1fx a tenth\n",
                   GENOME_NAMES[genome], job->algorithm,
                   strstr(job->flags, "--ask") != NULL ? "--ask" : "all", whole.seconds * 1e3,
                   bare.seconds * 1e3, whole.seconds / bare.seconds, read.seconds * 1e3,
                   whole.seconds / read.seconds, whole.mebibytes, whole.seconds / tenth.seconds);
        }
    }
}
