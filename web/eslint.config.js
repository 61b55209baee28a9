import js from "@eslint/js";
import globals from "globals";

const ofEmscripten = ["addToLibrary", "Asyncify", "HEAPU8", "Module", "stringToNewUTF8", "UTF8ToString"];

export default [
  js.configs.recommended,
  { rules: { "eqeqeq": "error", "prefer-const": "error", "no-shadow": "error" } },
  { files: ["*.js"], languageOptions: { globals: globals.node } },
  { files: ["imports.js"], languageOptions: { globals: Object.fromEntries(ofEmscripten.map((name) => [name, "readonly"])) } },
  { files: ["page/*.js"], languageOptions: { globals: globals.browser } },
  { files: ["worker/*.js"], languageOptions: { globals: { ...globals.worker, createProgram: "readonly" } } },
  // Some of their functions run in the page, or in its worker.
  { files: ["tests/*.js", "bench.js"], languageOptions: { globals: { ...globals.node, ...globals.browser, host: "readonly" } } },
];
