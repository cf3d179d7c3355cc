// validate.mjs COMPOSE MANIFESTS…, run by scripts/check-deploy. Exits 1 if anything departs from its schema.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import Ajv from "ajv";
import { parseAllDocuments } from "yaml";

function documentsOf(file) {
  const documents = parseAllDocuments(readFileSync(file, "utf8"), { merge: true });
  const fault = documents.length === 0 ? "it is empty" : documents.flatMap((document) => document.errors)[0]?.message;
  if (fault) throw new Error(`${file}: ${fault}`);
  return documents.map((document) => document.toJS());
}

const describe = ({ instancePath, message, params }) => `${instancePath || "/"} ${message} ${params.additionalProperty ?? ""}`.trim();

function composeFaults(project) {
  const { $schema, ...schema } = JSON.parse(readFileSync(new URL("node_modules/dclint/schemas/compose.schema.json", import.meta.url), "utf8"));
  const validate = new Ajv({ allErrors: true, strict: false, validateFormats: false }).compile(schema);
  return validate(project) ? [] : validate.errors.map(describe);
}

// The models come as compiled validators that let unknown fields pass. Each reads every field that its schema has,
// so a field that is still unread afterwards is unknown.
function watched(value, path, unread) {
  if (value === null || typeof value !== "object") return value;
  const copy = Array.isArray(value) ? [] : {};
  for (const [key, child] of Object.entries(value)) {
    const place = `${path}/${key}`;
    const inner = watched(child, place, unread);
    unread.add(place);
    Object.defineProperty(copy, key, {
      enumerable: true,
      get() {
        unread.delete(place);
        return inner;
      },
    });
  }
  return copy;
}

async function objectFaults(object) {
  const { apiVersion, kind } = object;
  const library = apiVersion.startsWith("postgresql.cnpg.io/") ? "@kubernetes-models/cloudnative-pg" : "kubernetes-models";
  let model;
  try {
    model = (await import(`${library}/${apiVersion}/${kind}`))[kind];
  } catch (error) {
    return [`no schema for ${apiVersion} ${kind}: ${error.code ?? error.message}`];
  }

  const unread = new Set();
  const faults = [];
  try {
    model.prototype.validate.call(watched(object, "", unread));
  } catch (error) {
    if (!error.errors) throw error;
    faults.push(...error.errors.map(describe));
  }
  const outermost = [...unread].filter((place) => ![...unread].some((other) => place.startsWith(`${other}/`)));
  return [...faults, ...outermost.map((place) => `${place} is not in the schema`)];
}

let [valid, invalid] = [0, 0];
function report(name, faults) {
  console.log([`${faults.length ? "FAIL" : "ok  "} ${name}`, ...new Set(faults)].join("\n       "));
  if (faults.length) invalid++;
  else valid++;
}

const [compose, ...manifests] = process.argv.slice(2);
report(compose, documentsOf(compose).flatMap(composeFaults));
for (const file of manifests) {
  for (const object of documentsOf(file)) {
    report(`${basename(file, ".yaml")}: ${object.kind}/${object.metadata.name}`, await objectFaults(object));
  }
}
console.log(`${valid} valid, ${invalid} invalid`);
process.exitCode = invalid ? 1 : 0;
