import { workloads as arrays } from "./varied-arrays.mjs";
import { workloads as scalars } from "./varied-scalars.mjs";

export const workloads = [...arrays, ...scalars];
