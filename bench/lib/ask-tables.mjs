// Loads the tables of the working folder and times questions on them: `node --expose-gc ask-tables.mjs xs|duckdb NAME…`.
//
// Each answer is made in full: DuckDB stores it as a table, and xs gathers every column. It is then boiled down to its
// number of rows and, for each column, a sum weighted by the row's first cell, so that keys and values have to agree.

import { statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { codesOf, columnsOf, numbersOf, toDouble } from "../../packages/core/dist/index.js";
import { createNodeHost } from "../../packages/host-node/dist/index.js";
import { createXs } from "../../packages/xs/dist/index.js";
import { GROUPBY, QUESTIONS, TABLES } from "../workloads/tables.mjs";
import { connect } from "./duckdb.mjs";

const BUDGET = 700;
const MIN_RUNS = 2;
const MAX_RUNS = 10;

async function bytesInUse() {
  for (let i = 0; i < 3; i++) await setTimeout(30, globalThis.gc());
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function xsSide() {
  const { interpreter } = createXs({ host: createNodeHost() });
  let answer;
  const number = (cell) => (typeof cell === "string" ? Number(cell.slice(2)) : toDouble(cell ?? 0));
  return {
    load: (name) => interpreter.run(`${name}:load "${name}.csv"`),
    ask({ xs }) {
      answer = undefined;
      interpreter.run(xs);
      answer = interpreter.stack.pop();
      interpreter.within(() => Array.from(columnsOf(answer).values, (cells) => codesOf(cells) ?? numbersOf(cells)));
    },
    digest({ sortedBy }) {
      const columns = [...columnsOf(answer).values];
      const weighted = (cells, weight) => {
        let sum = 0;
        for (let row = 0; row < cells.length; row++) sum += number(cells.at(row)) * weight(row);
        return sum;
      };
      const sums = columns.map((cells) => weighted(cells, (row) => 1 + (number(columns[0].at(row)) % 97)));
      return [answer.length, ...sums, sortedBy ? weighted(columnsOf(answer).get(sortedBy), (row) => row % 1000) : 0];
    },
  };
}

async function duckDbSide() {
  const connection = await connect();
  const rowsOf = async (sql) => (await connection.runAndReadAll(sql)).getRows();
  return {
    load: (name) => connection.run(`create table ${name} as from '${name}.csv'`),
    ask: ({ sql }) => connection.run(`create or replace table answer as ${sql}`),
    async digest({ sortedBy }) {
      const numbers = (await rowsOf("describe answer")).map(([name, type]) => {
        const number = type === "VARCHAR" ? `substr("${name}", 3)::double` : `"${name}"::double`;
        // Where a result is not defined, xs has null and DuckDB may have nan.
        return `coalesce(nullif(${number}, 'nan'::double), 0)`;
      });
      const sums = numbers.map((number) => `sum(${number} * (1 + ${numbers[0]} % 97))`);
      const order = sortedBy ? `sum(${sortedBy} * (rowid % 1000))` : "0";
      return (await rowsOf(`select count(*), ${sums}, ${order} from answer`))[0].map(Number);
    },
  };
}

async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const [peer, ...names] = process.argv.slice(2);
const side = peer === "xs" ? xsSide() : await duckDbSide();
const before = await bytesInUse();
const read = await timed(() => side.load("t"));
const size = { bytes: (await bytesInUse()) - before, file: statSync("t.csv").size };
for (const name of TABLES.slice(1)) await side.load(name);
const answers = {};
for (const question of [...QUESTIONS, GROUPBY].filter(({ name }) => names.includes(name))) {
  const times = [];
  const deadline = performance.now() + BUDGET;
  while (times.length < MIN_RUNS || (times.length < MAX_RUNS && performance.now() < deadline)) {
    times.push(await timed(() => side.ask(question)));
  }
  answers[question.name] = { first: times[0], best: Math.min(...times), digest: await side.digest(question) };
}
console.log(JSON.stringify({ read, size, answers, peak: process.resourceUsage().maxRSS / 1024 }));
