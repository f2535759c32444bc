const path = require("node:path");
const Minimizer = require("minimizer-webpack-plugin");
const { SiteFilesPlugin } = require("./scripts/site/plugin");

/** One script of the site. Each is compiled alone, so that functions.js shares nothing with the pane. */
function script(name, mode, output) {
  return {
    name,
    mode,
    context: __dirname,
    entry: `./src/${name}/index.ts`,
    output: { path: path.join(__dirname, "dist"), filename: `${name}.js`, uniqueName: name, ...output },
    target: ["web", "es2021"],
    devtool: mode === "development" ? "cheap-source-map" : false,
    resolve: {
      extensions: [".ts", ".tsx", ".js"],
      // jsPDF would load these to print HTML and SVG, which the report does not ask of it.
      alias: { html2canvas: false, dompurify: false, canvg: false },
    },
    module: {
      parser: { json: { namedExports: true } },
      rules: [
        { test: /\.tsx?$/, loader: require.resolve("./scripts/site/typescript-loader") },
        // The page's policy lets nothing be fetched, so a font comes as base64 in a script.
        { test: /\.ttf$/, type: "asset/inline", generator: { dataUrl: (font) => font.toString("base64") } },
      ],
    },
    // Many times faster than the default, for a few per cent in size.
    optimization: { minimizer: [new Minimizer({ minify: Minimizer.esbuildMinify })] },
    performance: false,
    stats: "errors-warnings",
  };
}

/** functions.js is small enough for it. A function moved into its only caller would be made anew for every row. */
const THOROUGH_MINIFIER = {
  implementation: Minimizer.terserMinify,
  options: { compress: { passes: 2, reduce_funcs: false } },
};

/** Excel loads add-ins over HTTPS only. The first run asks to trust a development certificate for localhost. */
async function serverForExcel() {
  const { getHttpsServerOptions } = require("office-addin-dev-certs");
  return {
    host: "localhost",
    port: require("./package.json").config.dev_server_port,
    server: { type: "https", options: await getHttpsServerOptions() },
    // Excel on the web fetches functions.json from its own origin.
    headers: { "Access-Control-Allow-Origin": "*" },
    static: false,
    hot: false,
    client: false,
    webSocketServer: false,
  };
}

module.exports = async (env = {}, { mode = "production" } = {}) => [
  {
    ...script("taskpane", mode, { chunkFilename: "taskpane.[contenthash:8].js" }),
    ...(env.WEBPACK_SERVE && { devServer: await serverForExcel() }),
  },
  {
    ...script("functions", mode, { asyncChunks: false, chunkLoading: false, publicPath: "" }),
    optimization: { minimizer: [new Minimizer({ minify: THOROUGH_MINIFIER })] },
    plugins: [new SiteFilesPlugin({ withoutOffice: Boolean(env.withoutOffice) })],
  },
];
