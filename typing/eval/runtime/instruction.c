#include "typing/eval/runtime/dispatch.h"

static const struct {
    Action *action;
    unsigned uses;
} OPCODES[] = {
#define OPCODE(constant, function, uses) {op_##function, uses},
#include "typing/eval/runtime/opcodes.def"
#undef OPCODE
};

Action *opcode_action(Opcode opcode) {
    return OPCODES[opcode].action;
}

unsigned opcode_uses(Opcode opcode) {
    return OPCODES[opcode].uses;
}
