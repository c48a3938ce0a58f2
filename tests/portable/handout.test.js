// The handout, as starlane.html and the native program write it, opened from a file.

import assert from "node:assert/strict";
import { copyFileSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { answerTo, folder, settled, starlane, withPage } from "../browser/harness.js";
import { downloaded, openTab, ownDatabase, serve } from "../browser/live/server.js";

const database = ownDatabase();
const referee = (...words) => starlane(...words, "--db", database);
const askReferee = (...words) => answerTo(...words, "--db", database);
referee("timeline", "load", "--sample");
referee("campaign", "set", "--seed", "42", "--party", "Lumine", "--today", "300-1106");
referee("secrets", "view", "known");
referee("secrets", "hide", "Talence");
referee("note", "Lumine", "The duke is hiring.");
referee("note", "Lumine", "He will not pay.", "--private");

const ask = (page, address, method) =>
  page.evaluate(
    async ([address, method]) =>
      (await portableEngine.fetch(`api/v1/${address}`, { method })).json(),
    [address, method],
  );

const expectPlayersView = (file) =>
  withPage({ home: pathToFileURL(path.join(folder, file)).href, address: "" }, async (page) => {
    assert.equal((await ask(page, "session")).role, "player");
    assert.ok(
      await page.evaluate(() => testHook.galaxy.worlds.every(({ name }) => name !== "Talence")),
    );
    for (const [address, words] of [
      ["gazette", ["gazette"]],
      ["notes", ["notes"]],
      ["port?world=Lumine", ["port", "Lumine"]],
      ["reports/ports?limit=5", ["report", "ports", "--limit", "5"]],
    ]) {
      const expected = askReferee(...words, "--as-player");
      assert.notDeepEqual(expected, []);
      assert.deepEqual(await ask(page, `runs/latest/${address}`), expected);
    }
    assert.equal((await ask(page, "runs/latest/journey?from=Lumine&to=Belenos")).status, "found");
    assert.ok((await ask(page, "campaign?today=001-1200", "POST")).error);
  });

test("the program's handout answers as it answers a player", () => {
  referee("handout", "--page", process.env.STARLANE_PAGE, "--out", "native.html");
  return expectPlayersView("native.html");
});

test("the page makes a handout from itself, and saves the secrets with the campaign", async () => {
  await withPage(await serve(database), async (page) => {
    await ask(page, "runs/1/secrets/unexplored?world=Alessis", "POST");
    referee("secrets", "unexplored", "Alessis");
    await page.reload();
    await settled(page);
    await openTab(page, "Handout");
    const handout = await downloaded(page, "Download the handout");
    copyFileSync(handout.file, path.join(folder, "own.html"));
    await openTab(page, "Runs");
    copyFileSync((await downloaded(page, "Save campaign")).file, path.join(folder, "saved.db"));
  });
  for (const list of ["secrets", "notes", "timeline", "campaign"])
    assert.deepEqual(answerTo(list, "--db", "saved.db"), askReferee(list));
  await expectPlayersView("own.html");
});
