-- Sets Neovim up as docs/editors.md says, edits a file, and prints what a user would see.
-- neovim_test.c compares the output.

local function say(...)
  io.stdout:write(string.format(...), "\n")
end

-- The limit only turns a hang into a failure.
local function wait_for(what, condition)
  assert(vim.wait(120000, condition, 10), "never saw " .. what)
end

local function follow_the_manual()
  local lines = vim.fn.readfile(vim.env.PRENEX_SOURCE_DIR .. "/docs/editors.md")
  local manual = table.concat(lines, "\n")
  vim.env.PATH = vim.fn.fnamemodify(vim.env.PRENEX_EXECUTABLE, ":h") .. ":" .. vim.env.PATH
  assert(loadstring(manual:match("```lua\n(.-)```")))()
end

local function floating_text()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= "" then
      local lines = vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, false)
      -- Some versions keep the code fences in the buffer and only conceal them.
      return vim.trim((table.concat(lines, "\n"):gsub("```%a*", "")))
    end
  end
end

follow_the_manual()
vim.cmd("edit " .. vim.fn.fnameescape("café au lait.sml"))
local buffer = vim.api.nvim_get_current_buf()

wait_for("a diagnostic", function()
  return #vim.diagnostic.get(buffer) > 0
end)
local found = vim.diagnostic.get(buffer)[1]
local line = vim.fn.getline(found.lnum + 1)
say("diagnostic: %s at %s", found.code, line:sub(found.col + 1, found.end_col))

vim.api.nvim_win_set_cursor(0, { 1, 4 })
vim.lsp.buf.hover()
wait_for("a hover", floating_text)
say("hover: %s", floating_text())

vim.api.nvim_buf_set_text(buffer, found.lnum, found.col, found.end_lnum, found.end_col, { "2" })
wait_for("the diagnostic go", function()
  return #vim.diagnostic.get(buffer) == 0
end)
say("diagnostics after the edit: %d", #vim.diagnostic.get(buffer))

vim.cmd("quitall!")
