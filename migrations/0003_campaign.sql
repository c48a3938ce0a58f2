-- What a campaign keeps beside its runs. Users may have added tables of their own to an earlier
-- version, so none here has a name as plain as `notes`.

CREATE TABLE campaign_state (  -- one row
  id    INTEGER PRIMARY KEY CHECK (id = 1),
  seed  INTEGER NOT NULL DEFAULT 1,  -- of the dice
  today INTEGER CHECK (today >= 0),  -- days since 001-0; NULL until the referee sets it
  party_x INTEGER,                   -- the hex where the party is; NULL until the referee says
  party_y INTEGER
);
INSERT INTO campaign_state (id) VALUES (1);

CREATE TABLE house_rules (  -- settings that every device plays by: saved ships, and another book
  key   TEXT PRIMARY KEY,  -- dotted, as in a settings file
  value TEXT NOT NULL      -- TOML
);

CREATE TABLE campaign_timeline (  -- at most one row; none until the referee has made a timeline
  id    INTEGER PRIMARY KEY CHECK (id = 1),
  title TEXT NOT NULL,
  run   TEXT NOT NULL  -- the number of the run that its events change, or 'sample'
);

CREATE TABLE event_rows (
  id       INTEGER PRIMARY KEY AUTOINCREMENT,
  position INTEGER NOT NULL,                    -- orders the events of one day
  date     INTEGER NOT NULL CHECK (date >= 0),  -- days since 001-0
  title    TEXT NOT NULL,
  at       TEXT NOT NULL,                       -- where its news starts, with the hex; or ''
  secret   INTEGER NOT NULL,
  changes  TEXT NOT NULL                        -- TOML: entries of a scenario, with their hexes
);

-- What the referee keeps from the players. A world goes by its hex, so that a secret or a note
-- holds in every run; `name` and `sector` are what it was called when the row was written.

-- 1 if the players see the timeline's run as it is known at the party's world.
ALTER TABLE campaign_state ADD COLUMN players_view INTEGER NOT NULL DEFAULT 0;

-- Players number the runs as if these had never been, so a row outlives its run.
CREATE TABLE private_runs (run INTEGER PRIMARY KEY);

CREATE TABLE secret_worlds (
  x          INTEGER NOT NULL,
  y          INTEGER NOT NULL,
  name       TEXT NOT NULL,
  sector     TEXT NOT NULL,
  visibility INTEGER NOT NULL CHECK (visibility IN (1, 2)),  -- unexplored, hidden
  PRIMARY KEY (x, y)
) WITHOUT ROWID;

CREATE TABLE world_notes (
  x       INTEGER NOT NULL,
  y       INTEGER NOT NULL,
  name    TEXT NOT NULL,
  sector  TEXT NOT NULL,
  private INTEGER NOT NULL CHECK (private IN (0, 1)),  -- for the referee alone
  text    TEXT NOT NULL,
  PRIMARY KEY (x, y, private)
);
