// What the page shares with the scripts around it.

/** From data.js. A server gives none, and the atlas is then live. */
declare const atlasData: import("./api/atlas.d.ts").AtlasData | null;
