import type { Slot, SlotDeclaration, ValueOf } from '../../../shared/sentences/slot';

/** Marks a slot that some sentences lack, so that its type in `handle` says that it may be missing. */
export const optional = <const Declared extends SlotDeclaration>(
  declared: Declared,
): Slot<ValueOf<Declared> | undefined> => declared as Slot<ValueOf<Declared>>;
