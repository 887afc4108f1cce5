-- Names the title and description of a pack that the site made, so that they can be translated. Null for any other pack,
-- and once an admin has rewritten them.
ALTER TABLE pack ADD COLUMN text_key text;

-- Names the introduction that the pack's page gives to the section's puzzles.
ALTER TABLE pack_section ADD COLUMN stage_key text;

-- The row outlives its pack, so that a course which an admin deleted is not made again.
CREATE TABLE course (
    course_key text PRIMARY KEY,
    pack_id    bigint REFERENCES pack ON DELETE SET NULL
);
