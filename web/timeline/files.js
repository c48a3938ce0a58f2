// The timeline as a whole: its title, its file, and its run.

import { request } from "../api/client.js";
import { button, element, having } from "../base/dom.js";
import { counted } from "../base/words.js";
import { notifyingErrors } from "../frame/notice.js";
import { go, show } from "../frame/show.js";
import { actions, fold, labelled, warning } from "../frame/widgets.js";
import { NO_DATE } from "../live/dates.js";
import { save } from "../live/download.js";
import { runName } from "../live/runs.js";
import { live } from "../live/session.js";
import { changeTimeline } from "./changes.js";
import { allEvents } from "./events.js";

/**
 * A file that waits for the referee to give up the stored events.
 * @type {File | undefined}
 */
let waitingFile;

/** @param {File | undefined} file */
function setWaiting(file) {
  waitingFile = file;
  show();
}

const startAfresh = () => go({ ...NO_DATE, event: "", draft: "" });

/** @type {(file: File | undefined, replace: boolean) => void} without a file, the sample's */
function load(file, replace) {
  waitingFile = undefined;
  const query = { name: file?.name, sample: !file, replace, run: live.undated.id };
  const done = file ? `Opened ${file.name}` : "This is the sample's timeline";
  changeTimeline({ method: "PUT", path: "timeline", query, body: file }, done, startAfresh);
}

function timelinePicker() {
  const input = having(element("input"), {
    type: "file",
    onchange({ target }) {
      const [file] = target.files;
      target.value = "";
      if (file) allEvents().length ? setWaiting(file) : load(file, false);
    },
  });
  return element("label.picker", element("b", "Open a timeline"), input);
}

const replacementQuestion = () =>
  waitingFile &&
  warning(
    element(
      "p",
      `${waitingFile.name} would take the place of ${counted(allEvents().length, "event")}.`,
    ),
    actions(
      button("plain", () => load(waitingFile, true), "Replace them"),
      button("plain", () => setWaiting(undefined), "Cancel"),
    ),
  );

const saveFile = () =>
  notifyingErrors(async () => {
    const { timeline } = await request("GET", "timeline/file");
    save(new Blob([timeline], { type: "application/toml" }), "timeline.toml");
  });

function titleForm() {
  const input = having(element("input"), { name: "title", value: live.timeline?.title });
  const form = element(
    "form.with-button",
    labelled("Title", input),
    element("button.plain", "Rename"),
  );
  return having(form, {
    onsubmit(event) {
      event.preventDefault();
      const title = `${new FormData(event.target).get("title")}`.trim();
      changeTimeline({ method: "PATCH", path: "timeline", query: { title } }, "Renamed");
    },
  });
}

const clear = () =>
  changeTimeline({ method: "DELETE", path: "timeline" }, "The timeline is empty", startAfresh);

export function timelineFiles() {
  const count = allEvents().length;
  const isSample = live.baseAtlas.sectors.some(({ name }) => name === "Ishesh");
  return element(
    "div",
    actions(
      timelinePicker(),
      count > 0 && button("plain", saveFile, "Save as a file"),
      count === 0 && isSample && button("plain", () => load(undefined, false), "Use the sample's"),
    ),
    replacementQuestion(),
    count > 0 &&
      fold(
        "Rename or clear",
        titleForm(),
        actions(button("plain", clear, `Delete ${counted(count, "event")} for good`)),
      ),
  );
}

/** For when the timeline's events happen to another run than the one that is shown, or to none. */
export function otherRunWarning() {
  const { run, fault } = live.timeline ?? {};
  const here = live.undated;
  const move = () =>
    changeTimeline({ method: "PATCH", path: "timeline", query: { run: here.id } }, "Moved");
  const its = run === "sample" ? "the sample" : `run ${run}`;
  return warning(
    element(
      "p",
      fault
        ? `The timeline does not fit ${its}: ${fault}.`
        : `The timeline's events happen to ${its}.`,
    ),
    actions(
      !fault && button("plain", () => go({ run: run ?? "", since: "" }), `Show ${its}`),
      here.id !== run &&
        here.kind !== "trial" &&
        button("plain", move, `Move it to ${runName(here)}`),
    ),
  );
}
