/* Which slots each instruction still needs. The collector and continuations keep no others, so a
 * variable that is in scope but will not be used again holds on to nothing. */
#include "typing/eval/emit/emitter.h"

static uint64_t slot_bit(int32_t slot) {
    return slot >= 0 && slot < TRACKED_SLOTS ? (uint64_t)1 << slot : 0;
}

static uint64_t range_bits(int32_t first, int32_t count) {
    return slot_bit(first + count) - slot_bit(first);
}

static uint64_t captured_slots(const Function *function) {
    uint64_t slots = 0;
    for (uint32_t i = 0; i < function->capture_count; i++) {
        Capture capture = function->captures[i];
        slots |= slot_bit(capture.source == CAPTURE_SLOT ? capture.index : 0);
    }
    return slots;
}

static uint64_t slots_read(const Instruction *instruction, unsigned uses) {
    return (uses & READS_B ? slot_bit(instruction->b) : 0) |
           (uses & READS_C ? slot_bit(instruction->c) : 0) |
           (uses & READS_D ? slot_bit(instruction->d) : 0) |
           (uses & READS_RANGE ? range_bits(instruction->b, instruction->c) : 0) |
           (uses & READS_CAPTURES ? captured_slots(instruction->k.function) : 0);
}

static uint64_t slots_written(const Instruction *instruction, const CodeSite *site, unsigned uses) {
    return (uses & WRITES_A ? slot_bit(instruction->a) : 0) |
           (uses & WRITES_NEXT ? slot_bit(instruction->a + 1) : 0) |
           (uses & WRITES_C ? slot_bit(instruction->c) : 0) |
           (site->opcode == OP_UNPACK ? range_bits(1, instruction->c) : 0);
}

static uint64_t live_before(const Executable *executable, size_t index) {
    const Instruction *instruction = &executable->code.items[index];
    const CodeSite *site = &executable->sites.items[index];
    unsigned uses = opcode_uses(site->opcode);
    uint64_t after = uses & ENDS ? 0 : site[1].live;
    after |= uses & JUMPS ? site[instruction->d].live : 0;
    for (int32_t i = 1; uses & JUMPS_BY_TABLE && i <= instruction->c; i++) {
        after |= site[i].live;
    }
    return (after & ~slots_written(instruction, site, uses)) | slots_read(instruction, uses) |
           (site->handler ? executable->sites.items[site->handler].live : 0);
}

/* Only a `while` jumps backward, so most functions need one pass. */
void compute_liveness(Executable *executable, uint32_t start) {
    CodeSite *sites = executable->sites.items;
    bool has_loop = false;
    for (size_t i = start; i < executable->sites.count; i++) {
        sites[i].live = 0;
        has_loop |= sites[i].opcode == OP_REPEAT;
    }
    for (bool may_change = true; may_change;) {
        may_change = false;
        for (size_t i = executable->sites.count; i-- > start;) {
            uint64_t live = live_before(executable, i);
            may_change |= has_loop && live != sites[i].live;
            sites[i].live = live;
        }
    }
}
