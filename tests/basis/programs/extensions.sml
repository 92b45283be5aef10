val () = check "SMLofNJ" (fn () =>
  [SMLofNJ.Cont.callcc (fn k => 1 + SMLofNJ.Cont.throw k 2) = 2,
   calls (fn note =>
     let val lazy = SMLofNJ.Susp.delay (fn () => note 1)
     in note 0; SMLofNJ.Susp.force lazy; SMLofNJ.Susp.force lazy end) = [0, 1],
   let val cell = ref 0 in SMLofNJ.Weak.strong (SMLofNJ.Weak.weak cell) = SOME cell end,
   SMLofNJ.SysInfo.getOSKind () = SMLofNJ.SysInfo.UNIX,
   (SMLofNJ.shiftArgs (); SMLofNJ.getArgs () = [])])

structure CleanUp = SMLofNJ.Internals.CleanUp

val () = check "cleaners" (fn () =>
  [calls (fn note =>
     ( app (fn name => ignore (CleanUp.addCleaner (name, [CleanUp.AtInit], fn _ => note name)))
         ["a", "b", "c"];
       CleanUp.removeCleaner "b";
       CleanUp.clean CleanUp.AtExportML;
       CleanUp.clean CleanUp.AtInit )) = ["a", "c"]])

val () = check "Unsafe" (fn () =>
  [let val text = Unsafe.CharVector.create 2
   in Unsafe.CharVector.update (text, 1, #"b"); text = "\000b" end,
   let val v = Unsafe.IntVector.create 1
   in Unsafe.IntVector.update (v, 0, 7); IntVector.sub (v, 0) = 7 end,
   Unsafe.Word8Array.sub (Unsafe.Word8Array.create 1, 0) = 0w0,
   raises Subscript (fn () => Unsafe.Array.sub (Unsafe.Array.create (1, 0), 1)),
   Unsafe.Vector.create (2, [1, 2]) = vector [1, 2], Unsafe.realToBits 1.0 = 0wx3FF0000000000000,
   (Unsafe.cast 1 : int) = 1, Unsafe.boxed (ref 1), not (Unsafe.boxed 1)])

exception Described

val () = check "MLton" (fn () =>
  [let val cell = ref 0 in MLton.eq (cell, cell) andalso not (MLton.eq (cell, ref 0)) end,
   MLton.Vector.unfoldi (3, 1, fn (i, n) => (i + n, 2 * n)) = (vector [1, 3, 6], 8),
   let val {done, update, sub} = MLton.Vector.create 2
   in update (0, 4); update (1, sub 0 + 1); done () = vector [4, 5] end,
   MLton.CharVector.fromPoly (MLton.CharVector.toPoly "ab") = "ab",
   (MLton.Exn.addExnMessager (fn Described => SOME "mine" | _ => NONE);
    map exnMessage [Described, Div] = ["mine", "Div"]),
   MLton.Finalizable.withValue (MLton.Finalizable.new 1, even) = false,
   MLton.Platform.OS.fromString "linux" = SOME MLton.Platform.OS.Linux,
   MLton.Platform.Arch.toString MLton.Platform.Arch.AMD64 = "AMD64"])

val huge = IntInf.pow (2, 64) + 5

val () = check "MLton's numbers" (fn () =>
  [MLton.Word8.rol (0wx81, 0w1) = 0wx03, MLton.Word32.ror (0w1, 0w33) = 0wx80000000,
   MLton.Word32.bswap 0wx01020304 = 0wx04030201, MLton.IntInf.gcd (6 * huge, ~9 * huge) = 3 * huge,
   not (MLton.IntInf.isSmall huge),
   MLton.IntInf.fromRep (MLton.IntInf.rep (~huge)) = SOME (~huge),
   MLton.Real.toWord IEEEReal.TO_POSINF 1.5 = 0w2,
   raises Overflow (fn () => MLton.Real.toWord IEEEReal.TO_ZERO ~1.0),
   Real32.== (MLton.Real32.castFromWord 0wx3F800000, 1.0),
   let fun draw seed = (MLton.Random.srand seed; MLton.Random.alphaNumString 20)
   in draw 0w1 = draw 0w1 andalso draw 0w1 <> draw 0w2 end])

structure Thread = MLton.Thread

val () = check "threads" (fn () =>
  [calls (fn note =>
     note (Thread.switch (fn main =>
       let fun work x = (note x; Thread.switch (fn _ => Thread.prepare (main, x + 1)))
       in Thread.prepare (Thread.prepend (Thread.new work, fn x => 10 * x), 2) end))) = [20, 21],
   Thread.atomically Thread.atomicState = Thread.AtomicState.Atomic 1,
   Thread.atomicState () = Thread.AtomicState.NonAtomic])
