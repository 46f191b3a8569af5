#include "ui/tty/link.h"

#include "base/alloc.h"
#include "ui/tty/detect.h"

enum {
    SLOW_RATE = 8000,
    LEAST_FIRST_RATE = 4000,
    LEAST_RATE = 800,
    GREATEST_RATE = 20000000,
    LEAST_BURST = 3000,
    WORTH_TIMING = 2000
};

static const double INSTANT = 0.0001;
static const double BURST_SECONDS = 0.15;
/* An answer this much later than the quickest has queued. */
static const double BACKLOG_SECONDS = 0.15;
static const double LEAST_PATIENCE = 3;
static const double GREATEST_PATIENCE = 12;

static double burst(const Link *link)
{
    return MAX(link->rate * BURST_SECONDS, LEAST_BURST);
}

void link_open(Link *link, Wire wire)
{
    *link = (Link){
        .wire = wire, .rate = SLOW_RATE, .credit = LEAST_BURST, .credited_at = wire.seconds()};
}

void link_note_sent(Link *link, size_t bytes)
{
    link->sent += bytes;
    link->credit = MAX(link->credit - (double)bytes, -4 * burst(link));
}

void link_send(Link *link, const void *bytes, size_t size)
{
    link->wire.send(bytes, size);
    link_note_sent(link, size);
}

size_t link_room(Link *link)
{
    double now = link->wire.seconds();
    link->credit = MIN(link->credit + (now - link->credited_at) * link->rate, burst(link));
    link->credited_at = now;
    double waited = link->unanswered > 0 && link->quickest_answer > 0
                        ? now - link->asked_at - link->quickest_answer
                        : 0;
    /* On a link known to be slow, the answer is more likely still on its way. */
    if (waited > link->patience)
        link->rate = link->rate < SLOW_RATE ? LEAST_RATE : SLOW_RATE;
    bool is_behind = waited > BACKLOG_SECONDS && waited <= link->patience;
    link->was_held_back |= link->credit < burst(link) / 2;
    return is_behind || link->credit < 1 ? 0 : (size_t)link->credit;
}

double link_pause(const Link *link)
{
    return MAX(-link->credit / link->rate, 0) + 0.02;
}

void link_ask(Link *link, bool always)
{
    if (link->is_mute || (!always && (link->unanswered > 0 || link->sent < WORTH_TIMING)))
        return;
    link->wire.send(QUERY_END, sizeof QUERY_END - 1);
    link->unanswered++;
    link->asked_at = link->wire.seconds();
    /* Time enough for a link of a fifth the speed. */
    link->patience = MIN(LEAST_PATIENCE + 5 * (double)link->sent / link->rate, GREATEST_PATIENCE);
    link->sent_when_asked = link->sent;
    link->sent = 0;
}

void link_take_answer(Link *link)
{
    if (link->unanswered == 0 || --link->unanswered > 0)
        return;
    double now = link->wire.seconds();
    double delay = MAX(now - link->asked_at, INSTANT);
    double interval = MAX(now - link->answered_at, delay);
    bool is_first = link->quickest_answer == 0;
    link->quickest_answer = is_first ? delay : MIN(link->quickest_answer, delay);
    link->answered_at = now;
    if (is_first) {
        /* The first screen went all at once. One late answer may be a hiccup, hence the floor. */
        double least = (double)link->sent_when_asked / delay;
        link->rate = MAX(MAX(least / 2, MIN(2 * least, SLOW_RATE)), LEAST_FIRST_RATE);
        link->credit = burst(link);
    } else if (delay > link->quickest_answer + BACKLOG_SECONDS) {
        double delivered = (double)link->sent_when_asked / interval;
        link->rate = MAX(MIN(link->rate, delivered) * 0.8, link->rate / 2);
        link->rate = MIN(link->rate, MAX(2 * (double)link->sent_when_asked / delay, SLOW_RATE));
        link->credit = MIN(link->credit, 0);
        link->credited_at = now;
        link->has_choked = true;
    } else if (link->was_held_back) {
        /* A queue takes time to show, and meanwhile the rate must not run far ahead of the link. */
        link->rate *= 1 + (link->has_choked ? 0.1 : 0.5) * MIN(interval / BACKLOG_SECONDS, 1);
    }
    link->rate = MIN(MAX(link->rate, LEAST_RATE), GREATEST_RATE);
    link->was_held_back = false;
}
