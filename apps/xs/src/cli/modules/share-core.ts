// A module's words must make the very same lists, reals and errors as the interpreter that runs them. So whatever
// is installed beside the module, or if nothing is, its imports of @xs-lang/core get the copy inside this command.

import * as nodeModule from "node:module";
import * as core from "@xs-lang/core";
import * as internal from "@xs-lang/core/internal";

const SHARED = "xs.shared-packages";
const LOOKUP = "xs-lookup:";

type Resolve = (specifier: string, context: { parentURL?: string }, next: Next) => unknown;
type Next = (specifier: string, context: { parentURL?: string }) => unknown;

/** A specifier that resolves as `specifier` would in a file at `parentUrl`, once the core is shared. */
export function seenFrom(parentUrl: string, specifier: string): string {
  return LOOKUP + JSON.stringify([specifier, parentUrl]);
}

/** Call before importing modules. */
export function shareCore(): void {
  if (Reflect.has(globalThis, Symbol.for(SHARED))) return;
  const packages = sharedPackages();
  Reflect.set(globalThis, Symbol.for(SHARED), packages);
  const standIns = Object.fromEntries(
    Object.entries(packages).map(([name, exported]) => {
      const names = Object.keys(exported).join();
      return [name, moduleUrl(`export const {${names}} = globalThis[Symbol.for("${SHARED}")]["${name}"];`)];
    }),
  );
  const { registerHooks } = nodeModule as { registerHooks?: (hooks: { resolve: Resolve }) => void };
  // Node 20 runs hooks only on a thread of their own, which has to be sent their source.
  if (registerHooks) registerHooks({ resolve: resolver(standIns, LOOKUP) });
  else
    nodeModule.register(moduleUrl(`export const resolve = (${resolver})(${JSON.stringify(standIns)}, "${LOOKUP}");`));
}

function sharedPackages(): Record<string, object> {
  return { "@xs-lang/core": core, "@xs-lang/core/internal": internal };
}

/** It may refer to nothing outside itself. */
function resolver(standIns: Record<string, string>, lookup: string): Resolve {
  return (specifier, context, next) => {
    if (Object.hasOwn(standIns, specifier)) return { url: standIns[specifier], format: "module", shortCircuit: true };
    if (!specifier.startsWith(lookup)) return next(specifier, context);
    const [wanted, parentURL] = JSON.parse(specifier.slice(lookup.length));
    return next(wanted, { ...context, parentURL });
  };
}

function moduleUrl(source: string): string {
  return `data:text/javascript,${encodeURIComponent(source)}`;
}
