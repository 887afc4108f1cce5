-- Players for wrk. Each thread has one connection, which its players share as they would behind a proxy: wrk cannot say
-- which connection an answer came on, and a thread for each player would take a large part of the machine.
-- Arguments: the plan that wrk.js wrote, "paced" or "flat-out", players on each connection, seconds of arrival.
-- luacheck: std luajit, read globals wrk, globals setup init delay request response done index

local ffi = require("ffi")
ffi.cdef([[
  typedef struct { long seconds; long nanos; } moment;
  int clock_gettime(int clock, moment *result);
]])

local MOVE_PERIOD_MS = 2000
local MOVES_BETWEEN_HINTS = 30
local CLOCK_MONOTONIC = 1

local moment = ffi.new("moment")
local function now()
  ffi.C.clock_gettime(CLOCK_MONOTONIC, moment)
  return tonumber(moment.seconds) * 1000 + tonumber(moment.nanos) / 1e6
end

local threads = 0
function setup(thread)
  threads = threads + 1
  thread:set("index", threads)
end

-- Lines for wrk.js. One write each, so that those of different threads do not mix.
local function report(kind, name, value)
  io.write("@" .. kind .. "\t" .. name .. "\t" .. value .. "\n")
end

local players, current, allArrived = {}, nil, nil

-- The player's script runs as a coroutine, so that it reads as one visit from top to bottom.
local function ask(step, path, body, notBefore)
  return coroutine.yield({ step = step, path = path, body = body, due = notBefore or now() })
end

local function start(puzzle, notBefore)
  local attempt = ask("start", "/api/puzzles/" .. puzzle.id .. "/attempt", "{}", notBefore)
  return "/api/attempts/" .. attempt:match('"id":(%d+)')
end

local function move(attempt, version, change, notBefore)
  return ask("move", attempt .. "/moves", '{"version":' .. version .. ',"moves":[' .. change .. "]}", notBefore)
end

local function playDailies(puzzles)
  local due = now() + math.random() * (allArrived - now())
  local first = math.random(#puzzles)
  while true do
    ask("home page", "/", nil, due)
    for turn = 1, #puzzles do
      local puzzle = puzzles[(first + turn) % #puzzles + 1]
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
    current.cookie = nil
  end
end

local function moveFlatOut(puzzles)
  local puzzle = puzzles[4]
  local attempt = start(puzzle)
  for version = 0, math.huge do
    move(attempt, version, puzzle.moves[version % (#puzzle.moves - 1) + 1])
  end
end

local function advance(player, answer)
  local ok, result = coroutine.resume(player.script, answer)
  if ok then
    player.next = result
  else
    report("failure", player.next.step, result)
    wrk.thread:stop()
  end
end

local function takeWhoeverIsDueFirst()
  current = players[1]
  for _, player in ipairs(players) do
    current = player.next.due < current.next.due and player or current
  end
end

function init(arguments)
  math.randomseed(index)
  allArrived = now() + 1000 * arguments[4]
  local puzzles = dofile(arguments[1])
  for number = 1, tonumber(arguments[3]) do
    players[number] = { script = coroutine.create(arguments[2] == "paced" and playDailies or moveFlatOut) }
    advance(players[number], puzzles)
  end
  takeWhoeverIsDueFirst()
end

function delay()
  return math.max(0, math.ceil(current.next.due - now()))
end

function request()
  local wanted = current.next
  local headers = { ["Content-Type"] = wanted.body and "application/json", ["Cookie"] = current.cookie }
  return wrk.format(wanted.body and "POST" or "GET", wanted.path, headers, wanted.body)
end

-- Time counts from when the request was due, so waiting for the connection is included.
function response(status, headers, body)
  local asked = current.next
  if status ~= 200 then
    report("failure", asked.step, status)
    return
  end
  report("millis", asked.step .. (asked.due < allArrived and ", while arriving" or ""), now() - asked.due)
  current.cookie = (headers["set-cookie"] or ""):match("^quasigrid=[^;]+") or current.cookie
  advance(current, body)
  takeWhoeverIsDueFirst()
end

function done(summary)
  local errors = summary.errors
  report("total", "seconds", summary.duration / 1e6)
  report("total", "socketErrors", errors.connect + errors.read + errors.write + errors.timeout)
end
