import js from "@eslint/js";

export default [
  js.configs.recommended,
  {
    // The atlas's scripts share one scope, in which tsc finds undefined names.
    rules: { "no-undef": "off", eqeqeq: "error", "prefer-const": "error", "no-var": "error" },
  },
  {
    files: ["src/render/atlas/web/**/*.js"],
    languageOptions: { sourceType: "script" },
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
];
