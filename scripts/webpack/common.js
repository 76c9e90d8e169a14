const path = require("node:path");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { IgnorePlugin } = require("webpack");
const LicensePlugin = require("webpack-license-plugin");

const root = path.resolve(__dirname, "../..");

/** Writes the licences of the packages that a bundle includes beside it. */
function notices() {
  const entry = ({ name, version, license, licenseText, noticeText }) =>
    [`${name} ${version} (${license})`, licenseText, noticeText].filter(Boolean).join("\n\n");
  return new LicensePlugin({
    outputFilename: "third-party.json",
    includeNoticeText: true,
    excludedPackageTest: (name) => name === "lanewise",
    additionalFiles: { "NOTICES.txt": (packages) => packages.map(entry).join(`\n\n${"-".repeat(80)}\n\n`) },
  });
}

/** HiGHS's loader asks for Node's modules only when it runs in Node, where it is not bundled. */
const withoutNodeModules = () => new IgnorePlugin({ resourceRegExp: /^node:/, contextRegExp: /highs[\\/]build$/ });

/** What every bundle shares. Each is written to its own folder, dist/<name>. */
function bundle(name, mode, { output, plugins = [], ...rest }) {
  return {
    name,
    mode,
    context: root,
    devtool: mode === "production" ? false : "source-map",
    cache: { type: "filesystem", cacheDirectory: path.join(root, ".cache/webpack"), name: `${name}-${mode}` },
    resolve: { extensions: [".ts", ".tsx", "..."] },
    module: {
      rules: [
        { test: /\.tsx?$/, loader: "swc-loader" },
        { test: /\.css$/, use: ["style-loader", "css-loader"] },
        { test: /\.svg$/, type: "asset/resource" },
      ],
    },
    // Webpack's default minifier turns a React 19.3 page blank, with no error.
    optimization: { minimizer: [new MinimizerPlugin({ minify: MinimizerPlugin.swcMinify })] },
    plugins: [...plugins, withoutNodeModules(), ...(mode === "production" ? [notices()] : [])],
    performance: false,
    stats: "minimal",
    output: { path: path.join(root, "dist", name), clean: true, ...output },
    ...rest,
  };
}

module.exports = { bundle, root };
