-- Each run of solved days with no playable day missed, once with the results that await review and once without.
CREATE VIEW unbroken_run AS
SELECT player_id, with_held, count(*)::integer AS days, min(day) AS first_day, max(day) AS last_day,
       max(solved_at) AS reached_at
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

-- A streak is a series of unbroken runs. A run of seven days or more earns a spare day, and so joins the next run if
-- only one playable day lies between them. The missed day does not count towards the length.
CREATE OR REPLACE VIEW streak_run AS
SELECT player_id, with_held, sum(days)::integer AS days, max(last_day) AS last_day, max(reached_at) AS reached_at,
       min(first_day) AS first_day, (array_agg(earns_spare_day ORDER BY last_day DESC))[1] AS ends_with_spare_day
FROM (
    SELECT *, count(*) FILTER (
        WHERE NOT had_spare_day OR (SELECT count(*) FROM playable_day WHERE day > previous AND day < first_day) > 1
    ) OVER (PARTITION BY player_id, with_held ORDER BY last_day) AS breaks
    FROM (
        SELECT *, lag(earns_spare_day) OVER earlier AS had_spare_day, lag(last_day) OVER earlier AS previous
        FROM (SELECT *, days >= 7 AS earns_spare_day FROM unbroken_run) run
        WINDOW earlier AS (PARTITION BY player_id, with_held ORDER BY last_day)
    ) runs
) numbered
GROUP BY player_id, with_held, breaks;

-- The rule only ever joins runs, so no streak gets shorter. This lengthens those that it now joins.
UPDATE standing SET solved = earned.solved, reached_at = earned.reached_at
FROM earned_standing earned
WHERE standing.board = 'streaks' AND earned.board = 'streaks' AND earned.player_id = standing.player_id
  AND earned.solved > standing.solved;
