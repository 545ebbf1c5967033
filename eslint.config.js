import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

const NO_CLOCK = "lib/ reads no clock: pass today's date in.";
const PLATFORM = [
  "window",
  "self",
  "globalThis",
  "document",
  "location",
  "history",
  "navigator",
  "localStorage",
  "sessionStorage",
  "fetch",
  "process",
  "Buffer",
  "performance",
];

export default defineConfig(
  { ignores: [".next", "out", "dist", "test-results", "public/embed.js", "next-env.d.ts"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { "no-eval": "error", "no-new-func": "error", eqeqeq: "error" },
  },
  {
    files: ["{app,browser,cli,components,lib,scripts}/**/*.{ts,tsx}"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
  },
  { files: ["{app,components}/**/*.{ts,tsx}"], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ["lib/**/*.ts"],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          paths: builtinModules,
          patterns: [
            {
              regex: "^(react|next|node:|@/)|/(app|browser|cli|components|scripts)/",
              message: "lib/ imports no UI, DOM or Node module.",
            },
          ],
        },
      ],
      "no-restricted-globals": ["error", ...PLATFORM],
      "no-restricted-syntax": [
        "error",
        { selector: "NewExpression[callee.name='Date'][arguments.length=0]", message: NO_CLOCK },
        { selector: "MemberExpression[object.name='Date'][property.name='now']", message: NO_CLOCK },
      ],
    },
  },
);
