// What the stored values of a Parquet column mean.

import { type List, listOf, makeList } from "@xs-lang/core";
import type { DecodedArray, SchemaElement } from "hyparquet";
import { viewOf } from "../decompress.js";
import { booleanList, decimalList, halfFloat, integerList, realList } from "../values/numbers.js";
import { binaryList, packed, textList, uuidText } from "../values/texts.js";
import { type Clock, durationText, type Ticks, timeList, UNITS } from "../values/times.js";

const UNIT_NAMES = { MILLIS: UNITS.milli, MICROS: UNITS.micro, NANOS: UNITS.nano };
const TEXT_TYPES: readonly unknown[] = ["STRING", "UTF8", "ENUM", "JSON"];
/** The Julian day of 1 January 1970. */
const EPOCH_DAY = 2_440_588n;

/** How a column counts time, if it does. */
export function clockOf({ type, logical_type: logical, converted_type: converted }: SchemaElement): Clock | undefined {
  if (type === "INT96") return { kind: "timestamp", unit: UNITS.nano };
  if (type !== "INT32" && type !== "INT64") return undefined;
  if (logical?.type === "DATE" || converted === "DATE") return { kind: "date", unit: UNITS.day };
  if (logical?.type === "TIME") return { kind: "time", unit: UNIT_NAMES[logical.unit] };
  if (logical?.type === "TIMESTAMP") {
    return { kind: logical.isAdjustedToUTC ? "instant" : "timestamp", unit: UNIT_NAMES[logical.unit] };
  }
  const [what, unit] = converted?.split("_") ?? [];
  if (what !== "TIME" && what !== "TIMESTAMP") return undefined;
  return { kind: what === "TIME" ? "time" : "instant", unit: UNIT_NAMES[unit as keyof typeof UNIT_NAMES] };
}

/** `digits` is asked only for times. */
export function atomsOf(block: DecodedArray, element: SchemaElement, digits: () => number): List {
  const { type, logical_type: logical, converted_type: converted } = element;
  const meaning = logical?.type ?? converted;
  const { length } = block;
  if (length === 0) return listOf([]);
  const clock = clockOf(element);
  if (clock)
    return timeList(type === "INT96" ? (block as bigint[]).map(sparkTicks) : (block as Ticks), clock, digits());
  if (meaning === "DECIMAL") {
    const scale = logical?.type === "DECIMAL" ? logical.scale : (element.scale ?? 0);
    return decimalList(length, scale, (i) => (block[i] instanceof Uint8Array ? bigEndian(block[i]) : block[i]));
  }
  if (type === "BOOLEAN") return booleanList(length, (i) => block[i]);
  if (type === "FLOAT" || type === "DOUBLE") return realList(length, block as ArrayLike<number>);
  if (block instanceof Int32Array || block instanceof BigInt64Array) {
    const isUnsigned = logical?.type === "INTEGER" ? !logical.isSigned : converted?.startsWith("UINT");
    const Unsigned = block instanceof Int32Array ? Uint32Array : BigUint64Array;
    return integerList(isUnsigned ? new Unsigned(block.buffer as ArrayBuffer, block.byteOffset, length) : block);
  }
  const items = block as Uint8Array[];
  if (meaning === "FLOAT16") return realList(length, (i) => halfFloat(viewOf(items[i]).getUint16(0, true)));
  if (meaning === "UUID") return makeList(length, (i) => uuidText(items[i]));
  if (converted === "INTERVAL") return makeList(length, (i) => intervalText(viewOf(items[i])));
  return TEXT_TYPES.includes(meaning) ? textList(packed(items)) : binaryList(packed(items));
}

/** Spark and Impala store a Julian day above the nanoseconds in it. */
function sparkTicks(stored: bigint): bigint {
  return ((stored >> 64n) - EPOCH_DAY) * UNITS.day + BigInt.asUintN(64, stored);
}

function bigEndian(bytes: Uint8Array): bigint {
  let whole = 0n;
  for (const byte of bytes) whole = (whole << 8n) | BigInt(byte);
  return BigInt.asIntN(bytes.length * 8, whole);
}

function intervalText(view: DataView): string {
  return durationText(view.getInt32(0, true), view.getInt32(4, true), BigInt(view.getUint32(8, true)) * UNITS.milli);
}
