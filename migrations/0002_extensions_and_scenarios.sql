-- What Traveller 5 adds to a world's line, the scenario of a run, and checksums for preparations.

-- Version 1 kept no extensions and only part of a sector's metadata.
ALTER TABLE galaxies ADD COLUMN abridged INTEGER NOT NULL DEFAULT 1;

-- As written in the sector file, and NULL where it has none.
ALTER TABLE world_rows ADD COLUMN ix TEXT;
ALTER TABLE world_rows ADD COLUMN ex TEXT;
ALTER TABLE world_rows ADD COLUMN cx TEXT;
ALTER TABLE world_rows ADD COLUMN nobility TEXT;
ALTER TABLE world_rows ADD COLUMN worlds INTEGER;  -- in its system

ALTER TABLE runs ADD COLUMN scenario TEXT;  -- TOML; NULL if it has none
-- JSON: pairs of worlds that have no link, and pairs of sides that do not trade.
ALTER TABLE runs ADD COLUMN barriers TEXT NOT NULL DEFAULT '{"cuts":[],"embargoes":[]}';

DROP TABLE preparations;
CREATE TABLE preparations (  -- a cache for journeys; any row may be deleted at any time
  checksum INTEGER NOT NULL,  -- of the key and the data
  key      TEXT PRIMARY KEY,  -- names everything that the data depends on
  data     BLOB NOT NULL
);

DROP VIEW places;
CREATE VIEW places AS
SELECT w.key, w.key / 1000000000 AS galaxy, w.key % 1000000000 AS world, w.name, s.name AS sector,
       json_extract(s.subsectors, printf('$[%d]',
         (w.x - 32 * s.x) / 8 + (w.y - 40 * s.y + 39) / 10 * 4)) AS subsector,
       printf('%02d%02d', w.x - 32 * s.x + 1, w.y - 40 * s.y + 40) AS hex,
       w.x, w.y, w.uwp, w.remarks, w.bases, w.zone, w.pbg, w.allegiance, w.stars,
       w.ix, w.ex, w.cx, w.nobility, w.worlds
FROM world_rows AS w
CROSS JOIN sector_rows AS s
  ON s.key / 1000000000 = w.key / 1000000000
  AND s.x = w.x >> 5 AND s.y = (w.y + 39 - ((w.y + 39) % 40 + 40) % 40) / 40;

DROP VIEW worlds;
CREATE VIEW worlds AS
SELECT runs.id AS run, p.world, p.name, p.sector, p.subsector, p.hex, p.uwp, p.remarks, p.bases,
       p.zone, p.pbg, p.allegiance, p.stars, t.wtn, t.importance, t.closed,
       t.own_routes AS routes,
       iif(t.own_credits % 2, t.own_credits / 2.0, t.own_credits / 2) AS credits,
       t.own_passengers AS passengers,
       iif(t.own_tons % 2, t.own_tons / 2.0, t.own_tons / 2) AS tons,
       t.through_routes, t.through_credits, t.through_passengers, t.through_tons,
       p.ix, p.ex, p.cx, p.nobility, p.worlds
FROM runs
CROSS JOIN trade_rows AS t ON t.key BETWEEN runs.id * 1000000000 AND runs.id * 1000000000 + 999999999
CROSS JOIN places AS p ON p.key = runs.galaxy * 1000000000 + t.key % 1000000000;

-- Courier networks. Unlike a run's other rows, these are added later and may be replaced.

CREATE TABLE network_rows (  -- of a finished run: one for each polity, the largest first
  key          INTEGER PRIMARY KEY,
  polity       TEXT NOT NULL,
  name         TEXT NOT NULL,
  jump         INTEGER NOT NULL,
  stretch      INTEGER NOT NULL,  -- as promised, in thousandths
  detour       INTEGER NOT NULL,
  worlds       INTEGER NOT NULL,
  has_capitals INTEGER NOT NULL,
  from_charted INTEGER NOT NULL,
  checksum     INTEGER NOT NULL   -- of all the run's networks
);

CREATE TABLE rating_rows (  -- of a run: 2n rates network n, and 2n + 1 its polity's charted routes
  key            INTEGER PRIMARY KEY,
  links          INTEGER NOT NULL,
  parsecs        INTEGER NOT NULL,
  stations       INTEGER NOT NULL,
  good_starports INTEGER NOT NULL,
  hubs           INTEGER NOT NULL,
  key_worlds     INTEGER NOT NULL,
  pairs          INTEGER NOT NULL,
  joined_pairs   INTEGER NOT NULL,
  jumps          INTEGER NOT NULL,
  least_jumps    INTEGER NOT NULL
);

CREATE TABLE member_rows (  -- of a run: the key worlds and stations of its networks
  key      INTEGER PRIMARY KEY,
  network  INTEGER NOT NULL,
  world    INTEGER NOT NULL,
  role     INTEGER NOT NULL,  -- the view `comms_worlds` spells this and the next
  standing INTEGER NOT NULL
);

CREATE TABLE courier_rows (  -- of a run: the links of its networks
  key     INTEGER PRIMARY KEY,
  network INTEGER NOT NULL,
  a       INTEGER NOT NULL,
  b       INTEGER NOT NULL,
  charted INTEGER NOT NULL
);

CREATE VIEW comms_networks AS
SELECT n.key / 1000000000 AS run, n.polity AS allegiance, n.name, n.worlds, n.jump,
       n.stretch / 1000.0 AS promised_stretch, n.detour, n.has_capitals, n.from_charted,
       r.links, r.parsecs, r.stations, r.good_starports, r.hubs AS hubs_on_it,
       r.key_worlds AS key_worlds_on_it, r.pairs, r.joined_pairs,
       1.0 * r.jumps / nullif(r.least_jumps, 0) AS stretch,
       c.links AS charted_links, c.parsecs AS charted_parsecs, c.stations AS charted_stations,
       c.good_starports AS charted_good_starports, c.hubs AS charted_hubs_on_it,
       c.key_worlds AS charted_key_worlds_on_it, c.joined_pairs AS charted_joined_pairs,
       1.0 * c.jumps / nullif(c.least_jumps, 0) AS charted_stretch
FROM network_rows AS n
CROSS JOIN rating_rows AS r ON r.key = n.key + n.key % 1000000000
CROSS JOIN rating_rows AS c ON c.key = r.key + 1;

CREATE VIEW comms_worlds AS
SELECT runs.id AS run, n.polity AS allegiance, p.world, p.name, p.sector, p.hex, p.uwp, p.bases,
       CASE m.role WHEN 0 THEN 'hub' WHEN 1 THEN 'key world' ELSE 'relay' END AS role,
       CASE m.standing WHEN 0 THEN 'joined' WHEN 1 THEN 'apart' WHEN 2 THEN 'alone' ELSE 'closed'
       END AS standing
FROM runs
CROSS JOIN member_rows AS m ON m.key BETWEEN runs.id * 1000000000 AND runs.id * 1000000000 + 999999999
CROSS JOIN network_rows AS n ON n.key = runs.id * 1000000000 + m.network
CROSS JOIN places AS p ON p.key = runs.galaxy * 1000000000 + m.world;

CREATE VIEW comms_links AS
SELECT runs.id AS run, n.polity AS allegiance, a.name AS a, a.sector AS a_sector, a.hex AS a_hex,
       b.name AS b, b.sector AS b_sector, b.hex AS b_hex,
       max(abs(a.x - b.x), abs(a.y - (a.x >> 1) - b.y + (b.x >> 1)),
           abs(a.x + a.y - (a.x >> 1) - b.x - b.y + (b.x >> 1))) AS parsecs,
       l.charted
FROM runs
CROSS JOIN courier_rows AS l ON l.key BETWEEN runs.id * 1000000000 AND runs.id * 1000000000 + 999999999
CROSS JOIN network_rows AS n ON n.key = runs.id * 1000000000 + l.network
CROSS JOIN places AS a ON a.key = runs.galaxy * 1000000000 + l.a
CROSS JOIN places AS b ON b.key = runs.galaxy * 1000000000 + l.b;

-- A run that follows an earlier one shares the rows of route_rows and block_rows that both have
-- alike. Its spans then list all its routes, and its own rows are numbered apart from them. Shared
-- rows outlive the run that wrote them. A run without spans has a row for each route, in order.
CREATE TABLE span_rows (  -- of a run: consecutive routes that lie in consecutive rows
  key    INTEGER PRIMARY KEY,  -- numbered as the first of the routes
  routes INTEGER NOT NULL,
  source INTEGER NOT NULL      -- the key of the first of the rows
);

CREATE TABLE trail_rows (  -- of a run: what lets a later one take over its routes unread
  key      INTEGER PRIMARY KEY,  -- numbered as the first of its pairs
  checksum INTEGER NOT NULL,     -- of the key and the data
  data     BLOB NOT NULL         -- see src/store/encoding/trail_codec.hpp
);

-- Each run's routes, wherever their rows lie. It keeps the two kinds of run apart, so that SQLite
-- finds a route by its key where it can.
CREATE VIEW run_route_rows AS
SELECT runs.id AS run, runs.galaxy, r.key AS route,
       r.origin, r.partner, r.path, r.parsecs, r.cost, r.cargo
FROM runs
CROSS JOIN route_rows AS r ON r.key BETWEEN runs.id * 1000000000 AND runs.id * 1000000000 + 999999999
WHERE NOT EXISTS (SELECT 1 FROM span_rows WHERE key = runs.id * 1000000000)
UNION ALL
SELECT runs.id, runs.galaxy, r.key + s.key - s.source,
       r.origin, r.partner, r.path, r.parsecs, r.cost, r.cargo
FROM runs
CROSS JOIN span_rows AS s ON s.key BETWEEN runs.id * 1000000000 AND runs.id * 1000000000 + 999999999
CROSS JOIN route_rows AS r ON r.key BETWEEN s.source AND s.source + s.routes - 1;

DROP VIEW routes;
CREATE VIEW routes AS
SELECT r.run, r.route,
       o.name AS origin, o.sector AS origin_sector, o.hex AS origin_hex,
       p.name AS partner, p.sector AS partner_sector, p.hex AS partner_hex,
       c.btn, length(r.path) AS jumps, r.parsecs, r.cost, c.credits, c.passengers, c.tons
FROM run_route_rows AS r
CROSS JOIN places AS o ON o.key = r.galaxy * 1000000000 + r.origin
CROSS JOIN places AS p ON p.key = r.galaxy * 1000000000 + r.partner
CROSS JOIN cargo_rows AS c ON c.key = r.run * 1000000000 + r.cargo;

DROP VIEW stops;
CREATE VIEW stops AS
SELECT r.run, r.route, stop.key AS stop, p.name, p.sector, p.hex
FROM run_route_rows AS r
CROSS JOIN world_rows AS o ON o.key = r.galaxy * 1000000000 + r.origin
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
  ON p.galaxy = r.galaxy
  AND p.x = json_extract(stop.value, '$[0]') AND p.y = json_extract(stop.value, '$[1]');
