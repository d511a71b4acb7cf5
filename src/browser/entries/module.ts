import './parts/mount';
import './parts/pages-jquery';
import './parts/purify';
import './parts/views';

export type { GoodieHooks } from '../api/add';
export { DDG } from '../api/ddg';
export { installGlobals } from '../api/install';
export { Spice, type SpiceApi } from '../api/spice';
export type { AddOptions, Item, Meta, Relevancy } from '../../shared/answer/options';
export type { Template, TemplateOptions, TemplatesOption } from '../../shared/answer/template-options';
export type { Libraries } from '../ddg/library-types';
export type { SpiceConfig, SpiceError } from '../page/config';
export type { Mount, MountContext } from '../page/mount-types';
export type { SpiceEvents } from '../page/events';
