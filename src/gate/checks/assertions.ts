import ts from 'typescript';
import { inFile, type Fault } from '../../example/fault.ts';
import type { Example } from '../../example/model.ts';
import { declaredNames } from '../../example/scope.ts';
import { eachLine, findAll, holds, linesOf } from '../../example/syntax.ts';

export const isProperty = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) && /^(fc\.)?(property|asyncProperty)$/.test(node.expression.getText());

/** `expect(x);` and `expect(x).toBe;` run without complaint, and Vitest counts them. */
const lacksMatcher = ({ expression }: ts.ExpressionStatement): boolean => {
  let subject = ts.isAwaitExpression(expression) ? expression.expression : expression;
  while (ts.isPropertyAccessExpression(subject)) subject = subject.expression;
  return ts.isCallExpression(subject) && /^expect(TypeOf)?$/.test(subject.expression.getText());
};

const isVerdict = (node: ts.Node): node is ts.Node =>
  (ts.isReturnStatement(node) && node.expression !== undefined) ||
  ts.isThrowStatement(node) ||
  (ts.isIdentifier(node) && /expect|assert/i.test(node.text));

/** A property that nothing runs, or whose predicate has no way to say no. */
const cannotFail = (property: ts.CallExpression): boolean => {
  const predicate = property.arguments.at(-1);
  const body = predicate && ts.isFunctionLike(predicate) ? predicate.body : undefined;
  const isMute = body !== undefined && ts.isBlock(body) && findAll(body, isVerdict).length === 0;
  return isMute || ts.isExpressionStatement(property.parent);
};

/** The part of kind 5 that a run cannot see: assertions that look complete and check nothing. */
export const checkAssertions = ({ path, ast }: Example): Fault[] =>
  inFile(
    path,
    [
      ...findAll(ast, ts.isExpressionStatement).filter(lacksMatcher),
      ...findAll(ast, isProperty).filter(cannotFail),
    ].map((node) => ({
      kind: 5,
      line: linesOf(node).first,
      expected: 'an assertion that can fail',
      found: isProperty(node)
        ? 'a property that is never run or never judged'
        : 'expect with no matcher called',
      remedy: isProperty(node)
        ? 'Pass it to fc.assert, and return the verdict or call expect.'
        : 'Call a matcher, as in expect(x).toBe(1).',
    })),
  );

const isTestCall = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) && /^(test|it)\b/.test(node.expression.getText());

/** Type assertions, expected errors, node:assert and fc.assert check without going through `expect`. */
export const linesWithOtherAssertions = ({ ast, expectedErrors }: Example): number[] => {
  const names = (node: ts.Node): string[] => findAll(node, ts.isIdentifier).map(({ text }) => text);
  const asserts = (node: ts.Node): boolean =>
    names(node).some((name) => /^(expectTypeOf|assert\w*)$/.test(name));
  const helpers = ast.statements.filter(asserts).flatMap(declaredNames);
  return findAll(ast, isTestCall)
    .filter(
      (call) =>
        asserts(call) ||
        names(call).some((name) => helpers.includes(name)) ||
        expectedErrors.some(({ line }) => holds(linesOf(call), line)),
    )
    .flatMap((call) => eachLine(linesOf(call)));
};
