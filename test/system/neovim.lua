-- Edits a project in Neovim with its built-in LSP client, and writes what it saw as JSON, for neovim.test.ts.

local PATIENCE_MS = 60000

local function await(what, condition)
  assert(vim.wait(PATIENCE_MS, condition, 20), "timed out waiting for " .. what)
end

local function session()
  vim.o.hidden = true
  dofile(vim.env.SETUP)
  vim.cmd("edit shop.rb")
  local buffer = vim.api.nvim_get_current_buf()
  await("the server to start", function() return #vim.lsp.get_active_clients() == 1 end)
  local id = vim.lsp.get_active_clients()[1].id
  local exit_code
  vim.lsp.get_client_by_id(id).config.on_exit = function(code) exit_code = code end

  local function ask(method, line, character, extra)
    local place = { textDocument = { uri = vim.uri_from_bufnr(buffer) }, position = { line = line, character = character } }
    local answers = vim.lsp.buf_request_sync(buffer, method, vim.tbl_extend("force", place, extra or {}), PATIENCE_MS)
    return assert(answers[id].result, vim.inspect(answers))
  end
  local function reports() return vim.diagnostic.get(buffer) end
  local function line(number) return vim.api.nvim_buf_get_lines(buffer, number, number + 1, true)[1] end
  local seen = {}

  await("a report", function() return #reports() == 1 end)
  local report = reports()[1]
  seen.report = { message = report.message, text = line(report.lnum):sub(report.col + 1, report.end_col) }
  seen.hover = ask("textDocument/hover", 0, 1).contents.value
  seen.definition = vim.fn.fnamemodify(vim.uri_to_fname(ask("textDocument/definition", 0, 8)[1].uri), ":t")
  seen.completions = vim.tbl_map(function(item) return item.label end, ask("textDocument/completion", 1, 18).items)

  local point = { line = 1, character = 18 }
  local fix = ask("textDocument/codeAction", 1, 18, { range = { start = point, ["end"] = point }, context = { diagnostics = {} } })[1]
  vim.lsp.util.apply_workspace_edit(fix.edit, "utf-16")
  await("the report to clear", function() return #reports() == 0 end)
  seen.fixed = line(1)

  vim.lsp.util.apply_workspace_edit(ask("textDocument/rename", 1, 18, { newName = "sum" }), "utf-16")
  seen.renamed = { line(1), vim.api.nvim_buf_get_lines(vim.fn.bufnr("cart.rb"), 1, 2, true)[1] }

  vim.lsp.stop_client(id)
  await("the server to end", function() return exit_code ~= nil end)
  seen.exitCode = exit_code
  return seen
end

local succeeded, result = pcall(session)
vim.fn.writefile({ vim.fn.json_encode(succeeded and result or { failure = result }) }, "seen.json")
vim.cmd("qall!")
