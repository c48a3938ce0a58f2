// What the user keeps in starlane.html, and what happens when it cannot be stored.

import assert from "node:assert/strict";
import { copyFileSync, readFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import {
  answerTo,
  clickMap,
  folder,
  press,
  pressButton,
  settled,
  starlane,
  withPage,
} from "../browser/harness.js";
import { downloaded, openTab, ownDatabase, serve } from "../browser/live/server.js";

/** So that a test can step in while a run is under way. */
const SLOWEST_SEARCH = "search.mode=per-pair";

const withCampaign = async (steps, settings = []) => {
  const server = await serve(ownDatabase(), { settings: [SLOWEST_SEARCH, ...settings] });
  await withPage({ ...server, expected: /^Aborted/ }, (page) => steps(page, server));
};

async function closeAndKeep(page, world) {
  await openTab(page, "What if");
  await clickMap(page, world);
  await page.getByLabel("Name of the run").fill(`Without ${world}`);
  await pressButton(page, "Keep");
}

const kept = (page, run) => page.getByText(`Kept as run ${run}.`).waitFor();
const trouble = (page, words) => page.locator("#campaign-trouble").getByText(words).waitFor();

/** Asks the engine, as the page does. */
const ask = (page, address, method, body) =>
  page.evaluate(
    async ([address, options]) => (await portableEngine.fetch(`api/v1/${address}`, options)).json(),
    [address, { method, body: JSON.stringify(body) }],
  );

const labels = async (page) => (await ask(page, "runs")).map(({ label }) => label);

async function reload(page) {
  await page.reload();
  await settled(page);
}

/** The labels in the file that the button gives, by the native program. */
async function savedLabels(page) {
  const { file } = await downloaded(page, "Save campaign");
  copyFileSync(file, path.join(folder, "saved.db"));
  answerTo("runs", "check", "--db", "saved.db");
  return answerTo("runs", "--db", "saved.db").map(({ label }) => label);
}

test("a kept run survives a reload and a closed tab, and goes into a file", () =>
  withCampaign(async (page, server) => {
    await withPage({ ...server, beside: page }, async (tab) => {
      await closeAndKeep(tab, "Lumine");
      await kept(tab, 2);
    });
    await reload(page);
    assert.deepEqual(await labels(page), ["", "Without Lumine"]);
    await openTab(page, "Runs");
    assert.deepEqual(await savedLabels(page), ["", "Without Lumine"]);
  }));

test("a timeline survives a reload, and goes into the file", () =>
  withCampaign(async (page) => {
    await openTab(page, "Timeline");
    await pressButton(page, "Use the sample's");
    await page.getByText("The peace of Ioli").waitFor();
    await reload(page);
    const { events } = await ask(page, "timeline");
    assert.equal(events.length, 6);
    await openTab(page, "Runs");
    await savedLabels(page);
    assert.deepEqual(answerTo("timeline", "--db", "saved.db").events, events);
  }));

const SLOW = { run: "1", min_btn: 6, route_reuse: 90, max_jump: 6 };

async function untilUnderWay(page, id) {
  for (;;) {
    const trial = await ask(page, `trials/${id}?wait=20`);
    assert.notEqual(trial.state, "finished");
    if (trial.progress.done > 0) return trial;
  }
}

test("a run shows its progress, lets questions in, and can be cancelled", async () => {
  starlane("trade", "--min-btn", "12", "--route-reuse", "90", "--max-jump", "6", "--db", "slow.db");
  await withPage(await serve("slow.db", { settings: [SLOWEST_SEARCH] }), async (page) => {
    // Without a world, no route can be taken over.
    await page.evaluate(() => {
      history.pushState({}, "", "#tool=what-if&remove=51,-17");
      dispatchEvent(new PopStateEvent("popstate"));
    });
    await page.waitForFunction(() => document.querySelector("#status progress")?.value > 0);
    assert.equal((await ask(page, "runs/1/journey?from=Lumine&to=Talence")).status, "found");
    await pressButton(page, "Cancel");
    await page.locator("#status progress").waitFor({ state: "detached" });
    while ((await ask(page, "trials")).some(({ state }) => state === "running"));
    assert.deepEqual(await ask(page, "trials"), []);
  });
});

test("a worker that dies while it keeps a run loses nothing that was kept", () =>
  withCampaign(async (page) => {
    await closeAndKeep(page, "Lumine");
    await kept(page, 2);
    const { id } = await ask(page, "trials", "POST", SLOW);
    while ((await ask(page, `trials/${id}?wait=1000`)).state !== "finished");
    await ask(page, `trials/${id}/keep`, "POST", {});
    await untilUnderWay(page, id);
    const restarted = page.waitForEvent("worker");
    await page.workers()[0].evaluate(() => {
      // As if the module had trapped.
      TextDecoder.prototype.decode = () => {
        throw new WebAssembly.RuntimeError("out of memory");
      };
    });
    await restarted;
    assert.deepEqual(await labels(page), ["", "Without Lumine"]);
    await reload(page);
    assert.deepEqual(await labels(page), ["", "Without Lumine"]);
  }));

test("a second tab cannot overwrite what the first has kept", () =>
  withCampaign((first, server) =>
    withPage({ ...server, beside: first }, async (second) => {
      await first.bringToFront();
      await closeAndKeep(first, "Lumine");
      await kept(first, 2);
      await second.bringToFront();
      await closeAndKeep(second, "Talence");
      await second.getByText(/Not kept: another tab/).waitFor();
      const [earlier] = await ask(second, "trials");
      await pressButton(second, "Load its changes");
      const isRunAgain = ({ id, state }) => id !== earlier.id && state === "finished";
      while (!(await ask(second, "trials")).some(isRunAgain));
      await settled(second);
      await second.getByLabel("Name of the run").fill("Without Talence");
      await pressButton(second, "Keep");
      await kept(second, 3);
      await reload(first);
      assert.deepEqual(await labels(first), ["", "Without Lumine", "Without Talence"]);
    }),
  ));

test("a full storage is told, and the file is offered", () =>
  withCampaign(async (page) => {
    await page.evaluate(() => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("", "QuotaExceededError");
      };
    });
    await closeAndKeep(page, "Lumine");
    await trouble(page, /storage is full/);
    await kept(page, 2);
    await openTab(page, "Rankings");
    assert.deepEqual(await savedLabels(page), ["", "Without Lumine"]);
  }));

test("a browser without storage is told before anything is kept", () =>
  withCampaign(async (page) => {
    await page.addInitScript(() => delete window.indexedDB);
    await page.evaluate(() => (location.hash = ""));
    await reload(page);
    await trouble(page, /stores nothing/);
  }));

test("a file of an earlier version replaces the campaign once that is confirmed, and no other does", () =>
  withCampaign(async (page) => {
    const choose = async (name, buffer) => {
      await openTab(page, "Runs");
      await page
        .getByLabel("Open campaign")
        .setInputFiles({ name, mimeType: "text/plain", buffer });
      await press(page.getByRole("button", { name: "Replace it" }));
    };
    await choose("notes.txt", Buffer.from("This is no database at all."));
    await page.getByText("That file is not a Starlane database.").waitFor();
    await settled(page);
    assert.deepEqual(await labels(page), [""]);
    for (const version of [1, 2]) {
      const name = `schema-${version}.db`;
      const fixture = new URL(`../store/fixtures/${name}`, import.meta.url);
      await choose(name, readFileSync(fixture));
      await page.getByText(`Opened ${name}`).waitFor();
      await reload(page);
      copyFileSync(fixture, path.join(folder, name));
      assert.deepEqual(await ask(page, "runs"), answerTo("runs", "--db", name));
    }
  }));

test("a run that is too large for the device is refused, with the cause", () =>
  withCampaign(
    async (page) => {
      const { id } = await ask(page, "trials", "POST", SLOW);
      const { error, progress } = await ask(page, `trials/${id}?wait=10000`);
      assert.match(error, /pairs of worlds are more than the 20000 that/);
      assert.ok(progress.done < progress.total / 4);
    },
    ["serve.trial_pairs=20000"],
  ));
