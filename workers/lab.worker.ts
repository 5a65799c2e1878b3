import { expose } from 'comlink';
import { answerLab } from '../src/services/bdd-lab';

const service = { answerLab };
export type LabService = typeof service;

expose(service);
