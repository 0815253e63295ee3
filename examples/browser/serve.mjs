// Bundles the page and serves it to this machine only. Usage: serve.mjs [PORT]
import { context } from "esbuild";

const bundler = await context({
  absWorkingDir: import.meta.dirname,
  entryPoints: ["main.js"],
  outdir: "dist",
  bundle: true,
  format: "esm",
  minify: true,
  write: false,
});
const { port } = await bundler.serve({ servedir: ".", host: "127.0.0.1", port: Number(process.argv[2] ?? 8000) });
console.log(`http://127.0.0.1:${port}/`);
