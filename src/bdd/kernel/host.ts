/** Called every few thousand steps. It may throw to abandon the operation. */
export declare function poll(): void;
/** Makes room for more nodes, or throws. Nodes and stacks stay where they are; the other regions move. */
export declare function grow(): void;
/** What the current substitution puts in the place of the variable at `level`. */
export declare function replacementAt(level: i32): i32;
