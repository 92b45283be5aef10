/* Plays both threads' parts in turn, so that each interleaving is certain. */
#include "server/lsp/loop/inbox.h"
#include "server/system/clock.h"
#include "tests/support/assertions.h"

static void put(Inbox *inbox, Effect effect, const char *uri, int id) {
    json_t *json = json_pack("{si s{s{ss}}}", "id", id, "params", "textDocument", "uri", uri);
    Message message = {
        .json = json,
        .id = json_object_get(json, "id"),
        .params = json_object_get(json, "params"),
    };
    inbox_put(inbox, message, effect);
}

static bool cancel(Inbox *inbox, int id) {
    json_t *json = json_integer(id);
    bool is_withdrawn = inbox_cancel(inbox, json);
    json_decref(json);
    return is_withdrawn;
}

/* The id of the message that is handed out while document "a" is stale, or 0. */
static json_int_t take(Inbox *inbox) {
    const Message *message = inbox_next(inbox, "a").message;
    return message ? json_integer_value(message->id) : 0;
}

static void begin_analysis(Inbox *inbox) {
    inbox_init(inbox);
    assert_true(inbox_next(inbox, "a").is_idle);
}

static bool is_interrupted(Inbox *inbox) {
    return atomic_load(&inbox->interrupted);
}

static void queued_edits_all_come_before_analysis(void **state) {
    (void)state;
    Inbox inbox;
    inbox_init(&inbox);
    put(&inbox, EFFECT_EDIT, "a", 1);
    put(&inbox, EFFECT_EDIT, "a", 2);
    assert_int_equal(take(&inbox), 1);
    assert_int_equal(take(&inbox), 2);
    assert_true(inbox_next(&inbox, "a").is_idle);
    assert_false(is_interrupted(&inbox));
    inbox_destroy(&inbox);
}

static void only_an_edit_to_its_document_interrupts_analysis(void **state) {
    (void)state;
    Inbox inbox;
    begin_analysis(&inbox);
    put(&inbox, EFFECT_EDIT, "b", 1);
    put(&inbox, EFFECT_NONE, "a", 2);
    assert_false(is_interrupted(&inbox));
    put(&inbox, EFFECT_EDIT, "a", 3);
    assert_true(is_interrupted(&inbox));
    assert_int_equal(take(&inbox), 1);
    assert_false(is_interrupted(&inbox));
    inbox_destroy(&inbox);
}

static void a_query_protects_analysis_until_it_is_cancelled(void **state) {
    (void)state;
    Inbox inbox;
    begin_analysis(&inbox);
    put(&inbox, EFFECT_QUERY, "a", 1);
    put(&inbox, EFFECT_EDIT, "a", 2);
    assert_false(is_interrupted(&inbox));
    assert_true(cancel(&inbox, 1));
    assert_true(is_interrupted(&inbox));
    assert_false(cancel(&inbox, 1));
    assert_int_equal(take(&inbox), 2);
    inbox_destroy(&inbox);
}

static void a_query_in_hand_is_interrupted_but_left_to_the_worker(void **state) {
    (void)state;
    Inbox inbox;
    inbox_init(&inbox);
    put(&inbox, EFFECT_QUERY, "a", 1);
    assert_int_equal(take(&inbox), 1);
    put(&inbox, EFFECT_EDIT, "a", 2);
    assert_false(cancel(&inbox, 2));
    assert_false(is_interrupted(&inbox));
    assert_false(cancel(&inbox, 1));
    assert_true(is_interrupted(&inbox));
    inbox_destroy(&inbox);
}

static void closing_lets_work_finish_and_abandoning_does_not(void **state) {
    (void)state;
    Inbox inbox;
    inbox_init(&inbox);
    put(&inbox, EFFECT_NONE, "a", 1);
    put(&inbox, EFFECT_NONE, "a", 2);
    inbox_close(&inbox);
    assert_int_equal(take(&inbox), 1);
    inbox_abandon(&inbox);
    assert_true(is_interrupted(&inbox));
    Work work = inbox_next(&inbox, "a");
    assert_null(work.message);
    assert_false(work.is_idle);
    inbox_destroy(&inbox);
}

static void the_alarm_rings_only_when_nothing_else_waits(void **state) {
    (void)state;
    Inbox inbox;
    inbox_init(&inbox);
    inbox_set_alarm(&inbox, UINT64_MAX);
    inbox_set_alarm(&inbox, clock_now());
    put(&inbox, EFFECT_NONE, "a", 1);
    assert_int_equal(take(&inbox), 1);
    assert_true(inbox_next(&inbox, "a").is_idle);
    assert_true(inbox_next(&inbox, NULL).is_due);
    inbox_set_alarm(&inbox, clock_now());
    inbox_close(&inbox);
    assert_false(inbox_next(&inbox, NULL).is_due);
    inbox_destroy(&inbox);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(queued_edits_all_come_before_analysis),
        cmocka_unit_test(only_an_edit_to_its_document_interrupts_analysis),
        cmocka_unit_test(a_query_protects_analysis_until_it_is_cancelled),
        cmocka_unit_test(a_query_in_hand_is_interrupted_but_left_to_the_worker),
        cmocka_unit_test(closing_lets_work_finish_and_abandoning_does_not),
        cmocka_unit_test(the_alarm_rings_only_when_nothing_else_waits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
