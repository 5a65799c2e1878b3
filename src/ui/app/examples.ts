import grayCounter from '../../../examples/gray-counter.smv?raw';
import naiveMutex from '../../../examples/naive-mutex.smv?raw';
import peterson from '../../../examples/peterson.smv?raw';
import philosophers from '../../../examples/philosophers.smv?raw';
import request from '../../../examples/request.smv?raw';
import riverCrossing from '../../../examples/river-crossing.smv?raw';
import shiftRegister from '../../../examples/shift-register.smv?raw';
import trafficLights from '../../../examples/traffic-lights.smv?raw';

export interface Example {
  readonly name: string;
  readonly title: string;
  readonly lesson: string;
  readonly source: string;
}

function example(stem: string, title: string, lesson: string, source: string): Example {
  return { name: `${stem}.smv`, title, lesson, source };
}

/** Easiest first; the first is what a new visitor sees. */
export const EXAMPLES: readonly Example[] = [
  example('request', 'Request and acknowledge', 'One property holds, one fails with a loop', request),
  example('traffic-lights', 'Traffic lights', 'Safety, liveness and an input', trafficLights),
  example('river-crossing', 'River crossing', 'A counterexample that solves a puzzle', riverCrossing),
  example('naive-mutex', 'Naive mutex', 'A race between two processes', naiveMutex),
  example('peterson', 'Peterson’s mutex', 'Liveness needs fairness', peterson),
  example('philosophers', 'Dining philosophers', 'A deadlock, and how it hides from CTL', philosophers),
  example('gray-counter', 'Gray-code counter', 'Words, overflow and a deep search', grayCounter),
  example('shift-register', 'Shift registers', 'Four billion states in a hundred nodes', shiftRegister),
];
