import type { PlannedAnswer } from '../../../shared/protocol';

const isUnnamed = ({ structuredAnswer }: PlannedAnswer): boolean =>
  Boolean(structuredAnswer && !structuredAnswer.name);

/** `Days Between` for `days_between`. */
const titleOf = (name: string): string =>
  name.replaceAll('_', ' ').replace(/(?<=^| )\p{Ll}/gu, (letter) => letter.toUpperCase());

/** A Goodie that gives no name has a tab that says "Answer". Where several would, each gets its plugin's name. */
export function nameTabsApart(plans: PlannedAnswer[]): PlannedAnswer[] {
  if (plans.filter(isUnnamed).length < 2) return plans;
  return plans.map((plan) =>
    isUnnamed(plan)
      ? { ...plan, structuredAnswer: { ...plan.structuredAnswer, name: titleOf(plan.name) } }
      : plan,
  );
}
