-- One player on each wrk thread, since a thread is what has its own Lua state.
-- Arguments: the plan that wrk.js wrote, and "paced" or "flat-out".
-- luacheck: std luajit, read globals wrk, globals setup init delay request response done index

local ffi = require("ffi")
ffi.cdef([[
  typedef struct { long seconds; long nanos; } moment;
  int clock_gettime(int clock, moment *result);
]])

local MOVE_PERIOD_MS = 2000
local ARRIVAL_SPREAD_MS = 10000
local MOVES_BETWEEN_HINTS = 30
local CLOCK_MONOTONIC = 1

local moment = ffi.new("moment")
local function now()
  ffi.C.clock_gettime(CLOCK_MONOTONIC, moment)
  return tonumber(moment.seconds) * 1000 + tonumber(moment.nanos) / 1e6
end

local players = 0
function setup(thread)
  players = players + 1
  thread:set("index", players)
end

-- Lines for wrk.js. One write each, so that those of different threads do not mix.
local function report(kind, name, value)
  io.write("@" .. kind .. "\t" .. name .. "\t" .. value .. "\n")
end

local script, pending, cookie, sentAt

-- The player's script runs as a coroutine, so that it reads as one visit from top to bottom.
local function ask(step, path, body, notBefore)
  return coroutine.yield({ step = step, path = path, body = body, notBefore = notBefore })
end

local function start(puzzle, notBefore)
  local attempt = ask("start", "/api/puzzles/" .. puzzle.id .. "/attempt", "{}", notBefore)
  return "/api/attempts/" .. attempt:match('"id":(%d+)')
end

local function move(attempt, version, change, notBefore)
  return ask("move", attempt .. "/moves", '{"version":' .. version .. ',"moves":[' .. change .. "]}", notBefore)
end

local function playDailies(puzzles)
  local due = now() + math.random(ARRIVAL_SPREAD_MS)
  while true do
    ask("home page", "/", nil, due)
    for turn = 1, #puzzles do
      local puzzle = puzzles[(index + turn) % #puzzles + 1]
      ask("play page", "/play/" .. puzzle.id)
      local attempt, receipt = start(puzzle), ""
      for number, change in ipairs(puzzle.moves) do
        if math.random(MOVES_BETWEEN_HINTS) == 1 then
          for stage = 1, 3 do
            ask("hint", attempt .. "/hint", '{"stage":' .. stage .. "}")
          end
        end
        due = due + MOVE_PERIOD_MS
        receipt = move(attempt, number - 1, change, due)
      end
      assert(receipt:find('"solved"'), "the last move did not solve the puzzle")
      ask("leaderboard", "/api/puzzles/" .. puzzle.id .. "/leaderboard")
    end
    cookie = nil
  end
end

local function moveFlatOut(puzzles)
  local puzzle = puzzles[4]
  local attempt = start(puzzle)
  for version = 0, math.huge do
    move(attempt, version, puzzle.moves[version % (#puzzle.moves - 1) + 1])
  end
end

local function advance(body)
  local ok, result = coroutine.resume(script, body)
  if ok then
    pending = result
  else
    report("failure", pending.step, result)
    wrk.thread:stop()
  end
end

function init(arguments)
  math.randomseed(index)
  script = coroutine.create(arguments[2] == "paced" and playDailies or moveFlatOut)
  advance(dofile(arguments[1]))
end

function delay()
  return math.max(0, (pending.notBefore or 0) - now())
end

function request()
  sentAt = now()
  local headers = { ["Content-Type"] = pending.body and "application/json", ["Cookie"] = cookie }
  return wrk.format(pending.body and "POST" or "GET", pending.path, headers, pending.body)
end

function response(status, headers, body)
  if status ~= 200 then
    report("failure", pending.step, status)
    return
  end
  report("millis", pending.step, now() - sentAt)
  cookie = (headers["set-cookie"] or ""):match("^quasigrid=[^;]+") or cookie
  advance(body)
end

function done(summary)
  local errors = summary.errors
  report("total", "seconds", summary.duration / 1e6)
  report("total", "socketErrors", errors.connect + errors.read + errors.write + errors.timeout)
end
