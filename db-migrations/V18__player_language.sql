-- The BCP 47 tag that the player chose. Null follows the browser.
ALTER TABLE player ADD COLUMN language text;
