-- The plugin's public functions. Each acts on the current buffer.
local client = require("prenex.client")

local prenex = {}

local RESET = "default"

--- Optional. Takes effect when the server starts.
--- @param options table with any of `cmd`, `settings`, `lenses`, `capabilities` and `on_attach`
function prenex.setup(options)
  client.options = vim.tbl_deep_extend("force", client.options, options or {})
end

--- Runs one of the server's commands, and shows its result beside the source.
function prenex.execute(command, argument)
  client.execute(command, { vim.uri_from_bufnr(0), argument })
end

--- The discipline or strategy in use, for a status line; "" if there is none.
function prenex.discipline()
  local status = vim.b.prenex_status
  return status and status.mode or ""
end

function prenex.complete_discipline(start)
  local status = vim.b.prenex_status or { choices = {} }
  local names = vim.tbl_map(function(choice)
    return choice.name
  end, status.choices)
  table.insert(names, RESET)
  return vim.tbl_filter(function(name)
    return vim.startswith(name, start)
  end, names)
end

--- Without a name, offers a list. "default" follows the pragma and the settings again.
function prenex.choose_discipline(name)
  local uri = vim.uri_from_bufnr(0)
  local function choose(choice)
    if choice then
      client.execute("prenex.setDiscipline", { uri, choice == RESET and vim.NIL or choice })
    end
  end
  if name and name ~= "" then
    choose(name)
  else
    local prompt = "Check this program under (now " .. prenex.discipline() .. ")"
    vim.ui.select(prenex.complete_discipline(""), { prompt = prompt }, choose)
  end
end

return prenex
