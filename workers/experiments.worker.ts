import { expose } from 'comlink';
import { Experiments } from './experiments';

expose(new Experiments());
