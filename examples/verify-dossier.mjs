// Verifies an unpacked dossier by docs/audit-formats.md, with no code of SpringQms: node verify-dossier.mjs FOLDER [CHECKPOINT PUBLIC-KEY]
import { createHash, verify } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";

const [folder, checkpoint, publicKey] = process.argv.slice(2);
const sha256 = (content) => createHash("sha256").update(content).digest("hex");
const linesOf = (path) => readFileSync(path, "utf8").split("\n").slice(0, -1);

const canonical = (value) =>
  Array.isArray(value) ? `[${value.map(canonical).join(",")}]`
  : value && typeof value === "object" ? `{${Object.keys(value).sort().map((name) => `${JSON.stringify(name)}:${canonical(value[name])}`).join(",")}}`
  : JSON.stringify(value);

function demand(holds, otherwise) {
  if (!holds) {
    console.log(`BROKEN: ${otherwise}`);
    process.exit(1);
  }
}

const manifest = JSON.parse(readFileSync(join(folder, "manifest.json"), "utf8"));
const streams = new Map();
for (const { stream, type, data } of linesOf(join(folder, "events.jsonl")).map((line) => JSON.parse(line))) {
  const earlier = streams.get(stream) ?? streams.set(stream, []).get(stream);
  const [place, previous, { hash, ...stamp }] = [`${stream}@${earlier.length + 1}`, earlier.at(-1), data.stamp];
  demand(sha256(`${type}\n${canonical({ ...data, stamp })}`) === hash, `${place} does not match its hash`);
  demand(`${stamp.stream}@${stamp.version}` === place && stamp.previousHash === previous?.hash, `${place} is out of its chain`);
  demand(!previous || new Date(stamp.at) >= new Date(previous.at), `${place} is dated before its predecessor`);
  demand(type !== "CardApproved" || sha256(canonical(data.content)) === data.cardHash, `${place} signs another card`);
  demand(type !== "FileAttached" || manifest.files.some((file) => file.sha256 === data.file.sha256), `the file of ${place} is missing`);
  earlier.push(data.stamp);
}

demand(manifest.streams.length === streams.size, "the manifest lists other streams");
manifest.streams.forEach((head) => demand(streams.get(head.stream)?.at(-1).hash === head.hash, `${head.stream} ends elsewhere`));
manifest.files.forEach((file) => demand(sha256(readFileSync(join(folder, file.path))) === file.sha256, `${file.path} has been changed`));
console.log(`${[...streams.values()].flat().length} events are whole`);

if (checkpoint) {
  const lines = linesOf(checkpoint);
  const signature = Buffer.from(JSON.parse(lines.pop()).signature, "base64");
  demand(verify("sha256", Buffer.from(`${lines.join("\n")}\n`), readFileSync(publicKey), signature), "the checkpoint is not this key's");
  const shared = lines.slice(1).map((line) => JSON.parse(line)).filter((head) => streams.get(head.stream)?.length >= head.version);
  shared.forEach((head) => demand(streams.get(head.stream)[head.version - 1].hash === head.hash, `${head.stream} has been rewritten`));
  console.log(`${shared.reduce((sum, head) => sum + head.version, 0)} of them are covered by the checkpoint`);
}
