-- A little-endian bit set: bit (cell * 4 + colour - 1) * (order + 1) + target, where the target is a note's symbol, or 0
-- for the cell itself.
ALTER TABLE attempt ADD COLUMN tints bytea NOT NULL DEFAULT '';
