import Handlebars from 'handlebars';
import { readText } from '../../compile/read-text';
import { closeTripleBraces } from '../../../shared/link/handlebars-1';
import { HELPER_NAMES } from '../../../shared/runtime-names';
import { suggest } from '../../../shared/suggest';
import { Slip, type Subject } from './slip';
import { nameOf, textOf, type Code } from './syntax';

type Call = hbs.AST.MustacheStatement | hbs.AST.BlockStatement | hbs.AST.SubExpression;

/** Gathers the helpers that a template calls. A name with no argument may be a field, so it is left out. */
class HelperCalls extends Handlebars.Visitor {
  readonly found: { name: string; line: number }[] = [];

  #note({ path, params, hash, loc }: Call): void {
    const name = String((path as hbs.AST.PathExpression).original);
    if ((params.length || hash) && !/[./@]/.test(name)) this.found.push({ name, line: loc.start.line });
  }

  override MustacheStatement(node: hbs.AST.MustacheStatement): void {
    this.#note(node);
    super.MustacheStatement(node);
  }

  override BlockStatement(node: hbs.AST.BlockStatement): void {
    this.#note(node);
    super.BlockStatement(node);
  }

  override SubExpression(node: hbs.AST.SubExpression): void {
    this.#note(node);
    super.SubExpression(node);
  }
}

/** Every name that the script gives a property or writes as a string. */
const namesIn = (script: Code) => [
  ...script.all('Property').map(nameOf),
  ...script.all('AssignmentExpression').map(({ left }) => nameOf(left)),
  ...script.all('Literal').map(textOf),
];

function registeredHelpers(script: Code): string[] {
  const calls = script.all('CallExpression').filter(({ callee }) => nameOf(callee) === 'registerHelper');
  const given = calls.flatMap(({ arguments: [first] }) =>
    first?.type === 'ObjectExpression' ? first.properties.map(nameOf) : [textOf(first)],
  );
  const assigned = script
    .all('AssignmentExpression')
    .flatMap(({ left }) =>
      left.type === 'MemberExpression' && nameOf(left.object) === 'helpers' ? [nameOf(left)] : [],
    );
  const names = [...given, ...assigned];
  // Where a name is worked out as the script runs, it is likely to be written somewhere in it.
  return (names.includes(undefined) ? namesIn(script) : names).filter((name) => name !== undefined);
}

export function* unknownHelpers({ folder, script, hasTexts }: Subject) {
  const known = [...HELPER_NAMES, ...registeredHelpers(script), ...(hasTexts ? ['t'] : [])];
  for (const file of folder.templates) {
    const calls = new HelperCalls();
    calls.accept(Handlebars.parseWithoutProcessing(closeTripleBraces(readText(file))));
    for (const { name, line } of calls.found.filter(({ name }) => !known.includes(name))) {
      const fix = suggest(name, known, name.length > 3 ? 2 : 1) || ' Add it with Spice.registerHelper.';
      yield new Slip(file, line, `there is no helper "${name}".${fix}`);
    }
  }
}
