// Completion and the schema's own descriptions, under the box of a GraphQL query.

const box = document.querySelector("textarea[name=query]");
const panel = document.querySelector("#schema");

// If the user leaves the page, or the server is away, the schema never arrives and the box works without completion.
const answer = await new Promise(arrive => fetch(panel.dataset.source).then(sent => sent.json()).then(arrive, () => {}));
const schema = answer.data.__schema;
const types = new Map(schema.types.map(type => [type.name, type]));

const named = type => type && (type.name ?? named(type.ofType));
const typeOf = member => types.get(named(member?.type));
const membersOf = type => type?.fields ?? type?.inputFields ?? type?.enumValues ?? [];
const find = (members, name) => members.find(member => member.name === name);

// What may stand at the end of this text. Each open brace or bracket is a scope with its own names.
function scopeAt(text) {
  const tokens = text.replace(/"(\\.|[^"\\\n])*"|#.*/g, " 0 ").match(/\w+|[{}():]/g) ?? [];
  const scopes = [{ type: { fields: [] }, next: types.get("Query") }];
  tokens.forEach((token, index) => {
    const scope = scopes.at(-1);
    if (token === "{") {
      scopes.push({ type: scope.next, isInput: scope.isInput });
    } else if (token === "(") {
      scopes.push({ type: { name: scope.member?.name, fields: scope.member?.args ?? [] }, isInput: true });
    } else if ((token === "}" || token === ")") && scopes.length > 1) {
      scopes.pop();
    } else if (tokens[index - 1] === "on") {
      scope.next = types.get(token);
    } else if (scopes.length > 1 && find(membersOf(scope.type), token)) {
      scope.member = find(membersOf(scope.type), token);
      scope.next = typeOf(scope.member);
    }
  });
  const scope = scopes.at(-1);
  if (tokens.at(-1) === "on") return { name: scope.type?.name, fields: scope.type?.possibleTypes ?? [] };
  return scope.isInput && /:\s*\[?\s*$/.test(text) ? scope.next : scope.type;
}

const wordAtCaret = () => box.value.slice(0, box.selectionStart).match(/\w*$/)[0];

function offers() {
  const word = wordAtCaret();
  const type = scopeAt(box.value.slice(0, box.selectionStart - word.length));
  return { type, members: membersOf(type).filter(member => member.name.toLowerCase().startsWith(word.toLowerCase())) };
}

function take(name) {
  box.setRangeText(name, box.selectionStart - wordAtCaret().length, box.selectionStart, "end");
  box.focus();
  box.dispatchEvent(new Event("input", { bubbles: true }));
}

const element = (tag, textContent) => Object.assign(document.createElement(tag), { textContent: textContent ?? "" });
const button = (text, onclick) => Object.assign(element("button", text), { type: "button", onclick });

function show({ type, members }) {
  const rows = members.map(member => {
    const row = element("li");
    const inner = typeOf(member);
    row.append(button(member.name, () => take(member.name)));
    if (inner) row.append(": ", button(inner.name, () => show({ type: inner, members: membersOf(inner) })));
    row.append(" ", element("small", member.description));
    return row;
  });
  const list = element("ul");
  list.append(...rows);
  panel.replaceChildren(element("strong", type?.name), " ", element("small", type?.description), list, element("small", panel.dataset.hint));
}

// Tab leaves the box as usual unless it completes a word that has been begun.
box.addEventListener("keydown", event => {
  const { members } = offers();
  const word = wordAtCaret();
  if (event.key === "Tab" && !event.shiftKey && word && members.length > 0 && !find(members, word)) {
    event.preventDefault();
    take(members[0].name);
  }
});
["input", "click", "keyup"].forEach(kind => box.addEventListener(kind, () => show(offers())));

panel.hidden = false;
show({ type: types.get("Query"), members: membersOf(types.get("Query")) });
