// What the panel calls the API's parameters.

export const SHIP_WORDS = {
  ship: "Ship",
  paid_off: "Paid off",
  jump: "Jump",
  tank: "Tank",
  fuel: "Fuel",
  starport: "Starports",
  max_danger: "Danger from pirates",
  avoid_red: "Avoid red zones",
  avoid_amber: "Avoid amber zones",
  avoid_closed: "Avoid closed worlds",
  avoid_cuts: "Avoid cut links",
  wilderness: "Only wilderness refuelling",
  deep_space: "Stop in deep space",
  anomalies: "Stop at anomalies",
  only: "Stay within",
  never: "Keep out of",
};

/** @type {Record<string, string>} */
const PARAMETER_WORDS = {
  ...SHIP_WORDS,
  avoid: "Not stopping at",
  avoid_sector: "Not stopping at",
  avoid_subsector: "Not stopping at",
  by: "Plan for",
  at: "News starts at",
  date: "Date",
  known_at: "As known at",
  hold: "Hold",
  cabins: "Cabins",
  low_berths: "Low berths",
  rules: "Trade rules",
  cargo: "Cargo aboard",
  comms: "Courier links",
  liners: "Only liners",
  max_jumps: "Most jumps",
  no_backtrack: "Never straight back",
};

/** @param {string} text the server's, which names a parameter as "`tank`" or "`tank` N" */
export const inPanelWords = (text) =>
  text.replace(
    /`(\w+)`(?: N\b)?( (?=`))?/g,
    (_, name, beforeAnother) => `“${PARAMETER_WORDS[name] ?? name}”${beforeAnother ? " and " : ""}`,
  );
