import type moment from 'moment';

/** What `DDG.require` passes for each name. Add those that your page registers by augmenting this. */
export interface Libraries {
  'moment.js': typeof moment;
}

type Loaded<Name> = Name extends keyof Libraries ? Libraries[Name] : unknown;

type AllLoaded<Names> = Names extends readonly string[]
  ? { -readonly [Index in keyof Names]: Loaded<Names[Index]> }
  : [Loaded<Names>];

/** Written as a method, so that a callback may declare a type for a library that is `unknown`. */
type Callback<Given extends unknown[]> = { call(...libraries: Given): void }['call'];

export type Require = <const Names extends string | readonly string[]>(
  names: Names,
  callback?: Callback<AllLoaded<Names>>,
) => void;
