import { expose } from 'comlink';
import { diagnose } from '../src/engine/language';

const service = { diagnose };
export type LanguageService = typeof service;

expose(service);
