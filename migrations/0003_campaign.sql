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

-- Routes are stored many to a row, since SQLite spends its time on rows rather than on bytes. Earlier
-- versions' runs keep theirs in route_rows. Both tables number a run's routes alike.
--
-- Each column from `origins` to `bounds` is a list of decimal numbers, padded with zeros to one width.
CREATE TABLE route_packs (  -- of a run: up to 64 consecutive routes
  key      INTEGER PRIMARY KEY,  -- that of the first of the routes
  routes   INTEGER NOT NULL,
  checksum INTEGER NOT NULL,     -- of all other columns
  origins  BLOB NOT NULL,
  partners BLOB NOT NULL,
  cargos   BLOB NOT NULL,
  parsecs  BLOB NOT NULL,
  costs    BLOB NOT NULL,
  bounds   BLOB NOT NULL,        -- the byte of `paths` at which each path begins, and then their end
  paths    BLOB NOT NULL         -- each as in route_rows
);

-- The origins and partners of its routes, packed like `worlds`; NULL in earlier versions' blocks. It
-- takes the place of trade_rows.route_numbers, which is now left empty.
ALTER TABLE block_rows ADD COLUMN ends BLOB;

-- A what-if that adds or removes worlds still shares rows, which name worlds by the numbers of the run
-- that wrote them. From `world` on, up to the next row, its own numbers are greater by `shift`.
CREATE TABLE world_shifts (
  run   INTEGER NOT NULL,
  owner INTEGER NOT NULL,  -- of the shared rows
  world INTEGER NOT NULL,
  shift INTEGER NOT NULL,
  PRIMARY KEY (run, owner, world)
) WITHOUT ROWID;

CREATE VIEW pack_places AS
WITH RECURSIVE places(place) AS (SELECT 0 UNION ALL SELECT place + 1 FROM places WHERE place < 63)
SELECT place FROM places;

-- Where each run's routes lie: at a `place` in a pack, or with none in route_rows. A join makes SQLite
-- copy this view whole, so it unpacks nothing.
CREATE VIEW route_places AS
SELECT runs.id AS run, runs.galaxy, r.key AS route, r.key AS source, NULL AS place
FROM runs
CROSS JOIN route_rows AS r ON r.key BETWEEN runs.id * 1000000000 AND runs.id * 1000000000 + 999999999
WHERE NOT EXISTS (SELECT 1 FROM span_rows WHERE key = runs.id * 1000000000)
UNION ALL
SELECT runs.id, runs.galaxy, p.key + i.place, p.key, i.place
FROM runs
CROSS JOIN route_packs AS p ON p.key BETWEEN runs.id * 1000000000 AND runs.id * 1000000000 + 999999999
CROSS JOIN pack_places AS i ON i.place < p.routes
WHERE NOT EXISTS (SELECT 1 FROM span_rows WHERE key = runs.id * 1000000000)
UNION ALL
SELECT runs.id, runs.galaxy, r.key + s.key - s.source, r.key, NULL
FROM runs
CROSS JOIN span_rows AS s ON s.key BETWEEN runs.id * 1000000000 AND runs.id * 1000000000 + 999999999
CROSS JOIN route_rows AS r ON r.key BETWEEN s.source AND s.source + s.routes - 1
UNION ALL
SELECT runs.id, runs.galaxy, p.key + i.place + s.key - s.source, p.key, i.place
FROM runs
CROSS JOIN span_rows AS s ON s.key BETWEEN runs.id * 1000000000 AND runs.id * 1000000000 + 999999999
CROSS JOIN route_packs AS p ON p.key BETWEEN s.source - 63 AND s.source + s.routes - 1
CROSS JOIN pack_places AS i
  ON i.place < p.routes AND p.key + i.place BETWEEN s.source AND s.source + s.routes - 1;

CREATE VIEW unpacked_routes AS
SELECT run, galaxy, route, source / 1000000000 AS owner,
  CAST(ifnull(r.origin, substr(origins, 1 + place * length(origins) / routes, length(origins) / routes))
    AS INTEGER) AS origin,
  CAST(ifnull(r.partner, substr(partners, 1 + place * length(partners) / routes, length(partners) / routes))
    AS INTEGER) AS partner,
  CAST(ifnull(r.path, substr(paths,
    1 + substr(bounds, 1 + place * length(bounds) / (routes + 1), length(bounds) / (routes + 1)),
    substr(bounds, 1 + (place + 1) * length(bounds) / (routes + 1), length(bounds) / (routes + 1))
    - substr(bounds, 1 + place * length(bounds) / (routes + 1), length(bounds) / (routes + 1))))
    AS TEXT) AS path,
  CAST(ifnull(r.parsecs, substr(p.parsecs, 1 + place * length(p.parsecs) / routes, length(p.parsecs) / routes))
    AS INTEGER) AS parsecs,
  CAST(ifnull(r.cost, substr(costs, 1 + place * length(costs) / routes, length(costs) / routes))
    AS INTEGER) AS cost,
  CAST(ifnull(r.cargo, substr(cargos, 1 + place * length(cargos) / routes, length(cargos) / routes))
    AS INTEGER) AS cargo
FROM route_places
LEFT JOIN route_packs AS p ON p.key = source
LEFT JOIN route_rows AS r ON r.key = source;

DROP VIEW run_route_rows;
CREATE VIEW run_route_rows AS
SELECT run, galaxy, route,
  origin + ifnull((SELECT shift FROM world_shifts AS s WHERE s.run = r.run AND s.owner = r.owner
                   AND s.world <= origin ORDER BY s.world DESC), 0) AS origin,
  partner + ifnull((SELECT shift FROM world_shifts AS s WHERE s.run = r.run AND s.owner = r.owner
                    AND s.world <= partner ORDER BY s.world DESC), 0) AS partner,
  path, parsecs, cost, cargo
FROM unpacked_routes AS r;
