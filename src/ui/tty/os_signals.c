#include "ui/tty/os_signals.h"

#include "base/alloc.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/select.h>
#include <time.h>
#include <unistd.h>

/* After SIGTERM or a hangup: the time to stop what is going on, and then to save and close. */
enum { SECONDS_TO_STOP = 4, SECONDS_TO_CLOSE = 60 };

static volatile sig_atomic_t came[SIGNAL_KINDS];
static volatile sig_atomic_t ending, unseen;
static volatile sig_atomic_t seconds_left = SECONDS_TO_STOP;
static bool interrupts_only;
static void (*restore_on_crash)(void);

static void die_of(int number)
{
    signal(number, SIG_DFL);
    raise(number);
}

/* Output that nobody reads would hold up the program for ever, with the work still unsaved. */
static void unblock(int descriptor)
{
    struct pollfd output = {descriptor, POLLOUT, 0};
    int nowhere = poll(&output, 1, 0) == 0 ? open("/dev/null", O_WRONLY) : -1;
    if (nowhere >= 0) {
        dup2(nowhere, descriptor);
        close(nowhere);
    }
}

static void count_down(int number)
{
    (void)number;
    int error = errno;
    unblock(STDOUT_FILENO);
    unblock(STDERR_FILENO);
    if (--seconds_left <= 0) {
        if (restore_on_crash)
            restore_on_crash();
        die_of(ending);
    }
    alarm(1);
    errno = error;
}

static void end_by(int number)
{
    if (os_signals_cut_off())
        return;
    ending = number;
    if (os_signals_cut_off()) {
        sigaction(SIGALRM, &(struct sigaction){.sa_handler = count_down}, NULL);
        alarm(1);
    }
}

static void note(int number)
{
    unseen = 1;
    if (number == SIGINT && interrupts_only)
        came[SIGNAL_INTERRUPT] = 1;
    else if (number == SIGWINCH)
        came[SIGNAL_RESIZE] = 1;
    else if (number == SIGTSTP)
        came[SIGNAL_SUSPEND] = 1;
    else if (number == SIGCONT)
        came[SIGNAL_RESUME] = 1;
    else
        end_by(number);
}

/* Without SA_RESTART, so that a read that is waiting gives up. One that was ignored stays so. */
static void handle(int number, void (*handler)(int))
{
    struct sigaction action = {0};
    sigaction(number, NULL, &action);
    if (action.sa_handler == SIG_IGN)
        return;
    bool wakes_reads = number != SIGWINCH && number != SIGCONT && number != SIGTSTP &&
                       !(number == SIGINT && interrupts_only);
    action = (struct sigaction){.sa_handler = handler, .sa_flags = wakes_reads ? 0 : SA_RESTART};
    sigaction(number, &action, NULL);
}

static void crash(int number)
{
    restore_on_crash();
    die_of(number);
}

void os_signals_install(bool is_interactive)
{
    static const int enders[] = {SIGINT,  SIGTERM, SIGHUP,  SIGQUIT, SIGPIPE,
                                 SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU};
    interrupts_only = is_interactive;
    for (size_t i = 0; i < COUNT_OF(enders); i++)
        handle(enders[i], note);
    /* A file that outgrows its limit is then an ordinary failed write. */
    signal(SIGXFSZ, SIG_IGN);
    if (is_interactive) {
        handle(SIGWINCH, note);
        handle(SIGTSTP, note);
        handle(SIGCONT, note);
    }
}

void os_signals_on_crash(void (*restore)(void))
{
    static const int crashes[] = {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL, SIGTRAP, SIGSYS};
    restore_on_crash = restore;
    for (size_t i = 0; i < COUNT_OF(crashes); i++)
        handle(crashes[i], crash);
}

bool os_signals_take(OsSignal kind)
{
    bool did = came[kind];
    if (did)
        came[kind] = 0;
    return did || (kind == SIGNAL_INTERRUPT && alloc_has_run_out());
}

bool os_signals_ending(void)
{
    return ending != 0;
}

bool os_signals_cut_off(void)
{
    return ending == SIGHUP || ending == SIGTERM;
}

void os_signals_begin_closing(void)
{
    seconds_left = SECONDS_TO_CLOSE;
}

void os_signals_end(void)
{
    if (ending)
        die_of(ending);
}

void os_signals_suspend(void)
{
    signal(SIGTSTP, SIG_DFL);
    kill(0, SIGTSTP);
    handle(SIGTSTP, note);
}

bool os_signals_wait(int descriptor, double seconds)
{
    /* Signals are held back from the test to the wait, so that none slips in between. */
    sigset_t all;
    sigset_t usual;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &usual);
    if (unseen || ending)
        seconds = 0;
    struct timespec timeout = {(time_t)seconds, (long)((seconds - (double)(time_t)seconds) * 1e9)};
    fd_set readable;
    FD_ZERO(&readable);
    if (descriptor >= 0)
        FD_SET(descriptor, &readable);
    int ready =
        pselect(descriptor + 1, &readable, NULL, NULL, seconds < 0 ? NULL : &timeout, &usual);
    unseen = 0;
    sigprocmask(SIG_SETMASK, &usual, NULL);
    return ready > 0;
}
