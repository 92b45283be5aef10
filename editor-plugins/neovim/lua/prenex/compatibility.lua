-- What differs between the versions of Neovim from 0.7 on.
local compatibility = {}

function compatibility.start_client(config)
  if vim.fn.has("nvim-0.11") == 1 then
    return vim.lsp.start(config, { attach = false })
  end
  return vim.lsp.start_client(config)
end

function compatibility.request(client, ...)
  if vim.fn.has("nvim-0.11") == 1 then
    return client:request(...)
  end
  return client.request(...)
end

function compatibility.attached_buffers(client_id)
  if vim.fn.has("nvim-0.11") == 1 then
    local client = vim.lsp.get_client_by_id(client_id)
    return client and vim.tbl_keys(client.attached_buffers) or {}
  end
  return vim.lsp.get_buffers_by_client_id(client_id)
end

return compatibility
