-- What a campaign keeps beside its runs.

CREATE TABLE campaign (  -- one row
  id    INTEGER PRIMARY KEY CHECK (id = 1),
  seed  INTEGER NOT NULL DEFAULT 1,  -- of the dice
  today INTEGER CHECK (today >= 0)   -- days since 001-0; NULL until the referee sets it
);
INSERT INTO campaign (id) VALUES (1);

CREATE TABLE house_rules (  -- settings that every device plays by: saved ships, and another book
  key   TEXT PRIMARY KEY,  -- dotted, as in a settings file
  value TEXT NOT NULL      -- TOML
);
