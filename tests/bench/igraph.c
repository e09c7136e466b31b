/* Usage: peer ARCS N FROM TO [FROM TO]...
   ARCS holds three doubles for each arc: its tail, its head and its capacity.
   Prints each pair's capacity, then the ms spent in the searches. Building the graph is not timed. */
#include <igraph.h>
#include <math.h>
#include <stdlib.h>
#include <time.h>

int main(int count, char **args) {
  FILE *file = fopen(args[1], "rb");
  long size = atol(args[2]);
  igraph_vector_int_t ends, route;
  igraph_vector_t weights;
  igraph_vector_int_init(&ends, 0);
  igraph_vector_int_init(&route, 0);
  igraph_vector_init(&weights, 0);

  for (double arc[3]; fread(arc, sizeof arc, 1, file);) {
    igraph_vector_int_push_back(&ends, arc[0]);
    igraph_vector_int_push_back(&ends, arc[1]);
    igraph_vector_push_back(&weights, arc[2]);
  }
  igraph_t graph;
  igraph_create(&graph, &ends, size, IGRAPH_DIRECTED);

  clock_t start = clock();
  for (int i = 3; i < count; i += 2) {
    igraph_get_widest_path(&graph, NULL, &route, atol(args[i]), atol(args[i + 1]), &weights, IGRAPH_OUT);
    double width = igraph_vector_int_size(&route) ? INFINITY : 0;
    for (long k = 0; k < igraph_vector_int_size(&route); k++) {
      width = fmin(width, VECTOR(weights)[VECTOR(route)[k]]);
    }
    printf("%.17g\n", width);
  }
  printf("%f\n", 1000.0 * (clock() - start) / CLOCKS_PER_SEC);
}
