import {
  Fn,
  type Groups,
  type GroupValues,
  gather,
  List,
  listOf,
  makeList,
  pollAt,
  Stream,
  Sym,
  type Value,
} from "@xs-lang/core";
import { cycle, groupHeads, isFlat, listOfIntegers, partition, reduceGroups } from "@xs-lang/core/internal";
import { type LoadedWord, toResult } from "../calling/loaded-word.js";
import type { Engine } from "../engine.js";

/** What every group has in one place of its stack. By `none`, that is the same value for all. */
export type Grouped = GroupValues | { readonly by: "none"; readonly value: Value };

/** Thrown where the groups have to be run one by one. */
export class GaveUp {}

/** Each group's numbers in order. Often only the first few are wanted, so they are sorted when they are first read. */
class SortedGroups extends List {
  private sorted: List | undefined = undefined;

  constructor(
    readonly source: List,
    readonly descending: boolean,
    readonly length: number,
    private readonly sort: () => List,
  ) {
    super();
  }

  override get weight(): number {
    return this.source.length;
  }

  at(id: number): Value {
    this.sorted ??= this.sort();
    return this.sorted.at(id);
  }
}

/** Applies words without effects to all the groups at once. */
export class GroupedWords {
  /** Dealing a column out to its groups is done once. */
  private readonly parts = new Map<List, List>();

  constructor(
    private readonly engine: Engine,
    private readonly groups: Groups,
  ) {}

  apply(loaded: LoadedWord, args: readonly Grouped[]): Grouped {
    const { effects, role, run } = loaded.word;
    if (effects !== "none" || loaded.signature().results !== 1) throw new GaveUp();
    if (args.every((arg) => arg.by === "none"))
      return {
        by: "none",
        value: this.call(
          loaded,
          args.map(({ value }) => value),
        ),
      };
    const [first, second] = args;
    const eachGroup = (): GroupValues => this.each(args, (values) => this.call(loaded, values));
    if (role?.is === "head" && first.by === "none" && second.by === "group" && second.values instanceof SortedGroups) {
      const { source, descending } = second.values;
      const values = typeof first.value === "number" && groupHeads(source, this.groups, first.value, descending);
      if (values) return { by: "group", values };
    }
    if (first.by === "row" && args.length === 1) {
      if (role?.is === "length") return { by: "group", values: listOfIntegers(this.groups.sizes) };
      if (role?.is === "sort" && first.values.storedNumberType) {
        const sort = (): List => eachGroup().values;
        return { by: "group", values: new SortedGroups(first.values, role.descending, this.groups.count, sort) };
      }
      const values = role?.is === "reduce" && reduceGroups(role.fold, first.values, this.groups);
      if (values) return { by: "group", values };
    }
    return (run.kernel && this.applyItemwise(loaded, args)) ?? eachGroup();
  }

  /** The list of these items. */
  collect(items: readonly Grouped[]): Grouped {
    if (!items.every((item) => item.by === "none")) return this.each(items, listOf);
    return { by: "none", value: listOf(items.map(({ value }) => value)) };
  }

  /** A value for each group. */
  byGroup(grouped: Grouped): GroupValues {
    if (grouped.by === "none") return { by: "group", values: cycle(listOf([grouped.value]), 0, this.groups.count) };
    if (grouped.by === "group") return grouped;
    const values = this.parts.get(grouped.values) ?? partition(grouped.values, this.groups);
    this.parts.set(grouped.values, values);
    return { by: "group", values };
  }

  /** An element-wise word does not care where one group ends and the next begins. */
  private applyItemwise(loaded: LoadedWord, args: readonly Grouped[]): Grouped | undefined {
    const by = args.some((arg) => arg.by === "row") ? "row" : "group";
    const isSpreadable = (arg: Grouped): boolean =>
      arg.by === "none" ? !(arg.value instanceof List) : arg.by === by || isFlat(arg.values);
    if (!args.every(isSpreadable)) return undefined;
    const spread = (arg: Grouped): Value =>
      arg.by === "none" ? arg.value : arg.by === by ? arg.values : gather(arg.values, this.groups.ids);
    return { by, values: this.call(loaded, args.map(spread)) as List };
  }

  private each(args: readonly Grouped[], work: (values: Value[]) => Value): GroupValues {
    const sources = args.map((arg) => (arg.by === "none" ? arg : this.byGroup(arg)));
    const values = makeList(this.groups.count, (id) => {
      pollAt(id);
      const result = work(sources.map((source) => (source.by === "none" ? source.value : source.values.at(id))));
      // What is done with one of these depends on which it is.
      if (typeof result === "object" && (result instanceof Fn || result instanceof Sym)) throw new GaveUp();
      return result;
    });
    return { by: "group", values };
  }

  private call(loaded: LoadedWord, values: Value[]): Value {
    const { word } = loaded;
    const { parameters } = loaded.signature();
    for (let i = 0; i < values.length; i++) {
      // Reading a stream may run anything.
      if (values[i] instanceof Stream) throw new GaveUp();
      values[i] = parameters[i].accept(values[i]);
    }
    const result = toResult((word.run as (...args: unknown[]) => unknown)(...values, this.engine));
    if (result instanceof Stream) throw new GaveUp();
    return result;
  }
}
