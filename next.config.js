import { PHASE_DEVELOPMENT_SERVER } from "next/constants.js";

/**
 * Pages link to one another with plain anchors, so a sub-folder needs only a prefix on links and assets.
 * @param {string} phase
 * @returns {import("next").NextConfig}
 */
export default function config(phase) {
  const base = phase === PHASE_DEVELOPMENT_SERVER ? "" : (process.env.WATERBILL_BASE ?? "");
  return {
    output: "export",
    trailingSlash: true,
    assetPrefix: base || undefined,
    env: { WATERBILL_BASE: base },
    // `npm run typecheck` does this, and the build need not do it twice.
    typescript: { ignoreBuildErrors: true },
    // `next dev` would otherwise write an AGENTS.md into the checkout.
    agentRules: false,
    experimental: {
      agentUpgrade: false,
      // The router is never used, so pages need not carry these parts of it.
      clientRouterFilter: false,
      optimisticRouting: false,
      prefetchInlining: false,
      varyParams: false,
    },
    webpack(bundling, { isServer, dev, webpack }) {
      const file = process.env.WATERBILL_TRANSLATED;
      if (file)
        bundling.module.rules.push({
          test: /\.tsx?$/,
          enforce: "pre",
          loader: `${import.meta.dirname}/scripts/messages/loader.js`,
          options: { file },
        });
      if (isServer || dev) return bundling;
      bundling.module.rules.push({
        test: /node_modules[\\/]next[\\/]dist[\\/](client|shared|lib)[\\/]/,
        enforce: "post",
        loader: `${import.meta.dirname}/scripts/next-as-modules.js`,
      });
      // A few large scripts compress better than many small ones.
      bundling.optimization.splitChunks.minSize = 150_000;
      // Chromium then compiles a script in the background as it arrives, instead of stopping at each first call.
      bundling.plugins.push(
        new webpack.BannerPlugin({
          banner: "//# allFunctionsCalledOnLoad",
          raw: true,
          test: /\.js$/,
          // After the minifier, which drops comments.
          stage: webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_INLINE,
        }),
      );
      return bundling;
    },
    turbopack: { root: import.meta.dirname },
  };
}
