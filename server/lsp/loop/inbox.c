#include "server/lsp/loop/inbox.h"

#include "protocol/params.h"
#include "protocol/uri.h"
#include "server/system/clock.h"
#include "typing/support/memory.h"

#include <stdlib.h>
#include <string.h>

struct Letter {
    Letter *next;
    Message message;
    Effect effect;
};

void inbox_init(Inbox *inbox) {
    *inbox = (Inbox){.lock = lock_create()};
}

static void discard(Letter *letter) {
    if (letter) {
        message_release(&letter->message);
        free(letter);
    }
}

/* Removes the letter after `previous`, or the first one if that is NULL. */
static Letter *unlink_after(Inbox *inbox, Letter *previous) {
    Letter **link = previous ? &previous->next : &inbox->first;
    Letter *letter = *link;
    *link = letter->next;
    if (inbox->last == letter) {
        inbox->last = previous;
    }
    return letter;
}

static void end_work(Inbox *inbox) {
    discard(inbox->in_hand);
    free(inbox->subject);
    inbox->in_hand = NULL;
    inbox->subject = NULL;
    inbox->is_awaited = false;
}

void inbox_destroy(Inbox *inbox) {
    end_work(inbox);
    while (inbox->first) {
        discard(unlink_after(inbox, NULL));
    }
    lock_destroy(inbox->lock);
}

/* Lets a waiting letter have its effect on the analysis in idle time. */
static void consider(Inbox *inbox, const Letter *letter) {
    if (!inbox->subject || inbox->is_awaited || letter->effect == EFFECT_NONE) {
        return;
    }
    const char *uri = params_document_uri(letter->message.params);
    if (letter->effect != EFFECT_EXIT && !(uri && uri_equivalent(uri, inbox->subject))) {
        return;
    }
    if (letter->effect == EFFECT_QUERY) {
        inbox->is_awaited = true;
    } else {
        atomic_store(&inbox->interrupted, true);
    }
}

void inbox_put(Inbox *inbox, Message message, Effect effect) {
    Letter *letter = memory_allocate(sizeof *letter);
    *letter = (Letter){.message = message, .effect = effect};
    lock_enter(inbox->lock);
    *(inbox->last ? &inbox->last->next : &inbox->first) = letter;
    inbox->last = letter;
    consider(inbox, letter);
    lock_notify(inbox->lock);
    lock_leave(inbox->lock);
}

static bool is_query(const Letter *letter, const json_t *id) {
    return letter->effect == EFFECT_QUERY && json_equal(letter->message.id, id);
}

static bool withdraw(Inbox *inbox, const json_t *id) {
    Letter *previous = NULL;
    for (Letter *letter = inbox->first; letter; previous = letter, letter = letter->next) {
        if (is_query(letter, id)) {
            discard(unlink_after(inbox, previous));
            return true;
        }
    }
    return false;
}

bool inbox_cancel(Inbox *inbox, const json_t *id) {
    lock_enter(inbox->lock);
    bool is_withdrawn = withdraw(inbox, id);
    if (is_withdrawn) {
        /* The query may have been all that stood between the analysis and an edit. */
        inbox->is_awaited = false;
        for (const Letter *letter = inbox->first; letter; letter = letter->next) {
            consider(inbox, letter);
        }
    } else if (inbox->in_hand && is_query(inbox->in_hand, id)) {
        atomic_store(&inbox->interrupted, true);
    }
    lock_leave(inbox->lock);
    return is_withdrawn;
}

void inbox_set_alarm(Inbox *inbox, uint64_t time) {
    lock_enter(inbox->lock);
    if (!inbox->alarm || time < inbox->alarm) {
        inbox->alarm = time;
        lock_notify(inbox->lock);
    }
    lock_leave(inbox->lock);
}

void inbox_close(Inbox *inbox) {
    lock_enter(inbox->lock);
    inbox->is_closed = true;
    lock_notify(inbox->lock);
    lock_leave(inbox->lock);
}

void inbox_abandon(Inbox *inbox) {
    lock_enter(inbox->lock);
    inbox->is_abandoned = true;
    atomic_store(&inbox->interrupted, true);
    lock_leave(inbox->lock);
    inbox_close(inbox);
}

bool inbox_has_consent(Inbox *inbox, json_int_t id) {
    lock_enter(inbox->lock);
    const Letter *letter = inbox->first;
    while (letter && (letter->message.kind != MESSAGE_RESPONSE ||
                      json_integer_value(letter->message.id) != id)) {
        letter = letter->next;
    }
    bool has_consent = letter && letter->message.result;
    lock_leave(inbox->lock);
    return has_consent;
}

static Work begin_work(Inbox *inbox, const char *stale_uri) {
    atomic_store(&inbox->interrupted, false);
    if (inbox->first) {
        inbox->in_hand = unlink_after(inbox, NULL);
        return (Work){.message = &inbox->in_hand->message};
    }
    if (stale_uri) {
        inbox->subject = memory_copy_text(stale_uri, strlen(stale_uri));
        return (Work){.is_idle = true};
    }
    inbox->alarm = 0;
    return (Work){.is_due = !inbox->is_closed};
}

/* Returns false, without waiting, if the alarm has rung. */
static bool wait_for_change(Inbox *inbox) {
    if (!inbox->alarm) {
        lock_wait(inbox->lock);
        return true;
    }
    uint64_t now = clock_now();
    if (now < inbox->alarm) {
        lock_wait_at_most(inbox->lock, inbox->alarm - now);
    }
    return now < inbox->alarm;
}

Work inbox_next(Inbox *inbox, const char *stale_uri) {
    lock_enter(inbox->lock);
    end_work(inbox);
    while (!inbox->first && !stale_uri && !inbox->is_closed && wait_for_change(inbox)) {
    }
    Work work = inbox->is_abandoned ? (Work){0} : begin_work(inbox, stale_uri);
    lock_leave(inbox->lock);
    return work;
}
