export function setAttributes<Target extends Element>(
  target: Target,
  attributes: Record<string, unknown>,
): Target {
  for (const name in attributes) target.setAttribute(name, String(attributes[name]));
  return target;
}
