import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import {
  COLOURS,
  answerTo,
  back,
  clickMap,
  find,
  heading,
  onBothDevices,
  press,
  pressButton,
  search,
  settled,
  untilPainted,
} from "../harness.js";
import { choose, downloaded, openTab, setUpShip, tally, withLive } from "./server.js";

const stopsShown = (page) => page.locator(".itinerary b").allInnerTexts();
const stopsOf = (...words) => answerTo("route", ...words).stops.map(({ name }) => name);

onBothDevices("a journey follows its ends, its waypoints, the ship and Back", (device) =>
  withLive({ device }, async (page) => {
    await openTab(page, "Journey");
    await clickMap(page, "Lumine");
    await find(page, "To", "raskund");
    const direct = stopsOf("Lumine", "Raskund");
    assert.deepEqual(await stopsShown(page), direct);
    assert.equal((await tally(page))[0], `${direct.length - 1}`);
    await untilPainted(page, COLOURS.route);

    await setUpShip(page, () => choose(page, "Jump", "4"));
    const ship = ["--jump", "4"];
    assert.deepEqual(await stopsShown(page), stopsOf("Lumine", "Raskund", ...ship));
    await pressButton(page, "Waypoint");
    await clickMap(page, "Ibula");
    await setUpShip(page, () => choose(page, "Starports", "B"));
    const roundabout = stopsOf("Lumine", "Raskund", "--via", "Ibula", ...ship, "--starport", "B");
    assert.deepEqual(await stopsShown(page), roundabout);
    assert.match(await page.locator(".itinerary").innerText(), /Ibula\s*waypoint/);

    await pressButton(page, "Avoid");
    await clickMap(page, roundabout[1]);
    assert.equal(
      await page.locator("#ship-line span").innerText(),
      `Jump-4 · starports B or better · not stopping at ${roundabout[1]}`,
    );
    assert.ok(!(await stopsShown(page)).includes(roundabout[1]));
    await back(page);
    await page.reload();
    await settled(page);
    assert.deepEqual(await stopsShown(page), roundabout);
    const { file } = await downloaded(page, "Print as PDF");
    const printed = `${execFileSync("pdftotext", ["-layout", file, "-"])}`;
    for (const words of [
      /Jump-4/,
      /starport B or better/i,
      /Week +Pc +Fuel/,
      /Ibula \(waypoint\)/,
    ]) {
      assert.match(printed, words);
    }
  }),
);

onBothDevices("a journey that cannot be made says why, and what would do", (device) =>
  withLive({ device, hash: "#jump=1" }, async (page) => {
    await search(page, "lumine");
    await pressButton(page, "From here");
    await search(page, "raskund");
    await heading(page, "There is no route");
    await press(page.getByText("The least rating that works is “Jump” 2").getByRole("button"));
    await settled(page);
    assert.deepEqual(await stopsShown(page), stopsOf("Lumine", "Raskund"));
  }),
);

onBothDevices("reach lists the worlds by jumps, and leads to a journey", (device) =>
  withLive({ device }, async (page) => {
    await openTab(page, "Reach");
    await clickMap(page, "Lumine");
    await choose(page, "Within", "2");
    const reached = answerTo("reach", "Lumine", "--jumps", "2");
    assert.deepEqual(await tally(page), [`${reached.length}`]);
    const far = reached.filter(({ jumps }) => jumps === 2);
    await heading(page, `2 jumps: ${far.length} worlds`);
    const { text } = await downloaded(page, "CSV");
    assert.equal(text.trim().split("\n").length, 1 + reached.length);

    await press(page.getByRole("button", { name: new RegExp(`^${far[0].name} `) }));
    await settled(page);
    assert.deepEqual(await stopsShown(page), stopsOf("Lumine", far[0].name));
  }),
);
