// Packs every package into tarballs/, as it would be published. pnpm pins the siblings and adds the root's licence.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./workspace.mjs";

rmSync(join(ROOT, "tarballs"), { recursive: true, force: true });
// One build for all, in place of each package's own `prepack`.
run("node scripts/bootstrap.mjs --clean");
run('pnpm --filter "@xs-lang/*" pack --config.ignore-scripts=true --pack-destination tarballs');
