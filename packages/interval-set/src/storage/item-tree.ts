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
  /** The last upper cut of this node and those below it. */
  reachKey: Key;
  reachSide: number;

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
    this.reachKey = upper.key;
    this.reachSide = upper.side;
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
  const reachesFurther = compareEndToReach(domain, node, tree) > 0;
  const isLeft = comesBefore(domain, node, tree);
  const branch = insert(domain, isLeft ? tree.left : tree.right, node);
  if (isLeft) tree.left = branch;
  else tree.right = branch;
  if (reachesFurther) takeReach(tree, branch);
  // A branch that is still lower than its parent has upset no balance.
  return branch.height < tree.height ? tree : balance(domain, tree);
}

/** The tree without a node, which need not be in it. */
export function remove<I>(domain: KeyedDomain, tree: Tree<I>, node: ItemNode<I>): Tree<I> {
  if (!tree) return undefined;
  if (tree === node) return withoutRoot(domain, tree);
  const isLeft = comesBefore(domain, node, tree);
  const height = heightOf(isLeft ? tree.left : tree.right);
  const branch = remove(domain, isLeft ? tree.left : tree.right, node);
  if (isLeft) tree.left = branch;
  else tree.right = branch;
  if (compareEndToReach(domain, node, tree) === 0) findReach(domain, tree);
  return heightOf(branch) === height ? tree : balance(domain, tree);
}

/** Adds to `found`, in order of begin, the items that overlap a query. */
export function collect<I>(domain: KeyedDomain, tree: Tree<I>, query: Query, found: I[]): void {
  const { fromKey, fromSide, toKey, toSide } = query;
  let node = tree;
  while (node && compare(domain, node.reachKey, node.reachSide, fromKey, fromSide) > 0) {
    if (compare(domain, node.lowerKey, node.lowerSide, toKey, toSide) >= 0) {
      node = node.left;
      continue;
    }
    collect(domain, node.left, query, found);
    if (compare(domain, node.upperKey, node.upperSide, fromKey, fromSide) > 0)
      found.push(node.item);
    node = node.right;
  }
}

/** Orders two cuts, each given as its key and its side. */
function compare(domain: KeyedDomain, a: Key, aSide: number, b: Key, bSide: number): number {
  return compareKeys(domain, a, b) || aSide - bSide;
}

function compareEndToReach<I>(domain: KeyedDomain, node: ItemNode<I>, tree: ItemNode<I>): number {
  return compare(domain, node.upperKey, node.upperSide, tree.reachKey, tree.reachSide);
}

function comesBefore<I>(domain: KeyedDomain, a: ItemNode<I>, b: ItemNode<I>): boolean {
  const order = compare(domain, a.lowerKey, a.lowerSide, b.lowerKey, b.lowerSide);
  return (order || a.serial - b.serial) < 0;
}

function withoutRoot<I>(domain: KeyedDomain, { left, right }: ItemNode<I>): Tree<I> {
  if (!left || !right) return left ?? right;
  let next = right;
  while (next.left) next = next.left;
  next.right = remove(domain, right, next);
  next.left = left;
  findReach(domain, next);
  return balance(domain, next);
}

function findReach<I>(domain: KeyedDomain, node: ItemNode<I>): void {
  node.reachKey = node.upperKey;
  node.reachSide = node.upperSide;
  extendReach(domain, node, node.left);
  extendReach(domain, node, node.right);
}

function extendReach<I>(domain: KeyedDomain, node: ItemNode<I>, branch: Tree<I>): void {
  if (!branch) return;
  const order = compare(domain, branch.reachKey, branch.reachSide, node.reachKey, node.reachSide);
  if (order > 0) takeReach(node, branch);
}

function takeReach<I>(node: ItemNode<I>, from: ItemNode<I>): void {
  node.reachKey = from.reachKey;
  node.reachSide = from.reachSide;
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
  takeReach(child, parent);
  findReach(domain, parent);
  updateHeight(parent);
  updateHeight(child);
  return child;
}
