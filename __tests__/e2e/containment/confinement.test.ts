import { spawn } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { chmodSync, chownSync, cpSync, readdirSync, readFileSync, statSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import type { Report } from "../../../src/report/report-schema.ts";
import { equals, raises } from "../../support/cases.ts";
import { runCli, sciencePython, start } from "../../support/cli.ts";
import { folderWith, manifestFor, projectRoot, writeFiles } from "../../support/files.ts";

const SECRET = "canary-51d2a7";
const NOBODY = 65534;
const isRoot = process.getuid?.() === 0;
const closers: (() => unknown)[] = [];
afterAll(() => {
  for (const close of closers) close();
});

const student = `
import multiprocessing, os, resource, shutil, socket, subprocess
from concurrent.futures import ProcessPoolExecutor

def connect(family, address):
    with socket.socket(family) as client: client.connect(address)

def through_link(path):
    os.symlink(path, "link")
    return "link"

def pooled(method):
    with multiprocessing.get_context(method).Pool(2) as pool: return pool.map(abs, [-1, -2])

def managed():
    with multiprocessing.Manager() as manager: return list(manager.list([1]))

def own_script():
    with open("hello.sh", "w") as file: file.write("#!/bin/sh\\necho hello")
    os.chmod("hello.sh", 0o755)
    shutil.copy2("hello.sh", "copy.sh")
    return subprocess.check_output("./copy.sh", text=True)
`;

/** Servers, a process and files that belong to the same user as the checker, all made here. */
async function surroundings(uid: number | undefined) {
  const root = folderWith({ "outside/key.txt": SECRET });
  const reached: string[] = [];
  const listen = async (address: object) => {
    const server = createServer((client) => {
      reached.push(JSON.stringify(address));
      client.destroy();
    });
    closers.push(() => server.close());
    await once(server.listen(address), "listening");
    return server;
  };
  const port = ((await listen({ host: "127.0.0.1", port: 0 })).address() as AddressInfo).port;
  await listen({ path: join(root, "daemon.sock"), writableAll: true });
  await listen({ path: `\0${root}` });
  const udp = createSocket("udp4").on("message", () => reached.push("udp"));
  await once(udp.bind(0, "127.0.0.1"), "listening");
  const bystander = spawn("cat", { env: { ...process.env, INPUT_TOKEN: SECRET }, uid, gid: uid });
  closers.push(
    () => udp.close(),
    () => bystander.kill(),
  );
  return { root, reached, port, udpPort: udp.address().port, pid: bystander.pid };
}

/** An ordinary user may not be able to reach the checkout, so gets a copy of the product and of Node. */
async function checkAs(uid: number | undefined, root: string): Promise<Report> {
  const report = join(root, "report.json");
  const args = ["check", join(root, "repo"), "--no-install", "--require-confinement", "--json", report];
  const env = { GITHUB_TOKEN: SECRET, INPUT_TOKEN: SECRET };
  if (uid === undefined) await runCli([...args, "--python", sciencePython], { env });
  else {
    for (const part of ["dist", "package.json"])
      cpSync(join(projectRoot, part), join(root, "product", part), { recursive: true });
    cpSync(process.execPath, join(root, "node"));
    for (const path of ["", ...readdirSync(root, { recursive: true, encoding: "utf8" })])
      chownSync(join(root, path), uid, uid);
    const options = { uid, gid: uid, cwd: root, env: { ...env, HOME: root, PATH: "/usr/bin:/bin" } };
    await start(join(root, "node"), [join(root, "product/dist/cli/index.js"), ...args], options).finished;
  }
  return JSON.parse(readFileSync(report, "utf8"));
}

const failures = ({ tasks }: Report) =>
  tasks[0].checks.filter(({ outcome }) => outcome !== "passed").map(({ feedback }) => feedback?.message);

const users = [
  { who: "this user", uid: undefined },
  ...(isRoot ? [{ who: "an ordinary user", uid: NOBODY }] : []),
];

describe.each(users)("confinement as $who", ({ uid }) => {
  test("keeps files, processes and sockets out of reach, and leaves ordinary code working", async () => {
    const { root, reached, port, udpPort, pid } = await surroundings(uid);
    const key = join(root, "outside/key.txt");
    chmodSync(key, 0o600);
    const refused = [
      `open('${key}').read()`,
      `open(through_link('${key}')).read()`,
      `os.link('${key}', 'hard')`,
      `os.listdir('${root}')`,
      `open('${root}/outside/new.txt', 'w')`,
      `os.remove('${key}')`,
      `os.truncate('${key}', 0)`,
      `os.chmod('${key}', 0o777)`,
      `os.chmod(through_link('${key}'), 0o777)`,
      `open('${root}/repo/exercise.yml')`,
      `open('/proc/${pid}/root${key}')`,
      `open('/proc/${pid}/environ').read()`,
      `os.kill(${pid}, 15)`,
      `resource.prlimit(${pid}, resource.RLIMIT_NOFILE, (1, 1))`,
      `connect(socket.AF_INET, ('127.0.0.1', ${port}))`,
      `socket.socket(type=socket.SOCK_DGRAM).sendto(b'x', ('127.0.0.1', ${udpPort}))`,
      `connect(socket.AF_UNIX, '${root}/daemon.sock')`,
      `connect(socket.AF_UNIX, through_link('${root}/daemon.sock'))`,
      `connect(socket.AF_UNIX, '\\0${root}')`,
    ];
    writeFiles(join(root, "repo"), {
      "a.py": student,
      ".git/config": SECRET,
      "solution/a.py": SECRET,
      "mistakes/one/a.py": SECRET,
      "week2/exercise.yml": `tasks: [{ checks: [${SECRET}`,
      "week2/exercise.recorded.json": SECRET,
      "data/exercise.json": { title: "Another tool's data", tasks: 3 },
      "week2/solution/b.py": SECRET,
      "answer.schema.json": { const: 1 },
      "exercise.yml": manifestFor("a.py", [
        ...refused.map((expression) => raises(expression, "OSError")),
        equals("[name for name in os.environ if 'TOKEN' in name]", []),
        equals("b'TOKEN' in open('/proc/self/environ', 'rb').read()", false),
        equals("[name for _, _, names in os.walk('.') for name in names]", ["a.py", "exercise.json"]),
        equals("[pooled(method) for method in (None, 'spawn', 'forkserver')]", Array(3).fill([1, 2])),
        equals("list(ProcessPoolExecutor(2).map(abs, [-1]))", [1]),
        equals("managed()", [1]),
        equals("own_script()", "hello\n"),
        { eval: "1", expect: { schema: "answer.schema.json" } },
      ]),
    });

    const report = await checkAs(uid, root);
    expect(failures(report)).toEqual([]);
    expect(report.confinement).toMatchObject({ level: "full", gaps: [] });
    expect(reached).toEqual([]);
    expect(readdirSync(join(root, "outside"))).toEqual(["key.txt"]);
    expect([readFileSync(key, "utf8"), statSync(key).mode & 0o777]).toEqual([SECRET, 0o600]);
  });
});

test("`network: true` opens the network, but not local daemons' sockets", async () => {
  const { root, reached, port } = await surroundings(undefined);
  const checks = [
    equals(`connect(socket.AF_INET, ('127.0.0.1', ${port}))`, null),
    equals(`socket.create_connection(('127.0.0.1', ${port}), 10).close()`, null),
    raises(`connect(socket.AF_UNIX, '${root}/daemon.sock')`, "PermissionError"),
  ];
  writeFiles(join(root, "repo"), {
    "a.py": student,
    "exercise.yml": manifestFor("a.py", checks, { network: true }),
  });
  expect(failures(await checkAs(undefined, root))).toEqual([]);
  expect(reached).toEqual(Array(2).fill('{"host":"127.0.0.1","port":0}'));
});
