import { isCollection, isMap, isNode, isScalar, isSeq, visit, type Node } from 'yaml';

function commentsWithin(node: Node): string[] {
  const comments: (string | null | undefined)[] = [];
  visit(node, { Node: (_, { commentBefore, comment }) => void comments.push(commentBefore, comment) });
  return comments.filter((comment) => typeof comment === 'string');
}

/** Each item of an old collection, with the item that takes its place: an equal one, or else one in its position. */
function pairItems(old: Node, fresh: Node): unknown[][] {
  if (isMap(old) && isMap(fresh))
    return old.items.flatMap(({ key, value }) => {
      const heir = fresh.items.find((pair) => String(pair.key) === String(key));
      return [
        [key, heir?.key],
        [value, heir?.value],
      ];
    });
  if (isMap(old)) return old.items.flatMap(({ key, value }) => [[key], [value]]);
  if (!isSeq(old)) return [];
  const heirs = isSeq(fresh) ? fresh.items : [];
  const equal = old.items.map((item) =>
    heirs.find((heir) => isScalar(heir) && isScalar(item) && heir.value === item.value),
  );
  return old.items.map((item, i) => [item, equal[i] ?? (equal.includes(heirs[i]) ? undefined : heirs[i])]);
}

/** Gives a node the comments of the one that it replaces. Those of an item that is gone pass to the whole. */
export function keepComments(old: unknown, fresh: unknown): void {
  if (!isNode(old) || !isNode(fresh)) return;
  const orphans: string[] = [];
  for (const [item, heir] of pairItems(old, fresh))
    if (isNode(heir)) keepComments(item, heir);
    else if (isNode(item)) orphans.push(...commentsWithin(item));
  fresh.commentBefore = [old.commentBefore ?? [], ...orphans].flat().join('\n') || undefined;
  fresh.comment = old.comment;
  if (isCollection(old) && isCollection(fresh) && !old.flow && fresh.items.length > 0) fresh.flow = false;
}
