#include "commands/text_editor.h"

#include "base/scan.h"
#include "machine/machine.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { NOT_FOUND = 127 };

/* The lines are short enough for the code pane of an 80-column screen. */
#define ADVICE                                                                                     \
    "; Save this and leave the editor.\n"                                                          \
    "; /go runs it; /edit comes back here.\n"                                                      \
    "; Numbers are decimal, or hex after $.\n"                                                     \
    "\n"

static const char assembly_starter[] = ADVICE "COUT  = $FDED       ; prints A\n"
                                              "CROUT = $FD8E       ; starts a new line\n"
                                              "\n"
                                              "start:  ldx #0      ; X counts letters\n"
                                              "loop:   lda msg,x   ; fetch one\n"
                                              "        beq done    ; zero is the end\n"
                                              "        ora #$80    ; as Apples want it\n"
                                              "        jsr COUT\n"
                                              "        inx\n"
                                              "        jmp loop\n"
                                              "done:   jsr CROUT\n"
                                              "        rts         ; back to a2mon\n"
                                              "\n"
                                              "msg:    .byte \"HELLO, WORLD\", 0\n";

static const char bare_starter[] = ADVICE "start:  lda #0      ; A is the sum\n"
                                          "        ldx #10     ; X counts down\n"
                                          "loop:   stx number\n"
                                          "        clc\n"
                                          "        adc number\n"
                                          "        dex\n"
                                          "        bne loop\n"
                                          "        rts         ; A is 55, or $37\n"
                                          "\n"
                                          "number: .byte 0\n";

static const char c_starter[] = "/* Save this and leave the editor, and a2mon compiles it.\n"
                                "   Then /go runs it, and /edit comes back here. */\n"
                                "#include <stdio.h>\n"
                                "\n"
                                "int main(void)\n"
                                "{\n"
                                "    int i;\n"
                                "    for (i = 1; i <= 5; ++i)\n"
                                "        printf(\"%d SQUARED IS %d\\n\", i, i * i);\n"
                                "    return 0;\n"
                                "}\n";

static const char basic_starter[] = "10 REM SAVE THIS AND LEAVE THE EDITOR. THEN /GO RUNS IT.\n"
                                    "20 FOR I = 1 TO 5\n"
                                    "30 PRINT I;\" SQUARED IS \";I * I\n"
                                    "40 NEXT I\n"
                                    "50 END\n";

const char *starter_program(const Session *session, const char *path)
{
    if (has_extension(path, ".c"))
        return c_starter;
    if (has_extension(path, ".bas"))
        return basic_starter;
    return session_machine(session)->model == MODEL_BARE ? bare_starter : assembly_starter;
}

static const char *chosen_editor(void)
{
    const char *visual = getenv("VISUAL");
    const char *editor = visual && *visual ? visual : getenv("EDITOR");
    return editor && *editor ? editor : NULL;
}

/* For the shell, which gets the file as $1 and the line as $2. The variable may hold options, so it
   is shell text; the file's name never is. With no choice made, nano is the one that says how to
   leave it. */
static void spell_command(const char *editor, bool has_line, Text *command)
{
    if (!editor) {
        text_set(command,
                 "for e in nano editor vi; do command -v $e >/dev/null && "
                 "exec $e %s\"$1\"; done; exit %d",
                 has_line ? "\"+$2\" " : "", NOT_FOUND);
        return;
    }
    text_set(command, "%.*s", (int)word_length(editor), editor);
    const char *name = path_last_part(command->chars);
    const char *place = "\"+$2\" \"$1\"";
    if (!has_line || strcmp(name, "ed") == 0)
        place = "\"$1\"";
    else if (strcmp(name, "code") == 0 || strcmp(name, "codium") == 0)
        place = "-g \"$1:$2\"";
    else if (strcmp(name, "subl") == 0 || strcmp(name, "hx") == 0 || strcmp(name, "zed") == 0)
        place = "\"$1:$2\"";
    text_set(command, "%s %s", editor, place);
}

/* A script on standard input is not the editor's to read. */
static _Noreturn void become_editor(const char *command, const char *path, size_t line)
{
    if (!isatty(STDIN_FILENO)) {
        int input = open("/dev/tty", O_RDONLY);
        dup2(input >= 0 ? input : open("/dev/null", O_RDONLY), STDIN_FILENO);
    }
    Text file;
    Text number;
    text_set(&file, "%s%s", strchr("+-", *path) ? "./" : "", path);
    text_set(&number, "%zu", line);
    execl("/bin/sh", "sh", "-c", command, "sh", file.chars, number.chars, (char *)NULL);
    _exit(NOT_FOUND);
}

/* The terminal's signals are the editor's meanwhile, but ctrl-Z must stop both. One that ends
   a2mon is passed on as a hangup, on which an editor keeps its work. */
static int wait_for_editor(pid_t child)
{
    static const int keys[] = {SIGINT, SIGQUIT, SIGTSTP};
    struct sigaction usual[COUNT_OF(keys)];
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        sigaction(keys[i],
                  &(struct sigaction){.sa_handler = keys[i] == SIGTSTP ? SIG_DFL : SIG_IGN},
                  &usual[i]);
    int status = 0;
    if (waitpid(child, &status, 0) < 0) {
        kill(child, SIGHUP);
        status = SIGHUP;
    }
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        sigaction(keys[i], &usual[i], NULL);
    return status;
}

bool text_editor_run(Session *session, const char *path, size_t line)
{
    const char *editor = chosen_editor();
    if (!editor && session->front_end == FRONT_BATCH)
        return FAIL(&session->fault, "in a script, /edit needs VISUAL or EDITOR to be set");
    Text command;
    spell_command(editor, line > 0, &command);
    output_end_line(&session->output);
    fflush(stdout);
    if (session->lend_terminal)
        session->lend_terminal(session, true);
    pid_t child = fork();
    if (child == 0)
        become_editor(command.chars, path, line);
    int error = errno;
    int status = child > 0 ? wait_for_editor(child) : 0;
    if (session->lend_terminal)
        session->lend_terminal(session, false);
    if (child < 0)
        return FAIL(&session->fault, "cannot start the editor: %s", strerror(error));
    if (WIFEXITED(status) && WEXITSTATUS(status) == NOT_FOUND)
        return editor ? FAIL(&session->fault,
                             "the editor %s was not found; VISUAL or EDITOR names it", editor)
                      : FAIL(&session->fault, "no editor was found: install nano, or set EDITOR");
    return status == 0 ||
           FAIL(&session->fault, "the editor ended with an error, so nothing was loaded");
}
