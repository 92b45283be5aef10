(* A client of SML/NJ's JSON library. *)

val text = "{\"name\": \"origin\", \"at\": [0, 0.5]}"
val tree : JSON.value = JSONParser.parse (JSONParser.openString text)

(* The two parsers share their sources. *)
fun countKeys text =
  let
    fun same n = n
    fun skip (n, _) = n
  in
    JSONStreamParser.parse
      {null = same, boolean = skip, integer = skip, float = skip, string = skip,
       startArray = same, endArray = same, startObject = same, endObject = same,
       objectKey = fn (n, _) => n + 1, error = fn (_, message) => raise Fail message}
      (JSONParser.openString text, 0)
  end

(* A decoder follows the paths of JSONUtil. *)
val second : JSONUtil.path = [JSONUtil.SEL "at", JSONUtil.SUB 1]
val y : real = JSONUtil.asNumber (JSONUtil.get (tree, second))
val point : (string * real) JSONDecode.decoder =
  let open JSONDecode in tuple2 (field "name" string, at second number) end
val (name, _) =
  JSONDecode.decode point tree
  handle JSONDecode.JSONError (JSONDecode.FieldNotFound key, _) => (key, y)

(* Each printer reveals where it writes. *)
functor Write (Out : JSON_STREAM_OUTPUT) = struct
  fun to stream =
    let val printer = Out.new stream in Out.value (printer, tree); Out.close printer end
end
structure ToStream = Write (JSONStreamPrinter)
structure ToBuffer = Write (JSONBufferPrinter)
val () = ToStream.to TextIO.stdOut
val () = ToBuffer.to (CharBuffer.new 16)
val () = JSONPrinter.print (TextIO.stdOut, JSON.OBJECT [(name, JSON.INT 1)])
