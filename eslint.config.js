import js from "@eslint/js";

/** The folders of web/, lowest first. A module imports nothing from a later one. */
const LAYERS = [
  ...["base", "api", "map", "frame", "explore", "live"],
  ...["travel", "worlds", "market", "trade", "traffic", "port"],
  ...["runs", "timeline", "secrets", "what_if", "sectors", "mapmaker"],
];

const layerRules = LAYERS.map((folder, index) => ({
  files: [`web/${folder}/**/*.js`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^\\.\\./(?!(${LAYERS.slice(0, index).join("|")})/)`,
            message: "Import only from the folders that come earlier in LAYERS.",
          },
        ],
      },
    ],
  },
}));

export default [
  js.configs.recommended,
  {
    // In web/, tsc finds undefined names, and knows the browser's.
    rules: { "no-undef": "off", eqeqeq: "error", "prefer-const": "error", "no-var": "error" },
  },
  {
    files: ["web/**/*.js"],
    rules: {
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "Names from sector files must stay text.",
        })),
      ],
    },
  },
  {
    files: ["web/**/*.js"],
    ignores: ["web/api/http.js"],
    rules: { "no-restricted-globals": ["error", { name: "fetch", message: "Use api/client.js." }] },
  },
  ...layerRules,
];
