import { hasTerminal, isTerminal, understandsEscapes } from "../output/terminal.js";
import { type CommandLine, readsStandardInput } from "./command-line.js";

/** `program` also stands for converting the inputs, which is running an empty one. */
export type Mode = "program" | "plain prompt" | "interface";

export function chooseMode(commandLine: CommandLine): Mode {
  const { program, script, inputs, eachLine, to, output, plain } = commandLine;
  if (program !== undefined || script !== undefined || eachLine || output !== undefined) return "program";
  const prompt = plain || !understandsEscapes() ? "plain prompt" : "interface";
  if (inputs.length === 0) return isTerminal(0) ? prompt : "plain prompt";
  if (to) return "program";
  if (hasTerminal()) return prompt;
  return plain && !readsStandardInput(commandLine) ? "plain prompt" : "program";
}
