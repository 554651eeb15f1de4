/** Adds a number to a binary heap, which keeps its least number first. */
export function addTo(heap: number[], number: number): void {
  let at = heap.length;
  for (let parent = (at - 1) >> 1; at > 0 && heap[parent] > number; parent = (at - 1) >> 1) {
    heap[at] = heap[parent];
    at = parent;
  }
  heap[at] = number;
}

/** Removes the least number of a heap and returns it, if there is one. */
export function takeLeast(heap: number[]): number | undefined {
  const [least] = heap;
  const moved = heap.pop() as number;
  if (heap.length === 0) return least;
  let at = 0;
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (heap[child + 1] < heap[child]) child++;
    if (heap[child] >= moved) break;
    heap[at] = heap[child];
    at = child;
  }
  heap[at] = moved;
  return least;
}
