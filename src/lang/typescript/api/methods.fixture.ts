/** The stand-in for a refused method is the only kind that is not writable. */
export const runsMethod = (
  type: { prototype: object },
  name: string,
): boolean =>
  Boolean(Object.getOwnPropertyDescriptor(type.prototype, name)?.writable);
