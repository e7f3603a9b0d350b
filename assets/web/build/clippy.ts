// Lints the Rust that is compiled only for the page.

import { cargoForPage } from "./cargo.ts";

cargoForPage("clippy", ["--release", "--", "-D", "warnings"]);
