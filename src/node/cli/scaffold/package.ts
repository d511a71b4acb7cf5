import { json, type NewFile } from './files';
import type { Names } from './name';

/** `spice-tide-times`. npm takes only ASCII. */
export const packageNameFor = ({ name }: Names): string =>
  `spice-${name.match(/[a-z\d]+/g)?.join('-') ?? 'plugins'}`;

const PRIVATE = ['.env*', 'spice.config.yaml', 'node_modules', 'test-results', '*.tgz'];

const readme = (name: string, title: string, query: string) => `# ${name}

${title}, an instant answer for Spice. Try it with \`${query}\`.

\`\`\`sh
npm install ${name}
npx spice serve --plugins ${name}
\`\`\`
`;

/** The files that make a folder of plugins a package. */
export function packageFiles(names: Names, query: string): NewFile[] {
  const name = packageNameFor(names);
  const manifest = {
    name,
    version: '0.1.0',
    description: `${names.title}, an instant answer for Spice.`,
    keywords: ['spice-plugin'],
    spice: { plugins: '.' },
    scripts: { dev: 'spice dev --offline', test: 'spice test', build: 'spice build --package' },
  };
  const lines = (list: string[]) => `${list.join('\n')}\n`;
  return [
    { name: 'package.json', about: 'its name and version', text: json(manifest) },
    { name: 'README.md', about: 'how to install it', text: readme(name, names.title, query) },
    { name: '.gitignore', about: 'keeps keys and built files out of Git', text: lines([...PRIVATE, 'dist']) },
    { name: '.npmignore', about: 'keeps keys out of the package', text: lines(PRIVATE) },
  ];
}
