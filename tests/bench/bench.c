/* make bench: each figure beside its baseline and its target. docs/performance.md has the method.
 */
#include "algorithms/registry.h"
#include "base/random.h"
#include "bench/baselines.h"
#include "bench/genomes.h"
#include "bench/measure.h"
#include "system/input.h"
#include "trace/reader.h"
#include "trace/timeline.h"

#include <stdio.h>
#include <sys/resource.h>
#include <unistd.h>

#define KMP " kmp -p " BENCH_PATTERN " --text-file "

enum { PRESSES = 200, STARTS = 21 };

static void write_text(const char *path, size_t length)
{
    Random random = {1};
    FILE *file = fopen(path, "w");
    for (size_t i = 0; file != NULL && i < length; i++)
        fputc(random_next(&random) % 2 ? 'a' : 'b', file);
    if (file == NULL || fclose(file) != 0)
        exit(1);
}

static Recording read_recording(const char *path)
{
    Recording recording;
    Source *source = source_open(path, NULL, &(Error){0});
    if (source == NULL || !trace_read(source, algorithm_find, &recording, &(Error){0}))
        exit(1);
    source_close(source);
    return recording;
}

static double read_trace(const char *path)
{
    const double start = now_seconds();
    Recording recording = read_recording(path);
    Timeline *timeline = timeline_create(&recording);
    const double seconds = now_seconds() - start;
    timeline_free(timeline);
    return seconds;
}

static double count_events(const char *path)
{
    Recording recording = read_recording(path);
    return (double)recording.events.count;
}

static void bench_traces(void)
{
    must_run("matchtrace trace" KMP "1M -o 1M.json");
    const double millions = measure_work(count_events, "1M.json").seconds / 1e6;
    const Cost written = measure_command(NULL, "matchtrace trace" KMP "1M");
    const Cost tree = measure_work(baseline_write_tree, "1M");
    printf("A million symbols, %.2f million events\n", millions);
    printf("  trace       %6.2f M events/s  %6.1f MiB   one cJSON tree %5.2f M/s %5.0f MiB   "
           "%4.1fx (target 10x, 32 MiB)\n",
           millions / written.seconds, written.mebibytes, millions / tree.seconds, tree.mebibytes,
           tree.seconds / written.seconds);
    const Cost read = measure_work(read_trace, "1M.json");
    const Cost parsed = measure_work(baseline_parse_tree, "1M.json");
    printf("  reading it  %6.2f M events/s  %6.1f MiB   one cJSON tree %5.2f M/s %5.0f MiB   "
           "%4.1fx (target 4x)\n",
           millions / read.seconds, read.mebibytes, millions / parsed.seconds, parsed.mebibytes,
           parsed.seconds / read.seconds);
    printf("  timeline    %6.1f bytes for each event, of the whole process (target 32)\n",
           read.mebibytes * 1024 * 1024 / millions / 1e6);
}

static void bench_solve(void)
{
    const Cost solved =
        measure_command(NULL, "matchtrace solve --ask shifts,comparisons" KMP "10M");
    const Cost loop = measure_work(baseline_loop, "10M");
    printf("Ten million symbols\n  solve       %6.0f ms, whole command   the bare loop %.0f ms   "
           "%.1fx (target 10x)\n",
           solved.seconds * 1e3, loop.seconds * 1e3, solved.seconds / loop.seconds);
}

static double open_player(const char *command)
{
    const double start = now_seconds();
    const Player player = player_start(command);
    const double seconds = now_seconds() - start;
    player_stop(player);
    return seconds;
}

static void bench_presses(Player player, const char *what, const char *keys)
{
    double seconds[PRESSES];
    for (size_t i = 0; i < PRESSES; i++)
        seconds[i] = player_press(player, keys[i % 2]);
    const double median = median_of(seconds, PRESSES);
    printf("  %-28s %5.2f ms, slowest %5.2f ms (target 5)\n", what, median * 1e3,
           seconds[PRESSES - 1] * 1e3);
}

static double children_seconds(void)
{
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    return (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

static double cpu_of_player(unsigned idle_seconds)
{
    const double before = children_seconds();
    const Player player = player_start("matchtrace play kmp");
    sleep(idle_seconds);
    player_stop(player);
    return children_seconds() - before;
}

static void bench_player(void)
{
    double starts[STARTS];
    for (size_t i = 0; i < STARTS; i++)
        starts[i] = open_player("matchtrace play kmp");
    printf("The player, in a pseudo-terminal\n  %-28s %5.2f ms (target 20)\n", "first slide",
           median_of(starts, STARTS) * 1e3);
    const Player player = player_start("matchtrace play" KMP "1M");
    player_press(player, 'n');
    bench_presses(player, "step, at the start", "ll");
    bench_presses(player, "step back, at the start", "hh");
    bench_presses(player, "jump from end to end", "gG");
    bench_presses(player, "step back, at the end", "hh");
    bench_presses(player, "step, at the end", "ll");
    bench_presses(player, "jump to a match, at the end", "NN");
    player_stop(player);
    printf("  %-28s %5.1f ms of CPU; without the wait %.1f ms\n", "open for 3 s and idle",
           cpu_of_player(3) * 1e3, cpu_of_player(0) * 1e3);
}

static void print_growth(const char *name, Cost small, Cost large)
{
    printf("  %-26s %7.0f ms %7.0f ms %5.1fx   %6.1f MiB %6.1f MiB %5.1fx\n", name,
           small.seconds * 1e3, large.seconds * 1e3, large.seconds / small.seconds, small.mebibytes,
           large.mebibytes, large.mebibytes / small.mebibytes);
}

static void bench_growth(void)
{
    static const char *const PAIRS[][4] = {
        {"solve, 1M symbols", "matchtrace solve" KMP "1M", "matchtrace solve" KMP "10M"},
        {"trace, 100k symbols", "matchtrace trace" KMP "100k", "matchtrace trace" KMP "1M"},
        {"compare, 1M symbols", "matchtrace compare" KMP "1M naive z",
         "matchtrace compare" KMP "10M naive z"},
        {"check a trace, 100k", "matchtrace check 100k.json", "matchtrace check 1M.json"},
        {"export html, 300 symbols", "matchtrace export html" KMP "300",
         "matchtrace export html" KMP "3k"},
        {"export text, 300 symbols", "matchtrace export text" KMP "300",
         "matchtrace export text" KMP "3k"},
        {"export moodle, 100", "matchtrace export moodle kmp --seed 1 --count 100",
         "matchtrace export moodle kmp --seed 1 --count 1000"},
        {"exercise, 1,000 students", "matchtrace exercise kmp --seed 1 --roster 1k.csv -o new",
         "matchtrace exercise kmp --seed 1 --roster 10k.csv -o new", "rm -rf new"},
        {"check, 1,000 students", "matchtrace check --key 1k/key.json 1k",
         "matchtrace check --key 10k/key.json 10k"},
    };
    puts("Ten times the input (target 12x; a class of 1,000 in under a second)");
    for (size_t i = 0; i < COUNT_OF(PAIRS); i++) {
        const Cost small = measure_command(PAIRS[i][3], PAIRS[i][1]);
        print_growth(PAIRS[i][0], small, measure_command(PAIRS[i][3], PAIRS[i][2]));
    }
    const Cost played = measure_work(open_player, "matchtrace play" KMP "100k");
    print_growth("play, 100k symbols", played,
                 measure_work(open_player, "matchtrace play" KMP "1M"));
    const Cost replayed = measure_work(open_player, "matchtrace replay 100k.json");
    print_growth("replay, 100k symbols", replayed,
                 measure_work(open_player, "matchtrace replay 1M.json"));
}

/* Every sheet gets the same answers, so nearly all are wrong, which is the slow case. */
static void set_class(const char *name, int size)
{
    must_run("(echo id; seq %d) >%s.csv && matchtrace exercise kmp --seed 1 --roster %s.csv -o %s "
             ">/dev/null 2>&1 && "
             "for sheet in %s/sheets/*; do "
             "printf 'pi: 0 0 1 0 1 2 3\\nstates: 0 0 1 1 2 3 4 5 6 7 4 5 6 7 4 5 0 1 2 3 4 "
             "5\\nshifts: 3 7\\n' >>$sheet; done",
             size, name, name, name, name);
}

static void bench_class(void)
{
    must_run("cd 1k/sheets && zip -q ../../1k.zip *");
    const Cost folder = measure_command(NULL, "matchtrace check --key 1k/key.json 1k/sheets");
    const Cost zipped = measure_command(NULL, "matchtrace check --key 1k/key.json 1k.zip");
    const Cost set = measure_command(
        "rm -rf new", "matchtrace exercise kmp --seed 1 --edition 2 --roster 1k.csv -o new");
    printf("A class of 1,000\n  check       %6.0f ms from a zip   %.0f ms from a folder   "
           "%.2fx (target 1.5x)\n  exercise    %6.0f ms in edition 2\n",
           zipped.seconds * 1e3, folder.seconds * 1e3, zipped.seconds / folder.seconds,
           set.seconds * 1e3);
}

/* With any argument, only the genomes. */
int main(int argc, char **argv)
{
    (void)argv;
    setvbuf(stdout, NULL, _IOLBF, 0);
    bench_genomes();
    if (argc > 1)
        return 0;
    write_text("300", 300);
    write_text("3k", 3000);
    write_text("100k", 100000);
    write_text("1M", 1000000);
    write_text("10M", 10000000);
    must_run("matchtrace trace" KMP "100k -o 100k.json");
    set_class("1k", 1000);
    set_class("10k", 10000);
    bench_traces();
    bench_solve();
    bench_player();
    bench_growth();
    bench_class();
    return 0;
}
