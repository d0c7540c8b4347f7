/* The twins of the programs of `tricolor paper replicating`, on Boehm's collector, or with -DMANUAL on malloc and free.
 * Usage: replicating lists|holes|gcbench HEAP_BYTES SCALE RUNS INCREMENTAL. Prints the mean after two warm-up runs. */
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#ifdef MANUAL
#define ALLOCATE(bytes) calloc(1, bytes)
#define ALLOCATE_NUMBERS(bytes) malloc(bytes)
#define RELEASE(memory) free(memory)
#define COLLECTIONS() 0L
enum { FREES = 1 };
#else
#include <gc.h>
#define ALLOCATE(bytes) GC_MALLOC(bytes)
#define ALLOCATE_NUMBERS(bytes) GC_MALLOC_ATOMIC(bytes)
#define RELEASE(memory) (void)(memory)
#define COLLECTIONS() (long)GC_get_gc_no()
enum { FREES = 0 };
#endif

enum { KEPT_DEPTH = 16, STRETCH_DEPTH = 18, ARRAY_LENGTH = 500000, LISTS = 30000, KEPT_LISTS = 256, LONGEST = 2000 };

typedef struct Node {
  struct Node *left, *right;
  int i, j;
} Node;

static int holes;
static uint32_t state;
/* Keeps the compiler from removing a hole. */
static void *volatile hole;

static int random_below(int bound) {
  state ^= state << 13;
  state ^= state >> 17;
  state ^= state << 5;
  return (state >> 2) % bound;
}

static Node *new_node(void) {
  if (holes) {
    hole = ALLOCATE(sizeof(Node));
    RELEASE(hole);
  }
  return ALLOCATE(sizeof(Node));
}

static long tree_size(int depth) { return (2L << depth) - 1; }
static long count(const Node *n) { return n->left == NULL ? 1 : 1 + count(n->left) + count(n->right); }

static void drop(Node *n) {
  if (!FREES || n == NULL) return;
  drop(n->left);
  drop(n->right);
  RELEASE(n);
}

static Node *grow(Node *node, int depth) {
  if (depth == 0) return node;
  node->left = new_node();
  node->right = new_node();
  grow(node->left, depth - 1);
  grow(node->right, depth - 1);
  return node;
}

static Node *join(int depth) {
  if (depth == 0) return new_node();
  Node *left = join(depth - 1), *right = join(depth - 1), *node = new_node();
  node->left = left;
  node->right = right;
  return node;
}

static __attribute__((noinline)) long trees(double scale) {
  Node *kept = grow(new_node(), KEPT_DEPTH);
  double *array = ALLOCATE_NUMBERS(ARRAY_LENGTH * sizeof(double));
  for (int i = 0; i < ARRAY_LENGTH; i++) array[i] = 1.0 / (i + 1);
  long nodes = 0;
  for (int depth = 4; depth <= KEPT_DEPTH; depth += 2) {
    long batch = (long)(scale * 2 * tree_size(STRETCH_DEPTH) / tree_size(depth));
    if (batch < 1) batch = 1;
    for (long i = 1; i <= 2 * batch; i++) {
      Node *tree = i <= batch ? grow(new_node(), depth) : join(depth);
      if (i % batch == 0) nodes += batch * count(tree);
      drop(tree);
    }
  }
  nodes = array[999] == 1.0 / 1000 ? nodes + count(kept) : -1;
  drop(kept);
  RELEASE(array);
  return nodes;
}

static void drop_list(Node *link) {
  for (Node *next; FREES && link != NULL; link = next) {
    next = link->left;
    RELEASE(link);
  }
}

static __attribute__((noinline)) long lists(double scale) {
  Node **kept = ALLOCATE(KEPT_LISTS * sizeof(Node *));
  state = 0x9e3779b1;
  for (long list = 0; list == 0 || list < (long)(LISTS * scale); list++) {
    Node *head = NULL;
    for (int left = 1 + random_below(LONGEST); left > 0; left--) {
      Node *link = new_node();
      link->left = head;
      if (head != NULL && random_below(4) == 0) head->right = link;
      head = link;
    }
    drop_list(kept[list % KEPT_LISTS]);
    kept[list % KEPT_LISTS] = head;
  }
  long links = 0;
  for (int list = 0; list < KEPT_LISTS; list++) {
    for (Node *link = kept[list]; link != NULL; link = link->left) links += link->right == NULL ? 1 : 2;
    drop_list(kept[list]);
  }
  RELEASE(kept);
  return links;
}

int main(int argc, char **argv) {
  if (argc != 6) return 2;
  holes = strcmp(argv[1], "holes") == 0;
#ifndef MANUAL
  size_t heap_bytes = strtoull(argv[2], NULL, 10);
  GC_INIT();
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_expand_hp(heap_bytes - GC_get_heap_size());
  GC_set_max_heap_size(heap_bytes);
  GC_set_max_retries(2);
  if (atoi(argv[5])) GC_enable_incremental();
#endif
  int runs = atoi(argv[4]);
  long result = 0, before = 0;
  struct timespec start, end;
  for (int run = -2; run < runs; run++) {
    if (run == 0) {
      before = COLLECTIONS();
      clock_gettime(CLOCK_MONOTONIC, &start);
    }
    result = strcmp(argv[1], "lists") == 0 ? lists(atof(argv[3])) : trees(atof(argv[3]));
  }
  clock_gettime(CLOCK_MONOTONIC, &end);
  double ms = (end.tv_sec - start.tv_sec) * 1e3 + (end.tv_nsec - start.tv_nsec) / 1e6;
  printf("{\"result\":%ld,\"timeMs\":%f,\"cycles\":%f}\n", result, ms / runs, (double)(COLLECTIONS() - before) / runs);
  return 0;
}
