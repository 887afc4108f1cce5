-- A ranked solve. Every leaderboard and streak is derived from these rows.
CREATE TABLE result (
    attempt_id bigint PRIMARY KEY REFERENCES attempt ON DELETE CASCADE,
    player_id  bigint      NOT NULL REFERENCES player ON DELETE CASCADE,
    puzzle_id  bigint      NOT NULL,
    -- The daily's own date and slot; null for a puzzle of a pack.
    day        date,
    slot       integer,
    -- The leaderboards that it counts towards.
    boards     text[]      NOT NULL,
    points     integer     NOT NULL,
    millis     bigint      NOT NULL,
    assisted   boolean     NOT NULL,
    solved_at  timestamptz NOT NULL,
    state      text        NOT NULL CHECK (state IN ('ACCEPTED', 'HELD', 'REJECTED'))
);
CREATE INDEX result_player ON result (player_id, day);
CREATE INDEX result_held ON result (solved_at) WHERE state = 'HELD';
CREATE INDEX result_recent ON result (slot, solved_at) INCLUDE (millis) WHERE state = 'ACCEPTED' AND NOT assisted;

-- In how many of a day's hours the site was running.
CREATE TABLE uptime (
    day       date PRIMARY KEY,
    hours     integer NOT NULL,
    last_hour integer NOT NULL
);

-- Missing one of these days ends a streak. Any other day is excused.
CREATE VIEW playable_day AS
SELECT day FROM uptime WHERE hours >= 12;

-- Each unbroken run of solved days, once with the results that await review and once without.
CREATE VIEW streak_run AS
SELECT player_id, with_held, count(*)::integer AS days, max(day) AS last_day, max(solved_at) AS reached_at
FROM (
    SELECT *, count(*) FILTER (
        WHERE day > previous + 1 AND EXISTS (SELECT FROM playable_day p WHERE p.day > previous AND p.day < solved.day)
    ) OVER (PARTITION BY player_id, with_held ORDER BY day) AS breaks
    FROM (
        SELECT player_id, with_held, day, min(solved_at) AS solved_at,
               lag(day) OVER (PARTITION BY player_id, with_held ORDER BY day) AS previous
        FROM result CROSS JOIN (VALUES (true), (false)) AS counting (with_held)
        WHERE day IS NOT NULL AND (state = 'ACCEPTED' OR with_held AND state = 'HELD')
        GROUP BY player_id, with_held, day
    ) solved
) numbered
GROUP BY player_id, with_held, breaks;

-- What the table standing should hold.
CREATE VIEW earned_standing AS
SELECT player_id, board, sum(points)::integer AS points, count(*)::integer AS solved,
       (count(*) FILTER (WHERE assisted))::integer AS assisted, sum(millis)::bigint AS millis,
       max(solved_at) AS reached_at
FROM result CROSS JOIN unnest(boards) AS board
WHERE state = 'ACCEPTED'
GROUP BY player_id, board
UNION ALL
(SELECT DISTINCT ON (player_id) player_id, 'streaks', 0, days, 0, 0::bigint, reached_at
 FROM streak_run WHERE NOT with_held ORDER BY player_id, days DESC, last_day);

-- A player's line on one leaderboard.
CREATE TABLE standing (
    player_id  bigint           NOT NULL REFERENCES player ON DELETE CASCADE,
    board      text COLLATE "C" NOT NULL,
    points     integer          NOT NULL,
    -- Puzzles or, on the board of streaks, days.
    solved     integer          NOT NULL,
    assisted   integer          NOT NULL,
    millis     bigint           NOT NULL,
    reached_at timestamptz      NOT NULL,
    listed     boolean          NOT NULL,
    sort_key   bytea            NOT NULL,
    PRIMARY KEY (player_id, board)
);
CREATE INDEX standing_order ON standing (board, sort_key) WHERE listed;

-- The order of every board. It is one column because a B-tree scan bounded by a row
-- comparison runs on through all the ties in the first column.
CREATE FUNCTION set_sort_key() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    NEW.sort_key := int4send(2147483647 - NEW.points) || int4send(2147483647 - NEW.solved)
        || int4send(NEW.assisted) || int8send(NEW.millis)
        || int8send((extract(epoch FROM NEW.reached_at) * 1000)::bigint) || int8send(NEW.player_id);
    RETURN NEW;
END $$;
CREATE TRIGGER set_sort_key BEFORE INSERT OR UPDATE ON standing FOR EACH ROW EXECUTE FUNCTION set_sort_key();

-- Ranks without counting from the top. A milestone says how many lines were ahead of a key when
-- the board was last surveyed, and standing_change lists what has come and gone since. Players
-- only append to that list, so they never wait for one another, and every rank is exact.
CREATE TABLE standing_milestone (
    board    text COLLATE "C" NOT NULL,
    ahead    bigint           NOT NULL,
    sort_key bytea            NOT NULL,
    PRIMARY KEY (board, ahead)
);
CREATE INDEX standing_milestone_order ON standing_milestone (board, sort_key);

CREATE TABLE standing_change (
    board    text COLLATE "C" NOT NULL,
    sort_key bytea            NOT NULL,
    delta    integer          NOT NULL
);
CREATE INDEX standing_change_board ON standing_change (board);

-- A trigger, so that lines which go by cascade are logged too.
CREATE FUNCTION log_standing_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    IF OLD.listed THEN
        INSERT INTO standing_change VALUES (OLD.board, OLD.sort_key, -1);
    END IF;
    IF NEW.listed THEN
        INSERT INTO standing_change VALUES (NEW.board, NEW.sort_key, 1);
    END IF;
    RETURN NULL;
END $$;
CREATE TRIGGER log_standing_change AFTER INSERT OR UPDATE OR DELETE ON standing
    FOR EACH ROW EXECUTE FUNCTION log_standing_change();

-- The two functions are STABLE, so they see the snapshot of the query that calls them. Their
-- settings keep them on the index when a new day's board has outgrown its statistics.

-- How many listed lines come before a key; all of them if the key is null.
CREATE FUNCTION standings_ahead(of_board text, of_key bytea) RETURNS bigint LANGUAGE plpgsql STABLE
    SET enable_seqscan = off SET enable_bitmapscan = off SET enable_sort = off AS $$
DECLARE
    target    bytea := coalesce(of_key, '\xff');
    start_key bytea;
    surveyed  bigint;
BEGIN
    SELECT sort_key, ahead INTO start_key, surveyed FROM standing_milestone
    WHERE board = of_board AND sort_key <= target ORDER BY sort_key DESC LIMIT 1;
    start_key := coalesce(start_key, '');
    RETURN coalesce(surveyed, 0)
        + (SELECT coalesce(sum(delta), 0) FROM standing_change WHERE board = of_board AND sort_key < start_key)
        + (SELECT count(*) FROM standing
           WHERE board = of_board AND listed AND sort_key >= start_key AND sort_key < target);
END $$;

-- The listed lines from rank skip + 1 on.
CREATE FUNCTION standings_from(of_board text, skip bigint, take integer)
    RETURNS TABLE (rank bigint, player_id bigint, points integer, solved integer, assisted integer, millis bigint)
    LANGUAGE plpgsql STABLE ROWS 50
    SET enable_seqscan = off SET enable_bitmapscan = off SET enable_sort = off AS $$
DECLARE
    arrivals  bigint := (SELECT count(*) FROM standing_change WHERE board = of_board AND delta > 0);
    start_key bytea;
    passed    bigint;
BEGIN
    -- Even if every arrival went ahead of this milestone, it has not moved beyond the first line wanted.
    start_key := coalesce((
        SELECT sort_key FROM standing_milestone
        WHERE board = of_board AND ahead <= skip - arrivals ORDER BY ahead DESC LIMIT 1), '');
    passed := standings_ahead(of_board, start_key);
    rank := skip;
    FOR player_id, points, solved, assisted, millis IN
        SELECT s.player_id, s.points, s.solved, s.assisted, s.millis FROM standing s
        WHERE s.board = of_board AND s.listed AND s.sort_key >= start_key
        ORDER BY s.sort_key OFFSET skip - passed LIMIT take
    LOOP
        rank := rank + 1;
        RETURN NEXT;
    END LOOP;
END $$;
