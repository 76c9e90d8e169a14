/**
 * Gathers the functions that src/solver passes to `compiled({ ... })`, and all that they use, as one AssemblyScript
 * program. Also describes their arguments, so that src/solver/kernel/call.ts can copy them in and out.
 */
const ts = require("typescript");

const LISTS = ["Int8Array", "Uint8Array", "Int32Array", "Float64Array"];
const SCALARS = { Int: "int", number: "double", boolean: "boolean", void: "void" };
/** These are written by hand in assembly/runtime.ts. */
const BUILT_IN = ["Int", "truncate", "RowReader"];
const RENAMED = {
  Number: "i32",
  "Math.imul": "multiply",
  ...Object.fromEntries(["min", "max", "abs", "floor", "ceil", "sqrt"].map((name) => [`Math.${name}`, name])),
  ...Object.fromEntries(LISTS.map((name) => [name, name.replace("Array", "List")])),
};

const isRecord = (node) => ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);
const isTopConstant = (node) => ts.isVariableDeclaration(node) && ts.isSourceFile(node.parent.parent.parent);
const isField = (node) =>
  ts.isPropertyDeclaration(node) ||
  ts.isPropertySignature(node) ||
  ts.isParameterPropertyDeclaration(node, node.parent);
const isVariable = (node) => ts.isParameter(node) || ts.isBindingElement(node);
const ownerOf = (node) => ts.findAncestor(node, isRecord);
const nameOf = (node) => node.name.getText();

function refuse(node, why) {
  throw new Error(`${node.getSourceFile().fileName}: "${node.getText().slice(0, 60)}" ${why}.`);
}

class Extractor {
  /** By declaration: its AssemblyScript, and the declarations that it uses. */
  translated = new Map();

  constructor(program) {
    this.checker = program.getTypeChecker();
  }

  declarationOf(symbol) {
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
    return target?.declarations?.[0];
  }

  declarationAt(node) {
    return this.declarationOf(this.checker.getSymbolAtLocation(node));
  }

  /** The declaration and everything that it uses, however indirectly. */
  reach(declaration, reached = new Set()) {
    if (reached.has(declaration)) return reached;
    reached.add(declaration);
    if (!this.translated.has(declaration)) {
      const uses = [];
      this.translated.set(declaration, { text: this.declare(declaration, uses), uses });
    }
    for (const used of this.translated.get(declaration).uses) this.reach(used, reached);
    return reached;
  }

  declare(node, uses) {
    if (isRecord(node)) return "";
    if (isTopConstant(node)) return `const ${nameOf(node)} = ${this.print(node.initializer, uses)};`;
    if (!node.type) refuse(node, "needs a type");
    const type = this.print(node.type, uses);
    if (isField(node)) return `${nameOf(node)}: ${type};`;
    const parameters = node.parameters.map((parameter) => this.print(parameter, uses)).join(", ");
    const keyword = ts.isFunctionDeclaration(node) ? "function " : "";
    return `${keyword}${nameOf(node)}(${parameters}): ${type} ${this.print(node.body, uses)}`;
  }

  note(declaration, uses) {
    if (!declaration?.name || declaration.getSourceFile().isDeclarationFile) return;
    if (BUILT_IN.includes(nameOf(ownerOf(declaration) ?? declaration))) return;
    const isFunction = ts.isFunctionDeclaration(declaration) || ts.isMethodDeclaration(declaration);
    if (isFunction || [isRecord, isField, isTopConstant].some((is) => is(declaration))) uses.push(declaration);
  }

  /** The node's own text, but for what AssemblyScript lacks or would read differently. */
  print(node, uses) {
    const print = (child) => this.print(child, uses);
    if (Object.hasOwn(RENAMED, node.getText())) return RENAMED[node.getText()];
    if (ts.isIdentifier(node)) this.note(this.declarationAt(node), uses);
    if (ts.isFunctionTypeNode(node)) return "Callback";
    if (ts.isTypeReferenceNode(node) && node.typeName.getText() === "Readonly") return print(node.typeArguments[0]);
    if (ts.isCallExpression(node) && isVariable(this.declarationAt(node.expression) ?? node)) {
      return `callBack(${[node.expression, ...node.arguments].map(print).join(", ")})`;
    }
    if (ts.isCallExpression(node) && /^Math\.(min|max)$/.test(node.expression.getText())) {
      return node.arguments.map(print).reduce((left, right) => `${print(node.expression)}(${left}, ${right})`);
    }
    const operator = ts.isBinaryExpression(node) && node.operatorToken.getText();
    if (operator === "/") return `f64(${print(node.left)}) / f64(${print(node.right)})`;
    if (operator === "**") {
      const power = Number(node.left.getText()) ** Number(node.right.getText());
      return Number.isNaN(power) ? refuse(node, "must be a power of two literals") : `f64(${power.toExponential()})`;
    }
    if (ts.isVariableDeclaration(node) && ts.isObjectBindingPattern(node.name)) {
      const type = this.checker.getTypeAtLocation(node.initializer);
      const fields = node.name.elements.map((element) => {
        const field = (element.propertyName ?? element.name).getText();
        this.note(this.declarationOf(type.getProperty(field)), uses);
        return `${nameOf(element)} = ${print(node.initializer)}.${field}`;
      });
      return fields.join(", ");
    }
    const source = node.getSourceFile().text;
    let [text, place] = ["", node.getStart()];
    ts.forEachChild(node, (child) => {
      text += source.slice(place, child.getStart()) + print(child);
      place = child.end;
    });
    return text + source.slice(place, node.end);
  }

  /** The members of a class or interface that any entry uses. Doubles come first, so that no field needs padding. */
  members(record) {
    const size = (node) => (isField(node) ? ({ number: 8, boolean: 1 }[node.type.getText()] ?? 4) : 0);
    const used = [...this.translated.keys()].filter((node) => node !== record && ownerOf(node) === record);
    return used.map((node) => ({ node, size: size(node) })).sort((a, b) => b.size - a.size);
  }

  /** A `Shape` of call.ts. Of a record, only the fields in `reached` are copied. */
  shape(type, reached, kept = false) {
    const name = type.getText();
    if (Object.hasOwn(SCALARS, name)) return { kind: SCALARS[name] };
    if (LISTS.includes(name)) return { kind: "list", list: name, kept };
    if (ts.isFunctionTypeNode(type)) return { kind: "callback" };
    if (name === "RowReader") return { kind: "rows" };
    if (name.startsWith("Readonly<")) return this.shape(type.typeArguments[0], reached, true);
    const record = type.typeName && this.declarationAt(type.typeName);
    if (!record || !isRecord(record)) refuse(type, "cannot be passed to the kernel");
    const fields = [];
    let bytes = 0;
    for (const { node, size } of this.members(record)) {
      if (size > 0 && reached.has(node)) {
        const isFixed = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Readonly;
        const shape = this.shape(node.type, reached, kept);
        fields.push({ name: nameOf(node), offset: bytes, shape, changes: !kept && !isFixed });
      }
      bytes += size;
    }
    return { kind: "record", bytes, fields };
  }

  entriesIn(node, found = []) {
    if (ts.isCallExpression(node) && node.expression.getText() === "compiled") {
      const symbols = node.arguments[0].properties.map((entry) =>
        this.checker.getShorthandAssignmentValueSymbol(entry),
      );
      found.push(...symbols.map((symbol) => this.declarationOf(symbol)));
    }
    ts.forEachChild(node, (child) => void this.entriesIn(child, found));
    return found;
  }
}

/** Returns `{ source, signatures }`. Names must be unique across the files, as the program has one scope. */
function extractKernel(files) {
  const program = ts.createProgram(files, {
    lib: ["lib.es5.d.ts"],
    types: [],
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  });
  const extractor = new Extractor(program);
  const entries = files.flatMap((file) => extractor.entriesIn(program.getSourceFile(file)));
  const reached = entries.map((entry) => extractor.reach(entry));
  const signatures = entries.map((entry, index) => {
    const shape = ({ type }) => extractor.shape(type, reached[index]);
    return [nameOf(entry), { parameters: entry.parameters.map(shape), result: shape(entry) }];
  });
  const textOf = (node) => extractor.translated.get(node).text;
  const parts = [...extractor.translated.keys()].map((node) => {
    if (!isRecord(node)) return ownerOf(node) ? "" : `${entries.includes(node) ? "export " : ""}${textOf(node)}`;
    const members = extractor.members(node).map((member) => textOf(member.node));
    return `@unmanaged @final class ${nameOf(node)} {\n${members.join("\n")}\n}`;
  });
  return { source: parts.join("\n"), signatures: Object.fromEntries(signatures) };
}

module.exports = extractKernel;
