import { defineConfig } from "@playwright/test";
import { LAUNCH } from "./tests/programs.ts";

export default defineConfig({
  testDir: "tests",
  outputDir: "../../target/web/test-results",
  reporter: "list",
  timeout: 60_000,
  expect: { timeout: 15_000 },
  use: { launchOptions: LAUNCH },
});
