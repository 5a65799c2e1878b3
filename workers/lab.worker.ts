import { expose } from 'comlink';
import { answerLab } from '../src/engine/lab';

const service = { answerLab };
export type LabService = typeof service;

expose(service);
