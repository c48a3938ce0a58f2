import assert from "node:assert/strict";
import { test } from "node:test";
import {
  DESKTOP,
  aimAt,
  heading,
  onScreen,
  openAddress,
  paintedTexts,
  pressButton,
  settled,
} from "../harness.js";
import { withLive } from "./server.js";

test("a click on a name picks its world, and a double click only zooms", () =>
  withLive({}, async (page) => {
    const { name, end } = await page.evaluate(() => {
      const { atlas, map, someLabels, tiles } = testHook;
      const labels = someLabels(
        { box: atlas.home, scale: 2 ** (map.getZoom() / 2) },
        tiles.picture,
      );
      const { world, box, y } = labels.find((label) => label.world?.name === "Haldola");
      return { name: world.name, end: { x: (9 * box.right + box.left) / 10, y } };
    });
    await page.mouse.click(...(await onScreen(page, end)));
    await heading(page, name);

    await openAddress(page, "tool=journey&from=51,-17&to=58,-22");
    await page.mouse.dblclick(...(await aimAt(page, "Ioli")));
    await settled(page);
    assert.equal(await page.evaluate(() => testHook.map.getZoom()), 13);
    assert.match(page.url(), /to=58,-22/);
  }));

test("a journey bends round the worlds that it passes, and shows its direction", () =>
  withLive({ hash: "#tool=journey&from=51,-17&to=58,-22" }, async (page) => {
    const clearances = await page.evaluate(() => {
      const { courseOf, galaxy } = testHook;
      const at = new Map(galaxy.worlds.map((world) => [`${world.hex}`, world]));
      return galaxy.worlds.flatMap((passed) => {
        const [x, y] = passed.hex;
        if (!at.has(`${x},${y - 1}`) || !at.has(`${x},${y + 1}`)) return [];
        const [a, control, b] = courseOf([x, y - 1], [x, y + 1]);
        return [Math.abs((a.x + 2 * control.x + b.x) / 4 - passed.x)];
      });
    });
    assert.ok(clearances.length > 10 && Math.min(...clearances) > 0.2, `${clearances}`);

    // An arrowhead is the only thing that is turned.
    const turns = () =>
      page.evaluate(async () => {
        const { prototype } = CanvasRenderingContext2D;
        const [angles, { rotate }] = [[], prototype];
        prototype.rotate = (angle) => angles.push(angle);
        testHook.tiles.show(testHook.tiles.picture);
        await new Promise(requestAnimationFrame);
        prototype.rotate = rotate;
        return [...new Set(angles.map((angle) => Math.sign(Math.cos(angle))))].sort();
      });
    await openAddress(page, "tool=journey&from=51,-17&to=52,-17");
    assert.deepEqual(await turns(), [1]);
    await pressButton(page, "Turn the journey round");
    assert.deepEqual(await turns(), [-1]);
    await openAddress(page, "tool=market&market=circuits&world=51,-17&circuit_jumps=2");
    assert.deepEqual(await turns(), [-1, 1]);
  }));

test("a comparison names the worlds that are gone", () =>
  withLive({ hash: "#tool=what-if&remove=52,-17&at=44,-16.5,12" }, async (page) => {
    assert.ok((await paintedTexts(page)).includes("(Talence)"));
    await page.evaluate(() => testHook.map.setZoom(9, { animate: false }));
    assert.ok((await paintedTexts(page)).includes("(Talence)"));
  }));

test("the theme follows the system until one is chosen, and that one is remembered", async () => {
  const isDark = (page) => page.getByRole("switch", { name: "Dark theme" }).isChecked();
  await withLive({ device: { ...DESKTOP, colorScheme: "dark" } }, async (page) => {
    assert.ok(await isDark(page));
    await page.getByRole("switch").click();
    await page.goto(page.url().split("#")[0]);
    await settled(page);
    assert.ok(!(await isDark(page)));
  });
});

test("a slider stays within the changes of address that a browser allows, and outlasts a refusal", () =>
  withLive({ hash: "#key=open" }, async (page) => {
    const writes = await page.evaluate(() => {
      const { replaceState } = history;
      let count = 0;
      history.replaceState = (...given) => {
        if (++count === 10) throw new DOMException("too often", "SecurityError");
        replaceState.apply(history, given);
      };
      const slider = document.getElementById("volume");
      for (let step = 0; step <= 150; step++) {
        slider.value = step === 150 ? 11 : 9 + (step % 2);
        slider.dispatchEvent(new Event("input"));
      }
      return count;
    });
    assert.ok(writes < 100, `${writes}`);
    await page.waitForURL(/volume=11/);
  }));
