/* Timing and weighing work, each time in a process of its own, in the current folder. */
#ifndef BENCH_MEASURE_H
#define BENCH_MEASURE_H

#include "base/buffer.h"

#include <stdbool.h>
#include <sys/types.h>

typedef struct {
    double seconds;
    double mebibytes; /* the peak of resident memory */
} Cost;

double now_seconds(void);

/* The median of three runs, or the first alone if it takes over five seconds. `work` returns the
 * seconds that count, and may exit on failure. */
Cost measure_work(double (*work)(const char *argument), const char *argument);

/* The same for a command line. `reset`, which may be NULL, runs before each, untimed. */
Cost measure_command(const char *reset, const char *command);

/* Ends the benchmark if the command fails; status 1 is no failure, since `check` gives that. */
void must_run(const char *format, ...) PRINTF_LIKE(1, 2);

/* A program in a pseudo-terminal of 80×24. */
typedef struct {
    pid_t process;
    int terminal;
} Player;

/* Returns once the first slide has been drawn. */
Player player_start(const char *command);

/* The seconds from the key to the end of the new slide's output. */
double player_press(Player player, char key);

void player_stop(Player player);

/* Sorts them. */
double median_of(double *values, size_t count);

#endif
