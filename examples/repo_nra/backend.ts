import { defineSpice } from 'spice-runtime/server';
import repo from '../repo/backend';

export default defineSpice({ ...repo, triggers: { start: 'repo nra' } });
