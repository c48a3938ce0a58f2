import { button, element, having } from "../base/dom.js";
import { counted, sentence } from "../base/words.js";
import { checkBox, hint } from "../frame/widgets.js";
import { deriveTradeCodes, showColumnsOf } from "./preview.js";
import { patchUpload } from "./upload.js";

/**
 * @import { Diagnostic, Upload } from "../api/answers.d.ts"
 * @import { Child } from "../base/types.d.ts"
 */

const MOST_FAULTS_SHOWN = 100;

/**
 * What the page has in place of the setting that would mend it.
 * @type {(upload: Upload, fault: Diagnostic) => Child}
 */
function mending({ tables }, { setting, file }) {
  if (setting === "input.derive_trade_codes") {
    return button("link", () => deriveTradeCodes(true), "Derive them");
  }
  const hasTable = !!file && tables.some((table) => table.file === file);
  return (
    setting === "input.columns" &&
    hasTable &&
    button("link", () => showColumnsOf(file), "Show its columns")
  );
}

/** @param {Upload} upload */
export function faultList(upload) {
  const { findings, skip_bad_lines: skipping } = upload;
  const { diagnostics, errors, warnings } = findings;
  const item = (/** @type {Diagnostic} */ fault) => {
    const { file, line, severity, cause } = fault;
    return element(
      `li.${severity}-fault`,
      element(
        "small.line",
        [severity, file, line && `line ${line}`].filter((part) => part).join(" · "),
      ),
      sentence(cause),
      " ",
      mending(upload, fault),
    );
  };
  const order = ["error", "warning", "note"];
  const worstFirst = [...diagnostics].sort(
    (a, b) => order.indexOf(a.severity) - order.indexOf(b.severity),
  );
  const skip = (/** @type {boolean} */ on) => patchUpload(() => ({ skip_bad_lines: on }));
  const hasBadLines = diagnostics.some(({ severity, line }) => severity === "error" && line);
  return element(
    "section",
    element(
      "h3",
      errors + warnings
        ? `${counted(errors, "error")}, ${counted(warnings, "warning")}`
        : "No faults",
    ),
    (hasBadLines || skipping) && checkBox("Skip the lines that cannot be read", skipping, skip),
    having(element("ul.faults", ...worstFirst.slice(0, MOST_FAULTS_SHOWN).map(item)), {
      tabindex: diagnostics.length > 0 && 0,
      "aria-label": "Faults",
    }),
    worstFirst.length > MOST_FAULTS_SHOWN && hint(`These are the first ${MOST_FAULTS_SHOWN}.`),
  );
}
