#include "system/process.h"

#include "base/memory.h"
#include "system/progress_line.h"
#include "system/signals.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

extern char **environ; /* NOLINT(readability-redundant-declaration): POSIX puts it in no header */

enum { STREAM_COUNT = 3, CLOSED = -1, PIECE_SIZE = 64 * 1024 };

/* No descriptor tells that a child has ended, since its own children may keep the pipes open. So
 * we look this often, and sooner once the pipes are closed and the end is probably near. */
enum { LOOK_MS = 20, LOOK_SOON_NS = 100 * 1000 };

/* Both ends of its standard input, output and error. */
typedef struct {
    pid_t id;
    int ours[STREAM_COUNT];
    int theirs[STREAM_COUNT];
    size_t input_sent;
} Child;

static void close_end(int *end)
{
    if (*end != CLOSED)
        close(*end);
    *end = CLOSED;
}

/* These two return 0 or an errno. */
static int open_pipes(Child *child)
{
    for (int stream = 0; stream < STREAM_COUNT; stream++) {
        int ends[2];
        if (pipe(ends) != 0)
            return errno;
        child->ours[stream] = ends[stream == STDIN_FILENO];
        child->theirs[stream] = ends[stream != STDIN_FILENO];
        fcntl(child->ours[stream], F_SETFL, O_NONBLOCK);
        fcntl(child->ours[stream], F_SETFD, FD_CLOEXEC);
        fcntl(child->theirs[stream], F_SETFD, FD_CLOEXEC);
    }
    return 0;
}

static int spawn(Child *child, const char *const *words)
{
    /* posix_spawnp changes no word, but its type is older than const. */
    char *const *arguments = NULL;
    memcpy(&arguments, &words, sizeof arguments);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int stream = 0; stream < STREAM_COUNT; stream++)
        posix_spawn_file_actions_adddup2(&actions, child->theirs[stream], stream);

    /* An interrupt has to wait until the group is guarded. */
    sigset_t all;
    sigset_t usual;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, &usual);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &usual);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
    const int failure =
        posix_spawnp(&child->id, words[0], &actions, &attributes, arguments, environ);
    if (failure == 0)
        signals_guard_group(child->id);
    sigprocmask(SIG_SETMASK, &usual, NULL);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

/* We keep the child's end of its input open too, so that writing can never raise SIGPIPE. */
static void send_input(Child *child, const Buffer *input)
{
    const size_t left = input != NULL ? input->length - child->input_sent : 0;
    if (left == 0) {
        close_end(&child->ours[STDIN_FILENO]);
        return;
    }
    const ssize_t sent = write(child->ours[STDIN_FILENO], input->bytes + child->input_sent, left);
    if (sent > 0)
        child->input_sent += (size_t)sent;
}

/* Takes what is waiting, and returns whether it is all within the limit. */
static bool receive(int *end, Buffer *out, size_t limit)
{
    while (*end != CLOSED && out->length <= limit) {
        char piece[PIECE_SIZE];
        const ssize_t length = read(*end, piece, sizeof piece);
        if (length < 0)
            break;
        if (length == 0)
            close_end(end);
        buffer_add_bytes(out, piece, (size_t)length);
    }
    return out->length <= limit;
}

/* It is not yet collected, so that no other group can take its number before we end this one. */
static bool has_ended(const Child *child)
{
    siginfo_t info = {0};
    return waitid(P_PID, (id_t)child->id, &info, WEXITED | WNOHANG | WNOWAIT) != 0 ||
           info.si_pid != 0;
}

static ProcessEnding attend(Child *child, const Process *process, ProcessResult *result)
{
    const int64_t start = clock_milliseconds();
    int *ends = child->ours;
    for (;;) {
        result->milliseconds = clock_milliseconds() - start;
        const bool is_over = has_ended(child);
        send_input(child, process->input);
        if (!receive(&ends[STDOUT_FILENO], &result->output, process->output_limit) ||
            !receive(&ends[STDERR_FILENO], &result->errors, process->output_limit))
            return PROCESS_TOO_TALKATIVE;
        if (is_over)
            return PROCESS_EXITED;
        if (result->milliseconds > process->time_limit_ms)
            return PROCESS_TOO_SLOW;
        struct pollfd awaited[] = {{ends[STDIN_FILENO], POLLOUT},
                                   {ends[STDOUT_FILENO], POLLIN},
                                   {ends[STDERR_FILENO], POLLIN}};
        if (ends[STDOUT_FILENO] == CLOSED && ends[STDERR_FILENO] == CLOSED)
            nanosleep(&(struct timespec){.tv_nsec = LOOK_SOON_NS}, NULL);
        else
            poll(awaited, COUNT_OF(awaited), LOOK_MS);
    }
}

static void collect(const Child *child, ProcessResult *result)
{
    kill(-child->id, SIGKILL);
    kill(child->id, SIGKILL); /* in case it has left its group */
    signals_guard_group(0);
    int status = 0;
    while (waitpid(child->id, &status, 0) < 0 && errno == EINTR)
        continue;
    if (result->ending == PROCESS_EXITED && WIFSIGNALED(status))
        result->ending = PROCESS_SIGNALLED;
    result->code = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
}

bool process_run(const Process *process, ProcessResult *result, Error *error)
{
    *result = (ProcessResult){0};
    Child child = {.ours = {CLOSED, CLOSED, CLOSED}, .theirs = {CLOSED, CLOSED, CLOSED}};
    /* Or else each of a hundred crashes could leave a core file. */
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    int failure = open_pipes(&child);
    if (failure == 0)
        failure = spawn(&child, process->words);
    if (failure == 0) {
        close_end(&child.theirs[STDOUT_FILENO]);
        close_end(&child.theirs[STDERR_FILENO]);
        result->ending = attend(&child, process, result);
        collect(&child, result);
    }
    for (int stream = 0; stream < STREAM_COUNT; stream++) {
        close_end(&child.ours[stream]);
        close_end(&child.theirs[stream]);
    }
    return failure == 0 || FAIL(error, "process.cannot_start", STR("program", process->words[0]),
                                STR("reason", error_cause(error->language, failure)));
}

void process_result_free(ProcessResult *result)
{
    buffer_free(&result->output);
    buffer_free(&result->errors);
}
