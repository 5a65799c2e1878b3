// All operations share one cache. The signs of the second and third key tell them apart:
//
//   ite(f, g, h)           f   g   h
//   andExists(f, g, cube)  f   g  ~cube
//   and(f, g)              f  ~g   0
//   constrain(f, care)     f  ~care  1
//   restrict(f, care)      f  ~care  ~0
//
// The tags read as terminals, which the collector always keeps.

export const AND_TAG = 0;
export const CONSTRAIN_TAG = 1;
export const RESTRICT_TAG = ~0;
