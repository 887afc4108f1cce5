-- Fills a new site with :players players and ten finished attempts for each. Every player has solved
-- today's easy daily, and nine more from the 60 days before. The first has solved all 300 of those.
SET session_replication_role = replica; -- The rows are consistent, so foreign keys need no checking.
SET synchronous_commit = off;
SET work_mem = '256MB';
SET TIME ZONE 'UTC';
SELECT setseed(0.6);

CREATE TEMP TABLE past AS
SELECT (back - 1) * 5 + slot - 1 AS number, current_date - back AS day, slot, puzzle_id AS model,
       nextval(pg_get_serial_sequence('puzzle', 'id')) AS id
FROM generate_series(1, 60) back CROSS JOIN daily WHERE day = current_date;
INSERT INTO puzzle
SELECT (jsonb_populate_record(puzzle, jsonb_build_object('id', past.id))).* FROM past JOIN puzzle ON puzzle.id = model;
INSERT INTO daily SELECT day, slot, id FROM past;
INSERT INTO uptime SELECT DISTINCT day, 24, 23 FROM past;

INSERT INTO player (name, name_key, created_at, last_seen_at)
SELECT 'Player ' || n, 'player ' || n, now(), now() FROM generate_series(1, :players) n;
INSERT INTO sign_in SELECT sha256(('player-' || id)::bytea), id, now(), now() FROM player WHERE id = 1 OR id % 500 = 0;
INSERT INTO player_group (name, invitation, created_at) VALUES ('Full house', 'invitation', now());
INSERT INTO group_member (group_id, player_id, joined_at)
SELECT 1, id, now() FROM player ORDER BY id <> 1 AND id % 500 <> 0, id LIMIT 200;

-- Each stride is coprime to 300, so nobody meets a puzzle twice, and the strides give streaks of several lengths.
CREATE TEMP TABLE solve AS
SELECT row_number() OVER () AS id, *, day + random() * interval '6 hours' AS started_at,
       (slot * 60000 * exp(random_normal(0, 0.6)))::bigint AS millis, random() < 0.2 AS assisted
FROM (
    SELECT player.id AS player_id, puzzle_id, day, slot FROM player CROSS JOIN daily WHERE day = current_date AND slot = 1
    UNION ALL
    SELECT player.id, past.id, day, slot
    FROM player CROSS JOIN generate_series(1, CASE player.id WHEN 1 THEN 300 ELSE 9 END) turn
    JOIN past ON number = (player.id * 31 + turn * (ARRAY[1, 7, 11, 13, 37, 49, 77])[player.id % 7 + 1]) % 300
    ORDER BY 1
) played;

INSERT INTO attempt (id, player_id, puzzle_id, version, entries, started_at, ranked_until, solved_at, active_millis, hints)
SELECT solve.id, player_id, puzzle_id, 1, solution, started_at, day + 2, started_at + millis * interval '1 ms', millis, assisted::integer
FROM solve JOIN puzzle ON puzzle.id = puzzle_id ORDER BY solve.id;
SELECT setval(pg_get_serial_sequence('attempt', 'id'), max(id)) FROM solve;

INSERT INTO result
SELECT id, player_id, puzzle_id, day, slot,
       ARRAY['puzzle:' || puzzle_id, 'week:' || date_trunc('week', day)::date, 'month:' || to_char(day, 'YYYY-MM'), 'all-time'],
       CASE WHEN assisted THEN base / 2 ELSE round(base * (1 + par / (par + millis))) END,
       millis, assisted, started_at + millis * interval '1 ms', 'ACCEPTED'
FROM solve, LATERAL (SELECT least(slot, 4) * 50, (ARRAY[2, 5, 10, 20, 20])[slot] * 60000.0) AS scoring (base, par);
ANALYZE result;

-- The standings come from the site's own view, and lie on disk in no helpful order.
ALTER TABLE standing ENABLE ALWAYS TRIGGER set_sort_key;
INSERT INTO standing (player_id, board, points, solved, assisted, millis, reached_at, listed)
SELECT *, true FROM earned_standing ORDER BY player_id;
ALTER TABLE standing ENABLE TRIGGER set_sort_key;

-- Enough empty changes to make the site survey every board.
INSERT INTO standing_change SELECT board, '', 0 FROM (SELECT DISTINCT board FROM standing) boards, generate_series(1, 256);
