// Bring your own sectors: files in, their faults, a run, and its sheets.

import { request } from "../api/client.js";
import { state, wholeIn } from "../base/address.js";
import { button, element, having } from "../base/dom.js";
import { counted, tallied } from "../base/words.js";
import { raiseDrawer } from "../frame/drawer.js";
import { notifyingErrors } from "../frame/notice.js";
import { scrollToTop } from "../frame/panel.js";
import { go, show } from "../frame/show.js";
import { actions, chips, fold, hint, numberField, tally, warning } from "../frame/widgets.js";
import { refreshRuns } from "../live/runs.js";
import { NO_SCENARIO } from "../live/scenario.js";
import { isReferee, live } from "../live/session.js";
import { TrialJob, currentJob } from "../live/trials.js";
import { keepBaseForm } from "../runs/keep.js";
import { noteRun } from "../runs/provenance.js";
import { sheetsForm } from "../runs/sheets.js";
import { faultList } from "./faults.js";
import { placing, sectorsToPlace } from "./placing.js";
import { preview } from "./preview.js";
import { travellerMapForm } from "./traveller_map.js";
import { addFiles, changeCount, currentUpload, removeFile } from "./upload.js";

/**
 * @import { Upload } from "../api/answers.d.ts"
 * @import { Tool, View } from "../frame/types.d.ts"
 */

/** @type {[field: string, label: string, least: number, most: number][]} */
const RULE_FIELDS = [
  ["max_jump", "Longest jump", 1, 12],
  ["min_btn", "Least BTN", 0, 99],
  ["route_reuse", "Route reuse", 1, 1000],
];

function filePicker() {
  const input = having(element("input"), {
    type: "file",
    multiple: true,
    onchange({ target }) {
      addFiles([...target.files].map((file) => ({ file, folders: [] })));
      // So that the same file can be chosen again once it is mended.
      target.value = "";
    },
  });
  return element(
    "label.picker",
    element("b", "Choose sector files"),
    element("small.line", "or drop files or a folder anywhere on the page"),
    input,
  );
}

/** @param {Upload} upload */
async function runUpload({ id, placed }) {
  const label = placed.length === 1 ? placed[0].name : counted(placed.length, "sector");
  const rules = RULE_FIELDS.filter(([field]) => state[field]).map(([field]) => [
    field,
    Number(state[field]),
  ]);
  const begin = () =>
    request("POST", "trials", { body: { upload: id, label, ...Object.fromEntries(rules) } });
  const asked = Object.fromEntries(RULE_FIELDS.map(([field]) => [field, state[field] ?? ""]));
  const changes = changeCount();
  const job = new TrialJob("Finding the trade routes", begin, () => {});
  show();
  try {
    const { id: run } = await job.finished;
    noteRun({ run, upload: id, rules: asked, hasOldFiles: changeCount() !== changes });
    await refreshRuns();
    raiseDrawer();
    scrollToTop();
    go({ ...NO_SCENARIO, run, since: "", at: "", volume: "", sector: "", ran: run, made: "" });
  } catch (error) {
    show();
    throw error;
  }
}

/** @param {Upload} upload */
function runForm(upload) {
  const { findings } = upload;
  const refused = RULE_FIELDS.find(
    ([field, , least, most]) => state[field] && wholeIn(field, least, most) === undefined,
  );
  const obstacle = [
    sectorsToPlace(upload).length > 0 && "Place every sector first.",
    findings.errors > 0 && "Mend the errors and choose the file again, or take it out.",
    !findings.worlds && "There are no worlds yet.",
    refused && `Under Rules, “${refused[1]}” must be from ${refused[2]} to ${refused[3]}.`,
  ].find((words) => words);
  const ruleBox = (/** @type {typeof RULE_FIELDS[0]} */ [field, label, least, most]) =>
    numberField(label, field, [least, most], "As set", (value) =>
      go({ [field]: value }, { how: "replace" }),
    );
  return [
    fold("Rules", element("div.triple", ...RULE_FIELDS.map(ruleBox))),
    element(
      "div.footer",
      actions(
        having(
          button("primary", () => notifyingErrors(() => runUpload(upload)), "Run the trade"),
          { disabled: !!obstacle || !!currentJob },
        ),
        button("plain", () => go({ upload: "", ran: "", file: "" }), "Start again"),
      ),
      obstacle && hint(obstacle),
    ),
  ];
}

/** @returns {Promise<View>} */
async function sectorsView() {
  const upload = await currentUpload();
  if (!upload?.files.length) {
    const words =
      "Traveller Map's files will do, with or without their metadata. Nothing is stored unless you keep the run.";
    return {
      nodes: [
        state.upload && !upload && warning("The server no longer holds those files."),
        hint(words),
      ],
    };
  }
  const { files, findings } = upload;
  const fileChips = chips(files.map(({ name }) => [name, () => removeFile(name)]));
  return {
    nodes: [
      files.length > 8 ? fold(counted(files.length, "file"), fileChips) : fileChips,
      !sectorsToPlace(upload).length &&
        tally([tallied(findings.sectors, "sector"), tallied(findings.worlds, "world")]),
      placing(upload),
      preview(upload),
      faultList(upload),
      ...runForm(upload),
    ],
  };
}

/** @type {Tool} */
export const sectorsTool = {
  name: "sectors",
  title: "Sectors",
  wide: true,
  tall: true,
  offered: isReferee,
  controls: () => [
    element("h2.title", "Bring your own sectors"),
    state.ran === live.base.id &&
      element(
        "section.box",
        element("h3", `${counted(live.base.routes, "route")} found`),
        keepBaseForm(),
        ...sheetsForm(),
      ),
    filePicker(),
    travellerMapForm(),
  ],
  view: sectorsView,
};
