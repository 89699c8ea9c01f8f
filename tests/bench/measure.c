#include "bench/measure.h"

#include <fcntl.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { RUNS = 3, LONG_SECONDS = 5, LONGEST_COMMAND = 1024, QUIET_MS = 2 };

static _Noreturn void give_up(const char *what)
{
    fprintf(stderr, "bench: %s failed\n", what);
    exit(1);
}

double now_seconds(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static int compare_doubles(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

double median_of(double *values, size_t count)
{
    qsort(values, count, sizeof *values, compare_doubles);
    return values[count / 2];
}

void must_run(const char *format, ...)
{
    char command[LONGEST_COMMAND];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(command, sizeof command, format, arguments);
    va_end(arguments);
    const int status = system(command);
    if (!WIFEXITED(status) || WEXITSTATUS(status) > 1)
        give_up(command);
}

/* Linux counts in KiB. */
static double peak_mebibytes(int who)
{
    struct rusage usage;
    getrusage(who, &usage);
    return (double)usage.ru_maxrss / 1024;
}

static Cost measure_once(double (*work)(const char *), const char *argument)
{
    int ends[2];
    Cost cost = {0};
    fflush(stdout);
    if (pipe(ends) != 0)
        give_up("pipe");
    if (fork() == 0) {
        cost.seconds = work(argument);
        const double own = peak_mebibytes(RUSAGE_SELF);
        const double children = peak_mebibytes(RUSAGE_CHILDREN);
        cost.mebibytes = children > 0 ? children : own;
        _exit(write(ends[1], &cost, sizeof cost) != sizeof cost);
    }
    close(ends[1]);
    if (read(ends[0], &cost, sizeof cost) != sizeof cost)
        give_up(argument);
    close(ends[0]);
    wait(NULL);
    return cost;
}

static Cost measure(const char *reset, double (*work)(const char *), const char *argument)
{
    double seconds[RUNS];
    double mebibytes[RUNS];
    for (size_t i = 0; i < RUNS; i++) {
        if (reset != NULL)
            must_run("%s", reset);
        const double start = now_seconds();
        const Cost cost = measure_once(work, argument);
        if (i == 0 && now_seconds() - start > LONG_SECONDS)
            return cost;
        seconds[i] = cost.seconds;
        mebibytes[i] = cost.mebibytes;
    }
    return (Cost){median_of(seconds, RUNS), median_of(mebibytes, RUNS)};
}

Cost measure_work(double (*work)(const char *argument), const char *argument)
{
    return measure(NULL, work, argument);
}

static double run_command(const char *command)
{
    const double start = now_seconds();
    must_run("exec %s >/dev/null", command);
    return now_seconds() - start;
}

Cost measure_command(const char *reset, const char *command)
{
    return measure(reset, run_command, command);
}

/* Reads until the terminal falls silent, and returns when its last byte came. */
static double drain(int terminal, const char *awaited)
{
    char bytes[1 << 16];
    double last = 0;
    bool has_come = false;
    while (!has_come || poll(&(struct pollfd){terminal, POLLIN}, 1, QUIET_MS) > 0) {
        const ssize_t length = read(terminal, bytes, sizeof bytes - 1);
        if (length <= 0)
            give_up("the player");
        bytes[length] = '\0';
        has_come = has_come || strstr(bytes, awaited) != NULL;
        last = now_seconds();
    }
    return last;
}

Player player_start(const char *command)
{
    const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    if (terminal < 0 || grantpt(terminal) != 0 || unlockpt(terminal) != 0)
        give_up("opening a terminal");
    const pid_t process = fork();
    if (process == 0) {
        char line[LONGEST_COMMAND];
        setsid();
        const int own = open(ptsname(terminal), O_RDWR);
        for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
            dup2(own, stream);
        snprintf(line, sizeof line, "TERM=xterm-256color COLUMNS=80 LINES=24 exec %s", command);
        execl("/bin/sh", "sh", "-c", line, (char *)NULL);
        _exit(1);
    }
    drain(terminal, "quit");
    return (Player){process, terminal};
}

double player_press(Player player, char key)
{
    const double start = now_seconds();
    if (write(player.terminal, &key, 1) != 1)
        give_up("a key press");
    return drain(player.terminal, "") - start;
}

void player_stop(Player player)
{
    char bytes[BUFSIZ];
    for (ssize_t length = write(player.terminal, "q", 1); length > 0;)
        length = read(player.terminal, bytes, sizeof bytes);
    waitpid(player.process, NULL, 0);
    close(player.terminal);
}
