import {
  compareKeys,
  type Bounds,
  type Key,
  type KeyedDomain,
} from '@spanwise/range-core/internal/model';

/** An item and its range, as a node of the tree. Its cuts lie in it, to spare a step for each. */
export class ItemNode<I> {
  readonly lowerKey: Key;
  readonly lowerSide: number;
  readonly upperKey: Key;
  readonly upperSide: number;
  left: ItemNode<I> | undefined = undefined;
  right: ItemNode<I> | undefined = undefined;
  height = 1;
  /** Of this node and those below it, one that ends last. */
  furthest: ItemNode<I> = this;

  /** `serial` counts the items as they come, and orders those with one begin. */
  constructor(
    readonly item: I,
    readonly serial: number,
    { lower, upper }: Bounds,
    /** The node that was made the time before that this same item was added. */
    readonly earlier: ItemNode<I> | undefined,
  ) {
    this.lowerKey = lower.key;
    this.lowerSide = lower.side;
    this.upperKey = upper.key;
    this.upperSide = upper.side;
  }
}

type Tree<I> = ItemNode<I> | undefined;

/** Two cuts, between which a search looks. */
export interface Query {
  readonly fromKey: Key;
  readonly fromSide: number;
  readonly toKey: Key;
  readonly toSide: number;
}

// An AVL tree in order of begin. A search enters a branch only if something in it reaches far
// enough, so a few very long items cost no scan.

/** The tree with one more node. Nothing changes until its place has been found. */
export function insert<I>(domain: KeyedDomain, tree: Tree<I>, node: ItemNode<I>): ItemNode<I> {
  if (!tree) return node;
  const reachesFurther = endsAfter(domain, node, tree.furthest);
  if (comesBefore(domain, node, tree)) tree.left = insert(domain, tree.left, node);
  else tree.right = insert(domain, tree.right, node);
  if (reachesFurther) tree.furthest = node;
  return balance(domain, tree);
}

/** The tree without a node, which need not be in it. */
export function remove<I>(domain: KeyedDomain, tree: Tree<I>, node: ItemNode<I>): Tree<I> {
  if (!tree) return undefined;
  if (tree === node) return withoutRoot(domain, tree);
  if (comesBefore(domain, node, tree)) tree.left = remove(domain, tree.left, node);
  else tree.right = remove(domain, tree.right, node);
  if (tree.furthest === node) findFurthest(domain, tree);
  return balance(domain, tree);
}

/** Adds to `found`, in order of begin, the items that overlap a query. */
export function collect<I>(domain: KeyedDomain, tree: Tree<I>, query: Query, found: I[]): void {
  for (let node = tree; node && endsAbove(domain, node.furthest, query); node = node.right) {
    collect(domain, node.left, query, found);
    const order = compareKeys(domain, node.lowerKey, query.toKey) || node.lowerSide - query.toSide;
    if (order >= 0) return;
    if (endsAbove(domain, node, query)) found.push(node.item);
  }
}

function endsAbove<I>(domain: KeyedDomain, node: ItemNode<I>, query: Query): boolean {
  return (compareKeys(domain, node.upperKey, query.fromKey) || node.upperSide - query.fromSide) > 0;
}

function endsAfter<I>(domain: KeyedDomain, a: ItemNode<I>, b: ItemNode<I>): boolean {
  return (compareKeys(domain, a.upperKey, b.upperKey) || a.upperSide - b.upperSide) > 0;
}

function comesBefore<I>(domain: KeyedDomain, a: ItemNode<I>, b: ItemNode<I>): boolean {
  const order = compareKeys(domain, a.lowerKey, b.lowerKey) || a.lowerSide - b.lowerSide;
  return (order || a.serial - b.serial) < 0;
}

function withoutRoot<I>(domain: KeyedDomain, { left, right }: ItemNode<I>): Tree<I> {
  if (!left || !right) return left ?? right;
  let next = right;
  while (next.left) next = next.left;
  next.right = remove(domain, right, next);
  next.left = left;
  findFurthest(domain, next);
  return balance(domain, next);
}

function findFurthest<I>(domain: KeyedDomain, node: ItemNode<I>): void {
  const { left, right } = node;
  let furthest = node;
  if (left && endsAfter(domain, left.furthest, furthest)) furthest = left.furthest;
  if (right && endsAfter(domain, right.furthest, furthest)) furthest = right.furthest;
  node.furthest = furthest;
}

function heightOf<I>(tree: Tree<I>): number {
  return tree ? tree.height : 0;
}

/** How much higher the left branch is than the right. */
function leanOf<I>(node: ItemNode<I>): number {
  return heightOf(node.left) - heightOf(node.right);
}

function updateHeight<I>(node: ItemNode<I>): void {
  node.height = 1 + Math.max(heightOf(node.left), heightOf(node.right));
}

function balance<I>(domain: KeyedDomain, node: ItemNode<I>): ItemNode<I> {
  const lean = leanOf(node);
  if (node.left && lean > 1) {
    if (leanOf(node.left) < 0) node.left = raise(domain, node.left, 'right');
    return raise(domain, node, 'left');
  }
  if (node.right && lean < -1) {
    if (leanOf(node.right) > 0) node.right = raise(domain, node.right, 'left');
    return raise(domain, node, 'right');
  }
  updateHeight(node);
  return node;
}

/** Rotates the tree so that a child takes the place of its parent. */
function raise<I>(domain: KeyedDomain, parent: ItemNode<I>, side: 'left' | 'right'): ItemNode<I> {
  const other = side === 'left' ? 'right' : 'left';
  const child = parent[side] as ItemNode<I>;
  parent[side] = child[other];
  child[other] = parent;
  for (const node of [parent, child]) {
    updateHeight(node);
    findFurthest(domain, node);
  }
  return child;
}
