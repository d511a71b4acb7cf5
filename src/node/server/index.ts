export { defineGoodie, defineSpice } from './backend/define';
export type {
  GoodieBackend,
  HandleRequest,
  Language,
  Location,
  ShowRequest,
  SpiceBackend,
} from './backend/types';
export type { Answer, GoodieAnswer, SpiceAnswer } from './engine/answer';
export { createEngine, type Engine, type EngineOptions, type NamedBackend } from './engine/create-engine';
export type { AskOptions } from './engine/engine';
export { createHandler, createServer, spicePlugin, type Handler, type ServerOptions } from './http/app';
export type { SpiceOptions } from './options';
