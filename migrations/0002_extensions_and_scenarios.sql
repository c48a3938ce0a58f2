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
