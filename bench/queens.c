/* The n-queens constraint in BuDDy, built in the same steps as queens.ts. Arguments: n, nodes, cache entries. */
#include <bdd.h>
#include <stdio.h>
#include <stdlib.h>

static void update(BDD *f, BDD g, int operation) {
  BDD result = bdd_addref(bdd_apply(*f, g, operation));
  bdd_delref(*f);
  *f = result;
}

int main(int count, char **arguments) {
  if (count != 4) return 2;
  int size = atoi(arguments[1]);
  bdd_init(atoi(arguments[2]), atoi(arguments[3]));
  bdd_setmaxincrease(1 << 26);
  bdd_gbc_hook(NULL);
  bdd_setvarnum(size * size);

  BDD board = bddtrue;
  for (int row = 0; row < size; row++) {
    BDD filled = bddfalse;
    for (int column = 0; column < size; column++) update(&filled, bdd_ithvar(row * size + column), bddop_or);
    update(&board, filled, bddop_and);
    bdd_delref(filled);
  }
  for (int cell = 0; cell < size * size; cell++) {
    BDD safe = bddtrue;
    for (int other = 0; other < size * size; other++) {
      int rows = abs(cell / size - other / size), columns = abs(cell % size - other % size);
      if (other != cell && (rows == 0 || columns == 0 || rows == columns)) update(&safe, bdd_nithvar(other), bddop_and);
    }
    update(&safe, bdd_nithvar(cell), bddop_or);
    update(&board, safe, bddop_and);
    bdd_delref(safe);
  }
  printf("%.0f\n", bdd_satcount(board));
  return 0;
}
