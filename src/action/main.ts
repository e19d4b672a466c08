// The cache store starts this entry again, with arguments, for each transfer.
const [direction, folder, key] = process.argv.slice(2);

if (folder && key) {
  const { transfer } = await import("./cache-transfer.ts");
  process.exitCode = (await transfer(direction === "save", folder, key)) ? 0 : 1;
} else {
  const { run } = await import("./run.ts");
  process.exitCode = await run();
}

export {};
