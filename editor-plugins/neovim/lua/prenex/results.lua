-- Shows what a command produced in one window beside the source.
local results = {}

local buffer

local function prepare_buffer()
  if not (buffer and vim.api.nvim_buf_is_valid(buffer)) then
    buffer = vim.api.nvim_create_buf(false, true)
    vim.bo[buffer].bufhidden = "wipe"
    -- The text is a program's output, which must not be able to set options.
    vim.bo[buffer].modeline = false
    vim.keymap.set("n", "q", "<Cmd>close<CR>", { buffer = buffer })
  end
end

local function reveal()
  if vim.fn.bufwinid(buffer) == -1 then
    local source = vim.api.nvim_get_current_win()
    vim.cmd(vim.o.columns >= 180 and "botright vsplit" or "botright split")
    vim.api.nvim_win_set_buf(0, buffer)
    vim.cmd("setlocal nowrap")
    vim.api.nvim_set_current_win(source)
  end
end

function results.show(result)
  prepare_buffer()
  vim.api.nvim_buf_set_name(buffer, "prenex://" .. result.title)
  vim.bo[buffer].modifiable = true
  local lines = vim.split(result.text:gsub("\n$", ""), "\n", { plain = true })
  vim.api.nvim_buf_set_lines(buffer, 0, -1, false, lines)
  vim.bo[buffer].modifiable = false
  vim.bo[buffer].filetype = result.language
  reveal()
end

return results
