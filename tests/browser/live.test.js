// Drives the live atlas in headless Chromium. The parts share one browser and most share one server.

import "./live/borders.js";
import "./live/editing.js";
import "./live/fetching.js";
import "./live/figures.js";
import "./live/frame.js";
import "./live/generating.js";
import "./live/map.js";
import "./live/mapmaker.js";
import "./live/market.js";
import "./live/news.js";
import "./live/places.js";
import "./live/players_maps.js";
import "./live/port.js";
import "./live/preview.js";
import "./live/remedies.js";
import "./live/secrets.js";
import "./live/sectors.js";
import "./live/sharing.js";
import "./live/tables.js";
import "./live/timeline.js";
import "./live/trade.js";
import "./live/traffic.js";
import "./live/travel.js";
import "./live/what_if.js";
import "./live/wiki.js";
import "./live/worlds.js";
