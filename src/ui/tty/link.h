/* How fast the terminal takes what we send. Pictures and live frames go out only as fast as that,
   so that nothing piles up on the way for the echo of a key to wait behind.

   Buffers in the kernel and in SSH hide a slow link, so the measure is the time that the terminal
   takes to answer a question sent after the data. One that never answers is taken to be slow. */
#ifndef UI_TTY_LINK_H
#define UI_TTY_LINK_H

#include <stdbool.h>
#include <stddef.h>

/* The way to the terminal, and the clock that times it. */
typedef struct {
    void (*send)(const void *bytes, size_t size);
    double (*seconds)(void);
} Wire;

typedef struct {
    Wire wire;
    double rate;   /* bytes a second */
    double credit; /* bytes that may go now; below zero, a debt */
    double credited_at;
    int unanswered;
    double asked_at, quickest_answer; /* the latter is 0 until there has been one */
    double answered_at;
    double patience; /* how late the answer must be to be taken for lost */
    size_t sent, sent_when_asked;
    bool is_mute; /* the terminal would not understand the question */
    bool was_held_back, has_choked;
} Link;

void link_open(Link *link, Wire wire);

/* Counts bytes that have been sent by whatever way. */
void link_note_sent(Link *link, size_t bytes);
void link_send(Link *link, const void *bytes, size_t size);

/* How many may go now. */
size_t link_room(Link *link);

/* How long until it is worth asking link_room again. */
double link_pause(const Link *link);

/* Sends the question, if enough has gone to be worth timing or `always`; and takes its answer. */
void link_ask(Link *link, bool always);
void link_take_answer(Link *link);

#endif
