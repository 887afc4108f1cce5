-- Short jobs have a scheduler of their own, so that they never wait for a puzzle to be generated.
CREATE TABLE scheduled_short_tasks (LIKE scheduled_tasks INCLUDING ALL);
