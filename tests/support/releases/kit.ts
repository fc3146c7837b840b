import { readdirSync } from 'node:fs';
import ts from 'typescript';
import { breaksBetween, type Shape, shapeOf } from './shapes';

const kit = 'src/components';
const deepest = 4;

type Export = { input: Shape; output: Shape };

const isFrom = (folder: string, symbol?: ts.Symbol) =>
  Boolean(symbol?.declarations?.every((declaration) => declaration.getSourceFile().fileName.includes(folder)));

function createDescriber(checker: ts.TypeChecker) {
  /** A library's props are kept by name only, and React's hundreds of attributes as the interfaces that hold them. */
  function describeProperty(property: ts.Symbol, depth: number) {
    const holder = property.declarations?.[0]?.parent;
    if (isFrom('/@types/react/', property) && holder && ts.isInterfaceDeclaration(holder))
      return { name: `...${holder.name.text}`, schema: {} };
    return {
      // The name of a symbol ends in a serial number, which any edit can shift.
      name: property.name.replace(/^(__@\w+)@\d+$/, '$1'),
      required: !(property.flags & ts.SymbolFlags.Optional),
      schema: isFrom('/node_modules/', property) ? {} : describe(checker.getTypeOfSymbol(property), depth + 1),
    };
  }

  function describe(type: ts.Type, depth = 0): Shape {
    if (type.isLiteral()) return { type: typeof type.value, const: type.value };
    if (type.flags & ts.TypeFlags.BooleanLiteral) return { type: 'boolean', const: checker.typeToString(type) };
    if (type.flags & (ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.BigInt | ts.TypeFlags.Null))
      return { type: checker.typeToString(type) };
    if (depth > deepest) return {};
    if (type.isUnion()) {
      if (isFrom('/@types/react/', type.aliasSymbol)) return {};
      const members = type.types.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined));
      return { anyOf: members.map((member) => describe(member, depth)) };
    }
    if (checker.isArrayType(type))
      return { type: 'array', items: describe(checker.getTypeArguments(type as ts.TypeReference)[0], depth + 1) };
    if (type.getCallSignatures().length > 0) return { type: 'function' };
    if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)) || checker.isTupleType(type)) return {};
    const isLibrarys = type.symbol?.flags & ts.SymbolFlags.Interface && isFrom('/node_modules/', type.symbol);
    if (isLibrarys && depth > 0) return { type: 'object' };
    return shapeOf(type.getProperties().map((property) => describeProperty(property, depth)));
  }

  function describeCall({ parameters }: ts.Signature) {
    return shapeOf(
      parameters.map((parameter, index) => ({
        name: `argument ${index + 1}`,
        required: !checker.isOptionalParameter(parameter.valueDeclaration as ts.ParameterDeclaration),
        schema: describe(checker.getTypeOfSymbol(parameter)),
      })),
    );
  }

  return (symbol: ts.Symbol): Export => {
    if (!(symbol.flags & ts.SymbolFlags.Value))
      return { input: describe(checker.getDeclaredTypeOfSymbol(symbol)), output: {} };
    const calls = checker.getTypeOfSymbol(symbol).getCallSignatures();
    if (calls.length === 0) return { input: {}, output: {} };
    const isComponent = /^[A-Z]/.test(symbol.name);
    return {
      input: { anyOf: calls.map(describeCall) },
      output: isComponent ? {} : { anyOf: calls.map((call) => describe(call.getReturnType(), 1)) },
    };
  };
}

/** What each part of the kit exports, with its props, arguments and results, as the compiler sees them. */
export function readKit(): Record<string, Export> {
  const entries = readdirSync(kit).map((part) => [part, `${kit}/${part}/index.ts`]);
  const { options } = ts.convertCompilerOptionsFromJson(
    ts.readConfigFile('tsconfig.json', ts.sys.readFile).config.compilerOptions,
    '.',
  );
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    { ...options, types: [] },
  );
  const checker = program.getTypeChecker();
  const describeExport = createDescriber(checker);
  return Object.fromEntries(
    entries.flatMap(([part, file]) =>
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
        .map((symbol) => [
          `${part}/${symbol.name}`,
          describeExport(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol),
        ]),
    ),
  );
}

export function breaksInKit(released: Record<string, Export>, now: Record<string, Export>) {
  return Object.entries(released).flatMap(([name, before]) =>
    now[name]
      ? (['input', 'output'] as const).flatMap((side) => breaksBetween(before[side], now[name][side], side, name))
      : `${name} is gone`,
  );
}

// Inside Jest's sandbox the compiler takes several times as long, so tests run this file as a program.
if (require.main === module) process.stdout.write(JSON.stringify(readKit()));
