#include "ui/events.h"

#include "ui/tty/detect.h"
#include "ui/tty/keyboard_input.h"
#include "ui/tty/os_signals.h"
#include "ui/tty/terminal.h"

#include <string.h>

static const double LONGEST_SETTLING = 1;
static const double SILENT_TERMINAL_SETTLING = 0.3;

static void take_reply(void *context, const char *sequence)
{
    Ui *ui = context;
    TerminalFacts *facts = &ui->session->viewer->terminal;
    TerminalFacts before = *facts;
    if (detect_take_reply(facts, sequence))
        link_take_answer(&ui->link);
    ui->decoder.expects_strings = !facts->has_answered;
    ui->needs_paint |= facts->has_sixel != before.has_sixel || facts->depth != before.depth ||
                       facts->cell_width != before.cell_width ||
                       facts->cell_height != before.cell_height;
}

static void lend_terminal(Session *session, bool lends)
{
    Ui *ui = session->front_end_context;
    if (lends) {
        events_settle(ui);
        terminal_give_back();
    } else {
        events_redraw(ui);
        /* The time in the editor is no part of a run. */
        ui->live.began = host_seconds();
    }
}

void events_open(Ui *ui)
{
    ui->session->lend_terminal = lend_terminal;
    const char *questions = detect_risky_questions(&ui->session->viewer->terminal);
    link_open(&ui->link, (Wire){terminal_send, host_seconds});
    ui->link.is_mute = !terminal_type()->is_ansi;
    ui->decoder.codes = terminal_type()->keys;
    ui->decoder.code_count = terminal_type()->key_count;
    ui->decoder.reply = take_reply;
    ui->decoder.reply_context = ui;
    ui->decoder.expects_strings = *questions;
    terminal_send(questions, strlen(questions));
}

void events_ask_terminal(Ui *ui)
{
    if (!terminal_type()->is_ansi)
        return;
    ui->session->viewer->terminal.was_asked = true;
    terminal_send(QUERY_SIZE, strlen(QUERY_SIZE));
    link_ask(&ui->link, true);
}

bool events_are_over(const Ui *ui)
{
    return ui->decoder.has_ended || os_signals_ending();
}

void events_settle(Ui *ui)
{
    overlay_cut_short(&ui->overlay);
    bool answers = ui->session->viewer->terminal.has_answered;
    double end = answers ? host_seconds() + LONGEST_SETTLING
                         : MIN(ui->link.asked_at + LONGEST_SETTLING,
                               host_seconds() + SILENT_TERMINAL_SETTLING);
    while (ui->link.unanswered > 0 && !ui->decoder.has_ended && host_seconds() < end)
        keyboard_gather(&ui->decoder, 0.02);
}

void events_redraw(Ui *ui)
{
    overlay_forget(&ui->overlay);
    terminal_retake();
    ui->needs_paint = true;
}

void events_suspend(Ui *ui)
{
    events_settle(ui);
    terminal_suspend();
    events_redraw(ui);
}

static void heed_signals(Ui *ui)
{
    if (os_signals_take(SIGNAL_SUSPEND))
        events_suspend(ui);
    if (os_signals_take(SIGNAL_RESUME))
        events_redraw(ui);
    if (os_signals_take(SIGNAL_RESIZE)) {
        events_redraw(ui);
        /* A change of font is a resize too. */
        detect_guess_cell_size(&ui->session->viewer->terminal);
        if (ui->session->viewer->terminal.has_sixel && ui->link.unanswered == 0)
            events_ask_terminal(ui);
    }
}

bool events_wait(Ui *ui, double seconds)
{
    size_t keys = queue_length(&ui->decoder.keys);
    if (overlay_has_more(&ui->overlay)) {
        overlay_pump(&ui->overlay, &ui->link);
        double pause = link_pause(&ui->link);
        seconds = seconds < 0 ? pause : MIN(seconds, pause);
    }
    if (keyboard_gather(&ui->decoder, seconds))
        ui->last_input = host_seconds();
    heed_signals(ui);
    bool has_cause = ui->needs_paint || queue_length(&ui->decoder.keys) != keys;
    ui->needs_paint = false;
    return has_cause;
}
