import { expose } from 'comlink';
import * as language from '../src/services/language';

const service = { ...language };
export type LanguageService = typeof service;

expose(service);
