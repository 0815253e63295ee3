// Loaded with `node -r` into a command, to print on standard error the most memory it had, in megabytes.

process.on("exit", () => require("node:fs").writeSync(2, `${process.resourceUsage().maxRSS / 1024}`));
