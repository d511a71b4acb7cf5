import { subjectOf } from './query';

/** Beside a registry's name, these are about its tools, though some package has each as its name. */
const ABOUT_THE_TOOL = new Set(
  `access add alternative alternatives api audit bin bug build cache cheatsheet ci clean cli command commands config create
  dedupe dependencies dev docs doctor documentation down download downloads error errors exec fund global help i index
  init install installation latest link linux list login logout logs ls mac malware meaning mirror node nodejs npm npx org
  outage outdated pack package packages pip proxy prune publish python registry reinstall remove run rust script scripts
  search security server setup start stats status stock test token trends tutorial ubuntu uninstall update upgrade
  upload use version versions view website wiki windows workspace workspaces`.split(/\s+/),
);

interface Registry {
  /** The source of a pattern for a package's name. */
  name: string;
  /** For a command that installs one, with its flags. */
  install: string;
  /** For what people call the registry. */
  called: string;
}

const FLAGS = '(?: --?[a-z-]+)*';
/** After a command, these end a complaint and name no package. */
const COMPLAINT =
  /^(?:errors?|fail(?:s|ed|ing)?|hangs?|stuck|slow|dev|global(?:ly)?|local(?:ly)?|force|version|latest|all|package|packages|dependencies|requirements(?:\.txt)?|options|flags|command|windows|mac|linux|ubuntu|offline|verbose|production|proxy|timeout|upgrade|update|git|github|e(?:acces|noent|perm|resolve))$/;

/** Makes a function that finds the package that a query names. */
export function packageReader({ name, install, called }: Registry): (query: string) => string | undefined {
  const command = new RegExp(`^(?:${install})${FLAGS} (${name})${FLAGS}$`);
  const mention = new RegExp(
    `^(?:${called})(?: package)? (${name})$|^(${name}) (?:on )?(?:${called})(?: package)?$`,
  );
  return (query) => {
    const text = subjectOf(query);
    const installed = command.exec(text)?.[1];
    if (installed) return COMPLAINT.test(installed) ? undefined : installed;
    const [, after, before] = mention.exec(text) ?? [];
    const named = after ?? before;
    return named && !ABOUT_THE_TOOL.has(named) && !/^v?[\d.]+$/.test(named) ? named : undefined;
  };
}
