type account = {owner : string, balance : real ref, history : string list ref}

exception Overdrawn

val opened = ref 0

fun create owner : account =
  (opened := !opened + 1;
   {owner = owner, balance = ref 0.0, history = ref []})

fun record (account : account, entry) =
  #history account := entry :: !(#history account)

fun deposit (account : account) amount =
  let val balance = #balance account
  in
    balance := !balance + amount;
    record (account, "in " ^ Real.toString amount)
  end

fun withdraw (account : account) amount =
  if amount > !(#balance account) orelse amount < 0.0 then raise Overdrawn
  else deposit account (~amount)

fun compound (principal, _, 0) = principal
  | compound (principal, rate, years) =
      compound (principal * (1.0 + rate / 100.0), rate, years - 1)

fun mean amounts =
  if null amounts then NONE
  else SOME (foldl op + 0.0 amounts / real (length amounts))

fun statement ({owner, balance, history} : account) =
  let
    val lines = rev (!history) @ ["total " ^ Real.toString (!balance)]
    val line = ref 1
    fun show text =
      (print (Int.toString (!line) ^ ". " ^ text ^ "\n"); line := !line + 1)
  in
    print (owner ^ "\n");
    app show lines
  end

val ann = create "Ann"
val () = deposit ann (compound (100.0, 2.0, 3))
val () = withdraw ann (valOf (mean [20.0, 30.0])) handle Overdrawn => print "refused\n"
val () = statement ann
