#include "tests/bench/workload.h"

/* In the templates, `$` is the number of the group and `?` that of the one before. */

static const char PRELUDE[] =
    "signature ORDERED = sig type t val compare : t * t -> order end\n"
    "structure Eval0 = struct fun size (names : string list) = length names end\n";

static const char MAP[] =
    "signature MAP$ =\n"
    "sig\n"
    "  type key\n"
    "  type 'a map\n"
    "  val empty : 'a map\n"
    "  val insert : 'a map * key * 'a -> 'a map\n"
    "  val find : 'a map * key -> 'a option\n"
    "  val foldl : (key * 'a * 'b -> 'b) -> 'b -> 'a map -> 'b\n"
    "end\n\n"
    "functor Map$ (Key : ORDERED) :> MAP$ where type key = Key.t =\n"
    "struct\n"
    "  type key = Key.t\n"
    "  datatype colour = Red | Black\n"
    "  datatype 'a map = Leaf | Node of colour * 'a map * (key * 'a) * 'a map\n"
    "  val empty = Leaf\n\n"
    "  (* Restores the invariant that no red node has a red child. *)\n"
    "  fun balance (Black, Node (Red, Node (Red, a, x, b), y, c), z, d) =\n"
    "        Node (Red, Node (Black, a, x, b), y, Node (Black, c, z, d))\n"
    "    | balance (Black, a, x, Node (Red, b, y, Node (Red, c, z, d))) =\n"
    "        Node (Red, Node (Black, a, x, b), y, Node (Black, c, z, d))\n"
    "    | balance node = Node node\n\n"
    "  fun insert (tree, key, value) =\n"
    "    let\n"
    "      fun down Leaf = Node (Red, Leaf, (key, value), Leaf)\n"
    "        | down (Node (colour, left, entry as (other, _), right)) =\n"
    "            case Key.compare (key, other) of\n"
    "              LESS => balance (colour, down left, entry, right)\n"
    "            | GREATER => balance (colour, left, entry, down right)\n"
    "            | EQUAL => Node (colour, left, (key, value), right)\n"
    "    in\n"
    "      case down tree of Node (_, l, e, r) => Node (Black, l, e, r) | Leaf => Leaf\n"
    "    end\n\n"
    "  fun find (Leaf, _) = NONE\n"
    "    | find (Node (_, left, (other, value), right), key) =\n"
    "        case Key.compare (key, other) of\n"
    "          LESS => find (left, key)\n"
    "        | GREATER => find (right, key)\n"
    "        | EQUAL => SOME value\n\n"
    "  fun foldl _ result Leaf = result\n"
    "    | foldl f result (Node (_, left, (key, value), right)) =\n"
    "        foldl f (f (key, value, foldl f result left)) right\n"
    "end\n\n";

static const char INTERPRETER[] =
    "structure Syntax$ =\n"
    "struct\n"
    "  type position = {line : int, column : int}\n"
    "  datatype term =\n"
    "      Number of int\n"
    "    | Variable of string * position\n"
    "    | Sum of term list\n"
    "    | Lambda of {parameter : string, body : term}\n"
    "    | Apply of term * term\n\n"
    "  fun show (Number n) = Int.toString n\n"
    "    | show (Variable (name, _)) = name\n"
    "    | show (Sum terms) = String.concatWith \" + \" (List.map show terms)\n"
    "    | show (Lambda {parameter, body}) = \"fn \" ^ parameter ^ \" => \" ^ show body\n"
    "    | show (Apply (f, x)) = concat [\"(\", show f, \" \", show x, \")\"]\n"
    "end\n\n"
    "structure Eval$ =\n"
    "struct\n"
    "  structure S = Syntax$\n"
    "  structure Env = Map$ (struct type t = string val compare = String.compare end)\n"
    "  datatype value = Int of int | Closure of value -> value\n"
    "  exception Stuck of string * S.position option\n"
    "  val steps = ref 0\n\n"
    "  fun number (Int n) = n\n"
    "    | number (Closure _) = raise Stuck (\"not a number\", NONE)\n\n"
    "  fun eval env term =\n"
    "    ( steps := !steps + 1\n"
    "    ; case term of\n"
    "        S.Number n => Int n\n"
    "      | S.Variable (name, at) =>\n"
    "          (valOf (Env.find (env, name)) handle Option => raise Stuck (name, SOME at))\n"
    "      | S.Sum terms => Int (foldl op+ 0 (map (number o eval env) terms))\n"
    "      | S.Lambda {parameter, body} =>\n"
    "          Closure (fn value => eval (Env.insert (env, parameter, value)) body)\n"
    "      | S.Apply (f, x) =>\n"
    "          case eval env f of\n"
    "            Closure call => call (eval env x)\n"
    "          | Int _ => raise Stuck (S.show f, NONE) )\n\n"
    "  fun size names =\n"
    "    let\n"
    "      val widths = Vector.fromList (map String.size names)\n"
    "      val env = foldl (fn (name, env) => Env.insert (env, name, Int $)) Env.empty names\n"
    "      val total = Env.foldl (fn (_, value, sum) => sum + number value) 0 env\n"
    "    in\n"
    "      if null names orelse total < 0 then Eval?.size names\n"
    "      else Vector.foldl Int.max total widths + Real.floor (Math.sqrt (real total) * 0.5)\n"
    "    end\n"
    "end\n\n";

static const char LEDGER_SPECIFICATIONS[] = "  type entry$\n"
                                            "  val balance$ : entry$ list -> int\n"
                                            "  val report$ : string list -> string\n";

static const char LEDGER[] =
    "  datatype entry$ =\n"
    "      Credit$ of {amount : int, payer : string}\n"
    "    | Debit$ of int * string\n"
    "    | Batch$ of entry$ list\n"
    "  exception Overdrawn$ of int\n"
    "  val limit$ = 100 + $\n\n"
    "  fun amount$ (Credit$ {amount, ...}) = amount\n"
    "    | amount$ (Debit$ (amount, _)) = ~amount\n"
    "    | amount$ (Batch$ entries) = foldl (fn (entry, sum) => amount$ entry + sum) 0 entries\n\n"
    "  fun balance$ entries =\n"
    "    let\n"
    "      fun step (entry, sum) =\n"
    "        case sum + amount$ entry of\n"
    "          next => if next < ~limit$ then raise Overdrawn$ next else next\n"
    "    in\n"
    "      List.foldl step 0 entries\n"
    "    end\n\n"
    "  fun report$ [] = report? [\"empty\"]\n"
    "    | report$ (name :: others) =\n"
    "        let\n"
    "          val entries = map (fn payer => Credit$ {amount = size payer, payer = payer}) "
    "others\n"
    "          val total = balance$ (Debit$ (1, name) :: entries) handle Overdrawn$ by => by\n"
    "        in\n"
    "          String.concatWith \": \" [name, Int.toString total]\n"
    "        end\n\n";

static void instantiate(const char *template, size_t group, Buffer *out) {
    for (const char *at = template; *at; at++) {
        if (*at == '$' || *at == '?') {
            buffer_format(out, "%zu", *at == '$' ? group : group - 1);
        } else {
            buffer_append_byte(out, *at);
        }
    }
}

static void write_groups(size_t first, size_t count, Buffer *out) {
    buffer_append(out, first == 1 ? PRELUDE : "");
    for (size_t group = first; group < first + count; group++) {
        instantiate(MAP, group, out);
        instantiate(INTERPRETER, group, out);
    }
}

void workload_write(size_t count, Buffer *out) {
    write_groups(1, count, out);
}

static void write_structure(size_t number, size_t count, Buffer *out) {
    buffer_format(out, "structure Ledger%zu :> sig\n", number);
    for (size_t group = 1; group <= count; group++) {
        instantiate(LEDGER_SPECIFICATIONS, group, out);
    }
    buffer_append(out, "end =\nstruct\n  fun report0 names = String.concat names\n\n");
    for (size_t group = 1; group <= count; group++) {
        instantiate(LEDGER, group, out);
    }
    buffer_append(out, "end\n");
}

void workload_write_structure(size_t count, Buffer *out) {
    write_structure(0, count, out);
}

void workload_write_member(size_t index, Buffer *out) {
    enum { GROUPS = 3 };
    write_groups(1 + index * GROUPS, GROUPS, out);
    write_structure(index, 1, out);
}
