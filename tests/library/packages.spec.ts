import { expect, test } from 'spice-runtime/testing';
import { LIBRARY } from './support';

for (const name of ['npm', 'pypi', 'crates']) {
  test(`${name} shows nothing for an empty reply`, async ({ showPlugin }) => {
    await expect(await showPlugin(`${LIBRARY}/${name}`, { response: {} })).toBeEmpty();
  });
}

test('npm reads a list of licences', async ({ showPlugin }) => {
  const response = { name: 'old', version: '0.1.0', licenses: [{ type: 'MIT' }, 'ISC'] };
  await expect(await showPlugin(`${LIBRARY}/npm`, { response })).toContainText('MIT or ISC');
});

test('PyPI names a licence that is given in full, and shows a yank', async ({ showPlugin }) => {
  const licence = { license: 'Terms. '.repeat(50), classifiers: ['License :: OSI Approved :: BSD License'] };
  const info = { name: 'old', version: '1.0', yanked: true, yanked_reason: 'Broken', ...licence };
  const bar = await showPlugin(`${LIBRARY}/pypi`, { response: { info } });
  await expect(bar).toContainText(/BSD License.*Yanked: Broken/s);
  await expect(bar).not.toContainText('Terms.');
});

test('a crate with no library is installed, not added', async ({ showPlugin }) => {
  const response = { crate: { name: 'tool' }, versions: [{ num: '1.0.0', has_lib: false }] };
  await expect(await showPlugin(`${LIBRARY}/crates`, { response })).toContainText('cargo install tool');
});
