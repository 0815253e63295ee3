// Packs every package into tarballs/, as it would be published. pnpm pins the siblings and adds the root's licence.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "./workspace.mjs";

rmSync(join(ROOT, "tarballs"), { recursive: true, force: true });
run('pnpm --filter "@xs-lang/*" pack --pack-destination tarballs');
