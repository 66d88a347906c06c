/** A binary heap of whole numbers, which gives the least first. */
export class Heap {
  private readonly items: Int32Array;
  private size = 0;

  constructor(room: number) {
    this.items = new Int32Array(room);
  }

  push(item: number): void {
    const { items } = this;
    let hole = this.size++;
    while (hole > 0) {
      const above = (hole - 1) >> 1;
      if (items[above] <= item) break;
      items[hole] = items[above];
      hole = above;
    }
    items[hole] = item;
  }

  pop(): number {
    const { items } = this;
    const least = items[0];
    const last = items[--this.size];
    let hole = 0;
    for (let below = 1; below < this.size; hole = below, below = 2 * hole + 1) {
      if (below + 1 < this.size && items[below + 1] < items[below]) below++;
      if (items[below] >= last) break;
      items[hole] = items[below];
    }
    items[hole] = last;
    return least;
  }
}
