type Field = HTMLInputElement | HTMLTextAreaElement;

const fieldsIn = (root: Element): Field[] => [...root.querySelectorAll<Field>('input, textarea')];

/**
 * A reader may type in the server's drawing before the runtime has come. Returns the function that types the same into
 * the bar that takes its place, once that is listening.
 */
export function noteTyping(drawn: Element): (live: Element) => void {
  const typed = fieldsIn(drawn).map(
    ({ name, value, defaultValue }) => value !== defaultValue && { name, value },
  );
  return (live) =>
    typed.forEach((entry, index) => {
      const field = fieldsIn(live)[index];
      if (!entry || field?.name !== entry.name || /^(checkbox|radio)$/.test(field.type)) return;
      field.value = entry.value;
      field.dispatchEvent(new Event('input', { bubbles: true }));
    });
}
