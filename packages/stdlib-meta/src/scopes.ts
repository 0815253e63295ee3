import { type Dict, describeType, listOf, operator, refuse, type Value, type Word, word } from "@xs-lang/core";

function bindingsOf(dict: Dict): [name: string, value: Value][] {
  const bindings: [string, Value][] = [];
  for (let i = 0; i < dict.size; i++) {
    const key = dict.keyAt(i);
    if (typeof key !== "string") refuse("type", `needs names as keys, not ${describeType(key)}`);
    bindings.push([key, dict.values.at(i)]);
  }
  return bindings;
}

export const scopeWords: readonly Word[] = [
  word({
    name: "import",
    signature: "import d:D ->",
    summary: "Binds a dictionary's entries as variables of the current scope.",
    examples: [['import dict ["w" 3 "h" 4]; w*h', "12"]],
    effects: "machine",
    run(dict, { variables }) {
      const bindings = bindingsOf(dict);
      const sealed = bindings.find(([name]) => variables.isSealed(name));
      if (sealed) refuse("name", `cannot bind ${sealed[0]}, which is sealed`);
      for (const [name, value] of bindings) variables.bind(name, value);
    },
  }),
  operator({
    name: "with",
    signature: "d:D with f:F -> ...",
    summary: "Calls `f` with a dictionary's entries bound as variables.",
    examples: [['size:dict ["w" 3 "h" 4]; size with (w*h)', "12"]],
    effects: "machine",
    role: { is: "scoped" },
    run: (dict, f, machine) => machine.schedule(f, { bindings: bindingsOf(dict) }),
  }),
  word({
    name: "scopes",
    signature: "scopes -> L",
    summary: "Copies of what programs have bound, one dictionary for each scope, innermost first.",
    examples: [["top:1; (inner:2; scopes).", '[dict ["inner" 2] dict ["top" 1]]']],
    effects: "machine",
    run: ({ variables }) => listOf(variables.scopes()),
  }),
  word({
    name: "publish",
    signature: "publish name:name ->",
    summary: "Copies a binding to the top level.",
    examples: [["setup:(port:8080; publish `port); setup; port", "8080"]],
    effects: "machine",
    run: (name, { variables }) => variables.bindGlobal(name, variables.get(name)),
  }),
  word({
    name: "undef",
    signature: "undef name:name ->",
    summary: "Removes the innermost binding of a name, uncovering any that it shadowed.",
    examples: [["rev:0; undef `rev; rev [1 2]", "[2 1]"]],
    effects: "machine",
    run(name, { variables }) {
      variables.get(name);
      if (!variables.unbind(name)) refuse("name", `cannot remove ${name}, which is built in`);
    },
  }),
  word({
    name: "seal",
    signature: "seal name:name ->",
    summary: "Forbids binding a name, in any scope.",
    examples: [["limit:10; seal `limit; limit:11", "error: name"]],
    effects: "machine",
    run: (name, { variables }) => variables.setSealed(name, true),
  }),
  word({
    name: "unseal",
    signature: "unseal name:name ->",
    summary: "Allows binding a sealed name again.",
    examples: [["seal `limit; unseal `limit; limit:11; limit", "11"]],
    effects: "machine",
    run: (name, { variables }) => variables.setSealed(name, false),
  }),
  word({
    name: "sealed",
    signature: "sealed name:name -> B",
    summary: "Whether a name is sealed.",
    examples: [["seal `limit; sealed `limit", "1b"]],
    effects: "machine",
    run: (name, { variables }) => variables.isSealed(name),
  }),
];
