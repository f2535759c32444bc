const js = require("@eslint/js");
const officeAddins = require("eslint-plugin-office-addins");
const globals = require("globals");
const typescript = require("typescript-eslint");
const { importCircles } = require("./scripts/import-circles");
const { importDirection } = require("./scripts/import-direction");

const officeRules = Object.keys(officeAddins.rules).map((name) => [`office-addins/${name}`, "error"]);

module.exports = [
  { ignores: ["dist/", "site/", "lib/", "coverage/"] },
  js.configs.recommended,
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ["**/*.{ts,tsx}"] })),
  {
    languageOptions: { globals: globals.node },
    rules: { "no-eval": "error", "no-implied-eval": "error", "no-new-func": "error", eqeqeq: ["error", "smart"] },
  },
  { files: ["**/*.js"], languageOptions: { sourceType: "commonjs" } },
  {
    files: ["**/*.{ts,tsx}"],
    rules: {
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
      // A step is a tagged template, and records itself even where nothing uses its value.
      "@typescript-eslint/no-unused-expressions": ["error", { allowTaggedTemplates: true }],
    },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: {
      "office-addins": officeAddins,
      project: { rules: { "import-direction": importDirection, "import-circles": importCircles } },
    },
    rules: {
      ...Object.fromEntries(officeRules),
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "no-restricted-syntax": [
        "error",
        ...["Literal[raw=/[(][?]<[=!]/]", "TemplateElement[value.raw=/[(][?]<[=!]/]"].map((selector) => ({
          selector,
          message: "Excel on a Mac knows no look-behind before Safari 16.4.",
        })),
        {
          selector:
            "CallExpression[callee.optional=true][callee.object.property.name='record'] > .arguments :matches(TaggedTemplateExpression, Identifier[name=/^(calc|into)$/])",
          message: "Without a record this is never evaluated, so it must hold no step or check.",
        },
      ],
      "project/import-direction": "error",
      "project/import-circles": "error",
    },
  },
  {
    files: ["src/{calc,input,cage,design,eurocode,products,project,drawing,sheets,exports,cli}/**"],
    rules: { "no-restricted-globals": ["error", "Office", "OfficeExtension", "Excel", "CustomFunctions"] },
  },
  // Tests load CommonJS scripts and stand in for untyped hosts.
  {
    files: ["test/**/*.ts"],
    rules: { "@typescript-eslint/no-require-imports": "off", "@typescript-eslint/no-explicit-any": "off" },
  },
];
