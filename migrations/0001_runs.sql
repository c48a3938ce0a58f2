-- Galaxies, runs and routes. docs/database.md explains how to query them.
--
-- The key of a row in a *_rows table is its owner's id (a galaxy or a run) * 1000000000 plus its
-- number within that owner, from 0. Rows are thus only ever appended, and need no other index.
-- A column that refers to a world, a sector or a cargo holds its number.

CREATE TABLE galaxies (
  id          INTEGER PRIMARY KEY AUTOINCREMENT,
  fingerprint INTEGER NOT NULL UNIQUE,  -- of all its rows; runs on equal galaxies share one
  worlds      INTEGER NOT NULL
);

CREATE TABLE sector_rows (  -- of a galaxy
  key          INTEGER PRIMARY KEY,
  x            INTEGER NOT NULL,
  y            INTEGER NOT NULL,
  name         TEXT NOT NULL,
  abbreviation TEXT NOT NULL,
  other_names  TEXT NOT NULL,  -- JSON array
  subsectors   TEXT NOT NULL,  -- JSON array of the names of A to P
  allegiances  TEXT NOT NULL,  -- JSON object of names by code
  credits      TEXT NOT NULL,
  drawings     TEXT NOT NULL   -- JSON object of borders, charted routes and labels
);

CREATE TABLE world_rows (  -- of a galaxy, in world order; its anomalies follow its worlds
  key        INTEGER PRIMARY KEY,
  x          INTEGER NOT NULL,
  y          INTEGER NOT NULL,
  name       TEXT NOT NULL,
  allegiance TEXT NOT NULL,
  uwp        TEXT NOT NULL,
  remarks    TEXT NOT NULL,
  bases      TEXT NOT NULL,
  zone       TEXT NOT NULL,
  pbg        TEXT NOT NULL,
  stars      TEXT NOT NULL,
  anomaly    INTEGER NOT NULL,
  station    INTEGER NOT NULL
);

CREATE TABLE runs (
  id          INTEGER PRIMARY KEY AUTOINCREMENT,
  label       TEXT NOT NULL,
  galaxy      INTEGER NOT NULL REFERENCES galaxies,
  rules       TEXT NOT NULL,  -- TOML
  closed      TEXT NOT NULL,  -- JSON array of the worlds that the user closed
  started     TEXT NOT NULL DEFAULT (datetime('now')),
  finished    TEXT,           -- NULL until the run is whole
  -- As of the last checkpoint:
  pairs_done  INTEGER NOT NULL DEFAULT 0,
  routes      INTEGER NOT NULL DEFAULT 0,
  -- Once it is finished:
  links       INTEGER,
  pairs       INTEGER,
  unreachable INTEGER,
  too_long    INTEGER,
  jumps       INTEGER,
  cost        INTEGER,
  credits     INTEGER,
  passengers  INTEGER,
  tons        INTEGER
);

CREATE TABLE cargo_rows (  -- of a run: the few different loads that its routes carry in a year
  key        INTEGER PRIMARY KEY,
  btn        INTEGER NOT NULL,
  credits    INTEGER NOT NULL,
  passengers INTEGER NOT NULL,
  tons       INTEGER NOT NULL
);

CREATE TABLE route_rows (  -- of a run, in the order found
  key     INTEGER PRIMARY KEY,
  origin  INTEGER NOT NULL,
  partner INTEGER NOT NULL,
  cargo   INTEGER NOT NULL,
  parsecs INTEGER NOT NULL,
  cost    INTEGER NOT NULL,  -- when it was found
  path    TEXT NOT NULL      -- a character a jump, which the view `stops` unpacks
);

CREATE TABLE block_rows (  -- of a run: an index of consecutive routes by the worlds on their paths
  key    INTEGER PRIMARY KEY,  -- that of the first of the routes
  routes INTEGER NOT NULL,
  worlds BLOB NOT NULL         -- ascending numbers, each as a LEB128 gap from the one before
);

CREATE TABLE trade_rows (  -- of a finished run, numbered like the worlds
  key                INTEGER PRIMARY KEY,
  wtn                INTEGER NOT NULL,
  importance         INTEGER NOT NULL,
  closed             INTEGER NOT NULL,
  own_routes         INTEGER NOT NULL,  -- routes that start or end here, counted whole
  own_credits        INTEGER NOT NULL,
  own_passengers     INTEGER NOT NULL,
  own_tons           INTEGER NOT NULL,
  through_routes     INTEGER NOT NULL,
  through_credits    INTEGER NOT NULL,
  through_passengers INTEGER NOT NULL,
  through_tons       INTEGER NOT NULL,
  route_numbers      BLOB NOT NULL      -- of its own routes, packed like block_rows.worlds
);

CREATE TABLE link_rows (  -- of a finished run: the links that carry trade, by a and then b
  key        INTEGER PRIMARY KEY,
  a          INTEGER NOT NULL,
  b          INTEGER NOT NULL,
  first_cost INTEGER NOT NULL,
  cost       INTEGER NOT NULL,
  routes     INTEGER NOT NULL,
  credits    INTEGER NOT NULL,
  passengers INTEGER NOT NULL,
  tons       INTEGER NOT NULL
);

CREATE TABLE preparations (  -- a cache for journeys; any row may be deleted at any time
  key  TEXT PRIMARY KEY,  -- names everything that the data depends on
  data BLOB NOT NULL
);

-- The views. CROSS JOIN fixes the order of a join, so that each step is a look-up by key.

CREATE VIEW latest AS SELECT max(id) AS run FROM runs WHERE finished IS NOT NULL;

CREATE VIEW sectors AS
SELECT key / 1000000000 AS galaxy, name, abbreviation, x, y, credits FROM sector_rows;

CREATE VIEW places AS
SELECT w.key, w.key / 1000000000 AS galaxy, w.key % 1000000000 AS world, w.name, s.name AS sector,
       json_extract(s.subsectors, printf('$[%d]',
         (w.x - 32 * s.x) / 8 + (w.y - 40 * s.y + 39) / 10 * 4)) AS subsector,
       printf('%02d%02d', w.x - 32 * s.x + 1, w.y - 40 * s.y + 40) AS hex,
       w.x, w.y, w.uwp, w.remarks, w.bases, w.zone, w.pbg, w.allegiance, w.stars
FROM world_rows AS w
CROSS JOIN sector_rows AS s
  ON s.key / 1000000000 = w.key / 1000000000
  AND s.x = w.x >> 5 AND s.y = (w.y + 39 - ((w.y + 39) % 40 + 40) % 40) / 40;

CREATE VIEW worlds AS
SELECT runs.id AS run, p.world, p.name, p.sector, p.subsector, p.hex, p.uwp, p.remarks, p.bases,
       p.zone, p.pbg, p.allegiance, p.stars, t.wtn, t.importance, t.closed,
       t.own_routes AS routes,
       iif(t.own_credits % 2, t.own_credits / 2.0, t.own_credits / 2) AS credits,
       t.own_passengers AS passengers,
       iif(t.own_tons % 2, t.own_tons / 2.0, t.own_tons / 2) AS tons,
       t.through_routes, t.through_credits, t.through_passengers, t.through_tons
FROM runs
CROSS JOIN trade_rows AS t ON t.key BETWEEN runs.id * 1000000000 AND runs.id * 1000000000 + 999999999
CROSS JOIN places AS p ON p.key = runs.galaxy * 1000000000 + t.key % 1000000000;

CREATE VIEW links AS
SELECT runs.id AS run, a.name AS a, a.sector AS a_sector, a.hex AS a_hex,
       b.name AS b, b.sector AS b_sector, b.hex AS b_hex,
       l.first_cost, l.cost, l.routes, l.credits, l.passengers, l.tons
FROM runs
CROSS JOIN link_rows AS l ON l.key BETWEEN runs.id * 1000000000 AND runs.id * 1000000000 + 999999999
CROSS JOIN places AS a ON a.key = runs.galaxy * 1000000000 + l.a
CROSS JOIN places AS b ON b.key = runs.galaxy * 1000000000 + l.b;

CREATE VIEW routes AS
SELECT runs.id AS run, r.key AS route,
       o.name AS origin, o.sector AS origin_sector, o.hex AS origin_hex,
       p.name AS partner, p.sector AS partner_sector, p.hex AS partner_hex,
       c.btn, length(r.path) AS jumps, r.parsecs, r.cost, c.credits, c.passengers, c.tons
FROM runs
CROSS JOIN route_rows AS r ON r.key BETWEEN runs.id * 1000000000 AND runs.id * 1000000000 + 999999999
CROSS JOIN places AS o ON o.key = runs.galaxy * 1000000000 + r.origin
CROSS JOIN places AS p ON p.key = runs.galaxy * 1000000000 + r.partner
CROSS JOIN cargo_rows AS c ON c.key = runs.id * 1000000000 + r.cargo;

-- A jump by dx, dy is the character 40 + 9 * (dx + 4) + (dy + 4) if both lie within -4 to 4, and
-- otherwise 65536 + 1024 * (dx + 512) + (dy + 512).
CREATE VIEW stops AS
SELECT runs.id AS run, r.key AS route, stop.key AS stop, p.name, p.sector, p.hex
FROM route_rows AS r
CROSS JOIN runs ON runs.id = r.key / 1000000000
CROSS JOIN world_rows AS o ON o.key = runs.galaxy * 1000000000 + r.origin
CROSS JOIN json_each((
  WITH RECURSIVE walk(done, code, x, y) AS (
    SELECT 0, unicode(r.path), o.x, o.y
    UNION ALL
    SELECT done + 1, unicode(substr(r.path, done + 2)),
           x + iif(code < 128, (code - 40) / 9 - 4, (code - 65536) / 1024 - 512),
           y + iif(code < 128, (code - 40) % 9 - 4, code % 1024 - 512)
    FROM walk WHERE code IS NOT NULL)
  SELECT json_group_array(json_array(x, y)) FROM walk)) AS stop
CROSS JOIN places AS p
  ON p.galaxy = runs.galaxy
  AND p.x = json_extract(stop.value, '$[0]') AND p.y = json_extract(stop.value, '$[1]');
