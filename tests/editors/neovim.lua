-- Uses the plugin in a real, headless Neovim. An error leaves it to the `cquit` that follows.

-- The limit only turns a hang into a failure.
local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 10), "never saw " .. what)
  io.stdout:write("saw ", what, "\n")
end

local function text_of(buffer)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n")
end

local function wait_for_window(what, pattern)
  wait_for(what, function()
    for _, window in ipairs(vim.api.nvim_list_wins()) do
      local is_source = window == vim.api.nvim_get_current_win()
      if not is_source and text_of(vim.api.nvim_win_get_buf(window)):find(pattern) then
        return true
      end
    end
  end)
end

local function wait_for_diagnostic(code)
  local found
  wait_for("the diagnostic " .. code, function()
    found = vim.tbl_filter(function(diagnostic)
      return diagnostic.code == code
    end, vim.diagnostic.get(0))[1]
    return found ~= nil
  end)
  return vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)
end

local function wait_for_discipline(name)
  wait_for("the status " .. name, function()
    return require("prenex").discipline() == name
  end)
end

local function wait_for_lens(pattern)
  wait_for("a lens with " .. pattern, function()
    -- The lenses' namespace has no name, so all are searched.
    for namespace = 1, vim.api.nvim_create_namespace("") do
      local marks = vim.api.nvim_buf_get_extmarks(0, namespace, 0, -1, { details = true })
      if vim.inspect(marks):find('"[^"\n]*' .. pattern .. '[^"\n]*", "LspCodeLens"') then
        return true
      end
    end
  end)
end

local function open(name, lines)
  local path = vim.fn.tempname() .. name
  vim.fn.writefile(lines, path)
  vim.cmd("silent only | edit " .. vim.fn.fnameescape(path))
end

local function edits_a_program()
  open("café au lait.sml", { "val x = 40", "(* 😀 *) val y = x + missing" })
  assert(wait_for_diagnostic("unbound-value") == "missing")

  vim.api.nvim_win_set_cursor(0, { 1, 4 })
  vim.lsp.buf.hover()
  wait_for_window("a hover", "val x : int")

  vim.fn.setline(2, "val y = x + 2")
  vim.fn.append(2, "val () = print (Int.toString (y + 1000))")
  -- Neovim sends this only when it waits for a key.
  vim.cmd("doautocmd TextChanged")
  wait_for("the diagnostic go", function()
    return #vim.diagnostic.get(0) == 0
  end)
  wait_for_lens("42")
  vim.cmd("write | PrenexRun")
  wait_for_window("the output of a run", "1042")
  vim.cmd("PrenexElaborate")
  wait_for_window("the elaboration", "val y : Int")
end

local function switches_and_compares()
  open("cell.fun", { "val cell = ref []", "val () = cell := [1]", "val b = not (hd (!cell))" })
  assert(vim.bo.filetype == "sml")
  wait_for_diagnostic("type-mismatch")
  wait_for_discipline("value-restriction")
  local offered = vim.fn.getcompletion("PrenexDiscipline tof", "cmdline")
  assert(vim.deep_equal(offered, { "tofte", "tofte-simple" }))

  -- Lenses must follow the discipline in a buffer that has been edited, too.
  vim.fn.append(3, "val edited = ()")
  vim.cmd("doautocmd TextChanged")
  wait_for_lens("value%-restriction")
  vim.cmd("PrenexDiscipline damas-milner")
  wait_for_diagnostic("unsound-generalization")
  wait_for_discipline("damas-milner")
  wait_for_lens("damas%-milner")
  vim.cmd("PrenexCompare")
  wait_for_window("the comparison", "damas%-milner %* +unsound +goes wrong")

  vim.cmd("only | PrenexDiscipline default")
  wait_for_lens("value%-restriction")
  vim.ui.select = function(lenses, _, choose)
    choose(lenses[1])
  end
  vim.lsp.codelens.run()
  wait_for_window("the comparison from its lens", "value%-restriction %* +rejects")
end

local function knows_other_files()
  open("a.fw", { "1 + 2" })
  assert(vim.bo.filetype == "fomega" and vim.b.current_syntax == "fomega")
  wait_for_discipline("std-cbv")
  vim.cmd("PrenexCps!")
  wait_for_window("the conversion", "Ans")

  open("a.mlb", { "nowhere.sml" })
  assert(vim.bo.filetype == "smlproject" and vim.b.current_syntax == "smlproject")
  assert(wait_for_diagnostic("missing-file") == "nowhere.sml")
end

local function says_when_the_executable_is_missing()
  local notify, said = vim.notify, nil
  vim.notify = function(message)
    said = message
  end
  require("prenex").setup({ cmd = { "no-such-prenex", "lsp" } })
  open("a.sml", {})
  vim.notify = notify
  assert(said:find("cannot find `no-such-prenex`", 1, true))
end

says_when_the_executable_is_missing()
require("prenex").setup({ cmd = { vim.env.PRENEX_EXECUTABLE, "lsp" } })
edits_a_program()
switches_and_compares()
knows_other_files()
assert(vim.v.errmsg == "", vim.v.errmsg)
local messages = vim.fn.execute("messages")
assert(not messages:find("deprecated"), messages)
vim.cmd("quitall!")
