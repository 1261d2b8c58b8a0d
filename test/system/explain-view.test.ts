// "Explain this error" in a real VS Code, on an error that spans three files. The tests share one window, in order.

import { afterAll, beforeAll, expect, test } from "vitest";
import { SHOP } from "../paths/shop.ts";
import { PATIENCE_MS, VsCode } from "./vscode-harness.ts";

const code = new VsCode();
const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS });
const view = () => code.page.frameLocator("iframe.webview").frameLocator("#active-frame");
const background = () =>
  view()
    .locator("body")
    .evaluate((body) => getComputedStyle(body).backgroundColor);

beforeAll(async () => {
  await code.start({ "rubythroat.json": "{}", ...SHOP });
  await code.page.setViewportSize({ width: 1500, height: 800 });
});
afterAll(() => code.stop());

test("the code action opens the two sides next to each other", async () => {
  await code.openFile("lib/checkout.rb");
  await code.page.locator(".squiggly-error").waitFor({ state: "attached" });
  await code.runCommand("View: Close Primary Side Bar");
  await code.goTo(10, 27);
  await code.openQuickFixes();
  await code.page.locator(".action-widget .monaco-list-row", { hasText: "Explain this error" }).waitFor();
  await code.page.keyboard.type("Explain");
  await code.page.keyboard.press("Enter");
  await eventually(() => view().locator("h2").allInnerTexts()).toEqual([
    "Why it may be String",
    "Why Integer is wanted",
  ]);
  await code.screenshot("explain");
  expect(await view().locator(".path").allInnerTexts()).toEqual([
    "lib/checkout.rb",
    "lib/catalog.rb",
    "lib/checkout.rb",
    "lib/till.rb",
  ]);
  const [left, right] = await Promise.all([0, 1].map((index) => view().locator("section").nth(index).boundingBox()));
  expect(right.y).toBe(left.y);
  expect(right.x).toBeGreaterThanOrEqual(left.x + left.width);
});

test("source text stays text, and the policy stops a script that is not the page's", async () => {
  expect(await view().locator("mark.origin").innerText()).toBe('"<img src=x onerror=alert(1)>"');
  expect(await view().locator("img, b").count()).toBe(0);
  const hasRun = await view()
    .locator("body")
    .evaluate((body) => {
      body.append(
        Object.assign(document.createElement("script"), { textContent: "document.body.dataset.ran = 'yes'" }),
      );
      return "ran" in body.dataset;
    });
  expect(hasRun).toBe(false);
});

test("a fold opens in place", async () => {
  const line = view().locator(".line", { hasText: "no charge" });
  expect(await line.isVisible()).toBe(false);
  await view().locator("details", { hasText: "no charge" }).last().locator("summary").click();
  await line.waitFor();
  expect(await line.locator(".number").innerText()).toBe("9");
});

test("a click opens the line in its file", async () => {
  await view().locator("mark.origin").click();
  await code.page.locator('.editor-group-container.active .monaco-editor[data-uri$="lib/catalog.rb"]').waitFor();
  await eventually(() => code.page.locator(".statusbar").innerText()).toContain("Ln 10, Col 7");
});

test("it follows the colour theme", async () => {
  const dark = await background();
  await code.runCommand("Preferences: Toggle between Light/Dark Themes");
  await eventually(background).not.toBe(dark);
  await code.screenshot("explain-light");
});
