/** A line of `output.txt`, from its fields by number. */
export const row = (fields) => `${Array.from({ length: 13 }, (_, at) => fields[at + 1] ?? '').join('\t')}\n`;
export const article = (title, text = `About ${title}.`, more = {}) =>
  row({ 1: title, 2: 'A', 12: text, ...more });
export const redirect = (title, target) => row({ 1: title, 2: 'R', 3: target });

export const doc = (fields) =>
  `<doc>\n${Object.entries(fields)
    .map(([name, value]) => `<field name="${name}"><![CDATA[${value}]]></field>\n`)
    .join('')}</doc>\n`;
export const solr = (...docs) => `<?xml version="1.0"?>\n<add>\n${docs.join('')}</add>\n`;

export const sheet = (name, fields = {}) =>
  JSON.stringify(
    {
      id: `${name.replaceAll('-', '_')}_cheat_sheet`,
      name,
      template_type: 'keyboard',
      section_order: ['Files'],
      sections: { Files: [{ key: '[Ctrl] [S]', val: 'Save' }] },
      ...fields,
    },
    null,
    2,
  );
