-- Presses keys in a second Neovim, which has the plugin and otherwise its default settings.
-- An error leaves this one to the `cquit` that follows.

local folder = vim.fn.tempname()
vim.fn.mkdir(folder)
vim.fn.writefile(vim.fn.readfile("typed/library.sml"), folder .. "/library.sml")

local editor = vim.fn.jobstart({
  vim.v.progpath, "--embed", "--headless", "--clean", "-n",
  "--cmd", "let &runtimepath = " .. vim.fn.string(vim.o.runtimepath),
  "--cmd", "lua require('prenex').setup({ cmd = { vim.env.PRENEX_EXECUTABLE, 'lsp' } })",
}, { rpc = true, cwd = folder })

local function evaluate(expression)
  -- It would not answer from behind a "Press ENTER" prompt.
  assert(not vim.rpcrequest(editor, "nvim_get_mode").blocking, "Neovim is waiting for a key")
  return vim.rpcrequest(editor, "nvim_exec_lua", "return " .. expression, {})
end

-- The limit only turns a hang into a failure.
local function wait_for(expression)
  assert(vim.wait(60000, function()
    local value = evaluate(expression)
    return value and value ~= vim.NIL
  end, 10), "never saw " .. expression)
end

local function press(keys)
  vim.rpcrequest(editor, "nvim_input", keys)
end

-- The pause before Enter is longer than the one after which Neovim tells the server of an edit.
local function type_text(text)
  for key in text:gmatch(".") do
    vim.wait(key == "\n" and 200 or 2)
    press(({ ["\n"] = "<CR>", ["<"] = "<lt>" })[key] or key)
  end
end

local function open(name)
  press("<Esc>:silent edit! " .. name .. "<CR>")
  wait_for(("vim.fn.expand('%%') == %q and vim.b.prenex_status ~= nil"):format(name))
end

local function expect(found, expected)
  assert(found == expected, ("expected\n%s\nbut found\n%s"):format(expected, found))
end

-- Indenting is the editor's job, so it is neither typed nor compared.
local function unindented(lines)
  return table.concat(vim.tbl_map(function(line)
    return (line:gsub("^%s+", ""))
  end, lines), "\n")
end

local function comes_out_as_typed(name)
  local text = unindented(vim.fn.readfile("typed/" .. name))
  open(name)
  press("i")
  type_text(text)
  press("<Esc>")
  wait_for("vim.fn.mode() == 'n'")
  expect(unindented(evaluate("vim.fn.getline(1, '$')")), text)

  -- An error that comes and goes shows that the silence is the server's verdict on this text.
  local errors = "#vim.diagnostic.get(0, { severity = { min = vim.diagnostic.severity.WARN } })"
  press("o)<Esc>")
  wait_for("vim.tbl_contains(vim.tbl_map(function(found) return found.lnum + 1 end, "
    .. "vim.diagnostic.get(0)), vim.fn.line('$')) and vim.fn.getline('$'):find(')', 1, true)")
  press("dd")
  wait_for(errors .. " == 0")
  io.stdout:write("typed ", name, "\n")
end

local function has_the_usual_keys()
  vim.fn.writefile({ "val other = 0", "val quantity' = 1" }, folder .. "/keys.sml")
  open("keys.sml")
  expect(evaluate("vim.bo.commentstring"), "(* %s *)")

  for _, completion in ipairs({ { "quan", "quantity'" }, { "List.tabul", "List.tabulate" } }) do
    press("Goval x = " .. completion[1] .. "<C-X><C-O>")
    wait_for(("vim.fn.getline('.') == %q"):format("val x = " .. completion[2]))
    press("<Esc>")
  end

  press("3G$<C-]>")
  wait_for("vim.fn.line('.') == 2 and vim.fn.expand('<cword>') == [[quantity']]")
  press("K")
  wait_for([[vim.fn.winnr('$') == 2 and table.concat(vim.fn.getbufline(vim.fn.winbufnr(2), 1, '$'))
    :find("val quantity' : int")]])
end

local function leaves_the_users_own_keys()
  press(":nnoremap K k<CR>")
  open("own.sml")
  expect(evaluate("vim.fn.maparg('K', 'n')"), "k")
end

for _, name in ipairs({ "program.sml", "sources.mlb", "sources.cm", "terms.fw" }) do
  comes_out_as_typed(name)
end
has_the_usual_keys()
leaves_the_users_own_keys()
local messages = evaluate("vim.fn.execute('messages')")
assert(not messages:find("deprecated") and not messages:find("Error"), messages)
vim.fn.jobstop(editor)
vim.cmd("quitall!")
