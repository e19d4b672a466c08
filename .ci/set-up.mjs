// Installs what the tests need, unless it is there and current.
import { installChromium, installOldNode, installPackages, installPythonTools } from "./installs.mjs";
import { all } from "./tools.mjs";

const packages = installPackages();
const chromium = installChromium(packages);
const isReady = (await packages) && (await all(installOldNode(), installPythonTools()));
await chromium;
process.exit(isReady ? 0 : 1);
