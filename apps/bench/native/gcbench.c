/* The twin of the gcbench workload on Boehm's collector.
 * Usage: gcbench HEAP_BYTES SCALE RUNS. Prints one JSON object, like the other measuring processes. */
#include <gc.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <time.h>

enum { KEPT_DEPTH = 16, STRETCH_DEPTH = 18, ARRAY_LENGTH = 500000, MAX_PAUSES = 1 << 16 };

typedef struct Node {
  struct Node *left, *right;
  int i, j;
} Node;

static double starts[MAX_PAUSES], pauses[MAX_PAUSES], pause_start;
static int pause_count;

static double clock_ms(clockid_t clock) {
  struct timespec t;
  clock_gettime(clock, &t);
  return t.tv_sec * 1e3 + t.tv_nsec / 1e6;
}

static double now_ms(void) { return clock_ms(CLOCK_MONOTONIC); }

static void on_collection(GC_EventType event) {
  if (event == GC_EVENT_START) pause_start = now_ms();
  if (event == GC_EVENT_END && pause_count < MAX_PAUSES) {
    starts[pause_count] = pause_start;
    pauses[pause_count++] = now_ms() - pause_start;
  }
}

static void *checked(void *memory) {
  if (memory != NULL) return memory;
  puts("{\"status\":\"out-of-memory\",\"message\":\"GC_malloc returned NULL\"}");
  exit(0);
}

static Node *new_node(void) { return checked(GC_MALLOC(sizeof(Node))); }
static long tree_size(int depth) { return (2L << depth) - 1; }
static long count(const Node *n) { return n->left == NULL ? 1 : 1 + count(n->left) + count(n->right); }

static Node *populate(Node *node, int depth) {
  if (depth > 0) {
    node->left = new_node();
    node->right = new_node();
    populate(node->left, depth - 1);
    populate(node->right, depth - 1);
  }
  return node;
}

static Node *bottom_up(int depth) {
  if (depth == 0) return new_node();
  Node *left = bottom_up(depth - 1), *right = bottom_up(depth - 1), *node = new_node();
  node->left = left;
  node->right = right;
  return node;
}

/* Builds and drops trees. In a frame of its own, so no dropped tree stays on the scanned stack. */
static __attribute__((noinline)) long churn(int depth, long trees, int top_down) {
  for (long i = 1; i < trees; i++) top_down ? populate(new_node(), depth) : bottom_up(depth);
  return trees * count(top_down ? populate(new_node(), depth) : bottom_up(depth));
}

static __attribute__((noinline)) long gcbench(double scale) {
  Node *kept = populate(new_node(), KEPT_DEPTH);
  double *array = checked(GC_MALLOC_ATOMIC(ARRAY_LENGTH * sizeof(double)));
  for (int i = 0; i < ARRAY_LENGTH; i++) array[i] = 1.0 / (i + 1);
  long nodes = 0;
  for (int depth = 4; depth <= KEPT_DEPTH; depth += 2) {
    long trees = (long)(scale * 2 * tree_size(STRETCH_DEPTH) / tree_size(depth));
    if (trees < 1) trees = 1;
    nodes += churn(depth, trees, 1);
    nodes += churn(depth, trees, 0);
  }
  return array[999] == 1.0 / 1000 ? nodes + count(kept) : -1;
}

/* Linux carries ru_maxrss over from the parent process, so its own figure is preferred. */
static long peak_bytes(void) {
  char line[256];
  long kib;
  FILE *status = fopen("/proc/self/status", "r");
  while (status != NULL && fgets(line, sizeof line, status))
    if (sscanf(line, "VmHWM: %ld", &kib) == 1) return kib * 1024;
  struct rusage usage;
  getrusage(RUSAGE_SELF, &usage);
#ifdef __APPLE__
  return usage.ru_maxrss;
#else
  return usage.ru_maxrss * 1024;
#endif
}

int main(int argc, char **argv) {
  if (argc != 4) return 2;
  size_t heap_bytes = strtoull(argv[1], NULL, 10);
  GC_INIT();
  GC_set_warn_proc(GC_ignore_warn_proc);
  /* Like a Tricolor heap, it has its whole size from the start and collects when that is full. */
  if (heap_bytes > GC_get_heap_size()) GC_expand_hp(heap_bytes - GC_get_heap_size());
  GC_set_max_heap_size(heap_bytes);
  GC_set_max_retries(2);
  GC_set_on_collection_event(on_collection);
  char *text;
  size_t length;
  FILE *out = open_memstream(&text, &length);
  for (int run = 0; run < atoi(argv[3]); run++) {
    pause_count = 0;
    double start = now_ms(), cpu_start = clock_ms(CLOCK_PROCESS_CPUTIME_ID);
    long result = gcbench(atof(argv[2]));
    fprintf(out, "%s{\"result\":%ld,\"timeMs\":%f,\"cpuMs\":%f,\"pauseStartsMs\":[", run ? "," : "", result,
            now_ms() - start, clock_ms(CLOCK_PROCESS_CPUTIME_ID) - cpu_start);
    for (int i = 0; i < pause_count; i++) fprintf(out, "%s%f", i ? "," : "", starts[i] - start);
    fputs("],\"pausesMs\":[", out);
    for (int i = 0; i < pause_count; i++) fprintf(out, "%s%f", i ? "," : "", pauses[i]);
    fputs("]}", out);
  }
  fclose(out);
  printf("{\"status\":\"ok\",\"runs\":[%s],\"peakBytes\":%ld}\n", text, peak_bytes());
  return 0;
}
