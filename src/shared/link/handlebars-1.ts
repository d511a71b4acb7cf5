// Archived templates were written for Handlebars 1. These changes give them the same output on 4.
import Handlebars from 'handlebars';

type Node = hbs.AST.Node;
type Path = hbs.AST.PathExpression;

/** 1.0 accepted `{{{x}}` and did not escape it. */
export const closeTripleBraces = (source: string): string =>
  source.replace(/(\{\{\{[^{}]+\}\})(?!\})/g, '$1}');

/** The runtime helper that returns its first defined argument. */
const EITHER = 'either-depth';
const KEEPS_CONTEXT = new Set(['if', 'unless']);

/**
 * In 1.x every block was a level for `../`; in 4.x `if` and `unless` are not. Where the two readings
 * differ, the template reads the 1.x place first, and the 4.x place when nothing is there.
 */
class ParentPaths extends Handlebars.Visitor {
  mutating = true;
  private blocks: string[] = [];

  private bothReadings(path: Path): hbs.AST.SubExpression | undefined {
    const crossed = path.depth && !path.data ? this.blocks.slice(-path.depth) : [];
    const depth = path.depth - crossed.filter((name) => KEEPS_CONTEXT.has(name)).length;
    if (depth === path.depth) return undefined;
    const original = `${'../'.repeat(depth) || './'}${path.parts.join('.')}`;
    const helper = { ...path, depth: 0, parts: [EITHER], original: EITHER };
    const params = [{ ...path, depth, original }, path];
    return { type: 'SubExpression', path: helper, params, loc: path.loc } as unknown as hbs.AST.SubExpression;
  }

  override PathExpression(path: Path): Node | undefined {
    return this.bothReadings(path);
  }

  override MustacheStatement(mustache: hbs.AST.MustacheStatement): void {
    const both = mustache.path.type === 'PathExpression' && this.bothReadings(mustache.path as Path);
    if (both) Object.assign(mustache, { path: both.path, params: both.params });
    else super.MustacheStatement(mustache);
  }

  override BlockStatement(block: hbs.AST.BlockStatement): void {
    this.acceptArray(block.params);
    this.accept(block.hash);
    this.blocks.push(block.path.original);
    this.accept(block.program);
    this.accept(block.inverse);
    this.blocks.pop();
  }
}

export const acceptOldParentPaths = (program: hbs.AST.Program): void => new ParentPaths().accept(program);

interface CodeWriter {
  compiler: unknown;
  append(): void;
  appendEscaped(): void;
  useRegister(name: string): void;
  popStack(): unknown;
  push(code: unknown[]): void;
}

const Writer = (Handlebars as unknown as { JavaScriptCompiler: new () => CodeWriter }).JavaScriptCompiler;

/** 1.x printed `false` as nothing. */
class FalseAsNothing extends Writer {
  override compiler = FalseAsNothing;

  private blankFalse(): void {
    this.useRegister('printed');
    this.push(['((printed = ', this.popStack(), ') === false ? "" : printed)']);
  }

  override append(): void {
    this.blankFalse();
    super.append();
  }

  override appendEscaped(): void {
    this.blankFalse();
    super.appendEscaped();
  }
}

export const compiler = Object.assign(Handlebars.create(), { JavaScriptCompiler: FalseAsNothing });
