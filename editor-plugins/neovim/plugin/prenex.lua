-- Starts Prenex for the files that it knows, and defines its commands.
if vim.g.loaded_prenex then
  return
end
vim.g.loaded_prenex = true

local group = vim.api.nvim_create_augroup("prenex", {})

local function attach(event)
  require("prenex.client").attach(event.buf)
end

vim.api.nvim_create_autocmd("FileType", {
  group = group,
  pattern = { "sml", "smlproject", "fomega" },
  callback = function(event)
    -- Neovim's own files for SML break long lines, even inside a string, and take the `*` that
    -- continues a type for a comment's. In 0.7 they do so for all buffers, and after any ftplugin.
    vim.bo[event.buf].formatoptions = vim.bo[event.buf].formatoptions:gsub("[tcro]", "")
    attach(event)
  end,
})
vim.api.nvim_create_autocmd("BufRead", {
  group = group,
  pattern = "prenex.json",
  callback = attach,
})

vim.api.nvim_create_user_command("PrenexDiscipline", function(call)
  require("prenex").choose_discipline(call.fargs[1])
end, {
  desc = "Choose the discipline or strategy of this program",
  nargs = "?",
  complete = function(start)
    return require("prenex").complete_discipline(start)
  end,
})

-- With a bang, the command is given `options`.
local function define(name, command, description, options)
  vim.api.nvim_create_user_command(name, function(call)
    require("prenex").execute(command, call.bang and options or nil)
  end, { desc = description, bang = options ~= nil })
end

define("PrenexCompare", "prenex.compare", "Compare the disciplines on this program")
define("PrenexRun", "prenex.run", "Run this program in a sandbox")
define("PrenexTrace", "prenex.trace", "Trace a run; ! for control only", { only = "control" })
define("PrenexElaborate", "prenex.elaborate", "Show this program in F-omega")
define("PrenexCps", "prenex.cps", "Show this program in CPS; ! to optimise", { optimize = true })
