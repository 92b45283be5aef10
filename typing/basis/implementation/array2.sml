(* Two-dimensional arrays of every layout. The elements lie row after row in one array, whose
   identity is that of the whole. *)

structure Traversal = struct
  datatype traversal = RowMajor | ColMajor

  (* Folds over the coordinates of a rectangle. *)
  fun fold order f initial {row, col, nrows, ncols} =
    let
      fun range (from, count) step result =
        if count = 0 then result else range (from + 1, count - 1) step (step (from, result))
      fun nested (outer, inner, visit) =
        range outer (fn (i, result) => range inner (fn (j, x) => visit (i, j, x)) result) initial
    in
      if nrows = 0 orelse ncols = 0 then initial
      else
        case order of
          RowMajor => nested ((row, nrows), (col, ncols), f)
        | ColMajor => nested ((col, ncols), (row, nrows), fn (j, i, x) => f (i, j, x))
    end
end

functor Array2Of (Layout : LAYOUT) = struct
  structure Tabulate = Tabulation (Layout)

  type 'a grid = {rows : int, columns : int, elements : 'a Layout.array}
  type 'a part = {base : 'a grid, row : int, col : int, nrows : int option, ncols : int option}

  type elem = unit Layout.elem
  type vector = unit Layout.vector
  type array = unit grid
  type region = unit part
  datatype traversal = datatype Traversal.traversal

  fun nRows {rows, columns = _, elements = _} = rows
  fun nCols {rows = _, columns, elements = _} = columns
  fun dimensions array = (nRows array, nCols array)

  fun sub ({rows, columns, elements}, i, j) =
    if i < 0 orelse i >= rows orelse j < 0 orelse j >= columns then raise Subscript
    else Layout.arraySub (elements, i * columns + j)

  fun update ({rows, columns, elements}, i, j, x) =
    if i < 0 orelse i >= rows orelse j < 0 orelse j >= columns then raise Subscript
    else Layout.arrayUpdate (elements, i * columns + j, x)

  local
    fun area (rows, columns) =
      if rows < 0 orelse columns < 0 orelse (rows > 0 andalso columns > Tabulate.maxLen div rows)
      then raise Size
      else rows * columns

    fun rectangle {base, row, col, nrows, ncols} =
      {row = row, nrows = extent (nRows base, row, nrows),
       col = col, ncols = extent (nCols base, col, ncols)}

    fun whole array = {base = array, row = 0, col = 0, nrows = NONE, ncols = NONE}
  in
    fun array (rows, columns, x) =
      {rows = rows, columns = columns,
       elements = Primitive.sequence_repeat (Layout.emptyArray, area (rows, columns), x)}

    fun fromList lists =
      let
        val columns = case lists of [] => 0 | first :: _ => length first
        fun prepend (list, rest) = if length list = columns then list @ rest else raise Size
      in
        {rows = length lists, columns = columns,
         elements = Primitive.sequence_from_list (Layout.emptyArray, foldr prepend [] lists)}
      end

    fun tabulate order (rows, columns, f) =
      if area (rows, columns) = 0 then
        {rows = rows, columns = columns,
         elements = Primitive.sequence_from_list (Layout.emptyArray, [])}
      else
        let
          val result = array (rows, columns, f (0, 0))
          fun set (0, 0, ()) = ()
            | set (i, j, ()) = update (result, i, j, f (i, j))
        in
          Traversal.fold order set () (rectangle (whole result));
          result
        end

    fun row ({rows, columns, elements}, i) =
      if i < 0 orelse i >= rows then raise Subscript
      else Primitive.sequence_extract (Layout.emptyVector, elements, i * columns, columns)

    fun column (array, j) =
      if j < 0 orelse j >= nCols array then raise Subscript
      else Tabulate.vector (nRows array, fn i => sub (array, i, j))

    fun copy {src as {base, ...}, dst, dst_row, dst_col} =
      let
        val {row, col, nrows, ncols} = rectangle src
        fun copyRow i =
          Primitive.sequence_copy (#elements base, (row + i) * nCols base + col, ncols,
                                   #elements dst, (dst_row + i) * nCols dst + dst_col)
        (* Rows that move down go last first, in case the two regions overlap. *)
        fun loop done =
          if done = nrows orelse ncols = 0 then ()
          else (copyRow (if dst_row > row then nrows - 1 - done else done); loop (done + 1))
      in
        ignore (extent (nRows dst, dst_row, SOME nrows), extent (nCols dst, dst_col, SOME ncols));
        loop 0
      end

    fun foldi order f initial (region as {base, ...}) =
      Traversal.fold order (fn (i, j, result) => f (i, j, sub (base, i, j), result)) initial
        (rectangle region)

    fun appi order f region = foldi order (fn (i, j, x, ()) => f (i, j, x)) () region

    fun modifyi order f (region as {base, ...}) =
      appi order (fn (i, j, x) => update (base, i, j, f (i, j, x))) region

    fun fold order f initial array =
      foldi order (fn (_, _, x, result) => f (x, result)) initial (whole array)

    fun app order f array = appi order (fn (_, _, x) => f x) (whole array)
    fun modify order f array = modifyi order (fn (_, _, x) => f x) (whole array)
  end
end

structure Array2 = struct
  structure Values = Array2Of (ValueLayout)
  open Values
  type 'a array = 'a grid
  type 'a region = 'a part
end

structure CharArray2 = Array2Of (CharLayout)
structure Word8Array2 = Array2Of (ByteLayout)
structure WideCharArray2 = Array2Of (WideLayout)
