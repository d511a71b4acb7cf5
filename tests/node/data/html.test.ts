import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { expect, test } from 'vitest';
import { escapeHtml, rewriteHtml } from '../../../src/node/data/show/html';
import { webUrl } from '../../../src/node/data/show/urls';

const rewrite = (html) =>
  rewriteHtml(html, { breaks: true, text: escapeHtml, link: webUrl, picture: webUrl });

test.each([
  ['git add <pathspec> <input> <script>', 'git add &lt;pathspec&gt; &lt;input&gt; &lt;script&gt;'],
  ['The <b> and <img> elements', 'The &lt;b&gt; and &lt;img&gt; elements'],
  ['<section class="x"><pre><code>a\nb', '<section><pre><code>a\nb</code></pre></section>'],
  ['<p>a\nb</p>\n<p>c<pre>d</pre></p>', '<p>a<br>b</p><p>c</p><pre>d</pre>'],
  ['<pre><div>a</div><!-- b --></pre><!-- c -->', '<pre>&lt;div&gt;a&lt;/div&gt;&lt;!-- b --&gt;</pre>'],
  ['<span class="prog__sub" style="color:red" onclick="go()">a</span>', '<span class="prog__sub">a</span>'],
  ['<a href="java&#115;cript:go()">a</a><img src="data:,a">', '<a>a</a>'],
  ['f(&params) &amp;lt; &#10003;', 'f(&amp;params) &amp;lt; ✓'],
])('%j becomes %j', (given, wanted) => {
  expect(rewrite(given)).toBe(wanted);
});

test("no markup reaches out of the template's element", () => {
  const names = ['div', 'p', 'li', 'ul', 'table', 'td', 'tr', 'a', 'b', 'pre', 'section', 'textarea'];
  const piece = fc.constantFrom(
    ...names.flatMap((name) => [`<${name}>`, `</${name}>`]),
    'x',
    '<!--',
    '<a b="',
  );
  const staysInside = (pieces) => {
    const { childNodes } = parseFragment(`<div>${rewrite(pieces.join(''))}</div><hr>`);
    expect(childNodes.map(({ nodeName }) => nodeName)).toEqual(['div', 'hr']);
  };
  fc.assert(fc.property(fc.array(piece, { maxLength: 20, size: 'max' }), staysInside), {
    seed: 14,
    numRuns: 1000,
  });
});
